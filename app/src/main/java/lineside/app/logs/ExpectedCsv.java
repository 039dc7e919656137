package lineside.app.logs;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lineside.files.BadInputException;
import lineside.files.CsvRow;
import lineside.files.CsvTable;
import lineside.files.CsvTable.Column;
import lineside.localization.logs.Timestamps;
import lineside.signalling.aspect.SignalVector;

/**
 * What the trackside expected the signals to show: CSV with {@code time_s,signal,vector,safe}. A
 * row holds until that signal's next.
 *
 * @param rows in time order, with the times of the file
 */
public record ExpectedCsv(List<Row> rows) {
  private static final Column TIME = Column.of("time_s", "time", "t");
  private static final Column SIGNAL = Column.of("signal", "signal_id");
  private static final Column VECTOR = Column.of("vector", "signal_vector");
  private static final Column SAFE = Column.of("safe");

  /** One signal's aspect from a time on. */
  public record Row(long line, double timeS, String signal, SignalVector vector, boolean safe) {}

  /** Copies the list. */
  public ExpectedCsv {
    rows = List.copyOf(rows);
  }

  /** Reads the table. */
  public static ExpectedCsv read(Path file) {
    List<Row> rows = new ArrayList<>();
    for (CsvRow row : CsvTable.read(file, TIME, SIGNAL, VECTOR, SAFE).rows()) {
      rows.add(
          new Row(row.line(), row.number(TIME), row.text(SIGNAL), vector(row), row.bool(SAFE)));
    }
    if (rows.isEmpty()) {
      throw new BadInputException(file, "has no rows, so no signal would be checked against it");
    }
    rows.sort(Comparator.comparingDouble(Row::timeS));
    return new ExpectedCsv(rows);
  }

  /** The signals that it names. */
  public Set<String> signals() {
    return rows.stream().map(Row::signal).collect(Collectors.toUnmodifiableSet());
  }

  /** The rows on the clock of a run that starts at this instant; times since 1970 are shifted. */
  public List<Row> since(Instant origin) {
    return rows.stream()
        .map(
            row ->
                new Row(
                    row.line(),
                    Timestamps.onRunClock(row.timeS(), origin),
                    row.signal(),
                    row.vector(),
                    row.safe()))
        .toList();
  }

  private static SignalVector vector(CsvRow row) {
    return SignalVector.parse(row.text(VECTOR))
        .filter(SignalVector::isComplete)
        .orElseThrow(
            () -> row.error("vector must be 12 hex digits with no byte 00, such as 01FFFFFFFFFF"));
  }
}
