package lineside.per.internal.calibration;

import java.util.Optional;
import java.util.OptionalDouble;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.picture.Luma;
import lineside.per.internal.rails.Projection;
import lineside.per.internal.rails.View;
import lineside.signalling.internal.geo.Vector3;

/**
 * The ground ahead as seen from above, with the rails straightened. Stains and patches remain;
 * sleepers are smoothed away, since one looks like the next.
 */
final class TrackBed {
  private static final double STEP_M = 0.1;
  private static final double BELOW_RAILS_M = 0.2;
  private static final double LENGTH_M = 26;
  private static final int ROWS = (int) (LENGTH_M / STEP_M);
  private static final int COLUMNS = 32;
  private static final double WIDTH_M = 5.6;

  /** In steps: about one sleeper's pitch, and the length above which light and shade vary. */
  private static final int SLEEPER = 6;

  private static final int BROAD = 45;
  private static final double CRAWL_M = 1.2;
  private static final double MAX_AHEAD_M = 14;
  private static final double MIN_CORRELATION = 0.12;
  private static final double CRAWL_CORRELATION = 0.8;
  private static final double GRAIN_CORRELATION = 0.8;

  private final int firstRow;
  private final double[][] columns = new double[COLUMNS][ROWS];
  private final double[][] grain = new double[COLUMNS][ROWS];
  private final double[][] moving = new double[COLUMNS][];

  /** What travels with the train: reflections in the windscreen, its shadow, its headlights. */
  static final class Backdrop {
    private static final double MEMORY = 1 / 8.0;

    private final double[][] mean = new double[COLUMNS][2 * ROWS];
    private final int[][] count = new int[COLUMNS][2 * ROWS];

    private double[] remove(double[] values, int column, int firstRow) {
      double[] rest = new double[ROWS];
      for (int row = 0; row < ROWS; row++) {
        int at = firstRow + row;
        rest[row] = count[column][at] == 0 ? 0 : values[row] - mean[column][at];
        count[column][at]++;
        mean[column][at] +=
            Math.max(MEMORY, 1.0 / count[column][at]) * (values[row] - mean[column][at]);
      }
      return rest;
    }
  }

  TrackBed(Luma luma, View view, Backdrop backdrop) {
    firstRow = Math.min(ROWS, (int) (view.seenFromM() / STEP_M));
    for (int row = 0; row < ROWS; row++) {
      for (int half = 0; half < 2; half++) {
        double anchorM = (half - 0.5) * WIDTH_M / 2;
        Optional<Projection> anchor =
            view.project(new Vector3(anchorM, (firstRow + row) * STEP_M, -BELOW_RAILS_M));
        for (int i = half * COLUMNS / 2; i < (half + 1) * COLUMNS / 2 && anchor.isPresent(); i++) {
          double rightM = ((i + 0.5) / COLUMNS - 0.5) * WIDTH_M - anchorM;
          for (double offM : new double[] {-0.06, 0, 0.06}) {
            columns[i][row] += read(luma, anchor.get().moved(rightM + offM, 0, 0));
          }
        }
      }
    }
    for (int i = 0; i < COLUMNS; i++) {
      double[] smooth = mean(columns[i], SLEEPER);
      for (int row = 0; row < ROWS; row++) {
        grain[i][row] = columns[i][row] - smooth[row];
      }
      columns[i] = patches(columns[i]);
      moving[i] = backdrop.remove(columns[i], i, firstRow);
    }
  }

  private static int read(Luma luma, Pixel pixel) {
    int x = (int) Math.max(0, Math.min(luma.width() - 1, pixel.x() + 0.5));
    return luma.at(x, (int) Math.max(0, Math.min(luma.height() - 1, pixel.y() + 0.5)));
  }

  /** Scaled alike, so that a mast in one column does not outweigh the ground in the others. */
  private static double[] patches(double[] column) {
    double[] fine = mean(mean(column, SLEEPER), SLEEPER + 1);
    double[] broad = mean(fine, BROAD);
    double energy = 0;
    for (int row = 0; row < ROWS; row++) {
      fine[row] -= broad[row];
      energy += fine[row] * fine[row];
    }
    double scale = 1 / Math.sqrt(energy / ROWS + 1);
    for (int row = 0; row < ROWS; row++) {
      fine[row] = Math.tanh(fine[row] * scale);
    }
    return fine;
  }

  private static double[] mean(double[] values, int width) {
    double[] sums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    double[] means = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      int from = Math.max(0, i - width / 2);
      int to = Math.min(values.length, i - width / 2 + width);
      means[i] = (sums[to] - sums[from]) / (to - from);
    }
    return means;
  }

  /** How far the train has gone since an earlier picture, if the same ground shows in both. */
  OptionalDouble travelledM(TrackBed earlier) {
    int aligned = firstRow - earlier.firstRow;
    // Slow, sharp pictures match down to the ballast. In any others, what seems to stand still
    // is a reflection, or what the video's codec carried over from one picture to the next.
    OptionalDouble slowM =
        peakM(columns, earlier.columns, aligned, -CRAWL_M, CRAWL_M, CRAWL_CORRELATION);
    if (slowM.isEmpty()) {
      return peakM(moving, earlier.moving, aligned, 0.8 * CRAWL_M, MAX_AHEAD_M, MIN_CORRELATION);
    }
    int shift = aligned + (int) Math.round(slowM.getAsDouble() / STEP_M);
    return correlation(grain, earlier.grain, shift) > GRAIN_CORRELATION
        ? slowM
        : OptionalDouble.empty();
  }

  private static OptionalDouble peakM(
      double[][] now, double[][] before, int aligned, double fromM, double toM, double least) {
    int first = (int) Math.round(fromM / STEP_M);
    double[] match = new double[(int) Math.round(toM / STEP_M) - first + 1];
    int best = 0;
    for (int i = 0; i < match.length; i++) {
      int shift = first + i + aligned;
      // A short overlap matches by chance more easily.
      double overlap = Math.max(0, 1 - Math.abs(shift) / (double) ROWS);
      match[i] = correlation(now, before, shift) * Math.sqrt(overlap);
      best = match[i] > match[best] ? i : best;
    }
    if (best == 0 || best == match.length - 1 || match[best] < least) {
      return OptionalDouble.empty();
    }
    double bend = 2 * match[best] - match[best - 1] - match[best + 1];
    return OptionalDouble.of(
        (first + best + (match[best + 1] - match[best - 1]) / (2 * bend)) * STEP_M);
  }

  private static double correlation(double[][] now, double[][] before, int shift) {
    int from = Math.max(0, -shift) + SLEEPER;
    int to = Math.min(ROWS, ROWS - shift) - SLEEPER;
    double both = 0;
    double own = 1e-9;
    double other = 1e-9;
    for (int i = 0; i < COLUMNS; i++) {
      for (int row = from; row < to; row += 2) {
        double a = now[i][row];
        double b = before[i][row + shift];
        both += a * b;
        own += a * a;
        other += b * b;
      }
    }
    return to - from < ROWS / 4 ? 0 : both / Math.sqrt(own * other);
  }
}
