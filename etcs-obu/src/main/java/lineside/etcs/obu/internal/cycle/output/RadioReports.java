package lineside.etcs.obu.internal.cycle.output;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.diagnosis.ReportedError;
import lineside.etcs.obu.internal.authority.MovementAuthority;
import lineside.etcs.obu.internal.cycle.state.Radio;
import lineside.etcs.obu.internal.cycle.state.RadioSender;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.mode.Transition;
import lineside.etcs.obu.internal.position.PassedGroup;
import lineside.etcs.obu.internal.position.Reading;
import lineside.etcs.obu.internal.radio.Awaited;
import lineside.etcs.obu.internal.radio.Outgoing;
import lineside.etcs.obu.internal.radio.Session;
import lineside.etcs.obu.internal.radio.TrainDataExchange;
import lineside.etcs.obu.internal.radio.TrainMessage;
import lineside.etcs.obu.internal.radio.TrainPackets;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.StartStep;
import lineside.etcs.obu.radio.Peer;

/** The stage that tells trackside what the cycle has brought (3.6.5, 3.8.2, 3.16.4, 3.18, 5.5). */
public final class RadioReports {
  private static final Set<Mode> MISSION_MODES =
      Set.of(Mode.FS, Mode.LS, Mode.SR, Mode.OS, Mode.NL, Mode.UN, Mode.SN);

  private final Unit unit;
  private final Radio radio;
  private final BrakeControl brakes;
  private final RadioSender sender;
  private boolean onMission;
  private boolean wasStanding = true;
  private double lrbgPassedS = Double.NaN;

  public RadioReports(Unit unit, BrakeControl brakes) {
    this.unit = unit;
    this.brakes = brakes;
    radio = unit.radio;
    sender = new RadioSender(unit);
  }

  public void send() {
    radio
        .supervising()
        .ifPresent(session -> radio.replies.forEach(reply -> sender.send(session, reply)));
    radio.replies.clear();
    unit.transitions.forEach(this::follow);
    boolean due = isReportDue();
    for (Session session : radio.sessions.rbcs()) { // 3.15.1.3.4
      if (due) {
        sender.report(session);
      }
      describeTrain(session);
      session.repetitionsDue().forEach(type -> sender.send(session, Outgoing.of(type)));
    }
    reportErrors();
    requestAuthority();
    for (Peer ended :
        radio.sessions.maintain(
            unit.track.isInRadioHole(unit.front()), unit.attempts())) { // 4.8.5.4 c)
      radio.awaitedBy(ended).ifPresent(handover -> handover.buffer().clear());
      if (ended.equals(radio.supervisor)) {
        unit.buffer.deleteFromRbc();
        if (unit.isStartingMission()) {
          radio.requests.close(true); // 5.4.5.1
        }
        radio.revocableTsrsInhibited = false; // 3.11.5.14
      }
    }
    radio
        .sessions
        .terminals()
        .takeNotices()
        .forEach(notice -> unit.events.add(new Event.RadioNotice(unit.timeS, notice)));
  }

  private void follow(Transition transition) {
    Mode entered = transition.to();
    if (entered == Mode.PS || (transition.from() == Mode.PS && entered == Mode.SH)) {
      return; // 4.5.2
    }
    boolean ends = onMission && (entered == Mode.SB || entered == Mode.SH); // 5.5.2
    onMission = !ends && (onMission || MISSION_MODES.contains(entered));
    if (ends) {
      endMission();
      return;
    }
    radio.reportDue = true; // 3.6.5.1.4 b)
    if (!unit.level().usesRbc()) {
      return;
    }
    if (radio.supervising().isEmpty() && entered == unit.mode) { // 3.5.3.4 c) and g)
      radio.callAgain(
          transition.from() == Mode.SB && onMission
              ? Session.Attempts.UNLIMITED
              : Session.Attempts.LIMITED);
    }
    radio
        .supervising()
        .ifPresent(
            session -> {
              if (entered == Mode.PT && !radio.tripExitRecognised) {
                session.await(Awaited.TRIP_EXIT_RECOGNITION);
              }
              if (transition.from() == Mode.PT) {
                session.settle(Awaited.TRIP_EXIT_RECOGNITION);
              }
              if (entered == Mode.SH) {
                session.await(Awaited.RELEASE_AFTER_EXIT);
              }
            });
  }

