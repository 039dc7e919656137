package lineside.etcs.obu.internal.cycle.cab;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.dmi.DriverInput;
import lineside.etcs.obu.dmi.Text;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.procedure.Mission;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.StartStep;
import lineside.etcs.obu.monitoring.BrakeReason;

/** The driver's inputs that 4.7.2 allows now. */
public record Offers(Unit unit) {
  /** The row of each action that has one. An acknowledgement is allowed by its request. */
  private static final Map<Class<? extends DriverAction>, DriverInput> ROWS =
      Map.ofEntries(
          Map.entry(DriverAction.EnterTrainData.class, DriverInput.TRAIN_DATA),
          Map.entry(DriverAction.OpenTrainData.class, DriverInput.TRAIN_DATA),
          Map.entry(DriverAction.SelectLanguage.class, DriverInput.LANGUAGE),
          Map.entry(DriverAction.EnterDriverId.class, DriverInput.DRIVER_ID),
          Map.entry(DriverAction.EnterRunningNumber.class, DriverInput.RUNNING_NUMBER),
          Map.entry(DriverAction.EnterLevel.class, DriverInput.LEVEL),
          Map.entry(DriverAction.EnterNationalSystem.class, DriverInput.LEVEL),
          Map.entry(DriverAction.SelectAdhesion.class, DriverInput.ADHESION),
          Map.entry(DriverAction.EnterRbc.class, DriverInput.RBC_CONTACT),
          Map.entry(DriverAction.ContactLastRbc.class, DriverInput.RBC_CONTACT),
          Map.entry(DriverAction.UseShortNumber.class, DriverInput.RBC_CONTACT),
          Map.entry(DriverAction.EnterRadioNetwork.class, DriverInput.RADIO_NETWORK),
          Map.entry(DriverAction.ConfirmIntegrity.class, DriverInput.INTEGRITY),
          Map.entry(DriverAction.Start.class, DriverInput.START),
          Map.entry(DriverAction.SelectOverride.class, DriverInput.OVERRIDE),
          Map.entry(DriverAction.SelectShunting.class, DriverInput.SHUNTING),
          Map.entry(DriverAction.ContinueShunting.class, DriverInput.CONTINUE_SHUNTING),
          Map.entry(DriverAction.ExitShunting.class, DriverInput.EXIT_SHUNTING),
          Map.entry(DriverAction.SelectNonLeading.class, DriverInput.NON_LEADING),
          Map.entry(DriverAction.ConfirmTrackAheadFree.class, DriverInput.TRACK_AHEAD_FREE),
          Map.entry(
              DriverAction.EnterStaffResponsibleLimits.class, DriverInput.STAFF_RESPONSIBLE_LIMITS),
          Map.entry(
              DriverAction.OpenStaffResponsibleLimits.class, DriverInput.STAFF_RESPONSIBLE_LIMITS),
          Map.entry(DriverAction.SetCover.class, DriverInput.BALISE_COVER),
          Map.entry(DriverAction.RemoveCover.class, DriverInput.BALISE_COVER));

  /** Whether desk and mode allow an action (4.4.7.1.4, 4.4.13.1.6). */
  boolean allow(DriverAction action) {
    DriverInput row = ROWS.get(action.getClass());
    return action instanceof DriverAction.Isolate
        || (unit.deskOpen && unit.isWorking() && (row == null || row.isAvailableIn(unit.mode)));
  }

  public Set<DriverInput> now() {
    Set<DriverInput> offered = EnumSet.of(DriverInput.ISOLATION);
    for (DriverInput input : DriverInput.values()) {
      if (unit.deskOpen && input.isAvailableIn(unit.mode) && holds(input)) {
        offered.add(input);
      }
    }
    return Collections.unmodifiableSet(offered);
  }

  private boolean holds(DriverInput input) {
    boolean standstill = unit.now().standstill();
    Mission mission = unit.mission;
    boolean identified = standstill && mission.hasReached(StartStep.TRAIN_DATA);
    boolean radio = unit.settings.fitment().hasRadio();
    return switch (input) {
      case LANGUAGE, RUNNING_NUMBER, CONTINUE_SHUNTING, BALISE_COVER, ISOLATION -> true;
      case DRIVER_ID -> standstill || unit.national().driver().mayChangeIdWhileRunning();
      case LEVEL -> standstill && mission.hasReached(StartStep.LEVEL);
      case TRAIN_DATA, SHUNTING -> identified;
      case NON_LEADING -> identified && unit.nonLeadingPermitted;
      case ADHESION -> unit.national().driver().mayChangeAdhesion();
      case RBC_CONTACT -> radio && identified && unit.level().usesRbc();
      case RADIO_NETWORK -> radio && standstill;
      case INTEGRITY -> radio && standstill && mission.trainData().isValid();
      case START ->
          unit.mode == Mode.SR
              ? unit.level().usesRbc()
              : standstill && mission.hasReached(StartStep.START);
      case OVERRIDE -> new OverrideSelection(unit).isAvailable();
      case EXIT_SHUNTING, STAFF_RESPONSIBLE_LIMITS -> standstill;
      case TRACK_AHEAD_FREE -> unit.asksTrackAheadFree();
      case ACK_FIXED_TEXT, ACK_PLAIN_TEXT ->
          unit.texts.shown(unit.language).stream()
              .filter(Text::awaitsAcknowledgement)
              .limit(1)
              .anyMatch(text -> text.fixed().isPresent() == (input == DriverInput.ACK_FIXED_TEXT));
      case ACK_LEVEL -> asks(Acknowledgement.LEVEL);
      case ACK_LIMITED_SUPERVISION -> asks(Acknowledgement.LIMITED_SUPERVISION);
      case ACK_ON_SIGHT -> asks(Acknowledgement.ON_SIGHT);
      case ACK_SHUNTING -> asks(Acknowledgement.SHUNTING);
      case ACK_STAFF_RESPONSIBLE -> asks(Acknowledgement.STAFF_RESPONSIBLE);
      case ACK_UNFITTED -> asks(Acknowledgement.UNFITTED);
      case ACK_REVERSING -> asks(Acknowledgement.REVERSING);
      case ACK_NATIONAL_SYSTEM -> asks(Acknowledgement.NATIONAL_SYSTEM);
      case ACK_TRIP -> asks(Acknowledgement.TRIP);
      case ACK_ROLL_AWAY -> asksToRelease(BrakeReason.ROLL_AWAY);
      case ACK_REVERSE_MOVEMENT -> asksToRelease(BrakeReason.REVERSE_MOVEMENT);
      case ACK_STANDSTILL -> asksToRelease(BrakeReason.STANDSTILL_SUPERVISION);
      case ACK_POST_TRIP_DISTANCE -> asksToRelease(BrakeReason.POST_TRIP_DISTANCE);
      case ACK_TRAIN_DATA_CHANGE -> asksToRelease(BrakeReason.TRAIN_DATA_CHANGED);
      case ACK_REVERSING_DISTANCE -> asksToRelease(BrakeReason.REVERSING_DISTANCE);
    };
  }

  private boolean asks(Acknowledgement request) {
    return unit.requests.contains(request);
  }

  private boolean asksToRelease(BrakeReason reason) {
    return asks(Acknowledgement.BRAKE) && unit.brakeDemands.holds(reason);
  }
}
