package lineside.training.network;

import lineside.models.Tensor;

/** The loss of a choice among some of a network's outputs. */
public final class CrossEntropy {
  private CrossEntropy() {}

  /**
   * Adds the gradient for the softmax over these indices, one of which is right; gives the loss.
   */
  public static double add(
      float[] output, float[] gradient, int[] choices, int right, double weight) {
    double[] shares = new Tensor(output.length, 1, 1, output).softmax(0, 0, choices);
    double loss = 0;
    for (int i = 0; i < choices.length; i++) {
      boolean wanted = choices[i] == right;
      double error = shares[i] - (wanted ? 1 : 0);
      gradient[choices[i]] += Math.abs(error) < 1e-7 ? 0 : (float) (weight * error);
      loss -= wanted ? Math.log(shares[i] + 1e-9) : 0;
    }
    return weight * loss;
  }
}
