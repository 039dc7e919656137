package lineside.app.sensors;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Cuts bytes into lines. One that is too long is dropped, so memory is bounded. */
final class Lines {
  /** Above the longest report of gpsd, its list of satellites. */
  static final int MAX_BYTES = 16_384;

  private final byte[] line = new byte[MAX_BYTES];
  private final Consumer<String> receiver;
  private final Runnable tooLong;
  private int length;
  private boolean dropping;

  Lines(Consumer<String> receiver, Runnable tooLong) {
    this.receiver = receiver;
    this.tooLong = tooLong;
  }

  /**
   * Ends a datagram's last sentence if it is whole, and gives the new length. Some senders leave
   * the line end out; others cut a serial stream anywhere.
   */
  static int endSentence(byte[] datagram, int length) {
    if (length < 3 || datagram[length - 3] != '*') {
      return length;
    }
    datagram[length] = '\n';
    return length + 1;
  }

  void accept(byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      if (bytes[i] == '\n' || bytes[i] == '\r') {
        if (length > 0 && !dropping) {
          receiver.accept(new String(line, 0, length, StandardCharsets.ISO_8859_1));
        }
        length = 0;
        dropping = false;
      } else if (length < MAX_BYTES) {
        line[length++] = bytes[i];
      } else if (!dropping) {
        dropping = true;
        tooLong.run();
      }
    }
  }
}
