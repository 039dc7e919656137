package lineside.app.calibrate;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.localization.logs.PositionLog;
import lineside.localization.logs.Timestamps;
import lineside.per.internal.calibration.ClockEstimate;
import lineside.per.internal.calibration.MotionMeter;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.Lens;

/** The clock offset, from the speed and the curves that both the video and the log show. */
final class ClockStep {
  /** Enough for a stop and a few curves, and all of it has to be decoded. */
  private static final double LONGEST_S = 1200;

  private static final double DAY_S = 86_400;
  private static final double NOTABLE_RATIO = 0.08;

  private ClockStep() {}

  /** The seconds to add to the stated start, or else to the first fix, if the ride settles them. */
  static OptionalDouble run(
      Footage ride,
      Camera camera,
      double gaugeM,
      PositionLog log,
      Optional<Instant> stated,
      PrintWriter out) {
    MotionMeter meter = new MotionMeter(camera, gaugeM);
    ride.every("Measuring motion", MotionMeter.INTERVAL_S, LONGEST_S, meter::add);
    Optional<ClockEstimate> found =
        ClockEstimate.find(meter.motions(), LoggedMotion.of(log.fixes()));
    out.printf(Locale.ROOT, "Clock, from %d s of motion%n", meter.motions().size());
    if (found.filter(ClockEstimate::determined).isEmpty()) {
      out.println(
          "  Not determined: " + found.map(ClockStep::doubt).orElse("the ride is too short."));
      return OptionalDouble.empty();
    }
    ClockEstimate estimate = found.get();
    Instant start = log.start().plusMillis(Math.round(1000 * estimate.startS()));
    double offsetS = Duration.between(stated.orElse(log.start()), start).toMillis() / 1000.0;
    if (!log.dated() && stated.isPresent()) {
      offsetS = Math.rint(1000 * Math.IEEEremainder(offsetS, DAY_S)) / 1000;
    }
    out.printf(
        Locale.ROOT, "  %-18s %6.2f +/- %.2f%n", "clock_offset_s", offsetS, estimate.sigmaS());
    out.println("  The first picture was taken at " + Timestamps.format(start) + " by the log.");
    if (stated.isEmpty()) {
      out.println(
          "  The video has no start time, so the offset counts from the first fix, and holds for"
              + " these two files only.");
    }
    if (!Double.isNaN(estimate.speedRatio())) {
      printSpeeds(estimate, camera.lens(), out);
    }
    return OptionalDouble.of(offsetS);
  }

  private static String doubt(ClockEstimate estimate) {
    return estimate.matches()
        ? String.format(
            Locale.ROOT,
            "it could be %.1f s off. Give a ride with a start, a stop or curves.",
            estimate.sigmaS())
        : "the motion in the video is too faint, or is nowhere in the log. Check that they are of one ride, with a start, a stop or curves.";
  }

  private static void printSpeeds(ClockEstimate estimate, Lens lens, PrintWriter out) {
    double ratio = estimate.speedRatio();
    out.printf(
        Locale.ROOT,
        "  Speeds in the video are %.2f times the log's, and then differ by %.2f m/s.%n",
        ratio,
        estimate.speedErrorMps());
    if (Math.abs(ratio - 1) > NOTABLE_RATIO) {
      out.printf(
          Locale.ROOT,
          "  Check --gauge; if it is right, the field of view is nearer %.0f degrees than %.0f.%n",
          Lens.pinhole(lens.width(), lens.height(), lens.fx() / ratio).fieldOfViewDeg(),
          lens.fieldOfViewDeg());
    }
  }
}
