package lineside.etcs.obu.internal.cycle.trackside;

import static lineside.etcs.language.Variable.D_REF;
import static lineside.etcs.language.Variable.M_ACK;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.Q_RBC;
import static lineside.etcs.language.Variable.Q_STATUS;
import static lineside.etcs.language.Variable.T_TRAIN;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.Flow;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Problem;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.Refusal;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.internal.versions.FromVersion1;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.diagnosis.ReportedError;
import lineside.etcs.obu.internal.cycle.state.ModeControl;
import lineside.etcs.obu.internal.cycle.state.Radio;
import lineside.etcs.obu.internal.cycle.state.RadioSender;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.filter.Information;
import lineside.etcs.obu.internal.filter.InformationSet;
import lineside.etcs.obu.internal.filter.Origin;
import lineside.etcs.obu.internal.filter.RbcInformation;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.position.PassedGroup;
import lineside.etcs.obu.internal.radio.Awaited;
import lineside.etcs.obu.internal.radio.Outgoing;
import lineside.etcs.obu.internal.radio.PositionReport;
import lineside.etcs.obu.internal.radio.Session;
import lineside.etcs.obu.internal.radio.TrainClock;
import lineside.etcs.obu.internal.radio.TrainMessage;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.Transport;

/**
 * The first two stages for radio: checks a message (3.16.3), and places it by its LRBG (3.6.2.2).
 */
public final class RadioReception {
  private static final int TRAIN_DATA_ACKNOWLEDGED = 8;
  private static final int SYSTEM_VERSION = 32;
  private static final int END_OF_SESSION_ACKNOWLEDGED = 39;
  private static final Set<Integer> EMERGENCY_STOPS = Set.of(15, 16);

  /** The messages that give no place, nor take packets that do. Their LRBG need not be known. */
  private static final Set<Integer> PLACELESS = Set.of(6, 8, 16, 18, 27, 32, 39, 40, 41);

  /** What an accepting RBC may not say in advance (4.8.2.1 c, exception 2). */
  private static final Set<InformationKind> NOT_IN_ADVANCE =
      Set.of(
          InformationKind.CO_OPERATIVE_SHORTENING,
          InformationKind.STOP_REVOCATION,
          InformationKind.LSSMA_ON,
          InformationKind.LSSMA_OFF);

  private final Unit unit;
  private final Radio radio;
  private final Acceptance acceptance;
  private final ModeControl modes;
  private final InfillDevices infill;
  private final RadioSender sender;

  public RadioReception(Unit unit, Acceptance acceptance, ModeControl modes, InfillDevices infill) {
    this.unit = unit;
    this.acceptance = acceptance;
    this.modes = modes;
    this.infill = infill;
    radio = unit.radio;
    sender = new RadioSender(unit);
  }

  public void take(Transport.Report report) {
    if (report instanceof Transport.Registered registered) {
      radio.sessions.registered(registered.network());
    } else if (report instanceof Transport.Connected connected) {
      connect(connected.peer());
    } else if (report instanceof Transport.Disconnected disconnected) {
      radio.sessions.disconnected(disconnected.peer());
    } else if (report instanceof Transport.Received received) {
      radio
          .sessions
          .connectedTo(received.peer())
          .ifPresentOrElse(
              session -> receive(session, received),
              () -> reject(Rejection.NO_SESSION, "no connection"));
    }
  }

  private void connect(Peer peer) {
    Optional<Session> byShortNumber = radio.sessions.find(Peer.ANY_RBC);
    radio.sessions.connected(peer);
    if (byShortNumber.filter(session -> session.peer().equals(peer)).isPresent()) {
      radio.supervisor = peer;
    }
  }

