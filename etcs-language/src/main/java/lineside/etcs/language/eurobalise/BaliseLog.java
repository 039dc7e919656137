package lineside.etcs.language.eurobalise;

import lineside.etcs.language.Bits;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.Refusal;
import lineside.etcs.language.Telegram;

/** Reads a row of a balise log, which may hold a shaped telegram or user bits. */
public final class BaliseLog {
  private static final int MAX_USER_BITS = (Telegram.LONG_BITS + 7) / Byte.SIZE * Byte.SIZE;

  private BaliseLog() {}

  /** The telegram in a row of hex. An inverted one is refused, as 4.3.4.2 allows. */
  public static Decoded<Telegram> read(String hex) {
    return Bits.parseHex(hex).then(BaliseLog::userBits).then(Telegram::decode);
  }

  /** The user bits of a row: de-shaped if it {@link #isShaped}, else as they are. */
  public static Decoded<Bits> userBits(Bits row) {
    if (!isShaped(row)) {
      return Decoded.of(row);
    }
    return Receiver.receive(row)
        .then(
            reception ->
                reception.inverted()
                    ? Decoded.refused(Refusal.INVERTED, "inversion bit set")
                    : Decoded.of(reception.userBits()));
  }

  /**
   * Whether a row is a shaped telegram, intact or not. Where its length allows either, it counts as
   * user bits only if it reads as a telegram with nothing but fill after it, or looks nothing like
   * shaped words. So damage does not turn a shaped telegram into another one.
   */
  public static boolean isShaped(Bits row) {
    if (row.length() < TelegramFormat.SHORT.length()) {
      return false;
    }
    if (row.length() > MAX_USER_BITS || Receiver.receive(row) instanceof Decoded.Read) {
      return true;
    }
    return !isTelegramAndFill(row)
        && (TelegramFormat.SHORT.isOneCopy(row.length()) || isMostlyWords(row));
  }

  private static boolean isTelegramAndFill(Bits row) {
    if (!(Telegram.decode(row) instanceof Decoded.Read<Telegram> read)
        || !read.value().version().isSupported()) {
      return false;
    }
    // The last byte may end in padding that differs from the fill.
    for (int i = read.value().bits().length() + 1; i < row.length() - 7; i++) {
      if (row.get(i) != row.get(i - 1)) {
        return false;
      }
    }
    return true;
  }

  /** Half of all 11-bit values are words, so four in five at one alignment is no accident. */
  private static boolean isMostlyWords(Bits row) {
    int words = row.length() / Words.BITS - 1;
    for (int offset = 0; offset < Words.BITS; offset++) {
      int valid = 0;
      for (int i = 0; i < words; i++) {
        valid += Words.isValid((int) row.read(offset + i * Words.BITS, Words.BITS)) ? 1 : 0;
      }
      if (valid * 5 >= words * 4) {
        return true;
      }
    }
    return false;
  }
}
