package lineside.etcs.obu.internal.braking;

import static lineside.etcs.obu.internal.Speed.mps;

import java.util.function.DoublePredicate;

/** Solves the inequalities of 3.13.9.4.8.2 and 3.11.11 by bisection, erring to the lower speed. */
final class SpeedSearch {
  private static final double HIGHEST_MPS = mps(640);

  /** The standard asks for 1 km/h. */
  private static final double PRECISION_MPS = mps(0.01);

  private SpeedSearch() {}

  /** The highest speed that is safe, given that all below it are; {@code floorMps} if none is. */
  static double highest(double floorMps, DoublePredicate safe) {
    double low = floorMps;
    double high = HIGHEST_MPS;
    while (high - low > PRECISION_MPS) {
      double middle = (low + high) / 2;
      if (safe.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
