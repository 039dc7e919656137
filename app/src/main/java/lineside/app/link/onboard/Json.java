package lineside.app.link.onboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import lineside.app.mcap.form.Forms;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.Input;

/** The parts of this link's payloads. What is malformed gives an IllegalArgumentException. */
final class Json {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final String C17 = "c17";

  private Json() {}

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  static byte[] bytes(JsonNode json) {
    return json.toString().getBytes(UTF_8);
  }

  static JsonNode parse(byte[] payload) {
    try {
      return MAPPER.readTree(payload);
    } catch (IOException e) {
      throw new IllegalArgumentException("a payload is not JSON", e);
    }
  }

  static long whole(JsonNode json, String name) {
    JsonNode value = json.path(name);
    expect(
        value.isIntegralNumber() && value.canConvertToLong() && value.longValue() >= 0,
        name,
        "a count");
    return value.longValue();
  }

  static double number(JsonNode json, String name) {
    JsonNode value = json.path(name);
    expect(value.isNumber() && Double.isFinite(value.doubleValue()), name, "a number");
    return value.doubleValue();
  }

  static String text(JsonNode json, String name) {
    expect(json.path(name).isTextual(), name, "a text");
    return json.path(name).textValue();
  }

  static List<JsonNode> items(JsonNode json, String name) {
    expect(json.path(name).isArray(), name, "a list");
    List<JsonNode> items = new ArrayList<>();
    json.path(name).forEach(items::add);
    return items;
  }

  /** An input as a recording stores it; but C17 keeps the wire form that other on-boards read. */
  static JsonNode of(Input input) {
    return input instanceof Input.Virtual virtual
        ? object()
            .put("kind", C17)
            .put("hex", HexFormat.of().formatHex(virtual.message().toBytes()))
        : Forms.INPUT.write(input);
  }

  static Input input(JsonNode json) {
    if (!text(json, "kind").equals(C17)) {
      return Forms.INPUT.read(json);
    }
    return new Input.Virtual(
        VirtualMessage.decode(HexFormat.of().parseHex(text(json, "hex")))
            .toOptional()
            .orElseThrow(() -> new IllegalArgumentException("hex must be a message of C17")));
  }

  static void expect(boolean holds, String name, String what) {
    if (!holds) {
      throw new IllegalArgumentException(name + " must be " + what);
    }
  }
}
