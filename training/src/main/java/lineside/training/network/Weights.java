package lineside.training.network;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;

/** The kernels and biases of a network by name. Training changes the arrays in place. */
public final class Weights {
  private final Map<String, float[]> arrays;

  Weights(Map<String, float[]> arrays) {
    this.arrays = arrays;
  }

  /** He's initialisation, with a last layer near zero so that training starts from its biases. */
  public static Weights random(Architecture architecture, long seed) {
    var random = new SplittableRandom(seed);
    Map<String, float[]> arrays = new LinkedHashMap<>();
    for (Layer.Convolution layer : architecture.convolutions()) {
      double deviation =
          Math.sqrt(2.0 / layer.fanIn()) * (layer.equals(architecture.last()) ? 0.05 : 0.9);
      float[] kernel = new float[layer.channelsOut() * layer.fanIn()];
      for (int i = 0; i < kernel.length; i++) {
        kernel[i] = (float) (random.nextGaussian() * deviation);
      }
      arrays.put(layer.kernelName(), kernel);
      arrays.put(layer.biasName(), new float[layer.channelsOut()]);
    }
    return new Weights(arrays);
  }

  /** The array of that name, such as {@code output.bias}. */
  public float[] get(String name) {
    return Objects.requireNonNull(arrays.get(name), name);
  }

  /** Adds others of the same network to these, as gradients are summed. */
  public void add(Weights other) {
    arrays.forEach(
        (name, values) -> {
          float[] added = other.get(name);
          for (int i = 0; i < values.length; i++) {
            values[i] += added[i];
          }
        });
  }

  Set<String> names() {
    return arrays.keySet();
  }

  Weights zeros() {
    Map<String, float[]> zeros = new LinkedHashMap<>();
    arrays.forEach((name, values) -> zeros.put(name, new float[values.length]));
    return new Weights(zeros);
  }
}
