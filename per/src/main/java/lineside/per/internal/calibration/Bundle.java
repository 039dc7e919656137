package lineside.per.internal.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lineside.per.internal.calibration.BoardView.Corner;
import lineside.per.internal.camera.Distortion;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Pixel;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;

/** A lens and the pose of the board in each view, fitted together by Levenberg-Marquardt. */
record Bundle(Lens lens, List<BoardView> views, List<BoardPose> poses) {
  private static final int MAX_ROUNDS = 60;
  private static final double STEP = 1e-6;

  /** The unknowns start with fx, fy, cx and cy, as shares of the focal length. */
  private static final int FIRST_COEFFICIENT = 4;

  /** Pixels of error that a distortion term of 1 costs: terms that no corner tests stay small. */
  private static final double COEFFICIENT_COST_PX = 0.3;

  /** The normal equations at one bundle. */
  @SuppressWarnings("ArrayRecordComponent") // A matrix and a vector, never compared.
  private record Normal(double[][] matrix, double[] descent) {
    DecompositionSolver solver(double damping) {
      var damped = MatrixUtils.createRealMatrix(matrix);
      for (int i = 0; i < matrix.length; i++) {
        damped.addToEntry(i, i, damping * matrix[i][i] + 1e-6);
      }
      return new CholeskyDecomposition(damped, 1, Double.NEGATIVE_INFINITY).getSolver();
    }
  }

  static Bundle guess(Lens lens, List<BoardView> views) {
    return new Bundle(lens, views, views.stream().map(v -> BoardPose.guess(v, lens)).toList());
  }

  Bundle fitted() {
    Bundle best = this;
    double damping = 1e-3;
    for (int round = 0; round < MAX_ROUNDS && damping < 1e6; round++) {
      Normal normal = best.normal();
      double[] change =
          normal.solver(damping).solve(MatrixUtils.createRealVector(normal.descent())).toArray();
      boolean sane = Math.abs(change[0]) < 0.5 && Math.abs(change[1]) < 0.5;
      Bundle next = sane ? best.changed(change) : best;
      double gain = 1 - next.cost() / best.cost();
      damping *= gain > 0 ? 0.1 : 10;
      best = gain > 0 ? next : best;
      if (gain > 0 && gain < 1e-5 && damping < 1e-5) {
        break;
      }
    }
    return best;
  }

  /** The root mean square distance of a view's corners from where this puts them. */
  double errorPx(int view) {
    double[] misses = misses(view, lens, poses.get(view));
    return Math.sqrt(2 * Arrays.stream(misses).map(miss -> miss * miss).sum() / misses.length);
  }

  double errorPx() {
    return Math.sqrt(cost() / views.stream().mapToInt(view -> view.corners().size()).sum());
  }

  /** The standard errors of fx, fy, cx and cy, in pixels. */
  double[] sigmasPx() {
    var covariance = normal().solver(0).getInverse();
    // Corners are never known better than this, whatever a perfect picture suggests.
    double noisePx = Math.max(0.05, errorPx() / Math.sqrt(2));
    return IntStream.range(0, FIRST_COEFFICIENT)
        .mapToDouble(i -> noisePx * lens.fx() * Math.sqrt(covariance.getEntry(i, i)))
        .toArray();
  }

  private double cost() {
    double sum = 0;
    for (int view = 0; view < views.size(); view++) {
      sum += Math.pow(errorPx(view), 2) * views.get(view).corners().size();
    }
    for (double coefficient : lens.distortion().coefficients()) {
      sum += Math.pow(COEFFICIENT_COST_PX * coefficient, 2);
    }
    return sum;
  }

  private int lensFreedoms() {
    return FIRST_COEFFICIENT + lens.distortion().coefficients().size();
  }

  private Normal normal() {
    int shared = lensFreedoms();
    int size = shared + BoardPose.FREEDOMS * views.size();
    double[][] matrix = new double[size][size];
    double[] descent = new double[size];
    List<Lens> nudged =
        IntStream.range(0, shared).mapToObj(k -> changedLens(nudge(shared, k))).toList();
    for (int view = 0; view < views.size(); view++) {
      BoardPose pose = poses.get(view);
      double[] misses = misses(view, lens, pose);
      double[][] slopes = new double[shared + BoardPose.FREEDOMS][];
      int[] index = new int[slopes.length];
      for (int k = 0; k < slopes.length; k++) {
        double[] moved =
            k < shared
                ? misses(view, nudged.get(k), pose)
                : misses(view, lens, pose.changed(nudge(slopes.length, k), shared));
        Arrays.setAll(moved, i -> (moved[i] - misses[i]) / STEP);
        slopes[k] = moved;
        index[k] = k < shared ? k : k + BoardPose.FREEDOMS * view;
      }
      for (int a = 0; a < slopes.length; a++) {
        descent[index[a]] -= dot(slopes[a], misses);
        for (int b = 0; b < slopes.length; b++) {
          matrix[index[a]][index[b]] += dot(slopes[a], slopes[b]);
        }
      }
    }
    double weight = COEFFICIENT_COST_PX * COEFFICIENT_COST_PX;
    for (int k = FIRST_COEFFICIENT; k < shared; k++) {
      matrix[k][k] += weight;
      descent[k] -= weight * lens.distortion().coefficients().get(k - FIRST_COEFFICIENT);
    }
    return new Normal(matrix, descent);
  }

  private double[] misses(int view, Lens through, BoardPose pose) {
    List<Corner> corners = views.get(view).corners();
    double[] misses = new double[2 * corners.size()];
    for (int i = 0; i < corners.size(); i++) {
      Pixel expected = pose.project(corners.get(i), through);
      misses[2 * i] = expected.x() - corners.get(i).pixel().x();
      misses[2 * i + 1] = expected.y() - corners.get(i).pixel().y();
    }
    return misses;
  }

  private Bundle changed(double[] change) {
    int shared = lensFreedoms();
    return new Bundle(
        changedLens(change),
        views,
        IntStream.range(0, poses.size())
            .mapToObj(i -> poses.get(i).changed(change, shared + BoardPose.FREEDOMS * i))
            .toList());
  }

  private Lens changedLens(double[] change) {
    List<Double> before = lens.distortion().coefficients();
    double[] after = new double[before.size()];
    Arrays.setAll(after, k -> before.get(k) + change[FIRST_COEFFICIENT + k]);
    return new Lens(
        lens.width(),
        lens.height(),
        lens.fx() * (1 + change[0]),
        lens.fy() * (1 + change[1]),
        lens.cx() + lens.fx() * change[2],
        lens.cy() + lens.fx() * change[3],
        new Distortion(lens.distortion().model(), after));
  }

  private static double[] nudge(int size, int index) {
    double[] change = new double[size];
    change[index] = STEP;
    return change;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
