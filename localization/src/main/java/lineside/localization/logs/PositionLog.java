package lineside.localization.logs;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import lineside.files.BadInputException;
import lineside.files.TextFile;
import lineside.localization.Fix;

/**
 * A recorded log of positions.
 *
 * @param fixes at least one, in time order
 * @param dated false where the log has no date, and its times count from 1970-01-01
 * @param notes what the reader assumed, as sentences for the user
 */
public record PositionLog(
    Format format,
    List<Fix> fixes,
    boolean dated,
    Map<Skipped, Integer> skipped,
    List<String> notes) {

  /** The size limit of a log: some four days of NMEA at 1 Hz, or five hours at 20 Hz. */
  public static final int MAX_BYTES = 256 << 20;

  /** The limit on fixes in a log: eleven days at 1 Hz, or fourteen hours at 20 Hz. */
  public static final int MAX_FIXES = 1_000_000;

  private static final int HEAD = 1 << 16;
  private static final Pattern GPX = Pattern.compile("<(\\w{1,20}:)?gpx[\\s>]");
  private static final Pattern NMEA =
      Pattern.compile("\\$[A-Z]{2}(RMC|GGA|GLL|GNS|GSV|GSA|VTG|ZDA),");

  /** The formats of position logs. */
  public enum Format {
    NMEA,
    GPX,
    CSV
  }

  /** Takes copies. */
  public PositionLog {
    fixes = List.copyOf(fixes);
    skipped = Collections.unmodifiableMap(new TreeMap<>(skipped));
    notes = List.copyOf(notes);
  }

  /** Reads NMEA, GPX or CSV, whatever the file is called. */
  public static PositionLog read(Path file) {
    // A receiver may put binary messages between its sentences, so the text is not checked first.
    String text = TextFile.readMixed(file, MAX_BYTES);
    Format format = formatOf(text).orElse(Format.CSV);
    var log = new LogDraft(file, format);
    switch (format) {
      case NMEA -> NmeaFile.read(text, log);
      case GPX -> GpxFile.read(text, log);
      case CSV -> {
        if (text.isBlank()) {
          throw new BadInputException(file, "the file is empty");
        }
        if (!PositionCsv.mayBeTable(head(text))) {
          throw new BadInputException(
              file,
              "is no position log; give NMEA, GPX, or CSV with the columns time,latitude,longitude");
        }
        PositionCsv.read(text, log);
      }
    }
    return log.finish();
  }

  /** The format of a text that starts like this, if it is a position log. */
  public static Optional<Format> formatOf(String text) {
    String head = head(text);
    if (head.stripLeading().startsWith("<") && GPX.matcher(head).find()) {
      return Optional.of(Format.GPX);
    }
    if (PositionCsv.hasHeader(head)) {
      return Optional.of(Format.CSV);
    }
    return NMEA.matcher(head).find() ? Optional.of(Format.NMEA) : Optional.empty();
  }

  /** The time of the first fix. */
  public Instant start() {
    return fixes.get(0).time();
  }

  /** The time of the last fix. */
  public Instant end() {
    return fixes.get(fixes.size() - 1).time();
  }

  /** What a user should hear of before relying on the log: the notes, and any damage. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(notes);
    skipped.forEach(
        (reason, count) -> {
          if (reason.isDamage()) {
            warnings.add("skipped " + reason.description() + ": " + count);
          }
        });
    return warnings;
  }

  private static String head(String text) {
    return text.substring(0, Math.min(text.length(), HEAD));
  }
}
