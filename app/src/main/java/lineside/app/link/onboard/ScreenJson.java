package lineside.app.link.onboard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.TrainData;

/**
 * The display model as JSON, component by component, so that it cannot fall behind the on-board's
 * records. Only types that {@link Screen} declares are ever made. An optional value is a list of
 * none or one.
 */
final class ScreenJson {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** These are given once, which a state that is repeated and may be lost cannot do. */
  private static final Set<Type> LEFT_OUT =
      Set.of(Event.class, Transport.Request.class, Packet.class);

  private static final Map<Type, Function<String, Object>> SCALARS =
      Map.of(
          boolean.class, Boolean::valueOf,
          int.class, Integer::valueOf,
          Integer.class, Integer::valueOf,
          long.class, Long::valueOf,
          double.class, Double::valueOf,
          String.class, text -> text,
          OffsetDateTime.class, OffsetDateTime::parse,
          OptionalDouble.class,
              text ->
                  text.isEmpty()
                      ? OptionalDouble.empty()
                      : OptionalDouble.of(Double.parseDouble(text)),
          OptionalInt.class,
              text -> text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text)),
          OptionalLong.class,
              text ->
                  text.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(text)));

  private record Shape(List<RecordComponent> components, Constructor<?> constructor) {}

  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          List<RecordComponent> components = List.of(type.getRecordComponents());
          try {
            return new Shape(
                components,
                type.getConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new)));
          } catch (NoSuchMethodException e) {
            throw new IllegalStateException(type + " is not public", e);
          }
        }
      };

  private ScreenJson() {}

  static JsonNode write(Screen screen) {
    try {
      return write(screen, Screen.class);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the display model cannot be read", e);
    }
  }

  /** The display, with this time in its status. */
  static Screen read(JsonNode json, double timeS) {
    try {
      if (json.path("status") instanceof ObjectNode status) {
        status.put("timeS", timeS);
      }
      return (Screen) read(json, Screen.class);
    } catch (ReflectiveOperationException | IllegalArgumentException | DateTimeException e) {
      throw new IllegalArgumentException(
          "the display model is not understood; run one release in both boxes", e);
    }
  }

  /** Whether values of a type can be carried, leaving aside the types inside it. */
  static boolean isLeaf(Type type) {
    return SCALARS.containsKey(type) || LEFT_OUT.contains(type) || type == TrainData.class;
  }

  private static JsonNode write(Object value, Type type) throws ReflectiveOperationException {
    if (type instanceof ParameterizedType container) {
      Type itemType = container.getActualTypeArguments()[0];
      ArrayNode array = NODES.arrayNode();
      if (!LEFT_OUT.contains(itemType)) {
        for (Object item :
            value instanceof Optional<?> it ? it.stream().toList() : (Collection<?>) value) {
          array.add(write(item, itemType));
        }
      }
      return array;
    }
    if (value instanceof TrainData train) {
      return Json.of(new DriverAction.EnterTrainData(train));
    }
    JsonNode json = value instanceof Record ? members(value) : NODES.textNode(text(value));
    return ((Class<?>) type).isInterface()
        ? Json.object().set(value.getClass().getSimpleName(), json)
        : json;
  }

  private static JsonNode members(Object value) throws ReflectiveOperationException {
    ObjectNode json = Json.object();
    for (RecordComponent component : SHAPES.get(value.getClass()).components()) {
      json.set(
          component.getName(),
          write(component.getAccessor().invoke(value), component.getGenericType()));
    }
    return json;
  }

  private static String text(Object value) {
    if (value instanceof OptionalDouble it) {
      return it.isPresent() ? Double.toString(it.getAsDouble()) : "";
    }
    if (value instanceof OptionalInt it) {
      return it.isPresent() ? Integer.toString(it.getAsInt()) : "";
    }
    if (value instanceof OptionalLong it) {
      return it.isPresent() ? Long.toString(it.getAsLong()) : "";
    }
    return value instanceof Enum<?> it ? it.name() : value.toString();
  }

  private static Object read(JsonNode json, Type type) throws ReflectiveOperationException {
    Json.expect(!json.isMissingNode(), type.getTypeName(), "there");
    if (type instanceof ParameterizedType container) {
      List<Object> items = new ArrayList<>();
      for (JsonNode item : json) {
        items.add(read(item, container.getActualTypeArguments()[0]));
      }
      if (container.getRawType() == Optional.class) {
        return items.stream().findFirst();
      }
      return container.getRawType() == Set.class ? new LinkedHashSet<>(items) : List.copyOf(items);
    }
    Function<String, Object> scalar = SCALARS.get(type);
    return scalar != null ? scalar.apply(json.asText()) : declared(json, (Class<?>) type);
  }

  private static Object declared(JsonNode json, Class<?> type) throws ReflectiveOperationException {
    if (type == TrainData.class
        && Json.input(json) instanceof DriverAction.EnterTrainData entered) {
      return entered.train();
    }
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(it -> text(it).equals(json.asText()))
          .findFirst()
          .orElseThrow(() -> new IllegalArgumentException(json + " is no " + type));
    }
    if (type.isRecord()) {
      Shape shape = SHAPES.get(type);
      List<Object> values = new ArrayList<>();
      for (RecordComponent component : shape.components()) {
        values.add(read(json.path(component.getName()), component.getGenericType()));
      }
      return shape.constructor().newInstance(values.toArray());
    }
    for (Class<?> kind : type.isSealed() ? type.getPermittedSubclasses() : new Class<?>[0]) {
      if (json.has(kind.getSimpleName())) {
        return declared(json.path(kind.getSimpleName()), kind);
      }
    }
    throw new IllegalArgumentException(type + " cannot be carried");
  }
}
