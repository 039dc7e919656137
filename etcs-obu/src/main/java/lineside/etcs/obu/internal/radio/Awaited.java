package lineside.etcs.obu.internal.radio;

/** An answer for whose lack a message is repeated, and in the end the session terminated. */
public enum Awaited {
  /** The order to terminate, after end of mission (5.5.4.1). */
  RELEASE_AFTER_MISSION(TrainMessage.END_OF_MISSION),
  /**
   * The same after leaving the RBC's area or level, or starting to shunt (3.15.1.3.9, 5.10.3,
   * 5.6.4.2).
   */
  RELEASE_AFTER_EXIT(TrainMessage.POSITION_REPORT),
  /** 5.11.4.1. */
  TRIP_EXIT_RECOGNITION(TrainMessage.POSITION_REPORT),
  /** 5.6.4.1. */
  SHUNTING_ANSWER(TrainMessage.SHUNTING_REQUEST);

  private final TrainMessage question;

  Awaited(TrainMessage question) {
    this.question = question;
  }

  /** The message that is repeated. */
  public TrainMessage question() {
    return question;
  }
}
