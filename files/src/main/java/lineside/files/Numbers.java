package lineside.files;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as people and spreadsheets type them. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d{1,3})?");

  private Numbers() {}

  /** A finite number with a decimal point or comma and no thousands separator; else empty. */
  public static OptionalDouble parse(String text) {
    String plain = trim(text).replace('\u2212', '-');
    if (!DECIMAL.matcher(plain).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(plain.replace(',', '.'));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Without the spaces around it, non-breaking ones included. */
  static String trim(String text) {
    return text.replace('\u00A0', ' ').replace('\u202F', ' ').strip();
  }

  /** A user's value as a message shows it: quoted, on one line, and cut if long. */
  public static String quote(String value) {
    String line = value.replaceAll("\\p{Cntrl}", " ");
    return '"' + (line.length() > 60 ? line.substring(0, 60) + "..." : line) + '"';
  }
}
