package lineside.simulator.sensors;

import java.util.SplittableRandom;

/** An error that wanders slowly and stays bounded: a first-order Gauss-Markov process. */
final class Drift {
  private final double correlationS;
  private final SplittableRandom random;
  private double value;
  private double lastS = Double.NEGATIVE_INFINITY;

  Drift(double correlationS, SplittableRandom random) {
    this.correlationS = correlationS;
    this.random = random;
  }

  /** The error in standard deviations. */
  double at(double timeS) {
    double kept = Math.exp(-(timeS - lastS) / correlationS);
    value = kept * value + Math.sqrt(1 - kept * kept) * random.nextGaussian();
    lastS = timeS;
    return value;
  }
}
