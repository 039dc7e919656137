package lineside.etcs.obu;

import java.util.Optional;
import java.util.Set;
import lineside.etcs.obu.authority.Shortening;
import lineside.etcs.obu.mode.Condition;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.Transitions;
import lineside.etcs.obu.procedure.Mission;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.Session;
import lineside.etcs.obu.radio.TrainIntegrity;
import lineside.etcs.obu.train.TrainData;

/** The driver's actions, each under the conditions that make it available. */
final class Desk {

  /** 4.7.2: the modes in which the driver may change the data of a mission. */
  private static final Set<Mode> ENTRY_MODES =
      Set.of(Mode.SB, Mode.FS, Mode.LS, Mode.SR, Mode.OS, Mode.UN, Mode.SN);

  private final Unit unit;
  private final Retention retention;
  private final ModeControl modes;
  private final RadioDesk radio;

  Desk(Unit unit, Retention retention, ModeControl modes) {
    this.unit = unit;
    this.retention = retention;
    this.modes = modes;
    radio = new RadioDesk(unit);
  }

  void act(DriverAction action) {
    if (!unit.deskOpen || !perform(action)) { // 4.4.7.1.4, 4.4.13.1.6
      unit.events.add(new Event.ActionRefused(unit.timeS, action));
    }
  }

  private boolean perform(DriverAction action) {
    if (action instanceof DriverAction.EnterDriverId entry) {
      return enterDriverId(entry.id());
    } else if (action instanceof DriverAction.EnterLevel entry) {
      return enterLevel(
          entry.level(),
          unit.settings.fitment().nationalSystems().stream().min(Integer::compare).orElse(0));
    } else if (action instanceof DriverAction.EnterNationalSystem entry) {
      return enterLevel(Level.NTC, entry.nidNtc());
    } else if (action instanceof DriverAction.OnRadio onRadio) {
      return radio.perform(onRadio);
    } else if (action instanceof DriverAction.EnterTrainData entry) {
      return enterTrainData(entry.train());
    } else if (action instanceof DriverAction.EnterRunningNumber entry) {
      return when(
          ENTRY_MODES.contains(unit.mode),
          () -> {
            unit.mission.runningNumber().enter(entry.number());
            unit.radio.sessions.rbcs().forEach(session -> session.trainData().numberEntered());
          });
    } else if (action instanceof DriverAction.Start) {
      return start();
    } else if (action instanceof DriverAction.Acknowledge acknowledge) {
      return acknowledge(acknowledge.request());
    } else if (action instanceof DriverAction.SelectOverride) {
      return new OverrideSelection(unit).select();
    } else if (action instanceof DriverAction.EnterStaffResponsibleLimits limits) {
      return when(
          unit.mode == Mode.SR && standstill() && limits.speedMps() > 0 && limits.distanceM() >= 0,
          () ->
              unit.staffResponsible.enter(
                  unit.travelledM(), limits.speedMps(), limits.distanceM()));
    } else if (action instanceof DriverAction.SelectAdhesion adhesion) {
      return when(
          ENTRY_MODES.contains(unit.mode) && unit.national().driver().mayChangeAdhesion(),
          () -> unit.slipperyRail = adhesion.slippery());
    } else if (action instanceof DriverAction.SetCover cover) {
      return when(
          unit.mode == Mode.SB,
          () -> unit.covers.set(cover.nidC(), cover.marker(), cover.days(), unit.timeS));
    } else if (action instanceof DriverAction.RemoveCover cover) {
      return when(unit.mode == Mode.SB, () -> unit.covers.remove(cover.nidC(), cover.marker()));
    } else if (action instanceof DriverAction.SelectShunting) {
      return unit.mission.hasReached(Mission.Step.TRAIN_DATA) && standstill() && selectShunting();
    }
    return standstill() && select(Condition.SHUNTING_EXIT_SELECTED);
  }

  /** 5.6.2.2 D020, D030. */
  private boolean selectShunting() {
    if (unit.level().usesRbc()) {
      return radio.requestShunting();
    }
    return select(
        unit.isInNationalTrip()
            ? Condition.SHUNTING_IN_NATIONAL_TRIP
            : Condition.SHUNTING_SELECTED);
  }

  private boolean enterDriverId(String id) {
    if (!standstill() && !unit.national().driver().mayChangeIdWhileRunning()) {
      return false;
    }
    Mission mission = unit.mission;
    if (mission.step() == Mission.Step.DRIVER_ID && unit.positioning.lrbg().isEmpty()) {
      mission.level().invalidate(); // 5.4.3.2 D2
    }
    if (mission.step() == Mission.Step.DRIVER_ID
        && mission.level().isValid()
        && unit.level().usesRbc()) {
      unit.radio.callAgain(Session.Attempts.LIMITED); // 5.4.3.2 D3
    }
    mission.driverId().enter(id);
    return true;
  }