  private void receive(Session session, Transport.Received received) {
    Decoded<RadioMessage> decoded = RadioMessage.decode(received.message(), session.version());
    if (decoded instanceof Decoded.Refused<RadioMessage> refused) {
      if (refused.reason() != Refusal.UNKNOWN_MESSAGE
          || !session.version().isLaterCompatible()) { // 3.17.3.11 b)
        refuse(session, ReportedError.RADIO_MESSAGE, refused.detail());
      }
      return;
    }
    RadioMessage message = decoded.orElseThrow();
    Optional<String> flaw = flaw(message, received.highPriority());
    if (flaw.isPresent()) {
      refuse(session, ReportedError.RADIO_MESSAGE, flaw.get());
    } else if (!isExpected(session, message)) {
      reject(Rejection.NO_SESSION, message.title());
    } else if (received.highPriority()) { // 3.16.3.1.4
      use(session, message);
    } else if (!session.takeStamp(message.raw(T_TRAIN))) {
      refuse(session, ReportedError.RADIO_SEQUENCE, message.title() + " is out of sequence");
    } else {
      acknowledgeAndUse(session, message);
    }
  }

  private Optional<String> flaw(RadioMessage message, boolean highPriority) {
    if (message.flow() != Flow.TO_TRAIN) {
      return Optional.of(message.title() + " is a train's");
    }
    if (highPriority && !EMERGENCY_STOPS.contains(message.number())) { // 3.16.3.1.3.1
      return Optional.of(message.title() + " came with high priority");
    }
    if (message.number() == SYSTEM_VERSION) { // 3.17.3.3: no version is an invalid value
      return Optional.empty();
    }
    if (!PLACELESS.contains(message.number())
        && lrbgOf(message).isEmpty()
        && !(radio.unknownLrbgAllowed && message.get(NID_LRBG) == PositionReport.UNKNOWN_GROUP)) {
      return Optional.of("the train has not passed the LRBG of " + message.title());
    }
    return message.problems().stream().map(Problem::detail).findFirst();
  }

  /** 3.5.3.7 d), 3.5.5.6. */
  private static boolean isExpected(Session session, RadioMessage message) {
    return switch (message.number()) {
      case SYSTEM_VERSION -> session.state() == Session.State.OPENING;
      case END_OF_SESSION_ACKNOWLEDGED -> session.state() == Session.State.TERMINATING;
      default -> session.isEstablished();
    };
  }

  private void acknowledgeAndUse(Session session, RadioMessage message) {
    if (message.number() == SYSTEM_VERSION) {
      establish(session, SystemVersion.of(message.get(M_VERSION)));
    }
    if (session.peer().equals(radio.supervisor)) {
      radio.contactS = Math.max(radio.contactS, session.lastMessageS());
      unit.brakeDemands.withdraw(BrakeReason.RADIO_CONTACT); // 3.14.1.7
    }
    if (message.number() == END_OF_SESSION_ACKNOWLEDGED) {
      session.end();
      return;
    }
    if (message.flag(M_ACK)) { // 3.16.3.5
      session.send(Outgoing.of(TrainMessage.ACKNOWLEDGEMENT).with(T_TRAIN, message.raw(T_TRAIN)));
    }
    if (message.number() == TRAIN_DATA_ACKNOWLEDGED) { // also from an accepting RBC (3.15.1.3.6)
      session.trainData().acknowledge(message.answeredTimeStamp());
    } else {
      use(session, message);
    }
  }

  private void establish(Session session, SystemVersion version) {
    session.establish(version);
    if (!session.isEstablished()) {
      return;
    }
    unit.operate(
        session.peer().isRbc() || version.x() <= unit.operatedVersion.x()
            ? unit.operatedVersion
            : version); // 3.17.2.3, 3.17.2.8 b)
    if (!session.peer().isRbc()) {
      return;
    }
    if (session.peer().equals(radio.supervisor) && radio.handover == null) {
      radio.contact.enter(session.contact()); // 3.18.4.3.4
    }
    if (unit.isStartingMission() && unit.level().usesRbc()) { // 5.4.3.2 A33, A34
      sender.send(
          session,
          Outgoing.of(TrainMessage.START_OF_MISSION_REPORT).with(Q_STATUS, positionStatus()));
    } else if (unit.mode == Mode.PT && unit.level().usesRbc() && !radio.tripExitRecognised) {
      sender.ask(session, Awaited.TRIP_EXIT_RECOGNITION);
    } else {
      sender.report(session); // 3.6.5.1.4 h)
    }
  }

