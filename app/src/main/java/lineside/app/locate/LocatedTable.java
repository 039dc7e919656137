package lineside.app.locate;

import static lineside.files.CsvWriter.fixed;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lineside.files.CsvWriter;
import lineside.localization.Estimate;
import lineside.localization.Fix;
import lineside.localization.Localizer;
import lineside.localization.OdometerSample;
import lineside.localization.Status;
import lineside.localization.logs.PositionLog;
import lineside.localization.logs.Timestamps;
import lineside.maps.Navigation;
import lineside.maps.Track;

/** Plays a log to a localizer, and writes what it says at each fix. */
final class LocatedTable {
  private static final String[] HEADER = {
    "time",
    "track",
    "offset_m",
    "speed_mps",
    "uncertainty_m",
    "status",
    "direction",
    "latitude",
    "longitude",
    "heading_deg",
    "crossed"
  };

  private final PositionLog log;
  private final List<OdometerSample> samples;
  private final Localizer localizer;
  private final Map<Status, Integer> counts = new EnumMap<>(Status.class);

  LocatedTable(PositionLog log, List<OdometerSample> samples, Localizer localizer) {
    this.log = log;
    this.samples = samples;
    this.localizer = localizer;
  }

  void write(Writer target) throws IOException {
    var out = new BufferedWriter(target);
    var csv = new CsvWriter(out, HEADER);
    int next = 0;
    for (Fix fix : log.fixes()) {
      double timeS = fix.secondsSince(log.start());
      while (next < samples.size() && samples.get(next).timeS() <= timeS) {
        localizer.add(samples.get(next++));
      }
      localizer.add(timeS, fix);
      Optional<Estimate> estimate = localizer.advanceTo(timeS);
      counts.merge(estimate.map(Estimate::status).orElse(Status.LOST), 1, Integer::sum);
      String time = Timestamps.format(fix.time());
      csv.row(estimate.map(it -> row(time, it)).orElseGet(() -> nowhere(time)));
    }
    out.flush();
  }

  /** How many of the rows written have this status. */
  int count(Status status) {
    return counts.getOrDefault(status, 0);
  }

  String summary() {
    return counts.entrySet().stream()
        .map(it -> it.getValue() + " " + it.getKey().label())
        .collect(Collectors.joining(", ", log.fixes().size() + " fixes: ", ""));
  }

  private static Object[] row(String time, Estimate estimate) {
    Navigation navigation = estimate.navigation();
    Track track = navigation.position().track();
    return new Object[] {
      time,
      track.sourceId(),
      fixed(track.sourceOffsetM() + navigation.position().offsetM(), 2),
      fixed(navigation.speedMps(), 2),
      fixed(navigation.uncertaintyM(), 2),
      estimate.status().label(),
      navigation.position().direction().name().toLowerCase(Locale.ROOT),
      fixed(estimate.pose().position().latitudeDeg(), 8),
      fixed(estimate.pose().position().longitudeDeg(), 8),
      fixed(estimate.pose().headingDeg(), 2),
      estimate.crossed().stream().map(it -> it.vip().id()).collect(Collectors.joining(" "))
    };
  }

  private static Object[] nowhere(String time) {
    Object[] cells = new Object[HEADER.length];
    cells[0] = time;
    cells[Arrays.asList(HEADER).indexOf("status")] = Status.LOST.label();
    return cells;
  }
}