  private boolean enterLevel(Level level, int nidNtc) {
    Fitment fitment = unit.settings.fitment();
    // A train that has only levels 0 and 1 keeps both as its fall-back.
    boolean supported = fitment.equals(Fitment.NONE) || unit.supportedLevels.permits(level, nidNtc);
    if (!mayEnter(Mission.Step.LEVEL) || !fitment.offers(level, nidNtc) || !supported) {
      return false;
    }
    if (unit.mode == Mode.SB) {
      unit.modeRequest.clear();
    }
    Level former = unit.level();
    modes.enterLevel(level, nidNtc);
    radio.levelEntered(former);
    return true;
  }

  private boolean enterTrainData(TrainData train) {
    if (!mayEnter(Mission.Step.TRAIN_DATA)) {
      return false;
    }
    Optional<TrainData> former = unit.mission.trainData().valid();
    unit.mission.trainData().enter(train);
    unit.radio.sessions.rbcs().forEach(session -> session.trainData().dataEntered());
    if (former.filter(before -> before.lengthM() == train.lengthM()).isEmpty()
        && unit.radio.integrity.state() != TrainIntegrity.State.LOST) {
      unit.findIntegrity(TrainIntegrity.State.UNKNOWN); // what was confirmed was another train
    }
    unit.orient(unit.positioning.orientation());
    if (former.filter(before -> !suitsSameRoutes(before, train)).isPresent()) {
      retention.shortenToTrain(Shortening.Cause.TRAIN_DATA_CHANGED); // 3.18.3.7
    }
    return true;
  }

  private static boolean suitsSameRoutes(TrainData one, TrainData other) {
    return one.cantDeficiency() == other.cantDeficiency()
        && one.otherCategories().equals(other.otherCategories())
        && one.axleLoad() == other.axleLoad()
        && one.loadingGauge() == other.loadingGauge();
  }

  /** 5.4.3.2 S20, 5.11.2.2 S140. */
  private boolean start() {
    boolean ready =
        (unit.mode == Mode.SB || unit.mode == Mode.PT)
            && unit.mission.hasReached(Mission.Step.START)
            && standstill();
    return switch (unit.level()) {
      case L0 -> when(ready, () -> unit.modeRequest.propose(Mode.UN));
      case NTC ->
          when(
              ready && unit.settings.fitment().offers(Level.NTC, unit.nidNtc),
              () -> unit.modeRequest.propose(Mode.SN));
      case L1 -> when(ready, () -> unit.modeRequest.propose(Mode.SR));
      case L2, L3 ->
          (unit.mode == Mode.SB && unit.radio.sessions.with(Peer.Kind.RBC).isEmpty())
              ? when(ready, () -> unit.modeRequest.propose(Mode.SR)) // 5.4.5.3 h)
              : (ready || unit.mode == Mode.SR) && radio.start();
    };
  }

  private boolean acknowledge(Acknowledgement request) {
    return switch (request) {
      case TRIP -> unit.requests.contains(request) && standstill() && select(afterTrip());
      case BRAKE -> when(unit.requests.contains(request), () -> unit.brakeAcknowledged = true);
      case LEVEL -> when(unit.levelTransition.isRequested(), unit.levelTransition::acknowledge);
      default ->
          when(
              unit.modeRequest.mode().map(Acknowledgement::of).equals(Optional.of(request)),
              this::acknowledgeMode);
    };
  }

  /** 5.11.2.2 D080 to D090. */
  private Condition afterTrip() {
    if (unit.level().isEquipped()) {
      return Condition.TRIP_ACKNOWLEDGED;
    }
    if (!unit.mission.trainData().isValid()) {
      return Condition.TRIP_ACKNOWLEDGED_WITHOUT_TRAIN_DATA;
    }
    return unit.level() == Level.L0
        ? Condition.TRIP_ACKNOWLEDGED_IN_LEVEL_0
        : Condition.TRIP_ACKNOWLEDGED_IN_NTC;
  }

  private void acknowledgeMode() {
    Mode mode = unit.modeRequest.mode().orElseThrow();
    boolean proposed = !unit.modeRequest.isEntered();
    unit.modeRequest.clear();
    if (proposed) {
      unit.modeProfile.enterNext(mode); // 5.9.3.6
      unit.raised.add(
          switch (mode) {
            case OS -> Condition.ON_SIGHT_ACKNOWLEDGED;
            case LS -> Condition.LIMITED_SUPERVISION_ACKNOWLEDGED;
            case SH -> Condition.SHUNTING_ACKNOWLEDGED;
            case UN -> Condition.UNFITTED_ACKNOWLEDGED;
            case SN -> Condition.NATIONAL_SYSTEM_ACKNOWLEDGED;
            default -> Condition.STAFF_RESPONSIBLE_ACKNOWLEDGED;
          });
    }
  }

  /** Raises a condition, if the table has a way out of this mode for it. */
  private boolean select(Condition condition) {
    return when(
        Transitions.next(unit.mode, condition::equals).isPresent(),
        () -> unit.raised.add(condition));
  }

  private boolean mayEnter(Mission.Step step) {
    return ENTRY_MODES.contains(unit.mode) && standstill() && unit.mission.hasReached(step);
  }

  private boolean standstill() {
    return unit.now().standstill();
  }

  private static boolean when(boolean available, Runnable action) {
    if (available) {
      action.run();
    }
    return available;
  }
}
