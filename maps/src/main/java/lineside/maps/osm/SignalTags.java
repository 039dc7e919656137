package lineside.maps.osm;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lineside.maps.Direction;
import lineside.maps.SignalRole;

/** The OpenRailwayMap tags of a signal node, by their keys without {@code railway:signal:}. */
record SignalTags(Map<String, String> tags) {
  /** The keys that a signal's head may stand under. */
  static final List<String> HEADS = List.of("combined", "main", "distant");

  /** The value, or empty text. */
  String get(String key) {
    return tags.getOrDefault("railway:signal:" + key, "");
  }

  List<String> list(String key) {
    return Pattern.compile(";")
        .splitAsStream(get(key))
        .map(String::strip)
        .filter(it -> !it.isEmpty())
        .toList();
  }

  boolean has(String key) {
    return !get(key).isEmpty() && !get(key).equals("no");
  }

  boolean inUse(String key) {
    return has(key) && !get(key + ":deactivated").equals("yes");
  }

  /** A head whose form is not tagged is taken for a light: if it is none, it is never read. */
  boolean isLight(String key) {
    return get(key + ":form").isEmpty() || get(key + ":form").equals("light");
  }

  /** The head that decides the signal's role. */
  Optional<String> head() {
    return HEADS.stream().filter(this::inUse).findFirst();
  }

  SignalRole role() {
    if (!head().equals(Optional.of("distant"))) {
      return SignalRole.MAIN;
    }
    return get("distant:repeated").equals("yes") ? SignalRole.REPEATER : SignalRole.DISTANT;
  }

  /** Along the way as it is drawn. */
  Optional<Direction> direction() {
    return Arrays.stream(Direction.values())
        .filter(it -> it.name().equalsIgnoreCase(get("direction")))
        .findFirst();
  }

  /** The position as the train sees it; the tag gives left and right along the way as drawn. */
  String mounting(Direction direction) {
    String position = get("position");
    Map<String, String> turned = Map.of("left", "right", "right", "left");
    return direction == Direction.FORWARD ? position : turned.getOrDefault(position, position);
  }
}
