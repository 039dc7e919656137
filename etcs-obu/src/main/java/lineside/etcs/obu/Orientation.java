package lineside.etcs.obu;

import java.util.Optional;
import lineside.etcs.language.Direction;
import lineside.etcs.language.Packet;

/** A direction in a balise group's own co-ordinate system (3.4.2.2.2). */
public enum Orientation {
  NOMINAL,
  REVERSE;

  private static final int LINKING = 5;

  /** The other direction. */
  public Orientation opposite() {
    return this == NOMINAL ? REVERSE : NOMINAL;
  }

  /**
   * Whether a packet holds for a train that is oriented so. Without an orientation only what is
   * valid for both directions does (3.6.3.1.3, 3.6.3.1.4), but no linking (3.4.2.3.2.3).
   */
  public static boolean isValid(Packet packet, Optional<Orientation> orientation) {
    boolean nominal = packet.isValidFor(Direction.NOMINAL);
    boolean reverse = packet.isValidFor(Direction.REVERSE);
    return orientation
        .map(known -> known == NOMINAL ? nominal : reverse)
        .orElse(nominal && reverse && packet.number() != LINKING);
  }
}
