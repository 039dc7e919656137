package lineside.app.sensors;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;
import lineside.app.link.Endpoint;
import lineside.app.link.Received;

/** NMEA as the payload of a link's datagrams, which are authenticated and taken only once. */
final class LinkWire implements Wire {
  private static final long POLL_NANOS = 5_000_000;

  private final Endpoint endpoint;
  private final Deque<Received> waiting = new ArrayDeque<>();

  LinkWire(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  @Override
  public int read(byte[] buffer) {
    if (waiting.isEmpty()) {
      waiting.addAll(endpoint.receive());
      if (waiting.isEmpty()) {
        LockSupport.parkNanos(POLL_NANOS);
        return 0;
      }
      // The answer carries this end's clock, with which the sender proves its next to be fresh.
      endpoint.send(new byte[0]);
    }
    byte[] payload = waiting.remove().payload();
    System.arraycopy(payload, 0, buffer, 0, payload.length);
    return Lines.endSentence(buffer, payload.length);
  }

  @Override
  public boolean reopensOnSilence() {
    return false;
  }

  @Override
  public String silenceMend() {
    return endpoint.status().problem().orElse("have NMEA sent to this link, with the same key");
  }

  @Override
  public int port() {
    return endpoint.port();
  }

  @Override
  public void close() {
    endpoint.close();
  }
}
