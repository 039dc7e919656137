package lineside.app.link;

import java.net.InetSocketAddress;
import java.util.List;

/** What moves datagrams, and may lose, repeat, delay or damage them. No method blocks. */
public interface Carrier extends AutoCloseable {
  /** A datagram, and when it came in on the run's clock. */
  @SuppressWarnings("ArrayRecordComponent")
  record Arrival(InetSocketAddress from, double timeS, byte[] bytes) {}

  /** Sends, and says whether the network took it. */
  boolean send(InetSocketAddress to, byte[] datagram);

  /** What has come since the last call, oldest first. */
  List<Arrival> drain();

  /** How many datagrams have been dropped so far because they were not drained in time. */
  long overflowed();

  /** The port that it receives on. */
  int port();

  @Override
  void close();
}
