package lineside.datasets.metrics;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Detections by score, for precision and recall. Scores equal to six decimals count together. */
public final class Ranking {
  private static final double STEPS = 1e6;
  private static final int RECALL_POINTS = 101;

  private final NavigableMap<Integer, long[]> byScore = new TreeMap<>();
  private long targets;

  /** Adds a labelled object. */
  public void target() {
    targets++;
  }

  /** Adds a detection. */
  public void add(double score, boolean right) {
    byScore.computeIfAbsent((int) Math.round(score * STEPS), key -> new long[2])[right ? 0 : 1]++;
  }

  /** At each recall of 0, 0.01 and so on to 1, the best precision at that recall or more. */
  public double[] precisions() {
    double[] best = new double[RECALL_POINTS];
    long right = 0;
    long all = 0;
    for (long[] counts : byScore.descendingMap().values()) {
      right += counts[0];
      all += counts[0] + counts[1];
      int reached =
          targets == 0
              ? 0
              : (int) Math.min(RECALL_POINTS - 1, right * (RECALL_POINTS - 1) / targets);
      best[reached] = Math.max(best[reached], (double) right / all);
    }
    for (int i = RECALL_POINTS - 2; i >= 0; i--) {
      best[i] = Math.max(best[i], best[i + 1]);
    }
    return best;
  }

  /** COCO's average precision, the mean of those; empty if nothing is labelled. */
  public OptionalDouble averagePrecision() {
    return targets == 0 ? OptionalDouble.empty() : Arrays.stream(precisions()).average();
  }
}
