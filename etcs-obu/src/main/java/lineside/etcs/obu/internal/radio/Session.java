package lineside.etcs.obu.internal.radio;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Notice;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.RadioStatus;
import lineside.etcs.obu.radio.Transport;
import org.jspecify.annotations.Nullable;

/**
 * A communication session with one RBC or infill unit, from the first call to the release (3.5).
 */
public final class Session {
  // A.3.1.
  private static final int LIMITED_ATTEMPTS = 3;
  private static final double MAINTAINED_S = 300;
  private static final double STATUS_TIMER_S = 45;

  private final Terminals terminals;
  private final Map<Awaited, Repetition> awaited = new EnumMap<>(Awaited.class);
  private final TrainDataExchange trainData = new TrainDataExchange();
  private Contact contact;
  private Attempts attempts;
  private State state = State.WAITING;
  private Line line = Line.DOWN;
  private int failures;
  private boolean shownUp;
  private double callingSinceS = Double.POSITIVE_INFINITY;
  private double lostS = Double.POSITIVE_INFINITY;
  private SystemVersion version = SystemVersion.V2_1;
  private OptionalLong lastStamp = OptionalLong.empty();
  private double lastMessageS = Double.NEGATIVE_INFINITY;
  private @Nullable Repetition termination;

  /** How often a connection is asked for (3.5.3.7 a). */
  public enum Attempts {
    LIMITED,
    UNLIMITED
  }

  /** How far a session has come. */
  public enum State {
    /** For a free, registered terminal. */
    WAITING,
    OPENING,
    ESTABLISHED,
    TERMINATING,
    ENDED,
    /** Ended without ever having been established. */
    FAILED
  }

  private enum Line {
    DOWN,
    CALLING,
    UP
  }

  Session(Contact contact, Attempts attempts, Terminals terminals) {
    this.contact = contact;
    this.attempts = attempts;
    this.terminals = terminals;
  }

  public Contact contact() {
    return contact;
  }

  public Peer peer() {
    return contact.peer();
  }

  public State state() {
    return state;
  }

  public boolean isEstablished() {
    return state == State.ESTABLISHED;
  }

  public boolean isConnected() {
    return line == Line.UP;
  }

  /** The version that trackside speaks. */
  public SystemVersion version() {
    return version;
  }

  /** When the latest consistent message was stamped. */
  public double lastMessageS() {
    return lastMessageS;
  }

  public TrainDataExchange trainData() {
    return trainData;
  }

  /**
   * Sends a message and gives its stamp; nothing is sent unless the session is established
   * (3.5.5.3).
   */
  public long send(Outgoing message) {
    return terminals.send(peer(), version, message, isEstablished() && isConnected());
  }

  /**
   * Takes the stamp of a message of normal priority; false if it is out of sequence (3.16.3.3.3).
   */
  public boolean takeStamp(long stamp) {
    if (lastStamp.isPresent() && !TrainClock.isLater(stamp, lastStamp.getAsLong())) {
      return false;
    }
    lastStamp = OptionalLong.of(stamp);
    lastMessageS = TrainClock.timeOf(stamp, terminals.timeS());
    return true;
  }

  /** Trackside has named its version (3.5.3.7 d). */
  public void establish(SystemVersion trackside) {
    state = State.ESTABLISHED;
    if (trackside.isSupported()) {
      version = trackside;
      send(Outgoing.of(TrainMessage.SESSION_ESTABLISHED, TrainPackets.supportedVersions()));
      terminals.tell(Notice.SESSION_ESTABLISHED);
    } else {
      send(Outgoing.of(TrainMessage.NO_COMPATIBLE_VERSION));
      terminals.tell(Notice.NO_COMPATIBLE_VERSION);
      terminate();
    }
  }

  /** Terminates the session (3.5.5.2), or gives up establishing it (3.5.3.8). */
  public void terminate() {
    if (isEstablished()) {
      send(Outgoing.of(TrainMessage.END_OF_SESSION));
      state = State.TERMINATING;
      termination = new Repetition(terminals.timeS());
      awaited.clear();
    } else {
      abortOpening();
    }
  }

  /** 3.5.3.8. An established session stays. */
  public void abortOpening() {
    if (state == State.WAITING || state == State.OPENING) {
      hangUp();
      state = State.ENDED;
    }
  }

