package lineside.localization.logs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lineside.files.Numbers;

/** Times as loggers, spreadsheets and people write them. A time without a zone is UTC. */
public final class Timestamps {
  /** No ride lasts this long, so a larger time in seconds (from 1973 on) counts from 1970. */
  private static final double MIN_EPOCH_S = 1e8;

  private static final String MEND = "write it as 2024-05-14T08:00:00.2Z";
  private static final String CLOCK =
      "(?<h>\\d{1,2}):(?<m>\\d\\d)(?::(?<s>\\d\\d)(?:[.,](?<f>\\d{1,18}))?)?";
  private static final String ZONE =
      " ?(?<half>AM|PM)? ?(?<utc>Z|UTC|GMT)? ?(?<offset>[+-]\\d{1,2}(?::?\\d\\d)?)?";
  private static final Pattern WRITTEN =
      Pattern.compile("(?<date>.{6,24}?)(?:T|,? |_)" + CLOCK + ZONE);
  private static final Pattern COMPACT =
      Pattern.compile(
          "(?<date>\\d{8})[T_ -]?(?<h>\\d\\d)(?<m>\\d\\d)(?<s>\\d\\d)(?:[.,](?<f>\\d{1,18}))?"
              + ZONE);
  private static final Pattern CLOCK_ONLY = Pattern.compile(CLOCK + ZONE);
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.:]?(\\d{1,2})[-/.:]?(\\d{1,2})");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})[-/.] ?(\\d{4}|\\d\\d)");
  private static final Pattern DAY_NAMED_MONTH =
      Pattern.compile("(?<d>\\d{1,2})[-. ]+(?<m>[A-Z]{3})[A-Z]*[-., ]+(?<y>\\d{4}|\\d\\d)");
  private static final Pattern NAMED_MONTH_DAY =
      Pattern.compile("(?<m>[A-Z]{3})[A-Z]*\\.? (?<d>\\d{1,2}),? (?<y>\\d{4})");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?\\d{1,19}([.,]\\d{0,18})?(E[+-]?\\d{1,2})?");
  private static final List<String> MONTHS =
      List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
  private static final DateTimeFormatter MILLISECONDS =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  /** Seconds since 1970 stay below this until the year 5138, and milliseconds passed it in 1973. */
  private static final BigDecimal MAX_EPOCH_S = new BigDecimal("1e11");

  private Timestamps() {}

  /**
   * The instant of a date with a time, or of a count of seconds, milliseconds, microseconds or
   * nanoseconds since 1970.
   *
   * @throws DateTimeException with a message for the user, if it is none or is ambiguous
   */
  public static Instant parse(String text) {
    String plain = plain(text);
    Matcher compact = COMPACT.matcher(plain);
    // Fourteen digits are a date and a time: as milliseconds they would lie centuries ahead.
    if (compact.matches()) {
      return instant(text, compact, date(text, compact.group("date")));
    }
    if (NUMBER.matcher(plain).matches()) {
      return sinceEpoch(text, new BigDecimal(plain.replace(',', '.')));
    }
    Matcher written = WRITTEN.matcher(plain);
    if (!written.matches()) {
      throw refusal(text, "is no date and time");
    }
    return instant(text, written, date(text, written.group("date")));
  }

  /** A time on the clock of a run that starts at this instant; one since 1970 is shifted. */
  public static double onRunClock(double timeS, Instant origin) {
    return timeS < MIN_EPOCH_S ? timeS : timeS - (origin.getEpochSecond() + origin.getNano() / 1e9);
  }

  /** ISO 8601 in UTC, with milliseconds, or with more digits where the instant has them. */
  public static String format(Instant time) {
    return time.get(ChronoField.NANO_OF_SECOND) % 1_000_000 == 0
        ? MILLISECONDS.format(time)
        : time.toString();
  }

  /** A time of day with seconds and no date, as an instant on 1970-01-01. */
  static Optional<Instant> timeOfDay(String text) {
    Matcher clock = CLOCK_ONLY.matcher(plain(text));
    return clock.matches() && clock.group("s") != null
        ? Optional.of(instant(text, clock, LocalDate.EPOCH))
        : Optional.empty();
  }

  /** The instant with the same time of day that lies within twelve hours of another. */
  static Instant onDayNearest(Instant time, Instant near) {
    long days = Math.round((near.getEpochSecond() - time.getEpochSecond()) / 86_400.0);
    return time.plusSeconds(days * 86_400);
  }

  /** Whether it is a date and time that names no zone. */
  static boolean lacksZone(String text) {
    Matcher written = WRITTEN.matcher(plain(text));
    return written.matches() && written.group("utc") == null && written.group("offset") == null;
  }

  /** GPS began in 1980. */
  static int fullYear(int year) {
    return year >= 100 ? year : year + (year >= 80 ? 1900 : 2000);
  }

  private static String plain(String text) {
    String spaced = text.replace('\u00A0', ' ').replace('\u202F', ' ').replace('\u2212', '-');
    String single = spaced.contains("  ") ? spaced.replaceAll(" +", " ") : spaced;
    return single.strip().toUpperCase(Locale.ROOT);
  }

  private static Instant sinceEpoch(String text, BigDecimal count) {
    BigDecimal seconds = count;
    for (int unit = 0; unit < 3 && seconds.abs().compareTo(MAX_EPOCH_S) >= 0; unit++) {
      seconds = seconds.movePointLeft(3);
    }
    if (seconds.abs().compareTo(MAX_EPOCH_S) >= 0) {
      throw refusal(text, "is too large for a time since 1970");
    }
    if (count.scale() < 0 && count.scale() + count.precision() < 4 && seconds.doubleValue() > 1e8) {
      throw refusal(text, "has lost its last digits, as in a spreadsheet");
    }
    BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
    return Instant.ofEpochSecond(
        whole.longValue(), seconds.subtract(whole).movePointRight(9).longValue());
  }

  private static LocalDate date(String text, String date) {
    Matcher m = YEAR_FIRST.matcher(date);
    if (m.matches()) {
      return day(text, number(m.group(1)), number(m.group(2)), number(m.group(3)));
    }
    m = YEAR_LAST.matcher(date);
    if (m.matches()) {
      int first = number(m.group(1));
      int second = number(m.group(3));
      int year = fullYear(number(m.group(4)));
      if (m.group(2).equals(".") || first > 12 || first == second) {
        return day(text, year, second, first);
      }
      if (second > 12) {
        return day(text, year, first, second);
      }
      throw refusal(text, "is ambiguous: the day or the month may come first");
    }
    for (Pattern named : List.of(DAY_NAMED_MONTH, NAMED_MONTH_DAY)) {
      m = named.matcher(date);
      if (m.matches()) {
        int month = MONTHS.indexOf(m.group("m")) + 1;
        return day(text, fullYear(number(m.group("y"))), month, number(m.group("d")));
      }
    }
    throw refusal(text, "is no date and time");
  }

  private static LocalDate day(String text, int year, int month, int day) {
    try {
      return LocalDate.of(year, month, day);
    } catch (DateTimeException e) {
      throw refusal(text, "is no day of the calendar");
    }
  }

  private static Instant instant(String text, Matcher m, LocalDate date) {
    int hour = number(m.group("h"));
    if (m.group("half") != null) {
      hour = hour % 12 + (m.group("half").equals("PM") ? 12 : 0);
    }
    int second = m.group("s") == null ? 0 : number(m.group("s"));
    int leap = second == 60 ? 1 : 0;
    int nano = m.group("f") == null ? 0 : number((m.group("f") + "00000000").substring(0, 9));
    String offset = m.group("offset") == null ? "Z" : m.group("offset");
    try {
      return date.atTime(LocalTime.of(hour, number(m.group("m")), second - leap, nano))
          .toInstant(
              ZoneOffset.of(
                  offset.indexOf(':') == 2 ? offset.charAt(0) + "0" + offset.substring(1) : offset))
          .plusSeconds(leap);
    } catch (DateTimeException e) {
      throw refusal(text, "is no time of day");
    }
  }

  private static int number(String digits) {
    return Integer.parseInt(digits);
  }

  private static DateTimeException refusal(String text, String problem) {
    return new DateTimeException("the time " + Numbers.quote(text) + " " + problem + "; " + MEND);
  }
}
