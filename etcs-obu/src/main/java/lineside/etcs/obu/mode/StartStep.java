package lineside.etcs.obu.mode;

/** What start of mission asks of the driver next, in order. */
public enum StartStep {
  /** S1. */
  DRIVER_ID,
  /** S2. */
  LEVEL,
  /** S12. */
  TRAIN_DATA,
  /** S13. */
  RUNNING_NUMBER,
  /** S20. */
  START
}
