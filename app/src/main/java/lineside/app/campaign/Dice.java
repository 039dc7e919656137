package lineside.app.campaign;

import java.util.List;
import java.util.SplittableRandom;

/** Random choices, rounded so that a scenario file holds them exactly and reads well. */
final class Dice {
  /** The renderer's seeds below this are for training. */
  static final long FIRST_SEED = 1_000_000;

  private final SplittableRandom random;

  /** The dice of one approach. */
  Dice(long campaignSeed, long number) {
    random = new SplittableRandom(new SplittableRandom(campaignSeed).nextLong() + number).split();
  }

  long seed() {
    return FIRST_SEED + random.nextLong(1L << 40);
  }

  boolean chance(double share) {
    return random.nextDouble() < share;
  }

  /** A whole number; both ends are included. */
  int whole(int from, int to) {
    return random.nextInt(from, to + 1);
  }

  double between(double from, double to) {
    return rounded(from + random.nextDouble() * (to - from));
  }

  /** From minus to plus the size. */
  double within(double size) {
    return between(-size, size);
  }

  int sign() {
    return random.nextBoolean() ? 1 : -1;
  }

  <T> T of(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  static double rounded(double value) {
    return Math.round(1000 * value) / 1000.0;
  }
}
