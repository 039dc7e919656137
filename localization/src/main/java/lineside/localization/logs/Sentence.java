package lineside.localization.logs;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.files.Numbers;

/**
 * The fields of one NMEA 0183 sentence, numbered from 1 as in the receivers' manuals. A field that
 * is there but unreadable throws {@link IllegalArgumentException}.
 */
record Sentence(List<String> fields) {
  /** The type without its talker; a maker's own sentence keeps its whole name. */
  String type() {
    String name = fields.get(0);
    return name.length() == 5 && name.charAt(0) != 'P' ? name.substring(2) : name;
  }

  String text(int field) {
    return field < fields.size() ? fields.get(field).strip() : "";
  }

  OptionalDouble number(int field) {
    OptionalDouble number = Numbers.parse(text(field));
    return number.isPresent() && Math.abs(number.getAsDouble()) < 1e9
        ? number
        : OptionalDouble.empty();
  }

  /** {@code hhmmss.ss}, as an instant on 1970-01-01. */
  Optional<Instant> timeOfDay(int field) {
    if (text(field).isEmpty()) {
      return Optional.empty();
    }
    double value = number(field).orElse(-1);
    int whole = (int) value;
    if (value < 0 || whole / 10_000 > 23 || whole / 100 % 100 > 59 || whole % 100 > 60) {
      throw new IllegalArgumentException("no time of day");
    }
    long seconds = whole / 10_000 * 3600L + whole / 100 % 100 * 60L + whole % 100;
    return Optional.of(Instant.ofEpochSecond(seconds, Math.round((value - whole) * 1e6) * 1000));
  }

  /** {@code ddmmyy}. */
  Optional<LocalDate> date(int field) {
    int value = text(field).length() == 6 ? (int) number(field).orElse(0) : 0;
    return date(value % 100, value / 100 % 100, value / 10_000);
  }

  static Optional<LocalDate> date(int year, int month, int day) {
    try {
      return year < 0 || year > 9999
          ? Optional.empty()
          : Optional.of(LocalDate.of(Timestamps.fullYear(year), month, day));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** Degrees and minutes, split by value since leading zeros may be missing, then a hemisphere. */
  double degrees(int field, String positive, String negative) {
    double value = number(field).orElse(-1);
    String side = text(field + 1);
    if (value < 0 || value % 100 > 60 || !(side.equals(positive) || side.equals(negative))) {
      throw new IllegalArgumentException("no angle");
    }
    double degrees = Math.floor(value / 100) + value % 100 / 60;
    return side.equals(negative) ? -degrees : degrees;
  }
}
