package lineside.etcs.obu.radio;

import java.util.List;
import java.util.Optional;

/**
 * The radio after a cycle.
 *
 * @param supervisor the RBC that the train listens to, while a session with it is established
 * @param requests for the {@link Transport}, in order; each is given once
 */
public record RadioStatus(
    Connection connection, Optional<Peer> supervisor, List<Transport.Request> requests) {
  /** What the driver is shown (3.5.7.1). */
  public enum Connection {
    NONE,
    LOST_OR_FAILED,
    UP
  }
}
