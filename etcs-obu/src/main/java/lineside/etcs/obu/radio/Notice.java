package lineside.etcs.obu.radio;

/** What the driver, or a log, is told about the radio. */
public enum Notice {
  SESSION_ESTABLISHED,
  SESSION_ENDED,
  /** 5.4.3.2 A29. */
  REGISTRATION_FAILED,
  /** 5.4.3.2 A32. */
  CONNECTION_FAILED,
  /** 3.5.3.7 d). */
  NO_COMPATIBLE_VERSION,
  /** 3.16.3.4.4. */
  CONTACT_LOST,
  /** 5.4.3.2 A40. */
  TRAIN_REJECTED,
  /** 5.6.2.2 A220. */
  SHUNTING_REFUSED,
  /** 5.6.4.1.2. */
  SHUNTING_REQUEST_FAILED
}
