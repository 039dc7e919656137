package lineside.etcs.obu.internal.monitoring;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeOrder;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.train.Equipment;

/** Holds each demand to brake until its release condition is met, and joins them (3.14.1). */
public final class BrakeDemands {
  private final Set<BrakeReason> demands = EnumSet.noneOf(BrakeReason.class);
  private boolean acknowledged;
  private boolean serviceBrakeFailed;

  /** Starts braking for a reason. */
  public void demand(BrakeReason reason) {
    demands.add(reason);
  }

  /** Ends a demand whose cause is gone, or which a change of mode deletes. */
  public void withdraw(BrakeReason reason) {
    demands.remove(reason);
  }

  /** Ends every demand, for a mode in which the on-board does not supervise the train. */
  public void withdrawAll() {
    demands.clear();
  }

  /** Whether a reason is still braking the train. */
  public boolean holds(BrakeReason reason) {
    return demands.contains(reason);
  }

  /** The driver acknowledges. It counts only if the train stands at the next update. */
  public void acknowledge() {
    acknowledged = true;
  }

  /**
   * Releases what may be released, and gives the command for this cycle.
   *
   * @param monitoring the command of the speed and distance monitoring
   * @param serviceBrakeFails whether the service brake, though commanded, is not being applied
   */
  public BrakeOrder update(
      Equipment equipment, BrakeCommand monitoring, boolean standstill, boolean serviceBrakeFails) {
    if (standstill) {
      demands.removeIf(this::releasedAtStandstill);
    }
    acknowledged = false;
    demands.remove(BrakeReason.SPEED_MONITORING);
    if (monitoring != BrakeCommand.NONE) {
      demands.add(BrakeReason.SPEED_MONITORING);
    }
    BrakeCommand command = BrakeCommand.NONE;
    BrakeReason strongest = null;
    boolean waiting = false;
    for (BrakeReason reason : demands) {
      BrakeCommand asked = reason == BrakeReason.SPEED_MONITORING ? monitoring : reason.command();
      if (asked.compareTo(command) > 0) {
        command = asked;
        strongest = reason;
      }
      waiting |= reason.until() == BrakeReason.Until.ACKNOWLEDGED_AT_STANDSTILL;
    }
    // 3.14.1.2. The failure is remembered, since the emergency brake will hide it.
    serviceBrakeFailed = command != BrakeCommand.NONE && (serviceBrakeFailed || serviceBrakeFails);
    if (command == BrakeCommand.SERVICE
        && (serviceBrakeFailed || !equipment.serviceBrakeCommand())) {
      command = BrakeCommand.EMERGENCY;
    }
    return new BrakeOrder(command, Optional.ofNullable(strongest), waiting && standstill);
  }

  private boolean releasedAtStandstill(BrakeReason reason) {
    return reason.until() == BrakeReason.Until.STANDSTILL
        || (acknowledged && reason.until() == BrakeReason.Until.ACKNOWLEDGED_AT_STANDSTILL);
  }
}
