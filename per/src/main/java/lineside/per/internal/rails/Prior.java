package lineside.per.internal.rails;

import static java.lang.Math.hypot;
import static java.lang.Math.toRadians;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.geo.Vector3;

/**
 * What is known of one picture before it is looked at: the geometry that each state stands for. The
 * camera rides on the track, so the pose gives only its distance along it and its attitude.
 */
final class Prior {
  /** Errors may sit at their bounds for a whole approach, so a bound counts as two sigma. */
  private static final double SIGMAS_PER_BOUND = 2;

  private static final double SWAY = toRadians(0.15);

  /** A body points along the chord between its bogies, which a pose may or may not allow for. */
  private static final double CHORD_M = 7;

  /** Two degrees of cant at a radius of 1000 m, and up to four in tighter curves. */
  private static final double CANT_PER_CURVATURE_M = 35;

  private static final double MAX_CANT_SIGMA = toRadians(4);
  private static final double TWIST_LENGTH_M = 80;

  /** A range of curvature that a sketch cannot follow. */
  private static final double BENDS = 1 / 700.0;

  /** A pose further than this outside its bounds is not on the mapped track. */
  private static final double MAX_ASIDE_M = 10;

  private static final double MAX_PAST_END_M = 40;

  private final Rig rig;
  private final Pose pose;
  private final TrackAhead track;
  private final CentreLine line;
  private final boolean onTrack;
  private final double cameraAlongM;
  private final Survey survey;

  /** The range of the curvature on the stretch that the camera sees best. */
  private final double bending;

  private final double[] sigma = new double[Unknown.COUNT];

  Prior(Rig rig, Pose pose, TrackAhead track, Survey survey) {
    this.rig = rig;
    this.pose = pose;
    this.track = track;
    Vector3 front = track.frame().toLocal(pose.position());
    Vector3 ahead = vehicleAxes(0, 0, 0).forward();
    CentreLine mapped = track.line().filter(each -> carries(each, front, ahead)).orElse(null);
    onTrack = mapped != null;
    line = mapped != null ? mapped : new CentreLine(List.of(front, front.plus(ahead.times(9))), 9);
    cameraAlongM = line.nearest(front) - rig.behindFrontM();
    this.survey = survey;
    DoubleSummaryStatistics curvature =
        IntStream.rangeClosed(0, 15)
            .mapToDouble(step -> line.curvature(cameraAlongM + 10 * step))
            .summaryStatistics();
    bending = curvature.getMax() - curvature.getMin();
    setSigmas();
  }

  private boolean carries(CentreLine mapped, Vector3 front, Vector3 ahead) {
    double alongM = mapped.nearest(front);
    double asideM = Math.abs(front.minus(mapped.at(alongM)).dot(mapped.right(alongM)));
    return alongM > -MAX_PAST_END_M
        && alongM < mapped.lengthM() + MAX_PAST_END_M
        && asideM < pose.bounds().acrossM() + MAX_ASIDE_M
        && ahead.dot(mapped.direction(alongM)) > 0.5;
  }

  private void setSigmas() {
    Pose.Bounds bounds = pose.bounds();
    double aim = hypot(SWAY, angle(mount().uncertaintyDeg()));
    double here = line.curvature(cameraAlongM);
    // Without a map the line is straight, but the track need not be.
    double unmapped = survey == Survey.NONE ? 1e-3 : 0;
    set(Unknown.YAW, hypot(hypot(aim, angle(bounds.headingDeg())), CHORD_M * here));
    set(Unknown.PITCH, hypot(aim, angle(bounds.pitchDeg())));
    set(Unknown.ROLL, aim);
    set(Unknown.CANT, Math.max(angle(bounds.rollDeg()), cant(here + unmapped)));
    set(Unknown.TWIST, cant(bending + unmapped));
    double overhangM = CHORD_M * CHORD_M * (Math.abs(here) + 2 * unmapped);
    double heightM = rig.heightSigma() * mount().heightM();
    set(
        Unknown.RIGHT,
        hypot(rig.rightSigmaM(), onTrack ? overhangM : bounds.acrossM() / SIGMAS_PER_BOUND));
    set(Unknown.HEIGHT, hypot(heightM, onTrack ? 0 : bounds.heightM() / SIGMAS_PER_BOUND));
    set(Unknown.ALONG, hypot(0.5, bounds.alongM() / SIGMAS_PER_BOUND));
    set(Unknown.SPACING, 0.025);
    set(Unknown.FOCAL, 0.02);
    set(Unknown.BARREL, 0.02);
  }

