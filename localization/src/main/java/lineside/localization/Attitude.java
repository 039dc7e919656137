package lineside.localization;

import lineside.maps.Alignment;
import lineside.maps.Navigation;
import lineside.maps.TrackProperties;
import lineside.signalling.geo.Pose;

/**
 * The pose of a cab that stands on the mapped track, with bounds for what the map does not hold.
 */
final class Attitude {
  /** The geometry is needed this far either side of the front end. */
  static final double SPAN_M = 40;

  /** A body points along the chord between its bogies, whose middle is up to this far back. */
  private static final double HALF_VEHICLE_M = 13;

  /** A mapped line's sideways error changes over about this distance. */
  private static final double MAP_ERROR_BASE_M = 120;

  private static final double SWAY_DEG = 0.3;

  /** 25 per mille, which few main lines exceed. */
  private static final double UNKNOWN_GRADIENT_DEG = 1.4;

  /** 180 mm on standard gauge. */
  private static final double MAX_CANT_DEG = 7;

  private static final double GRAVITY_MPS2 = 9.81;
  private static final double HEIGHT_M = 0.5;

  private Attitude() {}

  /**
   * The pose at a distance on the axis.
   *
   * @param facing 1 if the cab faces along the axis, -1 if against it
   */
  static Pose of(Navigation navigation, Stretch way, double frontM, int facing) {
    Alignment line = way.alignment();
    double atM = frontM - way.startM();
    TrackProperties track = navigation.position().track().properties();
    double curvature =
        Math.max(
            Math.abs(line.curvaturePerMAt(atM)),
            Math.abs(line.curvaturePerMAt(atM - facing * HALF_VEHICLE_M)));
    double headingRad =
        track.accuracyM() / MAP_ERROR_BASE_M
            + curvature * (navigation.uncertaintyM() + HALF_VEHICLE_M);
    // No map holds the cant. It is at most what balances the line speed.
    double lineMps = Math.max(track.forwardSpeedKmh(), track.backwardSpeedKmh()) / 3.6;
    double cantDeg = Math.toDegrees(lineMps * lineMps * curvature / GRAVITY_MPS2);
    boolean heightAssumed = track.assumed().contains(TrackProperties.Assumed.HEIGHT);
    return new Pose(
        navigation.timeS(),
        line.pointAt(atM),
        (line.headingDegAt(atM) + (facing > 0 ? 0 : 180)) % 360,
        Math.toDegrees(Math.atan(facing * line.gradientPermilleAt(atM) / 1000)),
        0,
        navigation.speedMps(),
        new Pose.Bounds(
            navigation.uncertaintyM(),
            track.accuracyM(),
            HEIGHT_M,
            Math.min(180, SWAY_DEG + Math.toDegrees(headingRad)),
            SWAY_DEG + (heightAssumed ? UNKNOWN_GRADIENT_DEG : 0),
            SWAY_DEG + Math.min(MAX_CANT_DEG, cantDeg)));
  }
}
