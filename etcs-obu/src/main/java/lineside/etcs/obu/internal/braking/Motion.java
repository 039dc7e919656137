package lineside.etcs.obu.internal.braking;

import static lineside.etcs.obu.internal.Speed.kmh;
import static lineside.etcs.obu.internal.Speed.mps;

/**
 * How the train moves.
 *
 * @param speedMps V_est, a magnitude; exactly 0 at standstill
 * @param underReadingMps V_ura: by how much the true speed may be higher
 * @param accelerationMps2 A_est, negative while the train slows
 */
public record Motion(double speedMps, double underReadingMps, double accelerationMps2) {
  /** Refuses what is not a number, since no limit would ever compare as passed. */
  public Motion {
    if (!(speedMps >= 0 && underReadingMps >= 0)
        || !Double.isFinite(speedMps + underReadingMps + accelerationMps2)) {
      throw new IllegalArgumentException(
          "not a motion: "
              + speedMps
              + " + "
              + underReadingMps
              + " m/s, "
              + accelerationMps2
              + " m/s2");
    }
  }

  /** A steady speed, measured without error. */
  public static Motion exact(double speedMps) {
    return new Motion(speedMps, 0, 0);
  }

  /**
   * A steady speed, measured as badly as Subset-041 5.3.1.2 allows (f41): 2 km/h up to 30 km/h,
   * rising to 12 km/h at 500 km/h. Limits that must be known in advance assume it.
   */
  public static Motion presumed(double speedMps) {
    double errorKmh = 2 + Math.max(0, kmh(speedMps) - 30) * (12 - 2) / (500 - 30);
    return new Motion(speedMps, mps(errorKmh), 0);
  }

  /** Whether the train stands. */
  public boolean standstill() {
    return speedMps == 0;
  }
}
