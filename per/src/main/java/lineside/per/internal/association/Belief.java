package lineside.per.internal.association;

import java.util.List;
import lineside.per.internal.camera.Pixel;

/** How far each frame is believed to lie from its expected place: one joint Gaussian. */
final class Belief {
  private final double[] mean;
  private final double[][] covariance;

  private Belief(double[] mean, double[][] covariance) {
    this.mean = mean;
    this.covariance = covariance;
  }

  /** Before any light is matched. The first {@code own} frames are those of one signal. */
  static Belief prior(List<ExpectedFrame> frames, int own) {
    int size = 2 * frames.size();
    double[][] covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        boolean sameSignal = i / 2 == j / 2 || i / 2 < own;
        covariance[i][j] =
            frames.get(i / 2).covariance(i % 2, frames.get(j / 2), j % 2, sameSignal);
        covariance[j][i] = covariance[i][j];
      }
    }
    return new Belief(new double[size], covariance);
  }

  Pixel shift(int frame) {
    return new Pixel(mean[2 * frame], mean[2 * frame + 1]);
  }

  /** The squared Mahalanobis distance of a claim. */
  double chiSquared(int frame, Claim claim) {
    double[] inverse = inverse(frame, claim);
    double x = claim.shift().x() - mean[2 * frame];
    double y = claim.shift().y() - mean[2 * frame + 1];
    return x * x * inverse[0] + 2 * x * y * inverse[1] + y * y * inverse[2];
  }

  /** The log of the squared area in which the claim was expected. */
  double logSpread(int frame, Claim claim) {
    double[] inverse = inverse(frame, claim);
    return -Math.log(inverse[0] * inverse[2] - inverse[1] * inverse[1]);
  }

  /** The belief once the claim is taken as true. */
  Belief given(int frame, Claim claim) {
    int at = 2 * frame;
    double[] inverse = inverse(frame, claim);
    double x = claim.shift().x() - mean[at];
    double y = claim.shift().y() - mean[at + 1];
    double[] newMean = mean.clone();
    double[][] newCovariance = new double[mean.length][mean.length];
    for (int i = 0; i < mean.length; i++) {
      double gainX = covariance[i][at] * inverse[0] + covariance[i][at + 1] * inverse[1];
      double gainY = covariance[i][at] * inverse[1] + covariance[i][at + 1] * inverse[2];
      newMean[i] += gainX * x + gainY * y;
      for (int j = 0; j < mean.length; j++) {
        newCovariance[i][j] =
            covariance[i][j] - gainX * covariance[at][j] - gainY * covariance[at + 1][j];
      }
    }
    return new Belief(newMean, newCovariance);
  }

  /** The xx, xy and yy of the inverse of the innovation's covariance. */
  private double[] inverse(int frame, Claim claim) {
    int at = 2 * frame;
    double xx = covariance[at][at] + claim.varianceX();
    double yy = covariance[at + 1][at + 1] + claim.varianceY();
    double xy = covariance[at][at + 1];
    double determinant = xx * yy - xy * xy;
    return new double[] {yy / determinant, -xy / determinant, xx / determinant};
  }
}