  /** The session is over (3.5.5.2 c). */
  public void end() {
    hangUp();
    state = State.ENDED;
    terminals.tell(Notice.SESSION_ENDED);
  }

  /** Releases the connection and sets it up again, keeping the session (3.16.3.4.3). */
  public void reconnect() {
    if (isConnected()) {
      hangUp();
      disconnected();
    }
  }

  /** Starts to wait for the answer to a message that has just been sent. */
  public void await(Awaited answer) {
    awaited.put(answer, new Repetition(terminals.timeS()));
  }

  /** Stops waiting, and tells whether the answer was awaited. */
  public boolean settle(Awaited answer) {
    return awaited.remove(answer) != null;
  }

  /** The messages to repeat now. Terminates the session when one has been repeated in vain. */
  public List<TrainMessage> repetitionsDue() {
    List<TrainMessage> due = new ArrayList<>();
    for (Awaited answer : Awaited.values()) {
      Repetition repetition = awaited.get(answer);
      Repetition.Step step =
          repetition == null ? Repetition.Step.WAIT : repetition.at(terminals.timeS());
      if (step == Repetition.Step.REPEAT) {
        due.add(answer.question());
      } else if (step == Repetition.Step.GIVE_UP) {
        if (answer == Awaited.SHUNTING_ANSWER) {
          terminals.tell(Notice.SHUNTING_REQUEST_FAILED);
        }
        terminate();
      }
    }
    return due;
  }

  /** 3.5.7.5. */
  RadioStatus.Connection indication() {
    if (terminals.timeS() - callingSinceS > STATUS_TIMER_S) {
      return RadioStatus.Connection.LOST_OR_FAILED;
    }
    return shownUp ? RadioStatus.Connection.UP : RadioStatus.Connection.NONE;
  }

  void insist(Attempts wanted) {
    if (wanted == Attempts.UNLIMITED) {
      attempts = wanted;
    }
  }

  void begin() {
    state = State.OPENING;
  }

  void fail(Notice why) {
    state = State.FAILED;
    terminals.tell(why);
  }

  boolean isCalling() {
    return line == Line.CALLING;
  }

  void connected(Peer identity) {
    contact = new Contact(identity, contact.number());
    line = Line.UP;
    shownUp = true;
    callingSinceS = Double.POSITIVE_INFINITY;
    lostS = Double.POSITIVE_INFINITY;
    if (state == State.OPENING) {
      terminals.send(
          peer(), version, Outgoing.of(TrainMessage.START_OF_SESSION), true); // 3.5.3.7 b)
    } else {
      trainData.reconnected();
    }
  }

  void disconnected() {
    line = Line.DOWN;
    if (state != State.OPENING) {
      lostS = Math.min(lostS, terminals.timeS()); // 3.5.4.1
    } else if (++failures >= LIMITED_ATTEMPTS && attempts == Attempts.LIMITED) {
      fail(Notice.CONNECTION_FAILED);
    }
  }

  /**
   * Keeps the connection up and runs the timers. Tells whether the session is to be opened anew.
   */
  boolean maintain(boolean inRadioHole) {
    double timeS = terminals.timeS();
    if (termination != null) {
      Repetition.Step step = termination.at(timeS);
      if (step == Repetition.Step.GIVE_UP) { // 3.5.5.3.2
        end();
        return false;
      } else if (step == Repetition.Step.REPEAT) { // 3.5.5.3.1
        terminals.send(peer(), version, Outgoing.of(TrainMessage.END_OF_SESSION), isConnected());
      }
    } else if (timeS - lostS > MAINTAINED_S) { // 3.5.4.2.1, 3.5.3.4 f)
      end();
      return true;
    }
    if (inRadioHole && (state == State.OPENING || !isConnected())) { // 3.5.3.8 g), 3.5.4.4
      hangUp();
      shownUp = false;
      callingSinceS = Double.POSITIVE_INFINITY;
    } else if (line == Line.DOWN) { // 3.5.3.7 a), 3.5.4.2
      line = Line.CALLING;
      callingSinceS = Math.min(callingSinceS, timeS);
      terminals.request(new Transport.Connect(contact));
    }
    return false;
  }

  private void hangUp() {
    if (line != Line.DOWN) {
      terminals.request(new Transport.Release(peer()));
    }
    line = Line.DOWN;
  }
}
