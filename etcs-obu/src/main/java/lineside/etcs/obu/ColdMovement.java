package lineside.etcs.obu;

/** What a cold movement detector says at power-up (3.15.8), in the order of M_COLD_MVT. */
public enum ColdMovement {
  NONE,
  DETECTED,
  /** There is no detector, or it cannot tell (3.15.8.3). */
  UNKNOWN
}
