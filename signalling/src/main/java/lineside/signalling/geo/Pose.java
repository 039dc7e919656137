package lineside.signalling.geo;

/**
 * What Localization tells PER (interface C62): the front end of the active cab, on the track centre
 * at the height of the rail top.
 *
 * @param headingDeg where the cab faces, clockwise from true north
 * @param pitchDeg nose up is positive
 * @param rollDeg clockwise, seen from behind, is positive
 * @param speedMps negative while the train moves backwards
 */
public record Pose(
    double timeS,
    GeoPoint position,
    double headingDeg,
    double pitchDeg,
    double rollDeg,
    double speedMps,
    Bounds bounds) {

  /** How far the truth may lie from the pose. These are bounds, about three standard deviations. */
  public record Bounds(
      double alongM,
      double acrossM,
      double heightM,
      double headingDeg,
      double pitchDeg,
      double rollDeg) {

    /** The worst that TAURO 11.4.2.1 allows. */
    public static final Bounds TAURO = new Bounds(5, 5, 5, 1, 0.3, 0.3);
  }
}
