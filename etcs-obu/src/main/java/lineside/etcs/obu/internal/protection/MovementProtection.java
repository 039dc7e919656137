package lineside.etcs.obu.internal.protection;

import java.util.ArrayList;
import java.util.List;
import lineside.etcs.obu.internal.mode.ModeFunction;
import lineside.etcs.obu.internal.position.Reading;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.Controller;
import org.jspecify.annotations.Nullable;

/** The protections against undesirable movement, each in the modes that 4.5.2 gives it. */
public final class MovementProtection {
  private final MovementGuard standstill = new MovementGuard();
  private final MovementGuard rollAway = new MovementGuard();
  private final MovementGuard reverse = new MovementGuard();
  private @Nullable Controller controller;
  private double postTripStartM;
  private double previousM;

  /** Roll away protection works once the controller's position is known (3.14.2.1). */
  public void controller(Controller position) {
    controller = position;
  }

  /** Whether the driver means to run against the train's orientation (5.13.1.4). */
  public boolean isSetBackward() {
    return controller == Controller.BACKWARD;
  }

  /** The backward distance of Post Trip counts from here (4.4.14.1.3). */
  public void enterPostTrip(double travelledM) {
    postTripStartM = travelledM;
    previousM = travelledM;
  }

  /** Starts all guards afresh, after a brake release or a change of orientation. */
  public void reinitialise() {
    standstill.reinitialise();
    rollAway.reinitialise();
    reverse.reinitialise();
  }

  /** Whether the train moves against the direction that its mode permits (3.14.3.1). */
  public static boolean isReverseMovement(Mode mode, Reading reading, Cab orientation) {
    return ModeFunction.REVERSE_MOVEMENT_PROTECTION.isActiveIn(mode)
        && !reading.standstill()
        && reading.movesAgainst(orientation) != runsBackward(mode);
  }

  /**
   * The protections that call for the brake now.
   *
   * @param rollM D_NVROLL
   * @param postTripM D_NVPOTRP
   */
  public List<BrakeReason> supervise(
      Mode mode, Reading reading, Cab orientation, double rollM, double postTripM) {
    List<BrakeReason> reasons = new ArrayList<>();
    if (standstill.exceeded(forbiddenAtStandstill(mode), reading, orientation, rollM)) {
      reasons.add(BrakeReason.STANDSTILL_SUPERVISION);
    }
    if (rollAway.exceeded(forbiddenByController(mode), reading, orientation, rollM)) {
      reasons.add(BrakeReason.ROLL_AWAY);
    }
    if (reverse.exceeded(forbiddenByMode(mode), reading, orientation, rollM)) {
      reasons.add(BrakeReason.REVERSE_MOVEMENT);
    }
    double atM = reading.travelledM(orientation);
    boolean further = atM < previousM && reading.movesAgainst(orientation); // 4.4.14.1.3.2
    if (mode == Mode.PT && further && postTripStartM - atM > postTripM) {
      reasons.add(BrakeReason.POST_TRIP_DISTANCE);
    }
    previousM = atM;
    return reasons;
  }

  private static MovementGuard.Forbidden forbiddenAtStandstill(Mode mode) {
    return ModeFunction.STANDSTILL_SUPERVISION.isActiveIn(mode)
        ? MovementGuard.Forbidden.BOTH
        : MovementGuard.Forbidden.NOTHING;
  }

  private MovementGuard.Forbidden forbiddenByController(Mode mode) {
    if (controller == null || !ModeFunction.ROLL_AWAY_PROTECTION.isActiveIn(mode)) {
      return MovementGuard.Forbidden.NOTHING;
    }
    return switch (controller) {
      case FORWARD -> MovementGuard.Forbidden.BACKWARD;
      case NEUTRAL -> MovementGuard.Forbidden.BOTH;
      case BACKWARD -> MovementGuard.Forbidden.FORWARD;
    };
  }

  private static MovementGuard.Forbidden forbiddenByMode(Mode mode) {
    if (!ModeFunction.REVERSE_MOVEMENT_PROTECTION.isActiveIn(mode)) {
      return MovementGuard.Forbidden.NOTHING;
    }
    return runsBackward(mode) ? MovementGuard.Forbidden.FORWARD : MovementGuard.Forbidden.BACKWARD;
  }

  /** 4.4.14.1.3.1, 4.4.18.1.3. */
  private static boolean runsBackward(Mode mode) {
    return mode == Mode.PT || mode == Mode.RV;
  }
}
