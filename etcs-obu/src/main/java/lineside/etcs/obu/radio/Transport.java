package lineside.etcs.obu.radio;

import java.util.List;
import lineside.etcs.language.Bits;

/**
 * Euroradio (Subset-037) and the mobile terminals. An implementation delivers only authentic,
 * undamaged messages. The on-board never calls it: whoever runs the cycles passes on the requests
 * of each status, and gives the reports to a later cycle as {@code Input.Radio}.
 */
public interface Transport {
  /** Takes the requests of one cycle, and gives what has happened since the last call. */
  List<Report> exchange(double timeS, List<Request> requests);

  /** What the on-board asks for. */
  sealed interface Request {}

  /** Register the terminals that are not in use to a network, given as raw NID_MN (3.5.6). */
  record Register(int network) implements Request {}

  /** Set up a safe connection; answered by {@link Connected} or {@link Disconnected}. */
  record Connect(Contact contact) implements Request {}

  /** Send a message. */
  record Send(Peer peer, Bits message) implements Request {}

  /** Release the connection, or stop setting it up. It is not answered. */
  record Release(Peer peer) implements Request {}

  /** What the on-board is told. */
  sealed interface Report {}

  /** A terminal is registered to this network. */
  record Registered(int network) implements Report {}

  /** The safe connection is set up. */
  record Connected(Peer peer) implements Report {}

  /** The safe connection is lost, or could not be set up. */
  record Disconnected(Peer peer) implements Report {}

  /** A message has arrived. Only emergency stops may have high priority (3.16.3.1.3). */
  record Received(Peer peer, Bits message, boolean highPriority) implements Report {}
}
