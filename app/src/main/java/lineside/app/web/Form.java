package lineside.app.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;

/** The JSON body of a request. Each reader refuses a field that is absent or out of range. */
record Form(JsonNode fields) {

  static Form parse(byte[] body) {
    try {
      return new Form(Json.MAPPER.readTree(body));
    } catch (IOException e) {
      throw new RefusedException(400, "the body is not JSON");
    }
  }

  boolean has(String name) {
    return fields.hasNonNull(name);
  }

  String text(String name) {
    require(fields.path(name).isTextual(), name, "a text");
    return fields.path(name).asText();
  }

  String text(String name, String pattern, String inWords) {
    require(text(name).matches(pattern), name, inWords);
    return text(name);
  }

  boolean flag(String name) {
    require(fields.path(name).isBoolean(), name, "true or false");
    return fields.path(name).asBoolean();
  }

  double number(String name, double min, double max) {
    JsonNode value = fields.path(name);
    require(
        value.isNumber() && value.asDouble() >= min && value.asDouble() <= max,
        name,
        "a number from " + min + " to " + max);
    return value.asDouble();
  }

  long count(String name) {
    JsonNode value = fields.path(name);
    require(
        value.isIntegralNumber() && value.canConvertToLong() && value.asLong() >= 0,
        name,
        "a whole number");
    return value.asLong();
  }

  int whole(String name, int min, int max) {
    require(count(name) >= min && count(name) <= max, name, "from " + min + " to " + max);
    return (int) count(name);
  }

  <E extends Enum<E>> E choice(String name, Class<E> type) {
    String given = text(name);
    List<E> all = List.of(type.getEnumConstants());
    return all.stream()
        .filter(it -> it.name().equals(given))
        .findAny()
        .orElseThrow(() -> new RefusedException(400, name + " must be one of " + all));
  }

  private static void require(boolean holds, String name, String what) {
    if (!holds) {
      throw new RefusedException(400, name + " must be " + what);
    }
  }
}
