package lineside.localization.logs;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lineside.files.BadInputException;
import lineside.files.CsvRow;
import lineside.files.CsvTable;
import lineside.files.CsvTable.Column;
import lineside.files.TextFile;
import lineside.localization.OdometerSample;

/**
 * A recorded odometer: CSV with {@code time_s,distance_m,speed_mps}.
 *
 * @param samples at least one, in time order, with the times of the file
 */
public record OdometryLog(List<OdometerSample> samples, List<String> warnings) {
  private static final Column TIME = Column.of("time_s", "time", "t_s", "t", "seconds");
  private static final Column DISTANCE =
      Column.of("distance_m", "distance", "odometer_m", "dist_m");
  private static final Column SPEED = Column.of("speed_mps", "speed_m_s");
  private static final Column SPEED_KMH = Column.of("speed_kmh");

  /** Eleven hours at 50 Hz. */
  private static final int MAX_ROWS = 2_000_000;

  /** Takes copies. */
  public OdometryLog {
    samples = List.copyOf(samples);
    warnings = List.copyOf(warnings);
  }

  /** Whether a text that starts like this is an odometry table. */
  public static boolean recognises(String head) {
    return CsvTable.hasHeader(head, TIME, DISTANCE);
  }

  /** Reads the table. Where it has no speed, the distances give it. */
  public static OdometryLog read(Path file) {
    String text = TextFile.read(file, PositionLog.MAX_BYTES);
    LogDraft.checkLines(file, text, MAX_ROWS);
    CsvTable table = CsvTable.parse(file, text, TIME, DISTANCE);
    List<OdometerSample> samples = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<CsvRow> rows = table.rows();
    for (int i = 0; i < rows.size(); i++) {
      CsvRow row = rows.get(i);
      if (i > 0 && i == rows.size() - 1 && !row.isWhole() && rows.get(i - 1).isWhole()) {
        warnings.add("line " + row.line() + " is cut off, and was skipped");
        break;
      }
      double timeS = bounded(row, row.number(TIME));
      double distanceM = bounded(row, row.number(DISTANCE));
      double derivedMps = 0;
      if (!samples.isEmpty()) {
        OdometerSample last = samples.get(samples.size() - 1);
        if (timeS < last.timeS()) {
          throw row.error(
              String.format(
                  Locale.ROOT,
                  "time_s goes back from %s to %s; sort the rows by time",
                  last.timeS(),
                  timeS));
        }
        double stepS = timeS - last.timeS();
        derivedMps = stepS > 1e-6 ? (distanceM - last.distanceM()) / stepS : last.speedMps();
      }
      double speedMps =
          row.optionalNumber(SPEED)
              .orElse(row.optionalNumber(SPEED_KMH).orElse(derivedMps * 3.6) / 3.6);
      samples.add(new OdometerSample(timeS, distanceM, bounded(row, speedMps)));
    }
    if (samples.isEmpty()) {
      throw new BadInputException(file, "has a header but no rows");
    }
    if (samples.size() > 1
        && rows.get(0).optionalNumber(SPEED).isEmpty()
        && rows.get(0).optionalNumber(SPEED_KMH).isEmpty()) {
      OdometerSample first = samples.get(0);
      samples.set(
          0, new OdometerSample(first.timeS(), first.distanceM(), samples.get(1).speedMps()));
    }
    return new OdometryLog(samples, warnings);
  }

  /**
   * The samples on the clock of a run that starts at this instant; times since 1970 are shifted.
   */
  public List<OdometerSample> since(Instant origin) {
    return samples.stream()
        .map(
            s ->
                new OdometerSample(
                    Timestamps.onRunClock(s.timeS(), origin), s.distanceM(), s.speedMps()))
        .toList();
  }

  private static double bounded(CsvRow row, double value) {
    if (Math.abs(value) > 1e11) {
      throw row.error(value + " is too large; give seconds, metres and metres a second");
    }
    return value;
  }
}
