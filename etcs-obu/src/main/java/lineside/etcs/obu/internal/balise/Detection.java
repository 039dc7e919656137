package lineside.etcs.obu.internal.balise;

import java.util.Optional;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.Problem;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Variable;
import lineside.etcs.obu.internal.position.Reading;

/**
 * A balise whose header could be read.
 *
 * @param telegram the whole telegram, or only its header and cover marker if the rest is unreadable
 * @param flaw what is wrong with its content (3.16.2.4.1 c)
 */
public record Detection(Telegram telegram, Optional<String> flaw, Reading reading) {
  private static final int HEADER_BITS = 50;
  private static final int MARKER_BITS = 14;
  private static final int VERSION_1_MARKER = 200;
  private static final int VERSION_1_MARKER_BITS = 29;
  private static final Bits END = Bits.ofHex("FF");

  /** Reads user bits; empty if not even the header tells which group they belong to. */
  public static Optional<Detection> of(Bits bits, Reading reading) {
    Decoded<Telegram> decoded = Telegram.decode(bits);
    if (decoded instanceof Decoded.Refused<Telegram> refused) {
      return beginning(bits).map(t -> new Detection(t, Optional.of(refused.detail()), reading));
    }
    Telegram telegram = decoded.orElseThrow();
    Optional<String> flaw = telegram.problems().stream().map(Problem::detail).findFirst();
    return Optional.of(new Detection(telegram, flaw, reading));
  }

  int position() {
    return telegram.position();
  }

  /** The position of the balise that this one duplicates; its own if there is none. */
  int twin() {
    return switch (telegram.get(Variable.M_DUP)) {
      case 1 -> position() + 1;
      case 2 -> position() - 1;
      default -> position();
    };
  }

  boolean has(int packet) {
    return telegram.packet(packet).isPresent();
  }

  /** A covered telegram is ignored even if its rest is damaged (3.15.9.3 b), so keep the marker. */
  private static Optional<Telegram> beginning(Bits bits) {
    if (bits.length() < HEADER_BITS) {
      return Optional.empty();
    }
    long first = bits.length() < HEADER_BITS + Byte.SIZE ? -1 : bits.read(HEADER_BITS, Byte.SIZE);
    int marker = first == 0 ? MARKER_BITS : first == VERSION_1_MARKER ? VERSION_1_MARKER_BITS : 0;
    return cut(bits, HEADER_BITS + marker).or(() -> cut(bits, HEADER_BITS));
  }

  private static Optional<Telegram> cut(Bits bits, int length) {
    return Telegram.decode(bits.slice(0, Math.min(length, bits.length())).concat(END)).toOptional();
  }
}
