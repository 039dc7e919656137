package lineside.etcs.obu;

/** How stored locations are carried over to a new LRBG. */
public enum Relocation {
  /** By the linking distance where there is one, else by the estimated distance (3.6.4.3). */
  STANDARD,
  /**
   * The openETCS rule: by linking only where that does not shorten the safe distance to the
   * location, else by odometry together with its inaccuracy.
   */
  LEAST_RESTRICTIVE
}
