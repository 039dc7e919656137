package lineside.app.mcap.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** How values of one type are stored. One layout both writes and reads. */
public final class Form<T> {
  private final Function<T, JsonNode> writer;
  private final Function<JsonNode, T> reader;

  Form(Function<T, JsonNode> writer, Function<JsonNode, T> reader) {
    this.writer = writer;
    this.reader = reader;
  }

  /** The members of an object that is being written or read. */
  interface Members<T> {
    /** The member's value: from the part of what is written, or from what is read. */
    <V> V of(String name, Form<V> form, Function<T, V> part);
  }

  /** Makes a value from its members, which it names. */
  interface Layout<T> {
    T make(Members<T> members);
  }

  /** An object. An absent member reads as null, so that an optional one can be added later. */
  static <T> Form<T> object(Layout<T> layout) {
    return new Form<>(
        value -> {
          ObjectNode node = JsonNodeFactory.instance.objectNode();
          layout.make(
              new Members<>() {
                @Override
                public <V> V of(String name, Form<V> form, Function<T, V> part) {
                  V member = part.apply(value);
                  JsonNode written = form.write(member);
                  if (!written.isNull()) {
                    node.set(name, written);
                  }
                  return member;
                }
              });
          return node;
        },
        node -> {
          expect(node.isObject(), "an object");
          return layout.make(
              new Members<>() {
                @Override
                public <V> V of(String name, Form<V> form, Function<T, V> part) {
                  try {
                    return form.read(node.has(name) ? node.get(name) : NullNode.instance);
                  } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
                  }
                }
              });
        });
  }

  /** The value as JSON. */
  public JsonNode write(T value) {
    return writer.apply(value);
  }

  /**
   * The value of the JSON.
   *
   * @throws IllegalArgumentException with the place and the cause, if it is not of this form
   */
  public T read(JsonNode node) {
    return reader.apply(node);
  }

  /** Another type, stored as this one. */
  <R> Form<R> as(Function<T, R> make, Function<R, T> reduce) {
    return new Form<>(value -> write(reduce.apply(value)), node -> make.apply(read(node)));
  }

  Form<Optional<T>> optional() {
    return new Form<>(
        value -> value.map(this::write).orElse(NullNode.instance),
        node -> node.isNull() ? Optional.empty() : Optional.of(read(node)));
  }

  Form<List<T>> list() {
    return new Form<>(
        values -> {
          ArrayNode array = JsonNodeFactory.instance.arrayNode();
          values.forEach(value -> array.add(write(value)));
          return array;
        },
        node -> {
          expect(node.isArray(), "a list");
          List<T> values = new ArrayList<>();
          node.forEach(item -> values.add(read(item)));
          return List.copyOf(values);
        });
  }

  /** A set, sorted so that it always gives the same bytes. */
  static <T extends Comparable<T>> Form<Set<T>> setOf(Form<T> item) {
    return item.list().as(Set::copyOf, set -> set.stream().sorted().toList());
  }

  /** An object with a member for some of an enum's constants. */
  <K extends Enum<K>> Form<Map<K, T>> by(Class<K> keys) {
    return object(
        members -> {
          Map<K, T> map = new EnumMap<>(keys);
          for (K key : keys.getEnumConstants()) {
            members
                .of(Values.word(key), optional(), it -> Optional.ofNullable(it.get(key)))
                .ifPresent(value -> map.put(key, value));
          }
          return map;
        });
  }

  static void expect(boolean holds, String what) {
    if (!holds) {
      throw new IllegalArgumentException("expected " + what);
    }
  }
}
