package lineside.etcs.obu.internal;

/** The standard states speeds in km/h; the code holds them in m/s. */
public final class Speed {
  private static final double KMH_PER_MPS = 3.6;

  private Speed() {}

  /** A speed given in km/h, in m/s. */
  public static double mps(double kmh) {
    return kmh / KMH_PER_MPS;
  }

  /** A speed given in m/s, in km/h. */
  public static double kmh(double mps) {
    return mps * KMH_PER_MPS;
  }
}
