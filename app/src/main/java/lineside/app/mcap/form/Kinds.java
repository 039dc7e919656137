package lineside.app.mcap.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The form of a sealed type: an object whose member {@code kind} says which subtype it is. */
final class Kinds<T> {
  private final Map<Class<?>, Function<T, JsonNode>> writers = new HashMap<>();
  private final Map<String, Form<? extends T>> readers = new HashMap<>();

  <S extends T> Kinds<T> add(String kind, Class<S> type, Form.Layout<S> layout) {
    Form<S> form = Form.object(layout);
    readers.put(kind, form);
    writers.put(
        type,
        value ->
            JsonNodeFactory.instance
                .objectNode()
                .put("kind", kind)
                .setAll((ObjectNode) form.write(type.cast(value))));
    return this;
  }

  /** A subtype without members. */
  <S extends T> Kinds<T> add(String kind, S only) {
    readers.put(kind, Form.<S>object(members -> only));
    writers.put(only.getClass(), value -> JsonNodeFactory.instance.objectNode().put("kind", kind));
    return this;
  }

  Form<T> form() {
    return new Form<>(
        value -> {
          Function<T, JsonNode> writer = writers.get(value.getClass());
          if (writer == null) {
            throw new IllegalStateException(value.getClass() + " has no stored form");
          }
          return writer.apply(value);
        },
        node -> {
          Form<? extends T> form = readers.get(node.path("kind").asText());
          if (form == null) {
            throw new IllegalArgumentException(Values.unknown(node.path("kind").asText()));
          }
          return form.read(node);
        });
  }
}
