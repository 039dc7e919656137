package lineside.training.network;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lineside.files.BadInputException;

/** A network as an ONNX model. The numbers of the fields are those of onnx.proto. */
public final class OnnxFile {
  private static final int IR_VERSION = 8;
  private static final int OPSET = 17;
  private static final int FLOAT = 1;
  private static final int UINT8 = 2;
  private static final int MODEL_GRAPH = 7;
  private static final int GRAPH_NODE = 1;
  private static final int GRAPH_INITIALIZER = 5;
  private static final int TENSOR_NAME = 8;
  private static final int TENSOR_RAW_DATA = 9;

  private final Message graph = new Message();

  private OnnxFile() {}

  /** A model from bytes [1, height, width, 3] to floats [1, channels, rows, columns]. */
  public static byte[] write(Architecture architecture, Weights weights) {
    var file = new OnnxFile();
    file.normalisation();
    for (Layer layer : architecture.layers()) {
      file.layer(layer, weights, layer.equals(architecture.last()));
    }
    file.graph
        .text(2, "lineside")
        .child(11, value("picture", UINT8, 1, "height", "width", 3))
        .child(12, value(architecture.last().name(), FLOAT, 1, "channels", "rows", "columns"));
    return new Message()
        .number(1, IR_VERSION)
        .text(2, "Lineside")
        .child(MODEL_GRAPH, file.graph)
        .child(8, new Message().number(2, OPSET))
        .bytes()
        .toByteArray();
  }

  /** The weights of a model that {@link #write} made; the path only names it in errors. */
  public static Weights read(Architecture architecture, byte[] model, Path file) {
    Map<String, FloatBuffer> stored = new HashMap<>();
    try {
      for (ByteString graph : children(ByteString.copyFrom(model), MODEL_GRAPH)) {
        for (ByteString tensor : children(graph, GRAPH_INITIALIZER)) {
          stored.put(
              ByteString.copyFrom(children(tensor, TENSOR_NAME)).toStringUtf8(),
              ByteString.copyFrom(children(tensor, TENSOR_RAW_DATA))
                  .asReadOnlyByteBuffer()
                  .order(ByteOrder.LITTLE_ENDIAN)
                  .asFloatBuffer());
        }
      }
    } catch (InvalidProtocolBufferException e) {
      throw new BadInputException(file, "is not an ONNX model: " + e.getMessage());
    }
    Weights weights = Weights.random(architecture, 0);
    for (String name : weights.names()) {
      FloatBuffer values = stored.get(name);
      if (values == null || values.remaining() != weights.get(name).length) {
        throw new BadInputException(
            file,
            name,
            "is missing or of another size; start from a model that this version trained");
      }
      values.get(weights.get(name));
    }
    return weights;
  }

  private static List<ByteString> children(ByteString message, int field)
      throws InvalidProtocolBufferException {
    return UnknownFieldSet.parseFrom(message).getField(field).getLengthDelimitedList();
  }

  private void normalisation() {
    List<Float> gains = Architecture.GAINS;
    constant("middle", new float[] {Architecture.MIDDLE}, 1);
    constant("gains", new float[] {gains.get(0), gains.get(1), gains.get(2)}, 3, 1, 1);
    node("Transpose", "planes", List.of("picture"), integers("perm", 0, 3, 1, 2));
    node(
        "Cast",
        "floats",
        List.of("planes"),
        new Message().text(1, "to").number(3, FLOAT).number(20, 2));
    node("Sub", "centred", List.of("floats", "middle"));
    node("Mul", Architecture.INPUT, List.of("centred", "gains"));
  }

  private void layer(Layer layer, Weights weights, boolean last) {
    if (layer instanceof Layer.Convolution c) {
      constant(c.kernelName(), weights.get(c.kernelName()), c.kernelShape());
      constant(c.biasName(), weights.get(c.biasName()), c.channelsOut());
      String sums = last ? c.name() : c.name() + ".sums";
      node(
          "Conv",
          sums,
          List.of(c.input(), c.kernelName(), c.biasName()),
          integers("kernel_shape", c.kernel(), c.kernel()),
          integers("strides", c.stride(), c.stride()),
          integers("pads", c.padding(), c.padding(), c.padding(), c.padding()),
          integers("dilations", c.dilation(), c.dilation()));
      if (!last) {
        node("Relu", c.name(), List.of(sums));
      }
    } else if (layer instanceof Layer.Sum sum) {
      node("Add", sum.name(), List.of(sum.first(), sum.second()));
    } else if (layer instanceof Layer.Doubling doubling) {
      String scales = doubling.name() + ".scales";
      constant(scales, new float[] {1, 1, 2, 2}, 4);
      node(
          "Resize",
          doubling.name(),
          List.of(doubling.input(), "", scales),
          word("mode", "nearest"),
          word("coordinate_transformation_mode", "asymmetric"),
          word("nearest_mode", "floor"));
    }
  }

  private void node(String operator, String output, List<String> inputs, Message... attributes) {
    var node = new Message().text(2, output).text(3, output).text(4, operator);
    inputs.forEach(input -> node.text(1, input));
    Arrays.stream(attributes).forEach(attribute -> node.child(5, attribute));
    graph.child(GRAPH_NODE, node);
  }

  private void constant(String name, float[] values, long... shape) {
    ByteBuffer raw =
        ByteBuffer.allocate(values.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    raw.asFloatBuffer().put(values);
    var tensor =
        new Message()
            .number(2, FLOAT)
            .text(TENSOR_NAME, name)
            .data(TENSOR_RAW_DATA, ByteString.copyFrom(raw));
    Arrays.stream(shape).forEach(size -> tensor.number(1, size));
    graph.child(GRAPH_INITIALIZER, tensor);
  }

  private static Message integers(String name, int... values) {
    var attribute = new Message().text(1, name).number(20, 7);
    Arrays.stream(values).forEach(value -> attribute.number(8, value));
    return attribute;
  }

  private static Message word(String name, String value) {
    return new Message().text(1, name).text(4, value).number(20, 3);
  }

  /** A tensor's declaration; each dimension is a size or the name of a free one. */
  private static Message value(String name, int type, Object... dimensions) {
    var shape = new Message();
    for (Object dimension : dimensions) {
      shape.child(
          1,
          dimension instanceof Integer size
              ? new Message().number(1, size)
              : new Message().text(2, dimension.toString()));
    }
    return new Message()
        .text(1, name)
        .child(2, new Message().child(1, new Message().number(1, type).child(2, shape)));
  }

  /** A protocol buffer built by field numbers. */
  private static final class Message {
    private final UnknownFieldSet.Builder fields = UnknownFieldSet.newBuilder();

    Message number(int field, long value) {
      fields.mergeField(field, UnknownFieldSet.Field.newBuilder().addVarint(value).build());
      return this;
    }

    Message data(int field, ByteString value) {
      fields.mergeLengthDelimitedField(field, value);
      return this;
    }

    Message text(int field, String value) {
      return data(field, ByteString.copyFromUtf8(value));
    }

    Message child(int field, Message value) {
      return data(field, value.bytes());
    }

    ByteString bytes() {
      return fields.build().toByteString();
    }
  }
}
