package lineside.etcs.obu.train;

import java.util.Locale;

/** Range checks whose messages are fit to show to whoever wrote the value. NaN always fails. */
final class Require {
  private Require() {}

  static void between(String what, double value, double min, double max) {
    that(
        value >= min && value <= max,
        what + " must be from " + plain(min) + " to " + plain(max) + ", not " + plain(value));
  }

  static void that(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }

  static String plain(double value) {
    return String.format(Locale.ROOT, "%.3f", value).replaceFirst("\\.?0+$", "");
  }
}
