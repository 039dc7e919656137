package lineside.etcs.obu.internal.cycle.cab;

import java.util.Optional;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.internal.cycle.state.Radio;
import lineside.etcs.obu.internal.cycle.state.RadioSender;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.internal.mode.Transitions;
import lineside.etcs.obu.internal.radio.AuthorityRequests;
import lineside.etcs.obu.internal.radio.Awaited;
import lineside.etcs.obu.internal.radio.Outgoing;
import lineside.etcs.obu.internal.radio.Session;
import lineside.etcs.obu.internal.radio.TrainIntegrity;
import lineside.etcs.obu.internal.radio.TrainMessage;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.StartStep;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Peer;

/** The driver's actions that concern the radio. Each tells whether it was available. */
record RadioDesk(Unit unit) {
  /** The one identity beyond the range of A.3.11. */
  private static final Peer NO_RBC = Peer.rbc(1023, 16383);

  boolean perform(DriverAction.OnRadio action) {
    if (!unit.settings.fitment().hasRadio()) {
      return false;
    }
    if (action instanceof DriverAction.ConfirmTrackAheadFree) {
      return confirmTrackAheadFree();
    }
    if (!unit.now().standstill()) { // 3.6.5.2.2, 3.18.4.3.2, 3.18.4.3.6
      return false;
    }
    if (action instanceof DriverAction.EnterRadioNetwork entry) {
      unit.radio.sessions.terminate(peer -> true); // 5.4.3.2 S3
      unit.radio.sessions.terminals().select(entry.network());
      unit.radio.contact.invalidate();
      return true;
    } else if (action instanceof DriverAction.EnterRbc entry) {
      return call(
          Optional.of(entry.contact())
              .filter(contact -> contact.peer().isRbc() && !contact.peer().equals(NO_RBC)));
    } else if (action instanceof DriverAction.ContactLastRbc) {
      return call(unit.radio.contact.stored());
    } else if (action instanceof DriverAction.UseShortNumber) { // 3.5.3.11
      return call(Optional.of(new Contact(Peer.ANY_RBC, Contact.SHORT_NUMBER)));
    }
    return confirmIntegrity();
  }

  /** 3.5.3.4 a) and d); 5.10.3.15.2 to 5.10.3.15.4. */
  void levelEntered(Level former) {
    if (unit.level().usesRbc()) {
      unit.radio.callAgain(unit.attempts());
    } else if (former.usesRbc()) {
      unit.radio.sessions.with(Peer.Kind.RBC).forEach(Session::abortOpening);
      unit.radio.sessions.rbcs().forEach(session -> session.await(Awaited.RELEASE_AFTER_EXIT));
    }
  }

  /** 3.8.2.7, 4.4.11.1.6, 5.4.3.2 S11 and S21, 5.11.2.2 S120 to S150. */
  boolean start() {
    boolean ready =
        isHeard() && unit.radio.supervising().orElseThrow().trainData().isAcknowledged();
    if (ready) {
      unit.radio.requests.raise(AuthorityRequests.Reason.START);
    }
    return ready;
  }

  /** 5.6.2.2 A045. */
  boolean requestShunting() {
    boolean ready =
        isHeard() && Transitions.next(unit.mode, Condition.SHUNTING_GRANTED::equals).isPresent();
    if (ready) {
      new RadioSender(unit).ask(unit.radio.supervising().orElseThrow(), Awaited.SHUNTING_ANSWER);
    }
    return ready;
  }

  private boolean isHeard() {
    Radio radio = unit.radio;
    return radio.supervising().isPresent()
        && (unit.mode != Mode.PT || (radio.tripExitRecognised && !radio.stops.isAnyPending()));
  }

  /** 3.5.3.4 a) and h). */
  private boolean call(Optional<Contact> rbc) {
    boolean available =
        rbc.isPresent() && unit.level().usesRbc() && unit.mission.hasReached(StartStep.TRAIN_DATA);
    if (available) {
      unit.radio.call(rbc.orElseThrow(), unit.attempts());
    }
    return available;
  }

  /** 3.15.5.4. */
  private boolean confirmTrackAheadFree() {
    boolean shown = unit.asksTrackAheadFree();
    if (shown) {
      unit.radio.trackAheadFree = null;
      unit.radio.replies.add(Outgoing.of(TrainMessage.TRACK_AHEAD_FREE));
    }
    return shown;
  }

  /** 3.6.5.1.4 c). */
  private boolean confirmIntegrity() {
    boolean available = unit.mission.trainData().isValid();
    if (available) {
      unit.findIntegrity(TrainIntegrity.State.CONFIRMED_BY_DRIVER);
      unit.radio.reportDue = true;
    }
    return available;
  }
}
