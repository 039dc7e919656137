package lineside.etcs.language.eurobalise;

import static lineside.etcs.language.eurobalise.TelegramFormat.CONTROL;
import static lineside.etcs.language.eurobalise.TelegramFormat.CONTROL_BITS;
import static lineside.etcs.language.eurobalise.TelegramFormat.EXTRA_SHAPING_BITS;
import static lineside.etcs.language.eurobalise.TelegramFormat.SCRAMBLING_BITS;

import java.math.BigInteger;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.Refusal;

/** The basic receiver of 4.3.4.1. It corrects nothing: a damaged telegram is refused. */
public final class Receiver {
  /** After this many shifts of the window, a whole second copy must agree (4.3.4.1, step 1). */
  private static final int LONG_SEARCH_BITS = 7500;

  private Receiver() {}

  /**
   * Finds the first telegram in received bits. They are either exactly one copy, starting at any of
   * its bits and perhaps padded to a whole byte, or a stream in which the telegram repeats.
   */
  public static Decoded<Reception> receive(Bits bits) {
    Decoded<Reception> result = inStream(bits);
    for (TelegramFormat format : TelegramFormat.values()) {
      // Three copies of a short telegram are as long as one long telegram; the stream finds those.
      if (result instanceof Decoded.Refused && format.isOneCopy(bits.length())) {
        Decoded<Reception> copy = inWindow(bits, 0, format);
        return isDamaged(copy) && !isDamaged(result) ? result : copy;
      }
    }
    return result;
  }

  private static Decoded<Reception> inStream(Bits bits) {
    TelegramFormat[] formats = TelegramFormat.values();
    int[] repeated = new int[formats.length];
    boolean[] tried = new boolean[formats.length];
    for (int end = 1; end <= bits.length(); end++) {
      for (int f = 0; f < formats.length; f++) {
        int length = formats[f].length();
        boolean repeats = end > length && bits.get(end - 1) == bits.get(end - 1 - length);
        repeated[f] = repeats ? repeated[f] + 1 : 0;
        // While the bits keep repeating, each window is a rotation of the last and fares the same.
        tried[f] &= repeats;
        int extra = formats[f].extraBits;
        if (end - length - extra > LONG_SEARCH_BITS) {
          extra = length;
        }
        if (repeated[f] >= extra && !tried[f]) {
          tried[f] = true;
          Decoded<Reception> result = inWindow(bits, end - length - extra, formats[f]);
          if (!isDamaged(result)) {
            return result;
          }
        }
      }
    }
    return Decoded.refused(
        bits.length() < TelegramFormat.SHORT.length() ? Refusal.CUT_OFF : Refusal.DAMAGED,
        "no intact telegram in "
            + bits.length()
            + " bits: one copy has 341 or 1023, and a stream needs 462 or 1100 without an error");
  }

  private static boolean isDamaged(Decoded<Reception> result) {
    return result instanceof Decoded.Refused<Reception> refused
        && refused.reason() != Refusal.UNKNOWN_FORMAT;
  }

  private static Decoded<Reception> inWindow(Bits bits, int from, TelegramFormat format) {
    int length = format.length();
    Bits window = bits.slice(from, from + length);
    BigInteger polynomial = Polynomials.of(window);
    if (Polynomials.remainder(polynomial, format.parity).signum() != 0) {
      return Decoded.refused(Refusal.DAMAGED, "the parity check fails: the telegram is damaged");
    }
    int elapsed = elapsedBits(polynomial, format);
    if (elapsed < 0) {
      return Decoded.refused(Refusal.DAMAGED, "the bits have no valid start of a telegram");
    }
    int start = (length - elapsed) % length;
    Bits telegram = window.slice(start, length).concat(window.slice(0, start));
    if (!Words.allValid(telegram)) {
      return Decoded.refused(Refusal.DAMAGED, "the telegram has a word outside the alphabet");
    }
    int at = format.dataBits();
    boolean inverted = telegram.get(at);
    Bits upright = inverted ? telegram.inverted() : telegram;
    if (upright.read(at, CONTROL_BITS) != CONTROL) {
      return Decoded.refused(
          Refusal.UNKNOWN_FORMAT,
          (inverted ? "inversion bit set; " : "") + "unknown telegram format");
    }
    int scrambling = (int) upright.read(at + CONTROL_BITS, SCRAMBLING_BITS);
    int extra = (int) upright.read(at + CONTROL_BITS + SCRAMBLING_BITS, EXTRA_SHAPING_BITS);
    Bits user = Scrambler.userBits(upright.slice(0, at), scrambling);
    return Decoded.of(new Reception(user, format, inverted, from + start, scrambling, extra));
  }

  /** The s for which the window and x^s g(x) leave the same remainder by f(x) (A1.2.1), or -1. */
  private static int elapsedBits(BigInteger window, TelegramFormat format) {
    BigInteger syndrome = Polynomials.remainder(window, format.synchronisation);
    BigInteger shifted = format.parity;
    for (int elapsed = 0; elapsed < format.length(); elapsed++) {
      shifted = Polynomials.remainder(shifted, format.synchronisation);
      if (shifted.equals(syndrome)) {
        return elapsed;
      }
      shifted = shifted.shiftLeft(1);
    }
    return -1;
  }
}