  /** Q_STATUS. */
  private int positionStatus() {
    if (unit.positioning.lrbg().isEmpty()) {
      return 2;
    }
    return unit.positioning.isInvalid() ? 0 : 1;
  }

  private void use(Session session, RadioMessage given) {
    // Nothing may be placed by a position that has yet to be confirmed.
    Optional<PassedGroup> lrbg = lrbgOf(given).filter(unused -> !unit.positioning.isInvalid());
    GroupId group = GroupId.of(given.get(NID_LRBG));
    int nidC = lrbg.isPresent() ? group.nidC() : session.peer().nidC();
    RadioMessage message =
        FromVersion1.message(
            given,
            new FromVersion1.Context(unit.operatedVersion, nidC, unit.nationalValues.packet()));
    Optional<Orientation> orientation = lrbg.flatMap(unit.positioning::orientationIn);
    double stampS = TrainClock.timeOf(message.raw(T_TRAIN), unit.timeS);
    if (!session.peer().isRbc()) {
      infill.fromUnit(
          session.peer(),
          group,
          Content.of(List.of(message.packets()), nidC, orientation, unit),
          stampS);
      modes.settle();
      return;
    }
    Front front = unit.front();
    Location place =
        lrbg.map(unit.positioning::placeOf)
            .orElseGet(() -> unit.positioning.locate(front.estimatedM()));
    if (message.has(D_REF)) { // its sign is that of the group's own co-ordinate system
      place =
          place.plus(
              message.metres(D_REF)
                  * (orientation.equals(Optional.of(Orientation.REVERSE)) ? -1 : 1));
    }
    radio.unknownLrbgAllowed &= lrbg.isEmpty();
    Origin origin =
        new Origin(
            lrbg.isPresent() ? group : new GroupId(nidC, GroupId.UNKNOWN_BG),
            place,
            stampS,
            false,
            true,
            Optional.of(place.plus(front.minSafeM() - place.againstMinM())));
    InformationSet set = RbcInformation.in(message, origin, orientation, lrbg.isPresent());
    if (session.peer().equals(radio.supervisor)) {
      acceptance.evaluate(set);
      acceptance.switchLevel(unit.now());
      modes.settle();
      return;
    }
    // 3.15.1.3.5, 4.8.2.1 c): the last RBC may only end a session. The next may also order one, and
    // all else that it says waits for the border.
    Map<Boolean, List<Information>> ends =
        set.items().stream()
            .collect(
                Collectors.partitioningBy(
                    item ->
                        item.kind() == InformationKind.SESSION_MANAGEMENT
                            && (!item.packet().flag(Q_RBC)
                                || radio.awaitedBy(session.peer()).isPresent())));
    acceptance.evaluate(set.with(ends.getOrDefault(true, List.of())));
    List<Information> rest =
        ends.getOrDefault(false, List.of()).stream()
            .filter(item -> !NOT_IN_ADVANCE.contains(item.kind()))
            .toList();
    if (rest.size() < ends.getOrDefault(false, List.of()).size()) {
      reject(Rejection.NOT_SUPERVISING, message.title());
    }
    if (!rest.isEmpty()) {
      radio
          .awaitedBy(session.peer())
          .ifPresentOrElse(
              handover -> handover.buffer().keep(set.with(rest)),
              () -> reject(Rejection.NOT_SUPERVISING, message.title()));
    }
  }

  private Optional<PassedGroup> lrbgOf(RadioMessage message) {
    return unit.positioning.passed(GroupId.of(message.get(NID_LRBG)));
  }

  /** 3.16.3.1.1.1, 3.16.3.1.1.2. */
  private void refuse(Session session, ReportedError error, String detail) {
    reject(
        error == ReportedError.RADIO_SEQUENCE ? Rejection.UNTIMELY : Rejection.INCONSISTENT,
        detail);
    unit.detect(error, session.peer());
    sender.report(session, error.packet());
  }

  private void reject(Rejection reason, String detail) {
    unit.reject(Optional.empty(), reason, detail);
  }
}
