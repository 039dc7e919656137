package lineside.datasets;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lineside.files.Node;

/** What a dataset may say of a picture or a label, besides its class. */
public enum Trait {
  /** The pictures of one signal as the train nears it. */
  APPROACH("approach", "sequence"),
  VIDEO("video", "video_id"),
  WEATHER("weather"),
  LIGHT("light", "timeofday"),
  FRAME_TYPE("frame_type"),
  DISTANCE_M("distance_m"),
  /** Whether the signal applies to this train. */
  OWN_TRACK("own_track", "on_track"),
  LENS_PX("lens_px");

  private final String names;

  Trait(String... names) {
    this.names = String.join(" ", names);
  }

  /** Its name in files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The traits for which a lookup by name gives a text. */
  static Map<Trait, String> in(UnaryOperator<String> lookup) {
    Map<Trait, String> found = new EnumMap<>(Trait.class);
    for (Trait trait : values()) {
      Stream.of(trait.names.split(" ", -1))
          .map(lookup)
          .filter(text -> !text.isBlank())
          .findFirst()
          .ifPresent(text -> found.put(trait, text.strip()));
    }
    return found;
  }

  /** Those that a JSON object has, as members or under {@code attributes}. */
  static Map<Trait, String> in(Node item) {
    return joined(in(key -> scalar(item, key)), in(key -> scalar(item.get("attributes"), key)));
  }

  /** Both in the traits' order; the second wins. */
  public static Map<Trait, String> joined(Map<Trait, String> first, Map<Trait, String> second) {
    Map<Trait, String> both = new EnumMap<>(Trait.class);
    both.putAll(first);
    both.putAll(second);
    return both.isEmpty() ? Map.of() : Collections.unmodifiableMap(both);
  }

  private static String scalar(Node item, String key) {
    if (!item.isObject() || item.get(key).isObject() || item.get(key).isList()) {
      return "";
    }
    return item.get(key).text("");
  }
}
