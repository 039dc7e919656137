package lineside.app.inspect;

import static lineside.app.inspect.Findings.label;
import static lineside.files.CsvWriter.fixed;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lineside.app.logs.BaliseCsv;
import lineside.app.logs.ExpectedCsv;
import lineside.etcs.language.Telegram;
import lineside.files.CsvWriter;
import lineside.localization.Fix;
import lineside.localization.FixQuality;
import lineside.localization.OdometerSample;
import lineside.localization.logs.OdometryLog;
import lineside.localization.logs.PositionLog;
import lineside.localization.logs.Timestamps;

/** What the logs of a ride hold. */
final class LogFindings {
  /** Beyond this, the position between two fixes counts as dead reckoning. */
  private static final double LONG_GAP_S = 5;

  private LogFindings() {}

  static Findings positions(Path file) {
    PositionLog log = PositionLog.read(file);
    List<Fix> fixes = log.fixes();
    double[] timesS = fixes.stream().mapToDouble(fix -> fix.secondsSince(log.start())).toArray();
    double[] gapsS = gapsS(timesS);
    Map<String, Long> given = new LinkedHashMap<>();
    given.put("height", count(fixes, Fix::heightM));
    given.put("speed", count(fixes, Fix::speedMps));
    given.put("course", count(fixes, Fix::courseDeg));
    given.put("heading", count(fixes, Fix::headingDeg));
    given.put("accuracy", count(fixes, Fix::accuracyM));
    Map<String, Integer> skipped = new LinkedHashMap<>();
    log.skipped().forEach((reason, count) -> skipped.put(label(reason), count));
    var findings =
        new Findings(Kind.POSITIONS)
            .put("format", label(log.format()))
            .put("fixes", fixes.size())
            .put("start", Timestamps.format(log.start()))
            .put("end", Timestamps.format(log.end()))
            .put("duration_s", timesS[timesS.length - 1], 3)
            .put("interval_s", median(gapsS), 3)
            .put("longest_gap_s", Arrays.stream(gapsS).max().orElse(Double.NaN), 3)
            .put(
                "length_km",
                IntStream.range(1, fixes.size())
                        .mapToDouble(i -> fixes.get(i).distanceM(fixes.get(i - 1)))
                        .sum()
                    / 1000,
                3)
            .put("first_latitude_deg", fixes.get(0).latitudeDeg(), 7)
            .put("first_longitude_deg", fixes.get(0).longitudeDeg(), 7)
            .put("first_height_m", values(fixes, Fix::heightM).findFirst().orElse(Double.NaN), 1)
            .put("max_speed_kmh", 3.6 * values(fixes, Fix::speedMps).max().orElse(Double.NaN), 1)
            .put("median_error_m", median(fixes.stream().mapToDouble(Fix::errorM).toArray()), 2)
            .put("fixes_with", given)
            .put(
                "quality",
                fixes.stream()
                    .collect(
                        Collectors.groupingBy(
                            fix -> label(fix.quality()), TreeMap::new, Collectors.counting())))
            .put("skipped", skipped)
            .warn(log.warnings());
    if (median(gapsS) > LONG_GAP_S) {
      findings.warn(
          List.of("the fixes are too far apart to read signals by; record at least one a second"));
    }
    if (fixes.stream().allMatch(fix -> fix.quality() == FixQuality.ESTIMATED)) {
      findings.warn(
          List.of("the receiver marks every fix as estimated or simulated, so none is relied on"));
    }
    return findings;
  }

  /** The fixes as a table that reads back as the same log. */
  static void printFixes(PositionLog log, Appendable out) {
    var csv =
        new CsvWriter(
            out,
            "time",
            "latitude",
            "longitude",
            "height_m",
            "speed_mps",
            "course_deg",
            "heading_deg",
            "accuracy_m",
            "quality");
    for (Fix fix : log.fixes()) {
      csv.row(
          Timestamps.format(fix.time()),
          fixed(fix.latitudeDeg(), 9),
          fixed(fix.longitudeDeg(), 9),
          fixed(fix.heightM().orElse(Double.NaN), 3),
          fixed(fix.speedMps().orElse(Double.NaN), 3),
          fixed(fix.courseDeg().orElse(Double.NaN), 2),
          fixed(fix.headingDeg().orElse(Double.NaN), 2),
          fixed(fix.accuracyM().orElse(Double.NaN), 3),
          label(fix.quality()));
    }
  }

  static Findings odometry(Path file) {
    OdometryLog log = OdometryLog.read(file);
    List<OdometerSample> samples = log.samples();
    double[] timesS = samples.stream().mapToDouble(OdometerSample::timeS).toArray();
    return span(new Findings(Kind.ODOMETRY), timesS)
        .put("interval_s", median(gapsS(timesS)), 3)
        .put(
            "distance_m",
            samples.get(samples.size() - 1).distanceM() - samples.get(0).distanceM(),
            1)
        .put(
            "max_speed_kmh",
            3.6 * samples.stream().mapToDouble(it -> Math.abs(it.speedMps())).max().orElseThrow(),
            1)
        .warn(log.warnings());
  }

  static Findings balises(Path file) {
    BaliseCsv log = BaliseCsv.read(file);
    List<Telegram> telegrams =
        log.rows().stream()
            .flatMap(row -> row.userBits().stream())
            .flatMap(bits -> Telegram.decode(bits).toOptional().stream())
            .toList();
    return span(
            new Findings(Kind.BALISES),
            log.rows().stream().mapToDouble(BaliseCsv.Row::timeS).toArray())
        .put("damaged", log.rows().size() - telegrams.size())
        .put("groups", telegrams.stream().map(it -> it.group().toString()).distinct().toList())
        .warn(log.warnings());
  }

  static Findings expectedAspects(Path file) {
    ExpectedCsv log = ExpectedCsv.read(file);
    return span(
            new Findings(Kind.EXPECTED_ASPECTS),
            log.rows().stream().mapToDouble(ExpectedCsv.Row::timeS).toArray())
        .put("safe", log.rows().stream().filter(ExpectedCsv.Row::safe).count())
        .put("signals", new TreeSet<>(log.signals()))
        .put(
            "vectors", log.rows().stream().map(row -> row.vector().toString()).distinct().toList());
  }

  private static Findings span(Findings findings, double[] timesS) {
    return findings
        .put("rows", timesS.length)
        .put("from_s", Arrays.stream(timesS).min().orElse(Double.NaN), 3)
        .put("to_s", Arrays.stream(timesS).max().orElse(Double.NaN), 3);
  }

  private static double[] gapsS(double[] timesS) {
    return IntStream.range(1, timesS.length).mapToDouble(i -> timesS[i] - timesS[i - 1]).toArray();
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().skip(values.length / 2).findFirst().orElse(Double.NaN);
  }

  private static DoubleStream values(List<Fix> fixes, Function<Fix, OptionalDouble> value) {
    return fixes.stream().flatMapToDouble(fix -> value.apply(fix).stream());
  }

  private static long count(List<Fix> fixes, Function<Fix, OptionalDouble> value) {
    return values(fixes, value).count();
  }
}
