package lineside.training.network;

/** One step of a network. It reads the outputs of earlier layers by their names. */
public sealed interface Layer {
  /** The name of this layer's output. */
  String name();

  /** A square convolution with a bias, and a rectifier unless it is the network's last layer. */
  record Convolution(
      String name,
      String input,
      int channelsIn,
      int channelsOut,
      int kernel,
      int stride,
      int padding,
      int dilation)
      implements Layer {
    /** One whose output is its input's size divided by the stride. */
    public static Convolution convolution(
        String name, String input, int channelsIn, int channelsOut, int kernel, int stride) {
      return new Convolution(
          name, input, channelsIn, channelsOut, kernel, stride, (kernel - 1) / 2, 1);
    }

    int fanIn() {
      return channelsIn * kernel * kernel;
    }

    long[] kernelShape() {
      return new long[] {channelsOut, channelsIn, kernel, kernel};
    }

    String kernelName() {
      return name + ".kernel";
    }

    String biasName() {
      return name + ".bias";
    }
  }

  /** The sum of two outputs of one shape. */
  record Sum(String name, String first, String second) implements Layer {}

  /** Doubles width and height by repeating each value. */
  record Doubling(String name, String input) implements Layer {}
}
