package lineside.localization.logs;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lineside.localization.Fix;
import org.jspecify.annotations.Nullable;

/**
 * NMEA 0183, a line at a time, from any talker. The sentences of one instant make one fix. No line
 * makes it throw: what cannot be used is counted.
 */
public final class NmeaDecoder {
  /** The standard allows 82 characters; receivers with many decimals write about twice that. */
  private static final int MAX_SENTENCE = 400;

  private static final Pattern SENTENCE =
      Pattern.compile(
          "\\$([A-Z][A-Z0-9]{2,9},[^$*]{0," + MAX_SENTENCE + "}+)(\\*(\\p{XDigit}{2})?)?");

  /**
   * The sentences that are used: the field that holds the time (0 for none), and the last needed.
   */
  private record Layout(int timeField, int lastField) {}

  private static final Map<String, Layout> LAYOUTS =
      Map.of(
          "RMC", new Layout(1, 10),
          "GGA", new Layout(1, 12),
          "GNS", new Layout(1, 11),
          "GLL", new Layout(5, 6),
          "GST", new Layout(1, 8),
          "ZDA", new Layout(1, 5),
          "VTG", new Layout(0, 8),
          "HDT", new Layout(0, 2));

  private final boolean prompt;
  private final Map<Skipped, Integer> skipped = new EnumMap<>(Skipped.class);
  private final Set<String> withChecksum = new HashSet<>();
  private Set<String> usualTypes = Set.of();
  private @Nullable Epoch epoch;
  private @Nullable Instant clock;
  private boolean dated;

  private NmeaDecoder(boolean prompt, @Nullable Instant clock) {
    this.prompt = prompt;
    this.clock = clock;
  }

  /**
   * For a receiver that is running. A fix is given as soon as it has the sentences that the one
   * before it had, without waiting for the next to begin.
   *
   * @param now good to twelve hours; it gives the date until the receiver does
   */
  public static NmeaDecoder live(Instant now) {
    return new NmeaDecoder(true, now);
  }

  /** For a file. A fix is given once the next begins, or at {@link #flush}. */
  static NmeaDecoder recorded() {
    return new NmeaDecoder(false, null);
  }

  /** Takes a line, and gives the fixes that it completes: usually none or one. */
  public List<Fix> accept(String line) {
    List<Fix> fixes = new ArrayList<>(1);
    Matcher found = SENTENCE.matcher(line);
    boolean any = false;
    while (!line.startsWith("#") && found.find()) {
      any = true;
      check(found).ifPresent(sentence -> use(sentence, fixes));
    }
    if (!any && !line.isBlank()) {
      count(line.startsWith("$") ? Skipped.MALFORMED : Skipped.NOT_NMEA);
    }
    return fixes;
  }

  /** The fix that is still being gathered, at the end of the input. */
  public Optional<Fix> flush() {
    Epoch ended = epoch;
    if (ended == null || ended.delivered) {
      return Optional.empty();
    }
    ended.delivered = true;
    Instant time =
        clock == null ? ended.timeOfDay : Timestamps.onDayNearest(ended.timeOfDay, clock);
    if (ended.date.isPresent()) {
      time = stated(ended.date.get(), ended.timeOfDay);
    }
    Optional<Fix> fix = ended.fix(time);
    if (fix.isPresent()) {
      clock = time;
      dated |= ended.date.isPresent();
    } else {
      count(Skipped.NO_FIX);
    }
    return fix;
  }

  /** How much was skipped so far, by reason. */
  public Map<Skipped, Integer> skipped() {
    return Map.copyOf(skipped);
  }

  /** The latest time that the receiver gave. */
  Instant clock() {
    return clock == null ? Instant.EPOCH : clock;
  }

  /** Whether the receiver has given a date. */
  boolean isDated() {
    return dated;
  }

  private Optional<Sentence> check(Matcher found) {
    String body = found.group(1);
    var sentence = new Sentence(List.of(body.split(",", -1)));
    Layout layout = LAYOUTS.get(sentence.type());
    if (layout == null) {
      return skip(Skipped.OTHER_SENTENCE);
    }
    if (found.group(3) != null) {
      if (body.chars().reduce(0, (a, b) -> a ^ b) != HexFormat.fromHexDigits(found.group(3))) {
        return skip(Skipped.BAD_CHECKSUM);
      }
      withChecksum.add(sentence.type());
    } else if (found.group(2) != null
        || withChecksum.contains(sentence.type())
        || sentence.fields().size() <= layout.lastField()) {
      // The checksum is optional, but a receiver that sends one always does.
      return skip(Skipped.MALFORMED);
    }
    return Optional.of(sentence);
  }

  private void use(Sentence sentence, List<Fix> fixes) {
    int timeField = LAYOUTS.getOrDefault(sentence.type(), new Layout(0, 0)).timeField();
    try {
      if (timeField == 0) {
        addUntimed(sentence);
      } else {
        Optional<Instant> time = sentence.timeOfDay(timeField);
        if (time.isEmpty()) {
          count(Skipped.NO_FIX);
        } else if (sentence.type().equals("ZDA")) {
          setDate(sentence, time.get());
        } else {
          epochAt(time.get(), fixes).add(sentence);
        }
      }
    } catch (IllegalArgumentException e) {
      count(Skipped.MALFORMED);
    }
    if (prompt && epoch != null && !usualTypes.isEmpty() && epoch.types.containsAll(usualTypes)) {
      flush().ifPresent(fixes::add);
    }
  }

  /** Speed and heading sentences have no time, and belong to the fix before them. */
  private void addUntimed(Sentence sentence) {
    if (epoch != null) {
      epoch.add(sentence);
    }
  }

  private Epoch epochAt(Instant timeOfDay, List<Fix> fixes) {
    // Sentences of one instant differ in how many decimals of it they give.
    if (epoch != null && Math.abs(timeOfDay.toEpochMilli() - epoch.timeOfDay.toEpochMilli()) < 10) {
      return epoch;
    }
    flush().ifPresent(fixes::add);
    usualTypes = epoch == null ? Set.of() : epoch.types;
    epoch = new Epoch(timeOfDay);
    return epoch;
  }

  private void setDate(Sentence zda, Instant timeOfDay) {
    Sentence.date(
            (int) zda.number(4).orElse(-1),
            (int) zda.number(3).orElse(0),
            (int) zda.number(2).orElse(0))
        .ifPresent(
            date -> {
              clock = stated(date, timeOfDay);
              dated = true;
            });
  }

  /** Around midnight some receivers change the date a sentence too early or too late. */
  private Instant stated(LocalDate date, Instant timeOfDay) {
    Instant time = timeOfDay.plusSeconds(date.toEpochDay() * 86_400);
    if (dated && clock != null) {
      long stepS = Math.abs(time.getEpochSecond() - clock.getEpochSecond());
      long fromMidnightS =
          Math.min(timeOfDay.getEpochSecond(), 86_400 - timeOfDay.getEpochSecond());
      if (Math.abs(stepS - 86_400) < 10 && fromMidnightS < 10) {
        return Timestamps.onDayNearest(time, clock);
      }
    }
    return time;
  }

  private Optional<Sentence> skip(Skipped reason) {
    count(reason);
    return Optional.empty();
  }

  private void count(Skipped reason) {
    skipped.merge(reason, 1, Integer::sum);
  }
}