  /** 5.5.3.1, 3.5.3.8 b), 3.15.1.3.4.1. */
  private void endMission() {
    radio.sessions.terminate(peer -> !peer.isRbc());
    radio.sessions.with(Peer.Kind.RBC).forEach(Session::abortOpening);
    radio.sessions.rbcs().forEach(session -> sender.ask(session, Awaited.RELEASE_AFTER_MISSION));
  }

  /** 3.6.5.1.4. */
  private boolean isReportDue() {
    Reading now = unit.now();
    double passedS = unit.positioning.lrbg().map(PassedGroup::timeS).orElse(Double.NaN);
    boolean newLrbg = Double.compare(passedS, lrbgPassedS) != 0;
    boolean scheduled =
        radio.schedule.takeDue(
            now, unit.front(), unit.trainLengthM(), newLrbg && unit.mode != Mode.SB);
    boolean due =
        radio.reportDue
            || (scheduled && unit.performs(ModeFunction.SCHEDULED_REPORTS))
            || (now.standstill() && !wasStanding && unit.performs(ModeFunction.STANDSTILL_REPORT));
    lrbgPassedS = passedS;
    wasStanding = now.standstill();
    radio.reportDue = false;
    return due;
  }

  /**
   * 3.18.3.4, 3.18.4.5.4. In start of mission the data wait for the running number (5.4.3.2 D12).
   */
  private void describeTrain(Session session) {
    TrainDataExchange exchange = session.trainData();
    OptionalLong number =
        unit.mission
            .runningNumber()
            .valid()
            .map(TrainPackets::encodeRunningNumber)
            .orElseGet(OptionalLong::empty);
    number.ifPresent(radio.sessions.terminals()::runningNumber);
    if (number.isPresent() && exchange.takeNumber()) {
      if (session.version().x() == 1) {
        exchange.dataEntered(); // version 1 has the number in packet 11
      } else {
        sender.report(session, TrainPackets.runningNumber(number.getAsLong()));
      }
    }
    if (exchange.isDataDue()
        && unit.mission.hasReached(StartStep.START)
        && unit.mode != Mode.SL
        && unit.mode != Mode.NL) {
      Packet data =
          TrainPackets.trainData(
              unit.mission.trainData().valid().orElseThrow(),
              unit.settings.fitment().nationalSystems());
      exchange.sent(sender.send(session, Outgoing.of(TrainMessage.TRAIN_DATA, data)));
    }
  }

  /** 3.16.4.1. */
  private void reportErrors() {
    Session session = radio.supervising().filter(unused -> unit.level().usesRbc()).orElse(null);
    if (session == null
        && unit.mode == Mode.SL
        && unit.level().usesRbc()
        && radio.errors.contains(ReportedError.SAFETY_CRITICAL_FAULT)) {
      radio.callAgain(Session.Attempts.UNLIMITED); // 4.4.6.1.10 c)
    } else if (session == null) {
      radio.errors.clear();
    } else if (session.isConnected()) {
      radio.errors.forEach(error -> sender.report(session, error.packet()));
      radio.errors.clear();
    }
  }

  private void requestAuthority() {
    Session session = radio.supervising().orElse(null);
    if (session == null) {
      return;
    }
    Optional<MovementAuthority> authority =
        unit.authority
            .current()
            .filter(unused -> unit.level().usesRbc() && unit.performs(ModeFunction.AUTHORITY));
    boolean brakingSoon =
        authority.isPresent()
            && radio.requests.beforeBrakingS().stream().anyMatch(brakes::authorityRequestDue);
    radio
        .requests
        .takeDue(
            unit.timeS,
            brakingSoon,
            authority.map(MovementAuthority::firstTimeoutS).orElse(Double.POSITIVE_INFINITY))
        .ifPresent(request -> sender.send(session, request));
  }
}