  private void set(Unknown unknown, double standardDeviation) {
    sigma[unknown.index()] = standardDeviation;
  }

  private static double angle(double boundDeg) {
    return toRadians(boundDeg) / SIGMAS_PER_BOUND;
  }

  private static double cant(double curvature) {
    return Math.min(MAX_CANT_SIGMA, SWAY + CANT_PER_CURVATURE_M * Math.abs(curvature));
  }

  /** The same, for a map of another quality. */
  Prior with(Survey other) {
    return new Prior(rig, pose, track, other);
  }

  /** Whether the pose lies on the mapped track. If not, the line runs straight on from the pose. */
  boolean onTrack() {
    return onTrack;
  }

  Survey survey() {
    return survey;
  }

  TrackAhead track() {
    return track;
  }

  CentreLine line() {
    return line;
  }

  Lens lens() {
    return rig.camera().lens();
  }

  Mount mount() {
    return rig.camera().mount();
  }

  /** Where the pose puts the camera on the line. Distances ahead count from here. */
  double cameraAlongM() {
    return cameraAlongM;
  }

  /** How far the vertices reach ahead. */
  double mappedAheadM() {
    return line.lengthM() - cameraAlongM;
  }

  double sigma(Unknown unknown) {
    return sigma[unknown.index()];
  }

  double value(double[] state, Unknown unknown) {
    return state[unknown.index()] * sigma[unknown.index()];
  }

  double[] sidewaysModes(double aheadM) {
    ShapeError plan =
        switch (survey) {
          case SURVEYED -> ShapeError.SURVEYED_PLAN;
          case SKETCHED -> bending > BENDS ? ShapeError.SKETCHED_BENDS : ShapeError.SKETCHED_PLAN;
          case NONE -> ShapeError.UNKNOWN_PLAN;
        };
    return plan.at(aheadM);
  }

  double[] verticalModes(double aheadM) {
    boolean known = survey == Survey.SURVEYED && track.hasHeights();
    return (known ? ShapeError.KNOWN_HEIGHTS : ShapeError.UNKNOWN_HEIGHTS).at(aheadM);
  }

  Axes vehicleAxes(double yaw, double pitch, double cant) {
    return Axes.FACING_NORTH.turned(
        toRadians(pose.headingDeg()) + yaw,
        toRadians(pose.pitchDeg()) + pitch,
        toRadians(pose.rollDeg()) + cant);
  }

  Viewpoint viewpoint(double[] state) {
    Mount mount = mount();
    double alongM = cameraAlongM + value(state, Unknown.ALONG);
    Axes vehicle =
        vehicleAxes(
            value(state, Unknown.YAW), value(state, Unknown.PITCH), value(state, Unknown.CANT));
    Vector3 right = line.right(alongM);
    double cant = cantAt(state, 0);
    double rightM = mount.rightM() + value(state, Unknown.RIGHT);
    double heightM = mount.heightM() + value(state, Unknown.HEIGHT);
    Vector3 place =
        line.at(alongM)
            .plus(right.times(rightM * Math.cos(cant) + heightM * Math.sin(cant)))
            .plus(CentreLine.UP.times(heightM * Math.cos(cant) - rightM * Math.sin(cant)));
    Axes axes =
        vehicle.turned(
            toRadians(mount.yawRightDeg()),
            toRadians(mount.pitchUpDeg()),
            toRadians(mount.rollClockwiseDeg()) + value(state, Unknown.ROLL));
    return new Viewpoint(
        place, axes, lens(), value(state, Unknown.FOCAL), value(state, Unknown.BARREL));
  }

  double cantAt(double[] state, double aheadM) {
    double share = aheadM / Math.sqrt(aheadM * aheadM + TWIST_LENGTH_M * TWIST_LENGTH_M);
    return toRadians(pose.rollDeg())
        + value(state, Unknown.CANT)
        + value(state, Unknown.TWIST) * share;
  }
}
