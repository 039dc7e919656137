package lineside.localization.logs;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.files.CsvRow;
import lineside.files.CsvTable.Column;
import lineside.files.Numbers;
import org.jspecify.annotations.Nullable;

/** The times of a CSV log, some forms of which only the whole column can tell apart. */
final class TimeColumn {
  static final Column TIME =
      Column.of(
          "time",
          "timestamp",
          "time_utc",
          "utc_time",
          "timestamp_utc",
          "datetime",
          "datetime_utc",
          "utc",
          "time_s",
          "timestamp_s",
          "time_ms",
          "timestamp_ms",
          "epoch",
          "epoch_s",
          "epoch_ms",
          "unix_time",
          "unixtime_ms",
          "UnixTimeMillis",
          "gps_time",
          "t",
          "zeit",
          "zeitstempel",
          "uhrzeit",
          "heure",
          "date");
  private static final Column DATE = Column.of("date", "utc_date", "date_utc", "datum");
  private static final Column MILLISECONDS = Column.of("time_ms", "timestamp_ms");

  /** A spreadsheet's day number of 1970-01-01. */
  private static final int SPREADSHEET_EPOCH = 25_569;

  /** A count of seconds below this (1973) is the time since the log began, not since 1970. */
  private static final long MIN_DATED_S = 100_000_000;

  private final LogDraft log;
  private final boolean spreadsheetDays;
  private @Nullable Instant previous;

  TimeColumn(List<CsvRow> rows, LogDraft log) {
    this.log = log;
    this.spreadsheetDays = areSpreadsheetDays(rows);
  }

  Instant of(CsvRow row) {
    try {
      Instant time = parse(row, row.text(TIME));
      if (time.getEpochSecond() < MIN_DATED_S) {
        log.hasNoDate();
      }
      previous = time;
      return time;
    } catch (DateTimeException e) {
      throw row.error(String.valueOf(e.getMessage()));
    }
  }

  private Instant parse(CsvRow row, String cell) {
    OptionalDouble number = Numbers.parse(cell);
    if (spreadsheetDays && number.orElse(1e6) < 1e6) {
      log.note("the times were read as a spreadsheet's day numbers, in UTC");
      return Instant.ofEpochMilli(Math.round((number.getAsDouble() - SPREADSHEET_EPOCH) * 864e5));
    }
    if (number.isPresent() && row.optionalText(MILLISECONDS).equals(Optional.of(cell))) {
      return Instant.ofEpochMilli(Math.round(number.getAsDouble()));
    }
    Optional<Instant> timeOfDay =
        number.isPresent() ? Optional.empty() : Timestamps.timeOfDay(cell);
    Optional<String> date = row.optionalText(DATE);
    if (timeOfDay.isPresent() && date.isEmpty()) {
      return previous == null
          ? timeOfDay.get()
          : Timestamps.onDayNearest(timeOfDay.get(), previous);
    }
    String text = timeOfDay.isPresent() ? date.get() + " " + cell : cell;
    if (previous == null && Timestamps.lacksZone(text)) {
      log.note("the times name no zone, and were read as UTC");
    }
    return Timestamps.parse(text);
  }

  /** As seconds, day numbers would lie less than 2 ms apart. */
  private static boolean areSpreadsheetDays(List<CsvRow> rows) {
    double[] values =
        rows.stream()
            .limit(200)
            .flatMapToDouble(row -> Numbers.parse(row.optionalText(TIME).orElse("")).stream())
            .toArray();
    return values.length > 1
        && Arrays.stream(values).allMatch(day -> day > SPREADSHEET_EPOCH && day < 80_000)
        && Math.abs(values[values.length - 1] - values[0]) / (values.length - 1) < 0.002;
  }
}
