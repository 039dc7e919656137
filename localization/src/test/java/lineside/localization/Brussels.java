package lineside.localization;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lineside.files.CsvTable;
import lineside.files.CsvTable.Column;
import lineside.localization.logs.PositionLog;
import lineside.maps.DigitalMap;
import lineside.maps.file.MapImport;

/** Eight real train logs around Brussels Airport, their network, and another matcher's paths. */
final class Brussels {
  /** How a log is run. */
  enum Run {
    RECORDED,
    /** With the receiver's word on each fix's quality withheld. */
    RECORDED_UNMARKED,
    LIVE
  }

  final DigitalMap map;
  final Map<String, List<String>> paths = new TreeMap<>();
  private final Path folder;
  private final Map<String, List<Fix>> logs = new HashMap<>();

  Brussels(Path folder) {
    this.folder = folder;
    map = MapImport.standard().read(folder.resolve("network.geojson"));
    Column log = Column.of("log");
    Column tracks = Column.of("tracks");
    CsvTable.read(folder.resolve("reference-paths.csv"), log, tracks)
        .rows()
        .forEach(row -> paths.put(row.text(log), List.of(row.text(tracks).split(" "))));
    // The other matcher fails on this log, which its source names as running the route of 28573.
    paths.put("log-28586.csv", paths.get("log-28573.csv"));
  }

  List<Fix> fixes(String log, Run run) {
    List<Fix> fixes =
        logs.computeIfAbsent(log, name -> PositionLog.read(folder.resolve(name)).fixes());
    return run == Run.RECORDED_UNMARKED
        ? fixes.stream().map(it -> Fix.at(it.time(), it.latitudeDeg(), it.longitudeDeg())).toList()
        : fixes;
  }

  /** An estimate at each fix. */
  List<Optional<Estimate>> rows(String log, Run run) {
    List<Fix> fixes = fixes(log, run);
    Localizer localizer =
        run == Run.LIVE
            ? Localizer.on(map, 0)
            : Localizer.along(Journey.find(map, fixes).orElseThrow(), 0);
    List<Optional<Estimate>> rows = new ArrayList<>();
    for (Fix fix : fixes) {
      double timeS = fix.secondsSince(fixes.get(0).time());
      localizer.add(timeS, fix);
      rows.add(localizer.advanceTo(timeS));
    }
    return rows;
  }

  static double okShare(List<Optional<Estimate>> rows) {
    return (double) ok(rows).size() / rows.size();
  }

  double onPathShare(String log, List<Optional<Estimate>> rows) {
    List<Estimate> ok = ok(rows);
    return (double)
            ok.stream()
                .filter(
                    it -> paths.get(log).contains(it.navigation().position().track().sourceId()))
                .count()
        / ok.size();
  }

  private static List<Estimate> ok(List<Optional<Estimate>> rows) {
    return rows.stream().flatMap(Optional::stream).filter(it -> it.status() == Status.OK).toList();
  }
}
