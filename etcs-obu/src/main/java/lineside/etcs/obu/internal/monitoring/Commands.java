package lineside.etcs.obu.internal.monitoring;

import lineside.etcs.obu.internal.national.BrakingValues;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.Monitoring;
import lineside.etcs.obu.monitoring.SupervisionStatus;
import lineside.etcs.obu.train.Equipment;

/**
 * The supervision status and the commands to the train interface. Each is held from its triggering
 * condition until its revocation condition (3.13.10.2.2; Tables 5 to 15).
 */
final class Commands {
  private SupervisionStatus status = SupervisionStatus.NORMAL;

  /** What the SBI limit triggered: the emergency brake where it stands in (3.13.10.2.4). */
  private BrakeCommand service = BrakeCommand.NONE;

  private boolean emergency;
  private boolean tractionCutOff;

  /** 3.13.10.6.2 to 3.13.10.6.4: all else stays applied. */
  void leaveTargetMonitoring(Monitoring entered) {
    tractionCutOff = false;
    if (entered == Monitoring.RELEASE_SPEED) {
      service = BrakeCommand.NONE;
    }
  }

  void update(Monitoring monitoring, Situation now) {
    Excess excess = now.excess(monitoring);
    boolean permitted = !excess.reaches(Excess.PERMITTED);
    revoke(monitoring, now, permitted);
    trigger(monitoring, now, excess);
    SupervisionStatus lowest =
        monitoring == Monitoring.CEILING ? SupervisionStatus.NORMAL : SupervisionStatus.INDICATION;
    if (brake() != BrakeCommand.NONE) {
      status = SupervisionStatus.INTERVENTION; // 3.13.10.2.5
    } else if (permitted) {
      status = lowest;
    } else if (excess.status().compareTo(status) > 0) {
      status = excess.status();
    }
  }

  private void revoke(Monitoring monitoring, Situation now, boolean permitted) {
    if (now.motion().standstill()) { // r0
      emergency = false;
      service = BrakeCommand.NONE;
    }
    if (permitted && monitoring != Monitoring.RELEASE_SPEED) { // r1, r3
      service = BrakeCommand.NONE;
      tractionCutOff = false;
      emergency &=
          !now.input()
              .national()
              .braking()
              .permits(BrakingValues.Permission.EARLY_EMERGENCY_RELEASE);
    }
  }

  private void trigger(Monitoring monitoring, Situation now, Excess excess) {
    Equipment equipment = now.input().train().equipment();
    emergency |= excess.reaches(Excess.EMERGENCY_BRAKE);
    if (monitoring == Monitoring.RELEASE_SPEED) {
      return;
    }
    boolean toTarget = monitoring == Monitoring.TARGET;
    tractionCutOff |=
        toTarget && equipment.tractionCutOffCommand() && excess.reaches(Excess.WARNING);
    if (excess.reaches(Excess.SERVICE_BRAKE) && service == BrakeCommand.NONE) {
      boolean available =
          toTarget ? now.plan().model().serviceBrakeAvailable() : equipment.serviceBrakeCommand();
      service = available ? BrakeCommand.SERVICE : BrakeCommand.EMERGENCY; // 3.13.10.2.3
    }
  }

  SupervisionStatus status() {
    return status;
  }

  BrakeCommand brake() {
    return emergency ? BrakeCommand.EMERGENCY : service;
  }

  boolean tractionCutOff() {
    return tractionCutOff;
  }
}
