package lineside.datasets.metrics;

import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.special.Beta;

/** Exact statements on a rate, from independent trials. */
public final class Binomial {
  private static final double CONFIDENCE = 0.95;

  private Binomial() {}

  /** The one-sided 95 % upper bound (Clopper and Pearson); 1 if there is no trial. */
  public static double upperBound(long count, long trials) {
    return count >= trials
        ? 1
        : new BetaDistribution(count + 1.0, (double) (trials - count), 1e-12)
            .inverseCumulativeProbability(CONFIDENCE);
  }

  /** The fewest trials in which so many failures still give an upper bound within the rate. */
  public static long trialsNeeded(long count, double rate) {
    long tooFew = count;
    long enough = count + 1;
    while (!within(count, enough, rate)) {
      tooFew = enough;
      enough *= 2;
    }
    while (enough - tooFew > 1) {
      long middle = tooFew + (enough - tooFew) / 2;
      if (within(count, middle, rate)) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return enough;
  }

  /** The two-sided sign test: the chance of so uneven a count between two equal rivals. */
  public static double signTest(long better, long worse) {
    return better == worse
        ? 1
        : Math.min(
            1,
            2
                * Beta.regularizedBeta(
                    0.5, (double) Math.max(better, worse), Math.min(better, worse) + 1.0));
  }

  private static boolean within(long count, long trials, double rate) {
    return Beta.regularizedBeta(rate, count + 1.0, (double) (trials - count)) >= CONFIDENCE;
  }
}
