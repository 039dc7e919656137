package lineside.etcs.obu.diagnosis;

/** The situations of A.3.4.1.2. */
public enum ShorteningCause {
  /** Situation b). */
  SHORTER_AUTHORITY,
  /** Situation c). */
  SECTION_TIMER,
  /** Situation d). */
  OVERLAP_TIMER,
  /** Situation e). */
  END_SECTION_TIMER,
  /** Situations g), h), l) and m). */
  STOPPED_AFTER_FAULT,
  /** Situation j). */
  TRAIN_DATA_CHANGED,
  /** Situation n). */
  TARGET_SPEED_TIMER,
  /** Situation a). */
  EMERGENCY_STOP,
  /** Situation f). */
  CO_OPERATIVE,
  /** Situation i). */
  RADIO_CONTACT;

  /** Whether trackside asked for it, and so need not be told (3.8.2.7.3). */
  public boolean isOrderedByTrackside() {
    return this == EMERGENCY_STOP || this == SHORTER_AUTHORITY || this == CO_OPERATIVE;
  }
}
