package lineside.etcs.obu.internal.cycle.cab;

import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_RBC;
import static lineside.etcs.language.Variable.NID_TEXTMESSAGE;
import static lineside.etcs.language.Variable.Q_TEXTREPORT;

import java.util.Optional;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Fitment;
import lineside.etcs.obu.internal.cycle.state.ModeControl;
import lineside.etcs.obu.internal.cycle.state.RadioSender;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.internal.mode.Transitions;
import lineside.etcs.obu.internal.procedure.Mission;
import lineside.etcs.obu.internal.procedure.ModeRequest;
import lineside.etcs.obu.internal.procedure.StaffResponsibleLimits;
import lineside.etcs.obu.internal.radio.Outgoing;
import lineside.etcs.obu.internal.radio.Session;
import lineside.etcs.obu.internal.radio.TrainMessage;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.StartStep;
import lineside.etcs.obu.radio.Peer;

/** The driver's actions, each under the conditions that make it available. */
public final class Desk {

  private final Unit unit;
  private final TrainDataChange trainData;
  private final ModeControl modes;
  private final RadioDesk radio;

  public Desk(Unit unit, TrainDataChange trainData, ModeControl modes) {
    this.unit = unit;
    this.trainData = trainData;
    this.modes = modes;
    radio = new RadioDesk(unit);
  }

  public void act(DriverAction action) {
    if (!new Offers(unit).allow(action) || !perform(action)) {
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
      return when(mayEnter(StartStep.TRAIN_DATA), () -> trainData.enter(entry.train()));
    } else if (action instanceof DriverAction.EnterRunningNumber entry) {
      unit.mission.runningNumber().enter(entry.number());
      unit.radio.sessions.rbcs().forEach(session -> session.trainData().numberEntered());
      return true;
    } else if (action instanceof DriverAction.Start) {
      return start();
    } else if (action instanceof DriverAction.Acknowledge acknowledge) {
      return acknowledge(acknowledge.request());
    } else if (action instanceof DriverAction.SelectOverride) {
      return new OverrideSelection(unit).select();
    } else if (action instanceof DriverAction.EnterStaffResponsibleLimits limits) {
      return when(
          standstill() && StaffResponsibleLimits.isInRange(limits.speedMps(), limits.distanceM()),
          () -> {
            unit.staffResponsible.enter(unit.travelledM(), limits.speedMps(), limits.distanceM());
            unit.enteringData = false;
          });
    } else if (action instanceof DriverAction.SelectAdhesion adhesion) {
      return when(
          unit.national().driver().mayChangeAdhesion(),
          () -> unit.slipperyRail = adhesion.slippery());
    } else if (action instanceof DriverAction.SetCover cover) {
      unit.covers.set(cover.nidC(), cover.marker(), cover.days(), unit.timeS);
      return true;
    } else if (action instanceof DriverAction.RemoveCover cover) {
      unit.covers.remove(cover.nidC(), cover.marker());
      return true;
    } else if (action instanceof DriverAction.SelectShunting) {
      return unit.mission.hasReached(StartStep.TRAIN_DATA) && standstill() && selectShunting();
    } else if (action instanceof DriverAction.ExitShunting) {
      return standstill() && select(Condition.SHUNTING_EXIT_SELECTED);
    } else if (action instanceof DriverAction.SelectNonLeading) {
      return mayEnter(StartStep.TRAIN_DATA)
          && unit.nonLeadingPermitted
          && select(Condition.NON_LEADING_SELECTED);
    } else if (action instanceof DriverAction.Isolate) {
      return select(Condition.ISOLATED);
    } else if (action instanceof DriverAction.OpenTrainData
        || action instanceof DriverAction.OpenStaffResponsibleLimits) {
      return when(mayEnter(StartStep.TRAIN_DATA), () -> unit.enteringData = true);
    }
    set(action);
    return true;
  }

  /** The actions that need nothing but their mode. */
  private void set(DriverAction action) {
    if (action instanceof DriverAction.ContinueShunting) {
      unit.continuesShunting = true;
    } else if (action instanceof DriverAction.CancelEntry) {
      unit.enteringData = false;
    } else if (action instanceof DriverAction.SelectLanguage selection) {
      unit.language = selection.language();
    } else if (action instanceof DriverAction.Show show) {
      if (show.shown()) {
        unit.toggles.add(show.what());
      } else {
        unit.toggles.remove(show.what());
      }
    }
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
    if (!id.matches("[0-9A-Za-z]{1,16}") // A.3.11
        || (!standstill() && !unit.national().driver().mayChangeIdWhileRunning())) {
      return false;
    }
    Mission mission = unit.mission;
    if (mission.step() == StartStep.DRIVER_ID
        && (unit.positioning.lrbg().isEmpty() || unit.positioning.isInvalid())) {
      mission.level().invalidate(); // 5.4.3.2 D2
    }
    if (mission.step() == StartStep.DRIVER_ID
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
    if (!mayEnter(StartStep.LEVEL) || !unit.offers(level, nidNtc) || !supported) {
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

  /** 5.4.3.2 S20, 5.11.2.2 S140. */
  private boolean start() {
    boolean ready =
        (unit.mode == Mode.SB || unit.mode == Mode.PT)
            && unit.mission.hasReached(StartStep.START)
            && standstill();
    return switch (unit.level()) {
      case L0 -> when(ready, () -> unit.modeRequest.propose(Mode.UN));
      case NTC ->
          when(
              ready && unit.offers(Level.NTC, unit.nidNtc),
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
      case TEXT ->
          when(
              unit.texts.awaitsAcknowledgement(),
              () -> unit.texts.acknowledge().ifPresent(this::report));
      case REVERSING ->
          unit.requests.contains(request)
              && unit.mayReverse()
              && select(Condition.REVERSING_ACKNOWLEDGED);
      case LEVEL -> when(unit.levelTransition.isRequested(), unit.levelTransition::acknowledge);
      default ->
          when(
              unit.modeRequest
                  .mode()
                  .map(ModeRequest::acknowledgementOf)
                  .equals(Optional.of(request)),
              this::acknowledgeMode);
    };
  }

  /** 3.12.3.5.2. */
  private void report(Packet text) {
    if (text.flag(Q_TEXTREPORT)) {
      Outgoing report =
          Outgoing.of(TrainMessage.TEXT_ACKNOWLEDGED)
              .with(NID_TEXTMESSAGE, text.get(NID_TEXTMESSAGE));
      unit.radio
          .sessions
          .find(Peer.rbc(text.get(NID_C), text.get(NID_RBC)))
          .filter(Session::isEstablished)
          .ifPresent(session -> new RadioSender(unit).send(session, report));
    }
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

  private boolean mayEnter(StartStep step) {
    return standstill() && unit.mission.hasReached(step);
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
