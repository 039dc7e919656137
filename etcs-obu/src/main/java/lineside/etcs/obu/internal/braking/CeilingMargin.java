package lineside.etcs.obu.internal.braking;

import static lineside.etcs.obu.internal.Speed.mps;

/** How far each ceiling supervision limit lies above the permitted speed (3.13.9.2, A.3.1). */
public enum CeilingMargin {
  WARNING(4, 5, 110, 140),
  SERVICE_BRAKE(5.5, 10, 110, 210),
  EMERGENCY_BRAKE(7.5, 15, 110, 210);

  private final double minMps;
  private final double maxMps;
  private final double risesFromMps;
  private final double slope;

  CeilingMargin(double minKmh, double maxKmh, double risesFromKmh, double risesToKmh) {
    minMps = mps(minKmh);
    maxMps = mps(maxKmh);
    risesFromMps = mps(risesFromKmh);
    slope = (maxKmh - minKmh) / (risesToKmh - risesFromKmh);
  }

  /** The limit itself: the permitted speed plus dV (3.13.9.2.3). */
  public double above(double permittedMps) {
    return permittedMps
        + Math.min(minMps + slope * Math.max(0, permittedMps - risesFromMps), maxMps);
  }
}
