package lineside.etcs.obu.internal.cycle.state;

import java.util.Optional;
import java.util.Set;
import lineside.etcs.obu.dmi.Toggle;
import lineside.etcs.obu.internal.authority.ModeArea;
import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.mode.Transition;
import lineside.etcs.obu.internal.mode.Transitions;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Reading;
import lineside.etcs.obu.internal.procedure.ModeRequest;
import lineside.etcs.obu.internal.radio.AuthorityRequests;
import lineside.etcs.obu.internal.radio.Awaited;
import lineside.etcs.obu.internal.radio.ReportSchedule;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;

/** Changes the mode by the table of 4.6.2, and does what entering a mode or level entails. */
public final class ModeControl {
  /** More than the longest chain of transitions that one happening can start. */
  private static final int MAX_CHAIN = 6;

  private static final Set<Mode> BY_PROFILE = Set.of(Mode.OS, Mode.LS, Mode.SH);

  private static final Set<Condition> BY_DRIVER =
      Set.of(
          Condition.ON_SIGHT_ACKNOWLEDGED,
          Condition.LIMITED_SUPERVISION_ACKNOWLEDGED,
          Condition.SHUNTING_ACKNOWLEDGED,
          Condition.SHUNTING_SELECTED,
          Condition.DESK_OPEN_RESUMES_SHUNTING,
          Condition.TRIP_ACKNOWLEDGED_WITHOUT_TRAIN_DATA);

  private final Unit unit;
  private final Retention retention;
  private final Conditions conditions;

  public ModeControl(Unit unit, Retention retention) {
    this.unit = unit;
    this.retention = retention;
    conditions = new Conditions(unit);
  }

  /** Takes every transition whose condition holds, until none does. */
  public void settle() {
    for (int i = 0; i < MAX_CHAIN; i++) {
      Optional<Transition> next = Transitions.next(unit.mode, conditions::holds);
      unit.raised.clear();
      unit.levelSwitched = false;
      if (next.isEmpty()) {
        return;
      }
      take(next.get());
    }
  }

  public void enterLevel(Level level, int nidNtc) {
    Level former = unit.level();
    Radio radio = unit.radio;
    boolean otherSystem = level == Level.NTC && nidNtc != unit.nidNtc;
    unit.levelSwitched |= level != former;
    radio.reportDue |= level != former || otherSystem; // 3.6.5.1.4 g)
    unit.mission.level().enter(level);
    if (level != former) {
      forgetFor(level);
    }
    if (otherSystem) {
      unit.nidNtc = nidNtc;
      unit.nationalCommand = null;
    }
    if (level.usesRbc() && !former.usesRbc()) {
      radio.exitBorder = null;
      radio
          .supervising()
          .ifPresentOrElse(
              session -> session.settle(Awaited.RELEASE_AFTER_EXIT),
              () -> radio.contactS = unit.timeS); // 3.16.3.4.1.1
      unit.operate(unit.operatedVersion); // 3.17.2.8 a)
    } else if (former.usesRbc() && !level.usesRbc()) {
      radio.requests.close(true);
    }
  }

  /** 4.9.1.3, 4.9.1.3.1, 5.8.3.7.2. */
  private void forgetFor(Level entered) {
    Radio radio = unit.radio;
    radio.revocableTsrsInhibited &= entered.usesRbc();
    if (entered == Level.L1) {
      radio.requests = new AuthorityRequests();
      radio.schedule = new ReportSchedule();
      radio.trackAheadFree = null;
    } else if (entered == Level.NTC) {
      unit.override.hide();
    }
  }

  /** Asks for the mode of an area that the train approaches slowly enough (5.9.3.2, 5.9.5.1). */
  public void proposeByModeProfile(Reading reading, Front front) {
    ModeRequest request = unit.modeRequest;
    Optional<ModeArea> area =
        unit.performs(ModeFunction.AUTHORITY)
            ? unit.modeProfile.ahead().stream().findFirst().filter(a -> a.mode() != unit.mode)
            : unit.modeProfile.required().filter(a -> unit.mode == Mode.SB || unit.mode == Mode.PT);
    if (!request.isEntered()
        && request.mode().filter(BY_PROFILE::contains).isPresent()
        && !request.mode().equals(area.map(ModeArea::mode))) {
      request.clear();
    }
    area.filter(a -> a.isNear(front) && Math.abs(reading.speedMps()) <= a.speedMps(unit.national()))
        .ifPresent(a -> request.propose(a.mode()));
  }

  private void take(Transition transition) {
    Mode entered = transition.to();
    Mode left = transition.from();
    if (entered == Mode.SH && left != Mode.PS) {
      unit.shunting.enter(
          unit.modeProfile.required().filter(area -> area.mode() == Mode.SH).stream()
              .flatMapToDouble(area -> area.givenSpeedMps().stream())
              .findFirst());
    }
    unit.mode = entered;
    unit.transitions.add(transition);
    unit.nationalCommand = null;
    unit.radio.tripExitRecognised = false;
    unit.radio.requests.close(true);
    retention.enter(entered, left);
    unit.continuesShunting = false; // 4.4.20.1.7
    unit.enteringData = false;
    unit.toggles.remove(Toggle.SUPERVISION_LIMITS);
    if (left == Mode.SB && unit.positioning.isInvalid() && unit.isWorking() && entered != Mode.SL) {
      unit.positioning.forget(); // 5.4.3.3
    }
    if (entered.isSlave() || entered == Mode.IS || entered == Mode.NP) {
      unit.brakeDemands.withdrawAll();
      unit.levelTransition.acknowledge();
    }
    unit.requests.clear();
    unit.modeRequest.clear();
    if (BY_PROFILE.contains(entered) && !BY_DRIVER.contains(transition.condition())) {
      unit.modeRequest.enter(entered, unit.timeS); // 5.9.2.3, 5.9.3.7
    }
    if (entered == Mode.TR) {
      unit.tripReason = transition.condition().tripReason().orElseThrow();
    } else if (entered == Mode.PT) {
      unit.protection.enterPostTrip(unit.travelledM());
    } else {
      unit.tripReason = null;
    }
    if (entered == Mode.SR) {
      unit.staffResponsible.begin(unit.travelledM());
    } else {
      unit.override.deleteFormerEnd(); // 5.8.3.1.3 b)
    }
    if (entered == Mode.SH || !unit.performs(ModeFunction.OVERRIDE)) {
      unit.override.end(unit.timeS); // 5.8.4.1 i)
    }
    unit.modeProfile.advance(unit.front(), entered);
  }
}
