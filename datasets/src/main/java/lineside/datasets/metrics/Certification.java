package lineside.datasets.metrics;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A threshold chosen on one half of the approaches and checked once on the other.
 *
 * @param target the highest share of exposed approaches that may have a wrong-side reading
 */
public record Certification(
    Verdict verdict, double target, double threshold, Risk chosenOn, Risk checkedOn) {
  /** How it ended. */
  public enum Verdict {
    CERTIFIED,
    /** Not even halves without any error would be enough. */
    TOO_LITTLE_DATA,
    /** No threshold meets the target on the first half. */
    NO_THRESHOLD,
    FAILED_CHECK,
    /** The threshold is safe only because it withholds every proceed aspect. */
    NOTHING_AVAILABLE
  }

  /** Takes the lowest threshold whose bound on the first half is within the target. */
  public static Certification of(
      Map<String, Approach> approaches, Set<String> firstHalf, double target) {
    List<Approach> first = half(approaches, firstHalf, true);
    List<Approach> second = half(approaches, firstHalf, false);
    // Failing that, the lowest threshold with the fewest errors tells how much data is lacking.
    long fewest = Risk.of(first, ReadingFigures.threshold(ReadingFigures.THRESHOLDS - 1)).wrong();
    double threshold =
        IntStream.range(0, ReadingFigures.THRESHOLDS)
            .mapToDouble(ReadingFigures::threshold)
            .filter(
                it -> Risk.of(first, it).wrong() == fewest || Risk.of(first, it).bound() <= target)
            .findFirst()
            .orElseThrow();
    Risk chosenOn = Risk.of(first, threshold);
    Risk checkedOn = Risk.of(second, threshold);
    Verdict verdict = Verdict.CERTIFIED;
    if (Math.min(chosenOn.exposed(), checkedOn.exposed()) < Binomial.trialsNeeded(0, target)) {
      verdict = Verdict.TOO_LITTLE_DATA;
    } else if (chosenOn.bound() > target) {
      verdict = Verdict.NO_THRESHOLD;
    } else if (checkedOn.bound() > target) {
      verdict = Verdict.FAILED_CHECK;
    } else if (threshold > 0 && second.stream().noneMatch(it -> it.proceedScore() >= threshold)) {
      verdict = Verdict.NOTHING_AVAILABLE;
    }
    return new Certification(verdict, target, threshold, chosenOn, checkedOn);
  }

  /** The exposed approaches that both halves still need, if none of the new ones goes wrong. */
  public long lacking() {
    return chosenOn.lacking(target) + checkedOn.lacking(target);
  }

  private static List<Approach> half(
      Map<String, Approach> all, Set<String> firstHalf, boolean first) {
    return all.entrySet().stream()
        .filter(it -> firstHalf.contains(it.getKey()) == first)
        .map(Map.Entry::getValue)
        .toList();
  }
}
