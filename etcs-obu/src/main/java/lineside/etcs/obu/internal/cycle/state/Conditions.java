package lineside.etcs.obu.internal.cycle.state;

import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;

/**
 * Tells whether a condition of 4.6.3 holds. Those that are happenings are raised by their stage.
 */
record Conditions(Unit unit) {

  boolean holds(Condition condition) {
    Level level = unit.level();
    boolean switched = unit.levelSwitched && level.isEquipped();
    return switch (condition) {
      case DESKS_CLOSED -> !unit.deskOpen;
      case DESKS_CLOSED_END_SHUNTING -> !unit.deskOpen && !unit.continuesShunting;
      case DESKS_CLOSED_WITHOUT_PASSIVE_SIGNAL -> !unit.deskOpen && !unit.passiveShuntingPermitted;
      case DESKS_CLOSED_TO_PASSIVE_SHUNTING ->
          !unit.deskOpen && unit.continuesShunting && unit.passiveShuntingPermitted;
      case DESK_OPEN -> unit.deskOpen;
      case DESK_OPEN_STOPS_SHUNTING -> unit.deskOpen && unit.stopsShuntingOnDeskOpening;
      case DESK_OPEN_RESUMES_SHUNTING -> unit.deskOpen && !unit.stopsShuntingOnDeskOpening;
      case SLEEPING_REQUESTED ->
          unit.sleepingRequested && !unit.deskOpen && unit.now().standstill();
      case SLEEPING_ENDED -> !unit.sleepingRequested && unit.now().standstill();
      case NON_LEADING_ENDED -> !unit.nonLeadingPermitted && unit.now().standstill();
      case SAFETY_FAULT -> unit.faulty;
      case AUTHORITY_AND_TRAIN_DATA -> unit.mission.trainData().isValid() && fullySupervised();
      case AUTHORITY_IN_LEVEL_1 -> level == Level.L1 && fullySupervised() && !tripOrder();
      case AUTHORITY_IN_LEVEL_2_OR_3 -> level.usesRbc() && fullySupervised();
      case INSIDE_ON_SIGHT_AREA -> requires(Mode.OS);
      case INSIDE_SHUNTING_AREA -> requires(Mode.SH);
      case INSIDE_LIMITED_SUPERVISION_AREA -> requires(Mode.LS);
      case ON_SIGHT_AREA_AFTER_LIMITED_SUPERVISION -> requires(Mode.OS) && !nears(Mode.LS);
      case LIMITED_SUPERVISION_AREA_AFTER_ON_SIGHT -> requires(Mode.LS) && !nears(Mode.OS);
      case SWITCH_TO_LEVEL_0 -> unit.levelSwitched && level == Level.L0;
      case SWITCH_TO_NTC -> unit.levelSwitched && level == Level.NTC;
      case SWITCH_WITH_AUTHORITY -> switched && fullySupervised();
      case SWITCH_INSIDE_ON_SIGHT_AREA -> switched && requires(Mode.OS);
      case SWITCH_INSIDE_SHUNTING_AREA -> switched && requires(Mode.SH);
      case SWITCH_INSIDE_LIMITED_SUPERVISION_AREA -> switched && requires(Mode.LS);
      case SWITCH_WITHOUT_AUTHORITY -> switched && unit.authority.current().isEmpty();
      case SWITCH_WITH_TRIP_ORDER -> switched && level == Level.L1 && tripOrder();
      case SWITCH_TO_LEVEL_1_WITH_OVERRIDE ->
          switched && level == Level.L1 && unit.override.isActive();
      case SWITCH_TO_LEVEL_2_OR_3_WITH_OVERRIDE ->
          switched
              && level.usesRbc()
              && unit.override.isActive()
              && !unit.radio.stops.isUnconditionalPending();
      case SWITCH_IN_NATIONAL_TRIP ->
          unit.levelSwitched && level != Level.NTC && unit.isInNationalTrip();
      default -> unit.raised.contains(condition);
    };
  }

  private boolean tripOrder() {
    return unit.raised.contains(Condition.TRIP_ORDER);
  }

  /** MA, SSP and gradient are on board, and no mode profile asks for another mode. */
  private boolean fullySupervised() {
    return unit.authority.current().isPresent()
        && !unit.track.staticSpeeds().profile().isEmpty()
        && !unit.track.gradients().profile().isEmpty()
        && unit.modeProfile.required().isEmpty();
  }

  private boolean requires(Mode mode) {
    return unit.modeProfile.required().filter(area -> area.mode() == mode).isPresent();
  }

  private boolean nears(Mode mode) {
    return unit.modeProfile.ahead().stream()
        .anyMatch(area -> area.mode() == mode && area.isNear(unit.front()));
  }
}
