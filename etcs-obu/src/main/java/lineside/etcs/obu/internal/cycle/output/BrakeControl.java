package lineside.etcs.obu.internal.cycle.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.diagnosis.ShorteningCause;
import lineside.etcs.obu.internal.authority.ModeArea;
import lineside.etcs.obu.internal.authority.MovementAuthority;
import lineside.etcs.obu.internal.braking.Motion;
import lineside.etcs.obu.internal.cycle.state.Retention;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.monitoring.Authority;
import lineside.etcs.obu.internal.monitoring.BrakeDemands;
import lineside.etcs.obu.internal.monitoring.FrontEnd;
import lineside.etcs.obu.internal.monitoring.MonitoringInput;
import lineside.etcs.obu.internal.monitoring.Reference;
import lineside.etcs.obu.internal.monitoring.Restrictions;
import lineside.etcs.obu.internal.monitoring.SpeedMonitor;
import lineside.etcs.obu.internal.monitoring.TrainState;
import lineside.etcs.obu.internal.national.NationalValues;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Reading;
import lineside.etcs.obu.internal.track.LevelCrossing;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeOrder;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.monitoring.Display;
import lineside.etcs.obu.monitoring.Monitoring;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.etcs.obu.train.TrainData;

/** The sixth stage: supervises speed and movement, and decides on the brakes (3.13, 3.14). */
public final class BrakeControl {
  /** T_ACK (A.3.1). */
  private static final double ACKNOWLEDGEMENT_S = 5;

  /**
   * Shunting needs no train data, and monitors a ceiling speed only, which no brake model affects.
   */
  private static final TrainData SHUNTING_WITHOUT_DATA = TrainData.PASSENGER;

  private final Unit unit;
  private final Retention retention;
  private final SpeedMonitor monitor = new SpeedMonitor();

  /**
   * What this stage found.
   *
   * @param awaitsStandstill see {@link Status#brakeAwaitsStandstill}
   */
  public record Result(
      BrakeOrder order, boolean awaitsStandstill, Optional<Supervision> supervision) {}

  public BrakeControl(Unit unit, Retention retention) {
    this.unit = unit;
    this.retention = retention;
  }

  public Result supervise() {
    Reading now = unit.now();
    BrakeDemands demands = unit.brakeDemands;
    TrainData train = unit.mission.trainData().stored().orElse(SHUNTING_WITHOUT_DATA);
    if (now.standstill()
        && (demands.holds(BrakeReason.LINKING) || demands.holds(BrakeReason.BALISE_MESSAGE))) {
      retention.shortenToTrain(ShorteningCause.STOPPED_AFTER_FAULT); // 3.16.2.5.2, 3.16.2.6.2
    }
    unit.track.forgetBehind(unit.front().minSafeM() - train.lengthM());
    Optional<Supervision> supervision = superviseSpeed(train, now);
    boolean caused = holdLastingDemands();
    caused |= superviseMovement(now);
    caused |= superviseReversing(now);
    if (unit.enteringData && unit.mode != Mode.SB && !now.standstill()) {
      demands.demand(BrakeReason.MOVED_DURING_DATA_ENTRY); // 3.18.3.3.1, 4.4.11.1.5.1
    }
    caused |= supervision.filter(BrakeControl::isTooFast).isPresent();
    if (unit.brakeAcknowledged && unit.mode != Mode.TR) { // 4.4.13.1.2
      demands.acknowledge();
    }
    boolean guarding = isGuarding();
    BrakeOrder order =
        demands.update(
            train.equipment(),
            supervision.map(this::brakeFor).orElse(BrakeCommand.NONE),
            now.standstill(),
            unit.serviceBrakeFails);
    if (guarding && !isGuarding()) {
      unit.protection.reinitialise(); // 3.14.2.7, 3.14.3.5, 3.14.4.4
      superviseMovement(now);
    }
    return new Result(order, order.command() != BrakeCommand.NONE && !caused, supervision);
  }

