package lineside.training.network;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Activation;
import ai.djl.nn.convolutional.Conv2d;
import ai.djl.training.GradientCollector;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Runs a network forwards and backwards on PyTorch. Outputs are [picture, row, column, channel].
 */
public final class TorchNetwork {
  private final Architecture architecture;
  private final Weights weights;
  private FloatBuffer normalised = FloatBuffer.allocate(0);
  private ByteBuffer normalisedBytes = ByteBuffer.allocate(0);

  /** Uses the weights as they are at each call. */
  public TorchNetwork(Architecture architecture, Weights weights) {
    this.architecture = architecture;
    this.weights = weights;
  }

  /** The network's output. */
  public float[] predict(Batch batch) {
    try (NDManager manager = Torch.engine().newBaseManager()) {
      return forward(input(manager, batch), parameters(manager)).toFloatArray();
    }
  }

  /** The loss's gradient by each weight, given a function from the output to the gradient by it. */
  public Weights gradients(Batch batch, UnaryOperator<float[]> lossGradient) {
    try (NDManager manager = Torch.engine().newBaseManager()) {
      NDArray input = input(manager, batch);
      Map<String, NDArray> parameters = parameters(manager);
      parameters.values().forEach(parameter -> parameter.setRequiresGradient(true));
      try (GradientCollector collector = Torch.engine().newGradientCollector()) {
        NDArray output = forward(input, parameters);
        NDArray slope =
            manager.create(lossGradient.apply(output.toFloatArray()), output.getShape());
        collector.backward(output.mul(slope));
      }
      Map<String, float[]> gradients = new LinkedHashMap<>();
      parameters.forEach(
          (name, parameter) -> gradients.put(name, parameter.getGradient().toFloatArray()));
      return new Weights(gradients);
    }
  }

  private Map<String, NDArray> parameters(NDManager manager) {
    Map<String, NDArray> parameters = new LinkedHashMap<>();
    for (Layer.Convolution layer : architecture.convolutions()) {
      parameters.put(
          layer.kernelName(),
          manager.create(weights.get(layer.kernelName()), new Shape(layer.kernelShape())));
      parameters.put(layer.biasName(), manager.create(weights.get(layer.biasName())));
    }
    return parameters;
  }

  /** Channels stay last in memory, the layout that PyTorch convolves without copying. */
  private NDArray input(NDManager manager, Batch batch) {
    if (normalised.capacity() < batch.pixels.length) {
      normalisedBytes = manager.allocateDirect(batch.pixels.length * Float.BYTES);
      normalised = normalisedBytes.asFloatBuffer();
    }
    for (int channel = 0; channel < 3; channel++) {
      float gain = Architecture.GAINS.get(channel);
      for (int i = channel; i < batch.pixels.length; i += 3) {
        normalised.put(i, ((batch.pixels[i] & 0xFF) - Architecture.MIDDLE) * gain);
      }
    }
    return manager
        .create(
            normalisedBytes
                .slice(0, batch.pixels.length * Float.BYTES)
                .order(ByteOrder.nativeOrder()),
            new Shape(batch.count, batch.side, batch.side, 3),
            DataType.FLOAT32)
        .transpose(0, 3, 1, 2);
  }

  private NDArray forward(NDArray input, Map<String, NDArray> parameters) {
    Map<String, NDArray> known = new HashMap<>(parameters);
    Function<String, NDArray> value = name -> Objects.requireNonNull(known.get(name), name);
    known.put(Architecture.INPUT, input);
    for (Layer layer : architecture.layers()) {
      if (layer instanceof Layer.Convolution c) {
        NDArray sums =
            Conv2d.conv2d(
                    value.apply(c.input()),
                    value.apply(c.kernelName()),
                    value.apply(c.biasName()),
                    square(c.stride()),
                    square(c.padding()),
                    square(c.dilation()))
                .head();
        known.put(c.name(), c.equals(architecture.last()) ? sums : Activation.relu(sums));
      } else if (layer instanceof Layer.Sum sum) {
        known.put(sum.name(), value.apply(sum.first()).add(value.apply(sum.second())));
      } else if (layer instanceof Layer.Doubling doubling) {
        known.put(doubling.name(), doubled(value.apply(doubling.input())));
      }
    }
    return value.apply(architecture.last().name()).transpose(0, 2, 3, 1);
  }

  private static NDArray doubled(NDArray array) {
    long[] s = array.getShape().getShape();
    return array
        .transpose(0, 2, 3, 1)
        .reshape(s[0], s[2], 1, s[3], 1, s[1])
        .broadcast(s[0], s[2], 2, s[3], 2, s[1])
        .reshape(s[0], 2 * s[2], 2 * s[3], s[1])
        .transpose(0, 3, 1, 2);
  }

  private static Shape square(int side) {
    return new Shape(side, side);
  }
}
