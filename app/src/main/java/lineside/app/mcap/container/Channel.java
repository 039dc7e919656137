package lineside.app.mcap.container;

import java.util.function.Supplier;

/** A topic and the schema of its messages. */
public record Channel(String topic, Schema schema) {
  /**
   * How messages are to be read.
   *
   * @param encoding that of the definition, such as {@code jsonschema}
   * @param messageEncoding that of the messages, such as {@code json}
   */
  public record Schema(
      String name, String encoding, String messageEncoding, Supplier<byte[]> definition) {}
}
