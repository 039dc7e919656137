package lineside.app.simulate.scenario;

/** What can be made to go wrong on the train. */
public enum Fault {
  /** Something lies over the lens. */
  CAMERA_COVERED,
  /** The camera repeats its last picture. */
  CAMERA_FROZEN,
  /** PER sends nothing. */
  PER_DEAD,
  /** PER's last report before the fault comes again and again, and no new one. */
  PER_STALE,
  /** Each report comes once more, after the fault's size in seconds. */
  PER_DUPLICATED,
  /** Each report is late by the fault's size in seconds. */
  PER_DELAYED,
  /** Reports hold random aspects of the frame types, marked non-safe. */
  PER_MISREADS,
  /** Reports are of another VIP, and hold the last aspect of each frame type as safe. */
  PER_OTHER_SIGNAL,
  /** No fix comes. */
  GNSS_LOST,
  /** Fixes lie ahead by the fault's size in metres, and do not say so. */
  GNSS_SHIFTED,
  /** Operational Execution sends no expected aspects. */
  EXPECTED_LOST,
  /** No balise is read. */
  BALISES_LOST,
  /** The converter's messages do not reach the on-board. */
  MESSAGES_LOST;

  /** Whether it needs a size. */
  boolean isSized() {
    return this == PER_DUPLICATED || this == PER_DELAYED || this == GNSS_SHIFTED;
  }
}
