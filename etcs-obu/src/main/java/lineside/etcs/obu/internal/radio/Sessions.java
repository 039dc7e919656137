package lineside.etcs.obu.internal.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Notice;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.RadioStatus;
import lineside.etcs.obu.radio.Transport;

/** The sessions of one on-board: at most one for each terminal, and those that wait for one. */
public final class Sessions {
  private final int capacity;
  private final Terminals terminals;
  private final List<Session> all = new ArrayList<>();
  private boolean failed;

  /** No session yet. */
  public Sessions(int nidEngine, int terminalCount) {
    capacity = terminalCount;
    terminals = new Terminals(nidEngine);
  }

  public Terminals terminals() {
    return terminals;
  }

  /** Starts a cycle. */
  public void begin(double timeS) {
    terminals.begin(timeS);
  }

  /**
   * Establishes a session, unless there is one with that peer or it is being established
   * (3.5.3.4.1).
   */
  public void open(Contact contact, Session.Attempts attempts) {
    failed = false;
    find(contact.peer())
        .ifPresentOrElse(
            session -> session.insist(attempts),
            () -> all.add(new Session(contact, attempts, terminals)));
  }

  /** The session with a peer that is established or being established. */
  public Optional<Session> find(Peer peer) {
    return all.stream()
        .filter(s -> s.peer().equals(peer) && s.state().compareTo(Session.State.ESTABLISHED) <= 0)
        .findFirst();
  }

  /** The session whose connection with a peer is up, even if it is being terminated. */
  public Optional<Session> connectedTo(Peer peer) {
    return all.stream().filter(s -> s.peer().equals(peer) && s.isConnected()).findFirst();
  }

  /** The sessions with one kind of peer, in any state. */
  public List<Session> with(Peer.Kind kind) {
    return all.stream().filter(s -> s.peer().kind() == kind).toList();
  }

  /** The established sessions with RBCs: two during a handover. */
  public List<Session> rbcs() {
    return with(Peer.Kind.RBC).stream().filter(Session::isEstablished).toList();
  }

  /** Terminates the sessions with the peers that match. */
  public void terminate(Predicate<Peer> which) {
    all.stream().filter(s -> which.test(s.peer())).forEach(Session::terminate);
  }

  /** The on-board stops working: its connections fall, without a word to trackside. */
  public void drop() {
    all.stream()
        .filter(Sessions::holdsTerminal)
        .forEach(s -> terminals.request(new Transport.Release(s.peer())));
    all.clear();
  }

  /** A terminal has registered. */
  public void registered(int network) {
    terminals.registered(network);
  }

  /** A connection is set up. One that nobody asks for any more is released. */
  public void connected(Peer peer) {
    if (connectedTo(peer).isEmpty()) {
      calling(peer)
          .or(() -> calling(Peer.ANY_RBC).filter(unused -> peer.isRbc()))
          .ifPresentOrElse(
              s -> s.connected(peer), () -> terminals.request(new Transport.Release(peer)));
    }
  }

  /** A connection is lost, or could not be set up. */
  public void disconnected(Peer peer) {
    connectedTo(peer).or(() -> calling(peer)).ifPresent(Session::disconnected);
  }

  /**
   * Runs the sessions for a cycle, and gives the peers whose sessions have ended.
   *
   * @param attempts for a session that takes the place of a lost one
   */
  public List<Peer> maintain(boolean inRadioHole, Session.Attempts attempts) {
    for (Session session : List.copyOf(all)) {
      if (holdsTerminal(session) && session.maintain(inRadioHole)) {
        open(session.contact(), attempts);
      }
    }
    List<Session> inUse = all.stream().filter(Sessions::holdsTerminal).toList();
    if (inUse.size() < capacity) {
      terminals.register(inUse);
    }
    all.stream()
        .filter(s -> s.state() == Session.State.WAITING)
        .toList()
        .forEach(s -> start(s, inRadioHole));
    List<Session> over =
        all.stream().filter(s -> s.state().compareTo(Session.State.ENDED) >= 0).toList();
    all.removeAll(over);
    failed |= over.stream().anyMatch(s -> s.state() == Session.State.FAILED);
    return over.stream().map(Session::peer).toList();
  }

  /** What the driver is shown of the connection with a peer (3.5.7.5). */
  public RadioStatus.Connection indication(Optional<Peer> peer, boolean startOfMission) {
    failed &= startOfMission;
    return all.stream()
        .filter(s -> peer.equals(Optional.of(s.peer())))
        .findFirst()
        .map(Session::indication)
        .orElse(failed ? RadioStatus.Connection.LOST_OR_FAILED : RadioStatus.Connection.NONE);
  }

  private void start(Session session, boolean inRadioHole) {
    List<Peer> busy = all.stream().filter(Sessions::holdsTerminal).map(Session::peer).toList();
    if (terminals.hasFailed()) {
      session.fail(Notice.REGISTRATION_FAILED);
    } else if (terminals.canCall() && busy.size() < capacity && !busy.contains(session.peer())) {
      session.begin();
      session.maintain(inRadioHole);
    }
  }

  private Optional<Session> calling(Peer peer) {
    return all.stream().filter(s -> s.peer().equals(peer) && s.isCalling()).findFirst();
  }

  private static boolean holdsTerminal(Session session) {
    return switch (session.state()) {
      case OPENING, ESTABLISHED, TERMINATING -> true;
      case WAITING, ENDED, FAILED -> false;
    };
  }
}
