package lineside.training.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Muon for the inner kernels and Adam for the rest. Muon steps along the orthogonalised momentum,
 * which lets a small network learn quickly without normalisation layers.
 */
public final class Optimiser {
  private static final float MUON_RATE = 0.01f;
  private static final float MUON_MOMENTUM = 0.95f;
  private static final float WEIGHT_DECAY = 0.02f;
  private static final float ADAM_RATE = 0.002f;
  private static final float ADAM_MOMENTUM = 0.9f;
  private static final float ADAM_MEMORY = 0.99f;
  private static final int WARM_UP_STEPS = 60;

  private final Weights weights;
  private final Weights momenta;
  private final Weights squares;
  private final Map<String, Layer.Convolution> inner = new HashMap<>();
  private final int steps;
  private final double rate;
  private int step;

  /** For a run of so many steps; a rate of 1 suits random weights, and less suits trained ones. */
  public Optimiser(Architecture architecture, Weights weights, int steps, double rate) {
    this.weights = weights;
    this.momenta = weights.zeros();
    this.squares = weights.zeros();
    this.steps = steps;
    this.rate = rate;
    List<Layer.Convolution> all = architecture.convolutions();
    all.subList(1, all.size() - 1).forEach(layer -> inner.put(layer.kernelName(), layer));
  }

  /** Moves the weights against the gradients. The rate falls to zero at the run's end. */
  public void step(Weights gradients) {
    step++;
    double falling = Math.min(1, 1.25 * (steps + 1 - step) / steps);
    float share = (float) (rate * Math.min(1, (double) step / WARM_UP_STEPS) * falling);
    for (String name : weights.names()) {
      Layer.Convolution layer = inner.get(name);
      if (layer == null) {
        adam(name, gradients.get(name), ADAM_RATE * share);
      } else {
        muon(layer, gradients.get(name), MUON_RATE * share);
      }
    }
  }

  private void adam(String name, float[] gradient, float size) {
    float[] values = weights.get(name);
    float[] mean = momenta.get(name);
    float[] square = squares.get(name);
    double unbiased =
        Math.sqrt(1 - Math.pow(ADAM_MEMORY, step)) / (1 - Math.pow(ADAM_MOMENTUM, step));
    for (int i = 0; i < values.length; i++) {
      mean[i] += (1 - ADAM_MOMENTUM) * (gradient[i] - mean[i]);
      square[i] += (1 - ADAM_MEMORY) * (gradient[i] * gradient[i] - square[i]);
      values[i] -= (float) (size * unbiased * mean[i] / (Math.sqrt(square[i]) + 1e-8));
    }
  }

  private void muon(Layer.Convolution layer, float[] gradient, float size) {
    float[] values = weights.get(layer.kernelName());
    float[] momentum = momenta.get(layer.kernelName());
    float[] ahead = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      momentum[i] = MUON_MOMENTUM * momentum[i] + gradient[i];
      ahead[i] = MUON_MOMENTUM * momentum[i] + gradient[i];
    }
    float[] direction = orthogonalised(ahead, layer.channelsOut());
    for (int i = 0; i < values.length; i++) {
      values[i] -= size * (direction[i] + WEIGHT_DECAY * values[i]);
    }
  }

  /** Newton-Schulz steps, which bring every singular value of the matrix near to 1. */
  private static float[] orthogonalised(float[] matrix, int rows) {
    try (NDManager manager = Torch.engine().newBaseManager()) {
      NDArray x = manager.create(matrix, new Shape(rows, matrix.length / rows));
      x = x.div(x.square().sum().sqrt().add(1e-12f));
      NDArray linear = manager.eye(rows).mul(3.4445f);
      for (int i = 0; i < 5; i++) {
        NDArray gram = x.matMul(x.transpose());
        x = gram.matMul(gram).muli(2.0315f).addi(gram.mul(-4.775f)).addi(linear).matMul(x);
      }
      return x.toFloatArray();
    }
  }
}
