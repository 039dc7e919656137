package lineside.etcs.language.eurobalise;

import static lineside.etcs.language.eurobalise.TelegramFormat.CHECK_BITS;
import static lineside.etcs.language.eurobalise.TelegramFormat.CONTROL;
import static lineside.etcs.language.eurobalise.TelegramFormat.CONTROL_BITS;
import static lineside.etcs.language.eurobalise.TelegramFormat.EXTRA_SHAPING_BITS;
import static lineside.etcs.language.eurobalise.TelegramFormat.SCRAMBLING_BITS;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import lineside.etcs.language.Bits;

/** Encodes user bits for the air gap (4.3.2). */
public final class Shaper {
  private static final int TAIL_BITS = EXTRA_SHAPING_BITS + CHECK_BITS;

  private final Bits user;
  private final TelegramFormat format;
  private final BigInteger divisor;

  // Formula 3 is linear, so what each choice of extra shaping bits adds is worked out once.
  private final BigInteger[] tails = new BigInteger[1 << EXTRA_SHAPING_BITS];

  private Shaper(Bits user, TelegramFormat format) {
    if (user.length() > format.userBits()) {
      throw new IllegalArgumentException(
          "%s user bits do not fit a telegram that holds %s"
              .formatted(user.length(), format.userBits()));
    }
    this.user = user.filled(format.userBits(), true);
    this.format = format;
    this.divisor = Polynomials.product(format.synchronisation, format.parity);
    for (int extra = 0; extra < tails.length; extra++) {
      BigInteger placed = BigInteger.valueOf(extra).shiftLeft(CHECK_BITS);
      tails[extra] = placed.xor(Polynomials.remainder(placed, divisor)).xor(format.parity);
    }
  }

  /**
   * The first valid shaping of the user bits, which are filled with ones to the format's length.
   *
   * @throws IllegalArgumentException if they are too long, or if no candidate passes the tests
   */
  public static Shaping shape(Bits user, TelegramFormat format) {
    Shaper shaper = new Shaper(user, format);
    for (int scrambling = 0; scrambling < 1 << SCRAMBLING_BITS; scrambling++) {
      List<Shaping> valid = shaper.shapings(scrambling);
      if (!valid.isEmpty()) {
        return valid.get(0);
      }
    }
    throw new IllegalArgumentException("these user bits have no valid shaping; change the fill");
  }

  /** Every valid shaping, in rising order of scrambling bits and then extra shaping bits. */
  public static List<Shaping> all(Bits user, TelegramFormat format) {
    Shaper shaper = new Shaper(user, format);
    List<Shaping> all = new ArrayList<>();
    for (int scrambling = 0; scrambling < 1 << SCRAMBLING_BITS; scrambling++) {
      all.addAll(shaper.shapings(scrambling));
    }
    return List.copyOf(all);
  }

  private List<Shaping> shapings(int scrambling) {
    int control = (CONTROL << SCRAMBLING_BITS) | scrambling;
    if (!Words.isValid(control >> (CONTROL_BITS + SCRAMBLING_BITS - Words.BITS))) {
      return List.of();
    }
    Bits head =
        Bits.writer()
            .add(Scrambler.shapedData(user, scrambling))
            .add(control, CONTROL_BITS + SCRAMBLING_BITS)
            .toBits();
    BigInteger check = Polynomials.remainder(Polynomials.of(head).shiftLeft(TAIL_BITS), divisor);
    List<Shaping> valid = new ArrayList<>();
    for (int extra = 0; extra < tails.length; extra++) {
      BigInteger tail = check.xor(tails[extra]);
      if (wholeWordsValid(tail)) {
        Bits candidate =
            Bits.writer()
                .add(head)
                .add(tail.shiftRight(Long.SIZE).longValue(), TAIL_BITS - Long.SIZE)
                .add(tail.longValue(), Long.SIZE)
                .toBits();
        if (Conditions.allHold(candidate, format)) {
          valid.add(new Shaping(candidate, scrambling, extra));
        }
      }
    }
    return valid;
  }

  /** Discards all but one in 256 candidates before they are put together. */
  private static boolean wholeWordsValid(BigInteger tail) {
    for (int shift = 0; shift + Words.BITS <= TAIL_BITS; shift += Words.BITS) {
      if (!Words.isValid(tail.shiftRight(shift).intValue() & ((1 << Words.BITS) - 1))) {
        return false;
      }
    }
    return true;
  }
}