  public SpeedMonitor monitor() {
    return monitor;
  }

  /** 3.8.2.3 a). */
  boolean authorityRequestDue(double leadTimeS) {
    return monitor.authorityRequestDue(leadTimeS);
  }

  /** Whether the train has yet to reach the Indication limit of another authority (3.8.6.1 b). */
  public boolean isInRearOfIndication(Authority proposed) {
    MonitoringInput now =
        input(
            unit.mission.trainData().stored().orElse(SHUNTING_WITHOUT_DATA),
            unit.now(),
            unit.front());
    Supervision trial =
        new SpeedMonitor()
            .update(
                new MonitoringInput(
                    now.train(),
                    now.national(),
                    Restrictions.of(List.of()),
                    now.track(),
                    proposed,
                    now.state()));
    return trial.monitoring() == Monitoring.CEILING && !trial.endOverpassed();
  }

  /** 4.4.18.1.6. */
  private BrakeCommand brakeFor(Supervision supervision) {
    return unit.mode == Mode.RV && supervision.brake() == BrakeCommand.SERVICE
        ? BrakeCommand.EMERGENCY
        : supervision.brake();
  }

  /** 3.14.1.7.1, 3.15.4.8. */
  private boolean superviseReversing(Reading now) {
    if (unit.mode != Mode.RV || unit.reversing.remainingM(unit.front()) >= 0) {
      unit.brakeDemands.withdraw(BrakeReason.REVERSING_DISTANCE);
    }
    boolean caused =
        unit.mode == Mode.RV
            && unit.reversing.callsForBrake(
                unit.front(), now.movesAgainst(unit.positioning.orientation()));
    if (caused) {
      unit.brakeDemands.demand(BrakeReason.REVERSING_DISTANCE);
    }
    return caused;
  }

  private Optional<Supervision> superviseSpeed(TrainData train, Reading now) {
    boolean awaitsNationalSystem =
        unit.mode == Mode.SN && !unit.nationalSpeeds.restrictions(unit).isEmpty();
    if (!unit.performs(ModeFunction.TRAIN_SPEED) && unit.mode != Mode.SH && !awaitsNationalSystem) {
      monitor.reset();
      return Optional.empty();
    }
    Front front = unit.front();
    Supervision supervision = monitor.update(input(train, now, front));
    return Optional.of(
        releaseLevelCrossing(now, front) ? monitor.update(input(train, now, front)) : supervision);
  }

  private MonitoringInput input(TrainData train, Reading now, Front front) {
    SupervisedLimits limits = new SupervisedLimits(unit, train);
    Motion motion =
        now.standstill()
            ? Motion.exact(0)
            : new Motion(
                Math.abs(now.speedMps()), unit.speedErrorMps, unit.odometer.accelerationMps2());
    TrainState state =
        new TrainState(
            unit.timeS,
            new FrontEnd(front.minSafeM(), front.estimatedM(), front.maxSafeM()),
            motion,
            tripReference(front),
            unit.brakeStatus);
    return new MonitoringInput(
        train,
        unit.national(),
        limits.restrictions(),
        limits.track(front),
        limits.authority(front),
        state);
  }

  /**
   * At a virtual group the trip comes later by its message's delay. A release speed that is
   * calculated on board must allow for that, and 3.13.9.4.8.2 counts the accuracy twice.
   */
  private Reference tripReference(Front front) {
    boolean late =
        unit.authority
            .current()
            .filter(ma -> unit.linking.hasVirtualAt(ma.end(), front))
            .isPresent();
    double lateM = late ? unit.settings.virtualDelayS() * unit.national().speeds().releaseMps() : 0;
    return new Reference(
        unit.positioning.lrbg().map(group -> group.location().estimatedM()).orElse(0.0),
        unit.positioning.accuracyM() + lateM / 2,
        front.antennaM(),
        unit.level() == Level.L1);
  }

