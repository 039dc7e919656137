package lineside.app.mcap.foxglove;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.Timestamp;
import java.time.Instant;

/** A message that is being filled in, by the names of its fields. */
final class Draft {
  private final DynamicMessage.Builder message;

  Draft(String schema) {
    message = DynamicMessage.newBuilder(Schemas.of(schema));
  }

  /** A message with its time stamp. */
  Draft(String schema, Instant time) {
    this(schema);
    put(
        "timestamp",
        Timestamp.newBuilder().setSeconds(time.getEpochSecond()).setNanos(time.getNano()).build());
  }

  /** Sets a field, or adds to one that is repeated. An enum's value is given by its name. */
  Draft put(String name, Object value) {
    FieldDescriptor field = message.getDescriptorForType().findFieldByName(name);
    Object stored = value instanceof Draft inner ? inner.message.build() : value;
    if (field.getType() == FieldDescriptor.Type.ENUM) {
      stored = field.getEnumType().findValueByName(value.toString());
    }
    if (field.isRepeated()) {
      message.addRepeatedField(field, stored);
    } else {
      message.setField(field, stored);
    }
    return this;
  }

  Draft numbers(String name, double... values) {
    for (double value : values) {
      put(name, value);
    }
    return this;
  }

  byte[] bytes() {
    return message.build().toByteArray();
  }
}
