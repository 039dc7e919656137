package lineside.localization;

/**
 * The mean and covariance of a small Kalman filter. It is changed in place, so whoever shares one
 * takes a {@link #copy} first.
 */
final class Gaussian {
  private final int size;
  private final double[] mean;
  private final double[] covariance;

  /** Independent values with mean 0 and these standard deviations. */
  Gaussian(double... deviations) {
    this(new double[deviations.length], new double[deviations.length * deviations.length]);
    for (int i = 0; i < size; i++) {
      addVariance(i, deviations[i] * deviations[i]);
    }
  }

  private Gaussian(double[] mean, double[] covariance) {
    this.size = mean.length;
    this.mean = mean;
    this.covariance = covariance;
  }

  Gaussian copy() {
    return new Gaussian(mean.clone(), covariance.clone());
  }

  double mean(int i) {
    return mean[i];
  }

  double deviation(int i) {
    return Math.sqrt(Math.max(0, covariance[i * size + i]));
  }

  /** Moves a mean, and leaves its uncertainty as it is. */
  void shift(int i, double by) {
    mean[i] += by;
  }

  void addVariance(int i, double variance) {
    covariance[i * size + i] += variance;
  }

  /** Adds one disturbance of this variance that moves each value by its gain. */
  void disturb(double variance, double... gains) {
    for (int i = 0; i < gains.length; i++) {
      for (int j = 0; j < gains.length; j++) {
        covariance[i * size + j] += variance * gains[i] * gains[j];
      }
    }
  }

  /** Value {@code to} grows by {@code factor} times value {@code from}. */
  void accumulate(int to, int from, double factor) {
    mean[to] += factor * mean[from];
    for (int i = 0; i < size; i++) {
      covariance[to * size + i] += factor * covariance[from * size + i];
    }
    for (int i = 0; i < size; i++) {
      covariance[i * size + to] += factor * covariance[i * size + from];
    }
  }

  void scale(int i, double factor) {
    accumulate(i, i, factor - 1);
  }

  /** A Gauss-Markov step: the value keeps this share of itself, and tends to this deviation. */
  void relax(int i, double kept, double deviation) {
    scale(i, kept);
    addVariance(i, deviation * deviation * (1 - kept * kept));
  }

  /** Keeps a deviation within what is physically possible, without moving the mean. */
  void limit(int i, double deviation) {
    if (deviation(i) > deviation) {
      double before = mean[i];
      scale(i, deviation / deviation(i));
      mean[i] = before;
    }
  }

  /** How a measurement of the weighted sum of the values compares with what was expected. */
  Surprise compare(double measured, double noiseVariance, double[] weights) {
    double residual = measured;
    double variance = noiseVariance;
    for (int i = 0; i < size; i++) {
      residual -= weights[i] * mean[i];
      variance += weights[i] * covarianceWith(i, weights);
    }
    return new Surprise(residual, variance);
  }

  /** Takes in such a measurement. */
  Surprise update(double measured, double noiseVariance, double[] weights) {
    Surprise surprise = compare(measured, noiseVariance, weights);
    double[] cross = new double[size];
    for (int i = 0; i < size; i++) {
      cross[i] = covarianceWith(i, weights);
      mean[i] += cross[i] * surprise.residual() / surprise.variance();
    }
    disturb(-1 / surprise.variance(), cross);
    return surprise;
  }

  private double covarianceWith(int i, double[] weights) {
    double sum = 0;
    for (int j = 0; j < size; j++) {
      sum += covariance[i * size + j] * weights[j];
    }
    return sum;
  }

  /** A measurement minus its expectation, and the variance of that. */
  record Surprise(double residual, double variance) {
    double sigmas() {
      return Math.abs(residual) / Math.sqrt(variance);
    }

    double logDensity() {
      return -0.5 * (residual * residual / variance + Math.log(2 * Math.PI * variance));
    }
  }
}
