package lineside.etcs.obu.internal.monitoring;

/** How an MA gives its release speed (3.13.9.4.3); {@code fixedMps} counts only for a fixed one. */
public record ReleaseSpeed(Source source, double fixedMps) {
  /** No release speed is supervised (3.13.9.4.4). */
  public static final ReleaseSpeed NONE = new ReleaseSpeed(Source.NONE, 0);

  /** V_NVREL applies. */
  public static final ReleaseSpeed NATIONAL = new ReleaseSpeed(Source.NATIONAL, 0);

  /** The on-board calculates it. */
  public static final ReleaseSpeed CALCULATED = new ReleaseSpeed(Source.CALCULATED, 0);

  /** Where the value comes from. */
  public enum Source {
    NONE,
    FIXED,
    NATIONAL,
    CALCULATED
  }

  /** A value given by the trackside. */
  public static ReleaseSpeed fixed(double speedMps) {
    return new ReleaseSpeed(Source.FIXED, speedMps);
  }
}
