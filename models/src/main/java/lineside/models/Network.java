package lineside.models;

import ai.djl.Device;
import ai.djl.MalformedModelException;
import ai.djl.Model;
import ai.djl.engine.EngineException;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import ai.djl.training.ParameterStore;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import lineside.files.BadInputException;

/** A model loaded into ONNX Runtime. It holds native memory until it is closed. */
public final class Network implements AutoCloseable {
  private final Path file;
  private final Model model;

  private Network(Path file, Model model) {
    this.file = file;
    this.model = model;
  }

  /** Loads a model that will use so many threads; the path only names it in errors. */
  public static Network load(Path file, byte[] onnx, int threads) {
    return load(file, onnx, threads, Provider.CPU);
  }

  static Network load(Path file, byte[] onnx, int threads, Provider provider) {
    Offline.enforce();
    var options = new OrtSession.SessionOptions();
    provider.addTo(options);
    // Tensors stay in main memory. Left to choose a device, DJL would look for CUDA and take it.
    Model model = Model.newInstance(file.toString(), Device.cpu(), "OnnxRuntime");
    try {
      options.setIntraOpNumThreads(threads);
      // Spinning threads would take the cores that the video decoder needs.
      options.addConfigEntry("session.intra_op.allow_spinning", "0");
      // A memory plan is kept for each input size, and regions come in ever new sizes.
      options.setMemoryPatternOptimization(false);
      model.load(new ByteArrayInputStream(onnx), Map.of("sessionOptions", options));
      return new Network(file, model);
    } catch (IOException | MalformedModelException | OrtException e) {
      model.close();
      throw new BadInputException(file, "cannot be loaded as an ONNX model: " + e.getMessage());
    }
  }

  /** The output for a picture of three bytes a pixel, which must have so many channels. */
  public Tensor run(ByteBuffer pixels, int height, int width, int channels) {
    try (NDManager manager = model.getNDManager().newSubManager()) {
      NDArray input = manager.create(pixels, new Shape(1, height, width, 3), DataType.UINT8);
      // A store of its own would make a manager that the engine keeps for ever.
      var parameters = new ParameterStore(manager, false);
      try (NDList outputs = model.getBlock().forward(parameters, new NDList(input), false)) {
        Shape shape = outputs.head().getShape();
        if (shape.dimension() != 4 || shape.get(1) != channels) {
          throw new BadInputException(
              file, "gives a tensor of " + shape + ", not of " + channels + " channels");
        }
        return new Tensor(
            channels, (int) shape.get(2), (int) shape.get(3), outputs.head().toFloatArray());
      }
    } catch (EngineException e) {
      throw new BadInputException(
          file,
          "cannot be run on a picture: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage());
    }
  }

  @Override
  public void close() {
    model.close();
  }
}
