package lineside.training.crops;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded chance, in the forms that drawing needs. */
public final class Dice {
  private final SplittableRandom random;

  /** The same seed gives the same throws. */
  public Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Evenly between the bounds. */
  public double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Evenly in the logarithm, for sizes and brightness. */
  public double scale(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** Evenly within so much of zero. */
  public double around(double reach) {
    return between(-reach, reach);
  }

  /** A whole number, both bounds included. */
  public int count(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  /** True with this probability. */
  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Any of the items. */
  public <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
