package lineside.etcs.obu.internal.cycle.trackside;

import java.util.Objects;
import java.util.Optional;
import lineside.etcs.obu.diagnosis.ReportedError;
import lineside.etcs.obu.diagnosis.ShorteningCause;
import lineside.etcs.obu.internal.cycle.state.ModeControl;
import lineside.etcs.obu.internal.cycle.state.Radio;
import lineside.etcs.obu.internal.cycle.state.RadioSender;
import lineside.etcs.obu.internal.cycle.state.Retention;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.national.NationalValues;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.radio.Awaited;
import lineside.etcs.obu.internal.radio.Handover;
import lineside.etcs.obu.internal.radio.Session;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.radio.Notice;
import lineside.etcs.obu.radio.Peer;

/**
 * The fifth stage for radio: borders, and the supervision of the connection (3.15.1.3, 3.16.3.4).
 */
public final class RadioWatch {
  /** A.3.1. */
  private static final double DISCONNECTION_DELAY_S = 60;

  private final Unit unit;
  private final Radio radio;
  private final Retention retention;
  private final Acceptance acceptance;
  private final ModeControl modes;
  private final RadioSender sender;
  private boolean wasInHole;
  private double reactedToS = Double.NaN;
  private double reconnectedForS = Double.NaN;

  public RadioWatch(Unit unit, Retention retention, Acceptance acceptance, ModeControl modes) {
    this.unit = unit;
    this.retention = retention;
    this.acceptance = acceptance;
    this.modes = modes;
    radio = unit.radio;
    sender = new RadioSender(unit);
  }

  public void supervise() {
    Front front = unit.front();
    if (radio.trackAheadFree != null) {
      radio.trackAheadFree.advance(front);
    }
    if (radio.handover != null) {
      superviseHandover(radio.handover, front);
    }
    if (radio.exitBorder != null
        && radio.exitBorder.isPassedBy(front.minSafeM() - unit.trainLengthM())) { // 3.6.5.1.4 f)
      radio.exitBorder = null;
      radio.sessions.rbcs().forEach(session -> sender.ask(session, Awaited.RELEASE_AFTER_EXIT));
    }
    boolean inHole = unit.track.isInRadioHole(front);
    if (wasInHole && !inHole && unit.level().usesRbc()) { // 3.5.3.4 e)
      radio.callAgain(Session.Attempts.UNLIMITED);
    }
    wasInHole = inHole;
    if (inHole) { // 3.16.3.4.1.3
      radio.contactS = unit.timeS;
    }
    if (unit.level().usesRbc() && unit.performs(ModeFunction.RADIO_CONTACT)) {
      superviseContact();
    }
    reconnectAfterSilence();
    modes.settle();
  }

  private void superviseHandover(Handover handover, Front front) {
    Optional<Session> former = handover.handingOver().flatMap(radio.sessions::find);
    for (Handover.Crossing part : handover.advance(front, unit.trainLengthM())) {
      switch (part) {
        case MAX_SAFE_FRONT -> former.ifPresent(sender::report); // 3.15.1.3.1 b)
        case ESTIMATED_FRONT -> { // 3.15.1.3.7, 3.5.3.8 f)
          radio.contact.enter(handover.accepting());
          former.ifPresent(Session::abortOpening);
          radio.revocableTsrsInhibited = false; // 3.11.5.14
        }
        case MIN_SAFE_REAR ->
            former.ifPresent(
                session ->
                    sender.ask(session, Awaited.RELEASE_AFTER_EXIT)); // 3.15.1.3.1 c), 3.15.1.3.9
      }
    }
    Peer accepting = handover.accepting().peer();
    if (accepting.equals(radio.supervisor)) {
      if (handover.hasCrossed(Handover.Crossing.MIN_SAFE_REAR) && former.isEmpty()) { // 3.15.1.3.8
        radio.handover = null;
      }
    } else if (handover.hasCrossed(Handover.Crossing.MAX_SAFE_FRONT)) {
      radio
          .sessions
          .find(accepting)
          .filter(s -> s.isEstablished() && s.isConnected())
          .ifPresent(session -> changeSupervisor(handover, session));
    }
  }

  /** 3.15.1.3.5, 3.16.3.4.1.2, 3.17.2.8 c), 4.8.5.5. */
  private void changeSupervisor(Handover handover, Session accepting) {
    sender.report(accepting);
    radio.supervisor = accepting.peer();
    radio.contactS = accepting.lastMessageS();

    unit.operate(unit.operatedVersion);
    acceptance.release(handover.buffer());
  }

  /** 3.16.3.4.1, 3.16.3.4.2, 3.16.3.4.5. */
  private void superviseContact() {
    if (silenceS() <= 0) {
      return;
    }
    NationalValues.ContactReaction reaction = unit.national().radioContact().reaction();
    boolean first = reactedToS != radio.contactS;
    if (first) {
      reactedToS = radio.contactS;
      radio.errors.add(ReportedError.RADIO_CONNECTION);
      unit.detect(
          ReportedError.RADIO_CONNECTION,
          Objects.requireNonNullElse(radio.supervisor, Peer.ANY_RBC));
      if (reaction != NationalValues.ContactReaction.NONE) {
        radio.tell(Notice.CONTACT_LOST);
      }
      if (reaction == NationalValues.ContactReaction.SERVICE_BRAKE) {
        unit.brakeDemands.demand(BrakeReason.RADIO_CONTACT);
      }
    }
    if (reaction == NationalValues.ContactReaction.TRIP) {
      unit.raised.add(Condition.RADIO_CONTACT_LOST);
    } else if (unit.brakeDemands.holds(BrakeReason.RADIO_CONTACT) && unit.now().standstill()) {
      retention.shortenToTrain(ShorteningCause.RADIO_CONTACT);
    }
  }

  /**
   * 3.16.3.4.3. It follows every reaction, so also one that has led out of the supervised modes.
   */
  private void reconnectAfterSilence() {
    if (reactedToS == radio.contactS
        && reconnectedForS != radio.contactS
        && silenceS() > DISCONNECTION_DELAY_S) {
      reconnectedForS = radio.contactS;
      radio.supervising().ifPresent(Session::reconnect);
    }
  }

  /** How long ago T_NVCONTACT ran out. */
  private double silenceS() {
    double allowedS = unit.national().radioContact().timeS();
    return Double.isFinite(allowedS) ? unit.timeS - radio.contactS - allowedS : 0;
  }
}
