package lineside.maps;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lineside.files.Node;

/**
 * An ETCS level, as a transition order names it.
 *
 * @param code M_LEVELTR
 * @param nidNtc the national system, in level NTC only
 */
public record EtcsLevel(int code, int nidNtc) {
  /** Level 1, the only one with signal detection. */
  public static final EtcsLevel ONE = new EtcsLevel(2, 0);

  /** The levels by M_LEVELTR (Subset-026 7.5.1.66). */
  private static final List<String> NAMES = List.of("0", "ntc", "1", "2", "3");

  private static final Pattern WRITTEN =
      Pattern.compile("(?:level|l)?[ _-]*(?:([0-3])(?:\\.0)?|ntc[ _-]*(\\d{1,3}))");

  /** Reads 0, 1, 2, 3, or ntc with its NID_NTC, such as {@code ntc-6}. */
  public static EtcsLevel read(Node node) {
    Matcher written = WRITTEN.matcher(node.text().toLowerCase(Locale.ROOT));
    if (written.matches() && written.group(1) != null) {
      return new EtcsLevel(NAMES.indexOf(written.group(1)), 0);
    }
    if (written.matches() && Integer.parseInt(written.group(2)) <= 255) {
      return new EtcsLevel(NAMES.indexOf("ntc"), Integer.parseInt(written.group(2)));
    }
    throw node.error("expected a level: 0, 1, 2, 3, or ntc with its NID_NTC, such as ntc-6");
  }

  /** Whether this is level NTC. */
  public boolean isNational() {
    return NAMES.get(code).equals("ntc");
  }

  @Override
  public String toString() {
    return NAMES.get(code) + (isNational() ? "-" + nidNtc : "");
  }
}
