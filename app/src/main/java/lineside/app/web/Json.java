package lineside.app.web;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Small steps in writing JSON. */
final class Json {

  /** The version of everything that the server sends as JSON. */
  static final int VERSION = 1;

  static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** To a hundredth; null for what is not finite. */
  static @Nullable Double rounded(double value) {
    return Double.isFinite(value) ? Math.round(100 * value) / 100.0 : null;
  }

  static @Nullable Double rounded(OptionalDouble value) {
    return rounded(value.orElse(Double.NaN));
  }

  static @Nullable Double kmh(double mps) {
    return rounded(3.6 * mps);
  }

  static @Nullable Double kmh(OptionalDouble mps) {
    return kmh(mps.orElse(Double.NaN));
  }

  static @Nullable String name(Optional<? extends Enum<?>> value) {
    return value.map(Enum::name).orElse(null);
  }

  static void names(ArrayNode into, Collection<? extends Enum<?>> values) {
    values.forEach(value -> into.add(value.name()));
  }

  static String lowerCase(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
