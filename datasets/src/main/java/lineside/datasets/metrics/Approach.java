package lineside.datasets.metrics;

import lineside.datasets.scoring.Judged;
import lineside.datasets.scoring.Outcome;
import lineside.datasets.scoring.Reading;

/**
 * The readings of one approach.
 *
 * @param wrongScore the highest score of a wrong-side reading, or -1
 * @param proceedScore the highest score of a right reading that a threshold can withhold, or -1
 */
public record Approach(
    long objects,
    long right,
    long wrongSide,
    boolean exposed,
    double wrongScore,
    double proceedScore) {
  static Approach of(Judged object, Reading reading) {
    boolean right = reading.outcome() == Outcome.RIGHT;
    boolean wrong = reading.outcome() == Outcome.WRONG_SIDE;
    return new Approach(
        1,
        right ? 1 : 0,
        wrong ? 1 : 0,
        wrong || object.exposed(),
        wrong ? reading.score() : -1,
        right && reading.score() < 1 ? reading.score() : -1);
  }

  Approach plus(Approach other) {
    return new Approach(
        objects + other.objects,
        right + other.right,
        wrongSide + other.wrongSide,
        exposed || other.exposed,
        Math.max(wrongScore, other.wrongScore),
        Math.max(proceedScore, other.proceedScore));
  }
}
