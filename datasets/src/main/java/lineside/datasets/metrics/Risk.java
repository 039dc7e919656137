package lineside.datasets.metrics;

import java.util.Collection;

/** The wrong-side approaches among the exposed ones, at one threshold. */
public record Risk(long wrong, long exposed) {
  static Risk of(Collection<Approach> approaches, double threshold) {
    return new Risk(
        approaches.stream().filter(it -> it.wrongScore() >= threshold).count(),
        approaches.stream().filter(Approach::exposed).count());
  }

  /** The exact 95 % upper bound on their share. */
  public double bound() {
    return Binomial.upperBound(wrong, exposed);
  }

  /** How many more exposed approaches, none of them wrong-side, bring the bound within a target. */
  public long lacking(double target) {
    return Math.max(0, Binomial.trialsNeeded(wrong, target) - exposed);
  }
}
