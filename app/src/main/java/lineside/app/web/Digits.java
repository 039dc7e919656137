package lineside.app.web;

import java.util.HexFormat;

/** Numbers as NID_RADIO and NID_MN hold them: a digit in four bits, filled up with F. */
final class Digits {

  /** Subset-026 7.5.1.95. */
  static final int PHONE = 16;

  /** Subset-026 7.5.1.91.1. */
  static final int NETWORK = 6;

  private Digits() {}

  static long packed(String digits, int places) {
    return Long.parseUnsignedLong(digits + "f".repeat(places - digits.length()), 16);
  }

  static String unpacked(long raw, int places) {
    return HexFormat.of().toHexDigits(raw, places).replace("f", "");
  }
}
