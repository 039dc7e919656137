package lineside.app.calibrate;

import java.io.PrintWriter;
import java.util.Locale;
import lineside.files.BadInputException;
import lineside.per.internal.calibration.MountEstimate;
import lineside.per.internal.calibration.MountSurvey;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;

/** The mount, from the rails of a ride: a wide search in a few pictures, then a narrow one. */
final class MountStep {
  private static final int ROUGH_PICTURES = 12;
  private static final int PICTURES = 100;
  private static final double NARROW_DEG = 5;

  private MountStep() {}

  static Mount run(Footage ride, Lens lens, double gaugeM, PrintWriter out) {
    Mount rough = survey(ride, lens, MountSurvey.ANY, gaugeM, ROUGH_PICTURES).mount();
    Mount guess = rough.withUncertaintyDeg(Math.max(NARROW_DEG, rough.uncertaintyDeg()));
    MountEstimate estimate = survey(ride, lens, guess, gaugeM, PICTURES);
    print(estimate, gaugeM, out);
    return estimate.mount();
  }

  private static MountEstimate survey(
      Footage ride, Lens lens, Mount guess, double gaugeM, int pictures) {
    MountSurvey survey = new MountSurvey(lens, guess, gaugeM);
    ride.spread("Finding the rails", pictures, survey::add);
    return survey
        .result()
        .filter(estimate -> estimate.mount().isOnACab())
        .orElseThrow(
            () ->
                new BadInputException(
                    ride.path(),
                    "shows the train's own rails in too few pictures; give a ride by day, with"
                        + " the camera looking within 25 degrees of straight ahead, and check"
                        + " --gauge"));
  }

  private static void print(MountEstimate estimate, double gaugeM, PrintWriter out) {
    Mount mount = estimate.mount();
    out.printf(
        Locale.ROOT,
        "Mount, from rails of %.3f m gauge in %d of %d pictures, %d of them on straight track%n",
        gaugeM,
        estimate.withRails(),
        estimate.pictures(),
        estimate.onStraight());
    row(out, "height_m", mount.heightM(), estimate.heightSpreadM());
    row(out, "right_m", mount.rightM(), estimate.rightSpreadM());
    row(out, "yaw_right_deg", mount.yawRightDeg(), estimate.yawSpreadDeg());
    row(out, "pitch_up_deg", mount.pitchUpDeg(), estimate.pitchSpreadDeg());
    estimate
        .rollSpreadDeg()
        .ifPresentOrElse(
            spread -> row(out, "roll_clockwise_deg", mount.rollClockwiseDeg(), spread),
            () -> out.println("  No masts or walls show the roll, so it is assumed."));
    out.printf(Locale.ROOT, "  %-18s %6.2f%n", "uncertainty_deg", mount.uncertaintyDeg());
    if (!estimate.sawStraightTrack()) {
      out.println("  Too little of the ride is straight, so yaw and roll are rough.");
    }
  }

  private static void row(PrintWriter out, String name, double value, double spread) {
    out.printf(Locale.ROOT, "  %-18s %6.2f   95 %% of pictures within %.2f%n", name, value, spread);
  }
}
