package lineside.localization.logs;

import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import lineside.localization.Fix;

/** A recorded NMEA log, in which the first date also dates the fixes before it. */
final class NmeaFile {
  /** The GPS week number wrapped in 1999 and 2019; a date before this is a receiver's mistake. */
  private static final Instant PLAUSIBLE = Instant.parse("2002-01-01T00:00:00Z");

  private NmeaFile() {}

  static void read(String text, LogDraft log) {
    NmeaDecoder decoder = NmeaDecoder.recorded();
    List<Fix> fixes = log.fixes;
    int undated = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      decoder.accept(lines.next()).forEach(log::add);
      undated = decoder.isDated() ? undated : fixes.size();
    }
    decoder.flush().ifPresent(log::add);
    decoder.skipped().forEach(log::skip);
    if (!decoder.isDated()) {
      log.hasNoDate();
      return;
    }
    Instant after = undated < fixes.size() ? fixes.get(undated).time() : decoder.clock();
    for (int i = undated - 1; i >= 0; i--) {
      Fix fix = fixes.get(i);
      after = Timestamps.onDayNearest(fix.time(), after);
      fixes.set(i, fix.withTime(after));
    }
    if (!fixes.isEmpty() && fixes.get(0).time().isBefore(PLAUSIBLE)) {
      log.note(
          "the log starts at "
              + fixes.get(0).time()
              + "; a receiver that missed a GPS week rollover is 1024 weeks behind");
    }
  }
}
