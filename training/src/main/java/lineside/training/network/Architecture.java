package lineside.training.network;

import java.util.List;

/** The layers of a network in the order of their use. The last gives the output. */
public record Architecture(List<Layer> layers) {
  /** What the first layer reads: the picture after normalisation. */
  public static final String INPUT = "normalised";

  /** Subtracted from Y, Cr and Cb. */
  static final float MIDDLE = 128;

  /** Chroma varies far less than luma, and a far lamp's colour is a few counts of it. */
  static final List<Float> GAINS = List.of(1f / 64, 1f / 16, 1f / 16);

  /** Copies the list. */
  public Architecture {
    layers = List.copyOf(layers);
  }

  List<Layer.Convolution> convolutions() {
    return layers.stream()
        .filter(Layer.Convolution.class::isInstance)
        .map(Layer.Convolution.class::cast)
        .toList();
  }

  Layer last() {
    return layers.get(layers.size() - 1);
  }
}
