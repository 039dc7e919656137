package lineside.training.lamps;

import static lineside.training.network.Layer.Convolution.convolution;

import java.util.List;
import lineside.training.network.Architecture;
import lineside.training.network.Layer;

/**
 * The lamp network: about 3,200 multiplications a pixel. A fine path at a quarter of the resolution
 * keeps near lamps apart, and a coarse one sees 80 px of context. Widths are multiples of 16, which
 * ONNX Runtime's blocked layout needs to be fast.
 */
public final class LampArchitecture {
  /** The layers. */
  public static final Architecture LAYERS =
      new Architecture(
          List.of(
              convolution("half", Architecture.INPUT, 3, 16, 4, 2),
              convolution("quarter", "half", 16, 32, 3, 2),
              convolution("fine", "quarter", 32, 32, 3, 1),
              convolution("eighth", "fine", 32, 64, 3, 2),
              convolution("coarse", "eighth", 64, 64, 3, 1),
              new Layer.Convolution("wide", "coarse", 64, 64, 3, 1, 2, 2),
              new Layer.Sum("context", "coarse", "wide"),
              convolution("narrowed", "context", 64, 32, 1, 1),
              new Layer.Doubling("spread", "narrowed"),
              new Layer.Sum("joined", "fine", "spread"),
              convolution("mixed", "joined", 32, 32, 3, 1),
              convolution("features", "mixed", 32, 32, 1, 1),
              convolution("output", "features", 32, 13, 1, 1)));

  private LampArchitecture() {}
}
