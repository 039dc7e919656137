package lineside.app.report;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * HTML and SVG, written from templates. A value put into a template is always escaped, so a user's
 * text can never become markup.
 */
public final class Markup {
  private final StringBuilder out = new StringBuilder();

  /** Appends the template, with each {@code {}} replaced by a value; numbers get one decimal. */
  public Markup add(String template, Object... values) {
    int from = 0;
    for (Object value : values) {
      int at = template.indexOf("{}", from);
      out.append(template, from, at);
      if (value instanceof Markup nested) {
        out.append(nested.out);
      } else {
        escape(value instanceof Double number ? plain(number) : value.toString());
      }
      from = at + 2;
    }
    out.append(template, from, template.length());
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }

  /** A round step that cuts a range into at most so many parts. */
  public static double step(double range, double parts) {
    double least = Math.max(range, 1e-9) / parts;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double ratio = least / decade;
    return decade * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
  }

  private static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number)
            .setScale(1, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        : "0";
  }

  private void escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        default -> out.append(c);
      }
    }
  }
}
