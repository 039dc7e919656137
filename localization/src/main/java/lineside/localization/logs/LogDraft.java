package lineside.localization.logs;

import java.nio.file.Path;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lineside.files.BadInputException;
import lineside.localization.Fix;

/** A log while it is read, and the mending of times and speeds that every format needs. */
final class LogDraft {
  /** No receiver gives more fixes a second; more with one time means the times were rounded. */
  private static final int MAX_RATE_HZ = 100;

  final Path file;
  final List<Fix> fixes = new ArrayList<>();
  private final PositionLog.Format format;
  private final Map<Skipped, Integer> skipped = new EnumMap<>(Skipped.class);
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean dated = true;
  private Optional<SpeedUnit> speedUnit = Optional.of(SpeedUnit.METRES_A_SECOND);

  LogDraft(Path file, PositionLog.Format format) {
    this.file = file;
    this.format = format;
  }

  void add(Fix fix) {
    if (fixes.size() == PositionLog.MAX_FIXES) {
      throw tooLong(file, PositionLog.MAX_FIXES, "fixes");
    }
    fixes.add(fix);
  }

  /** Refuses a table with too many lines before any of them is parsed. */
  static void checkLines(Path file, String text, int maxRows) {
    // Spreadsheets add titles and empty rows.
    if (text.lines().filter(line -> !line.isBlank()).skip(maxRows + 100L).findAny().isPresent()) {
      throw tooLong(file, maxRows, "rows");
    }
  }

  private static BadInputException tooLong(Path file, int limit, String what) {
    return new BadInputException(
        file, "has more than the limit of " + limit + " " + what + "; cut it into rides");
  }

  void skip(Skipped reason, int count) {
    skipped.merge(reason, count, Integer::sum);
  }

  void note(String note) {
    notes.add(note);
  }

  /** The unit of the speeds in {@link #fixes}, where it is not m/s; empty if the log names none. */
  void speedsAreIn(Optional<SpeedUnit> unit) {
    speedUnit = unit;
  }

  void hasNoDate() {
    dated = false;
    note("the log has no date; its times count from 1970-01-01");
  }

  PositionLog finish() {
    if (fixes.isEmpty()) {
      String seen =
          skipped.entrySet().stream()
              .map(e -> e.getKey().description() + ": " + e.getValue())
              .collect(Collectors.joining("; "));
      throw new BadInputException(
          file,
          "holds no position with a time"
              + (seen.isEmpty() ? "" : " (" + seen + ")")
              + "; give a log that was recorded while the receiver had a fix");
    }
    sort();
    spreadSharedSeconds();
    SpeedUnit.settle(this, speedUnit);
    return new PositionLog(format, fixes, dated, skipped, List.copyOf(notes));
  }

  private void sort() {
    for (int i = 1; i < fixes.size(); i++) {
      if (fixes.get(i).time().isBefore(fixes.get(i - 1).time())) {
        note("the times go back after " + fixes.get(i - 1).time() + "; the fixes were sorted");
        fixes.sort(Comparator.comparing(Fix::time));
        return;
      }
    }
  }

  /** Loggers that drop the fraction give several places one second; they were evenly apart. */
  private void spreadSharedSeconds() {
    if (fixes.stream().anyMatch(fix -> fix.time().get(ChronoField.NANO_OF_SECOND) != 0)) {
      return;
    }
    boolean wholeMinutes = fixes.stream().allMatch(fix -> fix.time().getEpochSecond() % 60 == 0);
    int previous = 0;
    for (int from = 0; from < fixes.size(); from += previous) {
      int count = sharing(from);
      Fix first = fixes.get(from);
      if (fixes.subList(from, from + count).stream().anyMatch(fix -> fix.distanceM(first) > 0)) {
        if (count > MAX_RATE_HZ || (wholeMinutes && count < fixes.size())) {
          throw new BadInputException(
              file,
              count
                  + " different positions have the time "
                  + first.time()
                  + "; save the log again with seconds in its times");
        }
        // The log's first and last second are only partly there.
        boolean last = from + count == fixes.size();
        int rate = Math.max(count, from == 0 ? sharing(count) : last ? previous : 0);
        int missing = from == 0 ? rate - count : 0;
        for (int i = 0; i < count; i++) {
          long nanos = 1_000_000_000L * (missing + i) / rate;
          fixes.set(from + i, fixes.get(from + i).withTime(first.time().plusNanos(nanos)));
        }
        note("several positions share a second; they were spread evenly over it");
      }
      previous = count;
    }
  }

  private int sharing(int from) {
    int to = from;
    while (to < fixes.size() && fixes.get(to).time().equals(fixes.get(from).time())) {
      to++;
    }
    return to - from;
  }
}
