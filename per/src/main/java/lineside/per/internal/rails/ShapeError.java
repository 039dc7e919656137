package lineside.per.internal.rails;

import java.util.Arrays;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * How far the real track may lie beside, or above, the mapped one, measured from where the camera
 * is. It is a smooth random curve (a Gaussian process), written as a few fixed shapes with
 * independent weights of unit variance. Rails that are seen settle the weights nearby, and leave an
 * error that grows beyond them.
 */
final class ShapeError {
  static final int SIDEWAYS_MODES = 12;
  static final int VERTICAL_MODES = 5;

  private static final int STEP_M = 2;
  private static final int REACH_M = 800;
  private static final int NODES = 48;

  static final ShapeError SURVEYED_PLAN =
      new ShapeError(SIDEWAYS_MODES, new Wave(0.02, 18), new Wave(0.12, 45), new Wave(0.4, 150));
  static final ShapeError SKETCHED_PLAN =
      new ShapeError(SIDEWAYS_MODES, new Wave(0.25, 25), new Wave(1.2, 80));

  /** A sketch cuts the corners of a crossover, and puts its toe tens of metres off. */
  static final ShapeError SKETCHED_BENDS =
      new ShapeError(SIDEWAYS_MODES, new Wave(0.7, 22), new Wave(1.3, 80));

  static final ShapeError UNKNOWN_PLAN =
      new ShapeError(SIDEWAYS_MODES, new Wave(0.4, 35), new Wave(12, 140));
  static final ShapeError KNOWN_HEIGHTS =
      new ShapeError(VERTICAL_MODES, new Wave(0.08, 45), new Wave(0.3, 200));

  /** Gradients of about 8 per mille, joined by vertical curves of about 15 km. */
  static final ShapeError UNKNOWN_HEIGHTS =
      new ShapeError(VERTICAL_MODES, new Wave(0.08, 60), new Wave(1.6, 220));

  /** Errors of one size that stay alike over one length. */
  private record Wave(double sigmaM, double lengthM) {
    double covariance(double a, double b) {
      return at(a - b) - at(a) - at(b) + at(0);
    }

    private double at(double apartM) {
      return sigmaM * sigmaM * Math.exp(-0.5 * apartM * apartM / (lengthM * lengthM));
    }
  }

  private final double[][] modes;

  /** Keeps the shapes that matter most as angles, seen from the camera. */
  private ShapeError(int count, Wave... waves) {
    double[] nodeM = new double[NODES];
    double[] weight = new double[NODES];
    for (int i = 0; i < NODES; i++) {
      nodeM[i] = REACH_M * Math.pow((i + 1.0) / NODES, 2);
      weight[i] = 1 / (nodeM[i] + 20);
    }
    double[][] weighted = new double[NODES][NODES];
    for (int i = 0; i < NODES; i++) {
      for (int j = 0; j <= i; j++) {
        weighted[i][j] = weight[i] * weight[j] * covariance(waves, nodeM[i], nodeM[j]);
        weighted[j][i] = weighted[i][j];
      }
    }
    var eigen = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(weighted));
    double[][] vectors = eigen.getVT().getData();
    modes = new double[REACH_M / STEP_M + 1][count];
    for (int step = 0; step < modes.length; step++) {
      for (int i = 0; i < NODES; i++) {
        double shared = weight[i] * covariance(waves, step * STEP_M, nodeM[i]);
        for (int k = 0; k < count; k++) {
          modes[step][k] += shared * vectors[k][i] / Math.sqrt(eigen.getEigenvalue(k));
        }
      }
    }
  }

  private static double covariance(Wave[] waves, double a, double b) {
    double sum = 0;
    for (Wave wave : waves) {
      sum += wave.covariance(a, b);
    }
    return sum;
  }

  /** The metres that each weight adds at a distance ahead. */
  double[] at(double aheadM) {
    double place = Math.max(0, Math.min(REACH_M - 1e-6, aheadM)) / STEP_M;
    int step = (int) place;
    double[] values = Arrays.copyOf(modes[step], modes[step].length);
    for (int k = 0; k < values.length; k++) {
      values[k] += (place - step) * (modes[step + 1][k] - values[k]);
    }
    return values;
  }
}
