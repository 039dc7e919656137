package lineside.etcs.obu.diagnosis;

/** What becomes of a piece of information. */
public enum FilterVerdict {
  ACCEPTED,
  /** Kept in the transition buffer. */
  BUFFERED,
  REJECTED_BY_LEVEL,
  REJECTED_BY_MODE,
  /** SSP and gradient do not cover the authority (3.7.2.3). */
  REJECTED_AS_NOT_COVERED,
  /** The filters let it pass, but the on-board has no function that uses it. */
  NOT_SUPPORTED
}
