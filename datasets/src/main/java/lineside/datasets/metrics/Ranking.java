package lineside.datasets.metrics;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Detections by score, for precision and recall. They are counted in fixed steps of the logit, so
 * that memory stays flat and scores near 1 stay apart.
 */
public final class Ranking {
  private static final int STEPS = 8192;
  private static final double LOWEST_LOGIT = -5;
  private static final double HIGHEST_LOGIT = 17;
  private static final int RECALL_POINTS = 101;

  private final long[] detections = new long[STEPS];
  private final long[] rightOnes = new long[STEPS];
  private long targets;

  /** Adds a labelled object. */
  public void target() {
    targets++;
  }

  /** Adds a detection. */
  public void add(double score, boolean right) {
    double place = (Math.log(score / (1 - score)) - LOWEST_LOGIT) / (HIGHEST_LOGIT - LOWEST_LOGIT);
    int step = (int) Math.max(0, Math.min(STEPS - 1, place * STEPS));
    detections[step]++;
    rightOnes[step] += right ? 1 : 0;
  }

  /** At each recall of 0, 0.01 and so on to 1, the best precision at that recall or more. */
  public double[] precisions() {
    double[] best = new double[RECALL_POINTS];
    long right = 0;
    long all = 0;
    for (int step = STEPS - 1; step >= 0; step--) {
      right += rightOnes[step];
      all += detections[step];
      int reached =
          targets == 0
              ? 0
              : (int) Math.min(RECALL_POINTS - 1, right * (RECALL_POINTS - 1) / targets);
      best[reached] = Math.max(best[reached], (double) right / Math.max(1, all));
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
