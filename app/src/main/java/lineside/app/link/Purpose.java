package lineside.app.link;

import java.util.Locale;

/** What a link is for. Every datagram names it, with its direction, under the signature. */
public enum Purpose {
  /** Odometry, balises, cab state, expected aspects and the route, from several senders. */
  VEHICLE(1, 32_768, 16),
  /** C39 and C62; PER listens. */
  PERCEPTION(3, 16_384, 1),
  /** C17, the other inputs and the status; the on-board listens. */
  ON_BOARD(5, 65_000, 1),
  /** Lines of NMEA from a GNSS receiver. */
  POSITIONS(7, 4096, 1);

  private final int channel;
  final int maxBytes;
  final int maxCallers;

  Purpose(int channel, int maxBytes, int maxCallers) {
    this.channel = channel;
    this.maxBytes = maxBytes;
    this.maxCallers = maxCallers;
  }

  /** The name in messages and metrics. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  int channel(boolean toListener) {
    return toListener ? channel : channel + 1;
  }
}
