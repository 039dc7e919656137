package lineside.app.sensors;

import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import lineside.files.BadInputException;
import lineside.files.Node;
import lineside.localization.Fix;
import lineside.localization.FixQuality;

/** The JSON reports of gpsd, of which TPV holds a fix. */
final class GpsdReports implements Dialect {
  static final String WATCH = "?WATCH={\"enable\":true,\"json\":true};\n";

  private static final Path NAME = Path.of("gpsd");

  /** gpsd aims at 95 %: this many standard deviations along an axis, and as a radius. */
  private static final double AXIS_SIGMAS = 1.96;

  private static final double RADIUS_SIGMAS = 2.45;

  /** Another receiver takes over after this many of its fixes with none from the first. */
  private static final int TAKE_OVER_FIXES = 25;

  private String device = "";
  private int othersFixes = TAKE_OVER_FIXES;

  @Override
  public List<Fix> accept(String line, Consumer<GnssCount> skipped) {
    try {
      Node report = Node.json(NAME, line);
      if (!report.get("class").text().equals("TPV")) {
        return List.of();
      }
      if (report.get("mode").number(0) < 2 || !report.has("time") || !report.has("lat")) {
        skipped.accept(GnssCount.NO_FIX);
        return List.of();
      }
      Fix fix = fix(report);
      return follows(report.get("device").text("")) ? List.of(fix) : List.of();
    } catch (BadInputException | DateTimeParseException e) {
      skipped.accept(GnssCount.DAMAGED);
      return List.of();
    }
  }

  /** Two antennas are at two places, so their fixes are not mixed. */
  private boolean follows(String reporting) {
    if (!reporting.equals(device) && ++othersFixes < TAKE_OVER_FIXES) {
      return false;
    }
    device = reporting;
    othersFixes = 0;
    return true;
  }

  private static Fix fix(Node tpv) {
    double axisM = Math.max(tpv.get("epx").number(0), tpv.get("epy").number(0)) / AXIS_SIGMAS;
    double errorM = axisM > 0 ? axisM : tpv.get("eph").number(0) / RADIUS_SIGMAS;
    return new Fix(
        Instant.parse(tpv.get("time").text()),
        tpv.get("lat").numberIn(-90, 90),
        tpv.get("lon").numberIn(-180, 180),
        // The older "alt" may be above the geoid or the ellipsoid.
        tpv.get("mode").number() < 3 ? OptionalDouble.empty() : within(tpv, "altHAE", -1e4, 1e5),
        within(tpv, "speed", 0, 1000),
        within(tpv, "track", 0, 360),
        OptionalDouble.empty(),
        errorM > 0 ? OptionalDouble.of(errorM) : OptionalDouble.empty(),
        quality((int) tpv.get("status").number(1)));
  }

  private static OptionalDouble within(Node tpv, String key, double min, double max) {
    double value = tpv.get(key).number(Double.NaN);
    return value >= min && value <= max ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private static FixQuality quality(int status) {
    return switch (status) {
      case 1, 6, 9 -> FixQuality.STANDALONE;
      case 2 -> FixQuality.DIFFERENTIAL;
      case 3 -> FixQuality.RTK_FIXED;
      case 4 -> FixQuality.RTK_FLOAT;
      // Dead reckoning, a surveyed position that is held for timing, and simulation.
      case 5, 7, 8 -> FixQuality.ESTIMATED;
      default -> FixQuality.UNKNOWN;
    };
  }
}