  /** 5.16.2.1, 5.16.3.2. */
  private boolean releaseLevelCrossing(Reading now, Front front) {
    LevelCrossing crossing = unit.track.levelCrossings().nextStop().orElse(null);
    if (crossing == null || !unit.performs(ModeFunction.LEVEL_CROSSING_SPEED)) {
      return false;
    }
    boolean released =
        crossing.stoppingAreaM().isPresent()
            ? now.standstill() && crossing.isStoppingPlace(front)
            : isNextStop(crossing) && monitor.permittedLimitReached(crossing.speedMps());
    if (released) {
      unit.track.levelCrossings().release(crossing, unit.positioning.locate(front.estimatedM()));
    }
    return released;
  }

  private boolean isNextStop(LevelCrossing crossing) {
    return Stream.concat(
            unit.authority.current().map(MovementAuthority::end).stream(),
            unit.modeProfile.nextChange(unit.mode).map(ModeArea::start).stream())
        .noneMatch(crossing.start()::isBeyond);
  }

  /** Keeps the demands that last as long as their cause, and tells whether there is one. */
  private boolean holdLastingDemands() {
    double sinceS =
        Math.min(
            unit.modeRequest.unacknowledgedSinceS(), unit.levelTransition.unacknowledgedSinceS());
    boolean caused = hold(BrakeReason.TRIP, unit.mode == Mode.TR);
    caused |= hold(BrakeReason.SYSTEM_FAILURE, unit.mode == Mode.SF);
    caused |= hold(BrakeReason.NO_POWER, unit.mode == Mode.NP);
    caused |= hold(BrakeReason.TEXT_NOT_ACKNOWLEDGED, unit.texts.demands(BrakeCommand.SERVICE));
    caused |=
        hold(BrakeReason.URGENT_TEXT_NOT_ACKNOWLEDGED, unit.texts.demands(BrakeCommand.EMERGENCY));
    caused |=
        hold(
            BrakeReason.NO_NATIONAL_SYSTEM,
            unit.mode == Mode.SN && !unit.offers(Level.NTC, unit.nidNtc));
    BrakeCommand national =
        unit.nationalCommand == null ? BrakeCommand.NONE : unit.nationalCommand.brake();
    caused |= hold(BrakeReason.NATIONAL_SERVICE_BRAKE, national == BrakeCommand.SERVICE);
    caused |= hold(BrakeReason.NATIONAL_EMERGENCY_BRAKE, national == BrakeCommand.EMERGENCY);
    caused |= hold(BrakeReason.CHANGE_NOT_ACKNOWLEDGED, unit.timeS - sinceS > ACKNOWLEDGEMENT_S);
    return caused;
  }

  private boolean hold(BrakeReason reason, boolean cause) {
    if (cause) {
      unit.brakeDemands.demand(reason);
    } else {
      unit.brakeDemands.withdraw(reason);
    }
    return cause;
  }

  private boolean superviseMovement(Reading now) {
    NationalValues.Distances allowed = unit.national().distances();
    List<BrakeReason> reasons =
        unit.protection.supervise(
            unit.mode,
            now,
            unit.positioning.orientation(),
            allowed.rollAwayM(),
            allowed.postTripM());
    reasons.forEach(unit.brakeDemands::demand);
    return !reasons.isEmpty() && !now.standstill();
  }

  private boolean isGuarding() {
    return unit.brakeDemands.holds(BrakeReason.ROLL_AWAY)
        || unit.brakeDemands.holds(BrakeReason.REVERSE_MOVEMENT)
        || unit.brakeDemands.holds(BrakeReason.STANDSTILL_SUPERVISION);
  }

  private static boolean isTooFast(Supervision supervision) {
    Display display = supervision.display();
    boolean atRelease = supervision.monitoring() == Monitoring.RELEASE_SPEED;
    double limitMps = Math.max(display.permittedMps(), atRelease ? display.interventionMps() : 0);
    return supervision.brake() != BrakeCommand.NONE && display.speedMps() > limitMps;
  }
}
