package lineside.etcs.obu.internal.cycle.output;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.TrainOutputs;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.internal.authority.MovementAuthority;
import lineside.etcs.obu.internal.cycle.state.Radio;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.position.Reading;
import lineside.etcs.obu.internal.procedure.ModeRequest;
import lineside.etcs.obu.internal.radio.Handover;
import lineside.etcs.obu.internal.radio.Session;
import lineside.etcs.obu.internal.track.LevelCrossing;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeOrder;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.monitoring.Monitoring;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.RadioStatus;
import org.jspecify.annotations.Nullable;

/** The last stage: the status, and an event for what differs from the last cycle. */
public final class Reporter {
  /** An end of authority that moves less than this has only been rounded differently. */
  private static final double MOVED_M = 0.05;

  private final Unit unit;
  private @Nullable Status last;
  private double endM = Double.NaN;
  private double targetSpeedMps;

  /** {@code last} is the status before a power-up, if there was one. */
  public Reporter(Unit unit, @Nullable Status last) {
    this.unit = unit;
    this.last = last;
  }

  public Status report(BrakeControl.Result result) {
    Reading now = unit.now();
    Front front = unit.front();
    Optional<MovementAuthority> authority = unit.authority.current();
    reportAuthority(authority.orElse(null), front);
    reportMode();
    reportBrake(result.order());
    ask(now, result.order());
    unit.events.forEach(this::tell);
    Status status =
        new Status(
            unit.timeS,
            unit.mode,
            unit.level(),
            Optional.ofNullable(unit.tripReason),
            result.order(),
            result.awaitsStandstill(),
            Math.abs(now.speedMps()),
            result.supervision(),
            authority.stream().mapToDouble(ma -> ma.end().estimatedM() - front.estimatedM()).min(),
            unit.positioning
                .positionAt(now)
                .filter(unused -> !unit.positioning.isInvalid() && unit.mode != Mode.NP),
            unit.requests.stream().findFirst(),
            Optional.of(unit.mission.step()).filter(step -> unit.isStartingMission()),
            unit.levelTransition.announced().filter(level -> level != unit.level()),
            unit.level() == Level.NTC ? OptionalInt.of(unit.nidNtc) : OptionalInt.empty(),
            unit.operatedVersion,
            radio(),
            new TrainOutputs(
                result.supervision().filter(Supervision::tractionCutOff).isPresent(),
                unit.mode == Mode.IS,
                unit.conditions.orders(unit.train()),
                List.copyOf(unit.nationalData),
                List.copyOf(unit.errors)),
            indications(front, result.supervision()),
            List.copyOf(unit.events));
    last = status;
    return status;
  }

  private void reportAuthority(@Nullable MovementAuthority authority, Front front) {
    if (authority == null) {
      endM = Double.NaN;
      return;
    }
    double nowM = authority.end().estimatedM();
    double speedMps = authority.ending().targetSpeedMps();
    if (!(Math.abs(nowM - endM) < MOVED_M)
        || speedMps != targetSpeedMps
        || unit.shortening != null) {
      unit.events.add(
          new Event.AuthorityChanged(
              unit.timeS,
              nowM - front.estimatedM(),
              speedMps,
              Optional.ofNullable(unit.shortening)));
    }
    endM = nowM;
    targetSpeedMps = speedMps;
  }

  private void tell(Event event) {
    if (event instanceof Event.DefaultInformation) {
      unit.tell(DriverOutput.TRACKSIDE_MALFUNCTION);
    } else if (event instanceof Event.RadioNotice radio) {
      switch (radio.notice()) {
        case SHUNTING_REFUSED -> unit.tell(DriverOutput.SHUNTING_REFUSED);
        case SHUNTING_REQUEST_FAILED -> unit.tell(DriverOutput.SHUNTING_REQUEST_FAILED);
        case REGISTRATION_FAILED -> unit.tell(DriverOutput.REGISTRATION_FAILED);
        case NO_COMPATIBLE_VERSION -> unit.tell(DriverOutput.TRACKSIDE_NOT_COMPATIBLE);
        case TRAIN_REJECTED -> unit.tell(DriverOutput.TRAIN_REJECTED);
        default -> {}
      }
    }
  }

  private RadioStatus radio() {
    Radio radio = unit.radio;
    Optional<Peer> shown =
        unit.infillAreas.unit().or(() -> Optional.ofNullable(radio.supervisor)); // 3.5.7.6, 3.5.7.7
    if (radio.handover != null
        && radio.handover.hasCrossed(Handover.Crossing.MIN_SAFE_REAR)
        && radio.supervising().isEmpty()) {
      shown = Optional.of(radio.handover.accepting().peer());
    }
    return new RadioStatus(
        radio.sessions.indication(shown, unit.isStartingMission()),
        radio.supervising().map(Session::peer),
        radio.sessions.terminals().takeRequests());
  }

