package lineside.etcs.obu.monitoring;

/** Why the on-board brakes, with the brake that it uses and when it lets go (3.14.1). */
public enum BrakeReason {
  /** 3.14.1.3. */
  TRIP(BrakeCommand.EMERGENCY, Until.ACKNOWLEDGED_AT_STANDSTILL),
  /** 4.4.5.1.2. */
  SYSTEM_FAILURE(BrakeCommand.EMERGENCY, Until.WITHDRAWN),
  /** 4.4.4.1.2. */
  NO_POWER(BrakeCommand.EMERGENCY, Until.WITHDRAWN),
  /** The level is NTC, and no national system is on board to protect the train. */
  NO_NATIONAL_SYSTEM(BrakeCommand.EMERGENCY, Until.WITHDRAWN),
  /** 4.4.17.4.2. */
  NATIONAL_SERVICE_BRAKE(BrakeCommand.SERVICE, Until.WITHDRAWN),
  /** 4.4.17.4.2. */
  NATIONAL_EMERGENCY_BRAKE(BrakeCommand.EMERGENCY, Until.WITHDRAWN),
  /** 3.14.1.4: the monitoring function decides on both the brake and its release. */
  SPEED_MONITORING(BrakeCommand.SERVICE, Until.WITHDRAWN),
  /** 3.14.1.5. */
  ROLL_AWAY(BrakeCommand.SERVICE, Until.ACKNOWLEDGED_AT_STANDSTILL),
  /** 3.14.1.5. */
  REVERSE_MOVEMENT(BrakeCommand.SERVICE, Until.ACKNOWLEDGED_AT_STANDSTILL),
  /** 3.14.1.5. */
  STANDSTILL_SUPERVISION(BrakeCommand.SERVICE, Until.ACKNOWLEDGED_AT_STANDSTILL),
  /** 3.14.1.6. */
  LINKING(BrakeCommand.SERVICE, Until.STANDSTILL),
  /** 3.14.1.6: an inconsistent group message, or an error of the RAMS related supervision. */
  BALISE_MESSAGE(BrakeCommand.SERVICE, Until.STANDSTILL),
  /** 3.14.1.7: withdrawn by a new consistent message. */
  RADIO_CONTACT(BrakeCommand.SERVICE, Until.STANDSTILL),
  /** 3.14.1.7.1: withdrawn by a longer reversing distance. */
  REVERSING_DISTANCE(BrakeCommand.EMERGENCY, Until.ACKNOWLEDGED_AT_STANDSTILL),
  /** 3.14.1.7.2. */
  TRAIN_DATA_CHANGED(BrakeCommand.SERVICE, Until.ACKNOWLEDGED_AT_STANDSTILL),
  /** 3.14.1.7.3. */
  MOVED_DURING_DATA_ENTRY(BrakeCommand.SERVICE, Until.ACKNOWLEDGED_AT_STANDSTILL),
  /** 3.14.1.7.4. */
  POST_TRIP_DISTANCE(BrakeCommand.SERVICE, Until.ACKNOWLEDGED_AT_STANDSTILL),
  /** 3.14.1.7.5: withdrawn when the text is acknowledged. */
  TEXT_NOT_ACKNOWLEDGED(BrakeCommand.SERVICE, Until.WITHDRAWN),
  /** The same for a text that asks for the emergency brake (3.12.3.4.7). */
  URGENT_TEXT_NOT_ACKNOWLEDGED(BrakeCommand.EMERGENCY, Until.WITHDRAWN),
  /** 5.9.2.4, 5.10.4.2: withdrawn when the new mode or level is acknowledged. */
  CHANGE_NOT_ACKNOWLEDGED(BrakeCommand.SERVICE, Until.WITHDRAWN);

  /** What ends a demand. */
  public enum Until {
    WITHDRAWN,
    STANDSTILL,
    ACKNOWLEDGED_AT_STANDSTILL
  }

  private final BrakeCommand command;
  private final Until until;

  BrakeReason(BrakeCommand command, Until until) {
    this.command = command;
    this.until = until;
  }

  /** The brake that it uses; speed monitoring may use either. */
  public BrakeCommand command() {
    return command;
  }

  /** When it lets go. */
  public Until until() {
    return until;
  }
}
