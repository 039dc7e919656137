package lineside.etcs.obu.diagnosis;

/** The kinds of breach. */
public enum LinkingFault {
  /** 3.16.2.3.1 a). */
  FOUND_TOO_EARLY,
  /** 3.16.2.3.1 b). */
  NOT_FOUND,
  /** 3.16.2.3.1 c). */
  LATER_GROUP_FOUND,
  /** 3.16.2.3.2. */
  WRONG_DIRECTION,
  /** 3.16.2.4.1. */
  INCONSISTENT_MESSAGE,
  /** 3.16.2.7.1.1. */
  SECOND_MISSED_IN_A_ROW,
  /** 3.16.2.7.2.2. */
  SECOND_REPOSITIONING_GROUP
}