  private void reportMode() {
    if (last == null || last.mode() != unit.mode || last.level() != unit.level()) {
      Optional<TripReason> reason =
          Optional.ofNullable(unit.tripReason).filter(unused -> unit.mode == Mode.TR);
      unit.events.add(new Event.ModeChanged(unit.timeS, unit.mode, unit.level(), reason));
    }
  }

  private void reportBrake(BrakeOrder order) {
    Optional<BrakeOrder> before = Optional.ofNullable(last).map(Status::brake);
    if (order.command() != before.map(BrakeOrder::command).orElse(BrakeCommand.NONE)) {
      BrakeReason reason =
          order.reason().or(() -> before.flatMap(BrakeOrder::reason)).orElseThrow();
      unit.events.add(new Event.BrakeChanged(unit.timeS, order.command(), reason));
    }
  }

  private void ask(Reading now, BrakeOrder order) {
    Set<Acknowledgement> requests = unit.requests;
    requests.clear();
    if (!unit.deskOpen || !unit.isWorking()) {
      return;
    }
    if (unit.mayReverse() && unit.protection.isSetBackward()) { // 5.13.1.4
      requests.add(Acknowledgement.REVERSING);
    }
    if (unit.texts.awaitsAcknowledgement()) {
      requests.add(Acknowledgement.TEXT);
    }
    if (unit.mode == Mode.TR && now.standstill()) { // 4.4.13.1.4
      requests.add(Acknowledgement.TRIP);
    }
    if (unit.mode != Mode.TR && order.acknowledgementRequested()) {
      requests.add(Acknowledgement.BRAKE);
    }
    if (unit.levelTransition.isRequested()) {
      requests.add(Acknowledgement.LEVEL);
    }
    unit.modeRequest.mode().map(ModeRequest::acknowledgementOf).ifPresent(requests::add);
  }

  private Set<Status.Indication> indications(Front front, Optional<Supervision> supervision) {
    Set<Status.Indication> shown = EnumSet.noneOf(Status.Indication.class);
    double rearM = front.minSafeM() - unit.trainLengthM();
    if (unit.performs(ModeFunction.AUTHORITY) && unit.track.suitability().nextStop().isPresent()) {
      shown.add(Status.Indication.ROUTE_UNSUITABLE);
    }
    if (unit.mayReverse()) {
      shown.add(Status.Indication.REVERSING_PERMITTED);
    }
    if (unit.reportedTrain != null && unit.enteringData) {
      shown.add(Status.Indication.TRAIN_DATA_TO_VALIDATE);
    }
    if (unit.override.isShown()) {
      shown.add(Status.Indication.OVERRIDE);
    }
    if ((unit.mode == Mode.FS || unit.mode == Mode.OS) && unit.track.isUnknownAt(rearM)) {
      shown.add(Status.Indication.ENTERING_SUPERVISION);
    }
    if (unit.slipperyRail || unit.track.isSlippery(rearM, front.maxSafeM())) {
      shown.add(Status.Indication.SLIPPERY_RAIL);
    }
    if (unit.performs(ModeFunction.LEVEL_CROSSING_SPEED)
        && unit.track.levelCrossings().isShown(front, isStoppingAtCrossing(supervision))) {
      shown.add(Status.Indication.LEVEL_CROSSING_NOT_PROTECTED);
    }
    if (unit.asksTrackAheadFree()) {
      shown.add(Status.Indication.TRACK_AHEAD_FREE_REQUEST);
    }
    if (unit.radio.stops.isAnyPending()) {
      shown.add(Status.Indication.EMERGENCY_STOP);
    }
    return Collections.unmodifiableSet(shown);
  }

  /** 5.16.1.4 a). */
  private boolean isStoppingAtCrossing(Optional<Supervision> supervision) {
    Optional<Location> start = unit.track.levelCrossings().nextStop().map(LevelCrossing::start);
    Optional<Location> end = unit.authority.current().map(MovementAuthority::end);
    return start.isPresent()
        && end.filter(start.get()::isBeyond).isEmpty()
        && supervision
            .filter(found -> found.monitoring() != Monitoring.CEILING)
            .flatMap(found -> found.display().target())
            .filter(target -> target.speedMps() == 0)
            .isPresent();
  }
}
