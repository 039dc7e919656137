package lineside.etcs.obu.internal.radio;

/** The messages from the train to the track (8.6). */
public enum TrainMessage {
  TRAIN_DATA(129),
  SHUNTING_REQUEST(130),
  AUTHORITY_REQUEST(132),
  POSITION_REPORT(136),
  SHORTENING_GRANTED(137),
  SHORTENING_REJECTED(138),
  ACKNOWLEDGEMENT(146),
  EMERGENCY_STOP_ACKNOWLEDGED(147),
  TRACK_AHEAD_FREE(149),
  END_OF_MISSION(150),
  INFILL_REQUEST(153),
  NO_COMPATIBLE_VERSION(154),
  START_OF_SESSION(155),
  END_OF_SESSION(156),
  START_OF_MISSION_REPORT(157),
  TEXT_ACKNOWLEDGED(158),
  SESSION_ESTABLISHED(159);

  private final int number;

  TrainMessage(int number) {
    this.number = number;
  }

  /** NID_MESSAGE. */
  public int number() {
    return number;
  }
}
