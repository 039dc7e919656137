package lineside.app.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lineside.files.CsvRow;
import lineside.files.CsvTable;
import lineside.files.CsvTable.Column;
import lineside.files.Numbers;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;

/** What the signals of a ride really showed. A row holds until that signal's next. */
record TrueAspects(Path file, SortedMap<String, NavigableMap<Double, SignalVector>> bySignal) {
  private static final Column TIME = Column.of("time_s", "time", "t");
  private static final Column SIGNAL = Column.of("signal", "id");
  private static final Column VECTOR = Column.of("vector", "aspect");

  static TrueAspects read(Path file) {
    SortedMap<String, NavigableMap<Double, SignalVector>> bySignal = new TreeMap<>();
    List<CsvRow> rows = CsvTable.read(file, SIGNAL, VECTOR).rows();
    Map<String, Long> rowsOfSignal =
        rows.stream().collect(Collectors.groupingBy(it -> it.text(SIGNAL), Collectors.counting()));
    for (CsvRow row : rows) {
      if (row.optionalNumber(TIME).isEmpty()
          && rowsOfSignal.getOrDefault(row.text(SIGNAL), 0L) > 1) {
        throw row.error(
            "the signal has several rows, so each needs a time_s, in seconds of the video");
      }
      SignalVector vector =
          SignalVector.parse(row.text(VECTOR))
              .filter(it -> AspectMeaning.isKnown(it) || it.equals(SignalVector.DARK))
              .orElseThrow(
                  () ->
                      row.error(
                          Numbers.quote(row.text(VECTOR))
                              + " is no known signal vector; STOP is 01FFFFFFFFFF"));
      SignalVector other =
          bySignal
              .computeIfAbsent(row.text(SIGNAL), key -> new TreeMap<>())
              .put(row.optionalNumber(TIME).orElse(0), vector);
      if (other != null && !other.equals(vector)) {
        throw row.error("the signal has another aspect at the same time_s");
      }
    }
    return new TrueAspects(file, bySignal);
  }

  /** What a listed signal showed then. Its first row also holds for the time before. */
  SignalVector at(String signal, double timeS) {
    NavigableMap<Double, SignalVector> rows = Objects.requireNonNull(bySignal.get(signal));
    return Objects.requireNonNullElse(rows.floorEntry(timeS), rows.firstEntry()).getValue();
  }

  /** Everything that it showed between two times. */
  List<SignalVector> between(String signal, double fromS, double toS) {
    List<SignalVector> shown = new ArrayList<>(List.of(at(signal, fromS)));
    shown.addAll(
        Objects.requireNonNull(bySignal.get(signal))
            .subMap(fromS, false, Math.max(fromS, toS), true)
            .values());
    return shown;
  }
}
