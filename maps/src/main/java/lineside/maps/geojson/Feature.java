package lineside.maps.geojson;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lineside.files.Node;

/**
 * A GeoJSON feature.
 *
 * @param shape the geometry's type in lower case, without "multi"; empty if it has none
 * @param parts the coordinates of each part
 */
record Feature(Node node, Optional<String> givenId, String id, String shape, List<Node> parts) {
  static Feature of(Node item, int number) {
    Optional<String> givenId =
        Stream.of(item.get("properties").get("id"), item.get("id"))
            .map(id -> id.text(""))
            .filter(id -> !id.isEmpty())
            .findFirst();
    Node node = item.named("feature " + number + givenId.map(id -> " (" + id + ")").orElse(""));
    String type = node.get("geometry").get("type").text("").toLowerCase(Locale.ROOT);
    Node coordinates = node.get("geometry").get("coordinates");
    List<Node> parts = type.startsWith("multi") ? coordinates.items() : List.of(coordinates);
    return new Feature(
        node, givenId, givenId.orElse("feature-" + number), type.replace("multi", ""), parts);
  }

  /** The property, which may be absent. */
  Node get(String key) {
    return node.get("properties").get(key);
  }

  /** The property, unless it is absent or an empty cell of an attribute table. */
  Optional<Node> find(String key) {
    return Optional.of(get(key)).filter(it -> it.isList() || !it.text("").isEmpty());
  }

  OptionalDouble number(String key, double min, double max) {
    return find(key).stream().mapToDouble(it -> it.numberIn(min, max)).findFirst();
  }

  OptionalInt integer(String key, int min, int max) {
    return find(key).stream().mapToInt(it -> it.integerIn(min, max)).findFirst();
  }

  boolean flag(String key, boolean otherwise) {
    return find(key).map(it -> it.bool(otherwise)).orElse(otherwise);
  }

  /** A property in lower case with _ between its words; empty if it is absent. */
  String word(String key) {
    return get(key).text("").toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
  }

  /** The one position of a point. */
  Node position() {
    if (!shape.equals("point") || parts.size() != 1) {
      throw node.error("needs one Point as its geometry");
    }
    return parts.get(0);
  }
}
