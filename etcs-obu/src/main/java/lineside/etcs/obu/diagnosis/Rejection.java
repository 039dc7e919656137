package lineside.etcs.obu.diagnosis;

/** Why a message was not used (A.3.3). The lower-case name is the one used in outputs. */
public enum Rejection {
  /** No telegram of the group could be decoded (3.16.2.2.1). */
  UNREADABLE,
  /** 3.17.3.5. */
  SYSTEM_VERSION,
  /** 3.15.9.3. */
  COVERED,
  /** 3.14.3.6. */
  REVERSE_MOVEMENT,
  /** 3.16.2.4, 3.16.2.5. */
  INCONSISTENT,
  /** 3.16.2.4.3; for infill 3.8.4.6.4 and 3.9.2.11. */
  NOT_ANNOUNCED,
  /** 3.16.2.3.1.1. */
  OUTSIDE_WINDOW,
  /** 3.16.2.3.2. */
  WRONG_DIRECTION,
  /** A virtual message from the future, too old to place, or overtaken (3.16.1.1 b). */
  UNTIMELY,
  /** Infill outside Full and Limited Supervision (4.8.4.1.1). */
  INFILL_IN_THIS_MODE,
  /** Infill for a signal that the authority does not reach. */
  INFILL_BEYOND_AUTHORITY,
  /**
   * A radio message before its session is established, or after its termination began (3.5.5.6).
   */
  NO_SESSION,
  /** From an RBC that has handed the train over (3.15.1.3.5), or has yet to take it (4.8.2.1). */
  NOT_SUPERVISING
}
