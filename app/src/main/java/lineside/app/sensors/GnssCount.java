package lineside.app.sensors;

/** What a GNSS source counts. */
public enum GnssCount {
  /** Lines that arrived. */
  LINES,
  /** Fixes that were handed on. */
  FIXES,
  /** Lines that are too long, malformed, of another protocol, or fail their checksum. */
  DAMAGED,
  /** Reports of a receiver that has no position. */
  NO_FIX,
  /** Fixes while the receiver's time is unproven: at the start, after a jump, and in a burst. */
  UNTIMED,
  /** Fixes that came too late to be of use. */
  LATE,
  /** Fixes no later than the one before. */
  REPEATED,
  /** Jumps of the receiver's time that were followed. */
  TIME_JUMPS,
  /** Attempts to connect after a failure. */
  RECONNECTIONS
}
