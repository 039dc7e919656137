package lineside.signalling.internal.frame;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lineside.files.Node;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.Authority;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.aspect.VectorByte;

/** One frame type as it is written in YAML or JSON: in a user's file, a catalogue or a map. */
public final class FrameTypeFormat {
  private static final int MAX_LAMPS = 32;
  private static final int MAX_ASPECTS = 256;

  private FrameTypeFormat() {}

  /** Reads and checks a frame type. */
  public static FrameType read(Node item) {
    String name = item.get("name").text();
    Node node = item.named("frame type " + name);
    node.allowOnly(
        "name",
        "nid_frame_type",
        "description",
        "role",
        "width_m",
        "height_m",
        "lamps",
        "aspects",
        "indicator",
        "flash_hz",
        "lamp_proving",
        "assumed");
    double widthM = node.get("width_m").numberIn(0.05, 10);
    double heightM = node.get("height_m").numberIn(0.05, 10);
    Optional<Indicator> indicator = indicator(node);
    List<Lamp> lamps =
        indicator.isPresent() ? List.of() : lamps(node.get("lamps"), widthM, heightM);
    List<Aspect> aspects =
        indicator.map(Indicator::aspects).orElseGet(() -> aspects(node.get("aspects"), lamps));
    return new FrameType(
        name,
        node.get("nid_frame_type").integerIn(0, 0xFFFF),
        node.has("role") ? node.get("role").choice(FrameRole.class) : roleOf(aspects),
        widthM,
        heightM,
        lamps,
        aspects,
        indicator,
        flashRate(node.get("flash_hz")),
        node.get("lamp_proving").bool(true),
        node.get("assumed").itemsOrNone().stream().map(Node::text).toList());
  }

  /** The type as maps, lists and scalars that {@link #read} takes back once they are written. */
  public static Map<String, Object> write(FrameType type) {
    Map<String, Object> tree =
        ordered(
            "name", type.name(),
            "nid_frame_type", type.nidFrameType(),
            "role", word(type.role()),
            "width_m", type.widthM(),
            "height_m", type.heightM(),
            "flash_hz", List.of(type.flashRate().minHz(), type.flashRate().maxHz()),
            "lamp_proving", type.lampProving(),
            "assumed", type.assumed());
    type.indicator()
        .ifPresentOrElse(
            it ->
                tree.put(
                    "indicator", ordered("shows", word(it.shows()), "colour", word(it.colour()))),
            () -> {
              tree.put("lamps", type.lamps().stream().map(FrameTypeFormat::tree).toList());
              tree.put("aspects", type.aspects().stream().map(FrameTypeFormat::tree).toList());
            });
    return tree;
  }

  private static Map<String, Object> tree(Lamp lamp) {
    return ordered(
        "name", lamp.name(),
        "colour", word(lamp.colour()),
        "x_m", lamp.xM(),
        "y_m", lamp.yM(),
        "diameter_m", lamp.diameterM());
  }

  private static Map<String, Object> tree(Aspect aspect) {
    return ordered(
        "name", aspect.name(),
        "vector", aspect.vector().toString(),
        "steady", aspect.steady().stream().map(Lamp::name).toList(),
        "flashing", aspect.flashing().stream().map(Lamp::name).toList());
  }

  private static Map<String, Object> ordered(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
    }
    return map;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static Optional<Indicator> indicator(Node type) {
    Node node = type.get("indicator");
    if (!node.isPresent()) {
      return Optional.empty();
    }
    if (type.has("lamps") || type.has("aspects")) {
      throw node.error("an indicator has no lamps or aspects; make it a frame type of its own");
    }
    VectorByte shows = node.get("shows").choice(VectorByte.class);
    if (shows == VectorByte.BASIC_ASPECT || shows == VectorByte.EXTENSION) {
      throw node.error("an indicator shows a speed, a direction, or the announcement of one");
    }
    return Optional.of(new Indicator(shows, colour(node)));
  }

  private static LampColour colour(Node node) {
    return node.get(node.has("color") ? "color" : "colour").choice(LampColour.class);
  }

  private static List<Lamp> lamps(Node list, double widthM, double heightM) {
    List<Lamp> lamps = new ArrayList<>();
    for (Node node : bounded(list, MAX_LAMPS)) {
      String name = node.get("name").text();
      if (lamps.stream().anyMatch(lamp -> lamp.name().equalsIgnoreCase(name))) {
        throw node.error("two lamps are named " + name + "; rename one");
      }
      lamps.add(
          new Lamp(
              name,
              colour(node),
              node.get("x_m").numberIn(0, widthM),
              node.get("y_m").numberIn(0, heightM),
              node.get("diameter_m").numberIn(0.02, 1)));
    }
    return lamps;
  }

  private static List<Aspect> aspects(Node list, List<Lamp> lamps) {
    List<Aspect> aspects = new ArrayList<>();
    Set<List<Set<Lamp>>> looks = new HashSet<>();
    for (Node node : bounded(list, MAX_ASPECTS)) {
      node.allowOnly("name", "description", "vector", "steady", "flashing");
      Aspect aspect =
          new Aspect(
              node.get("name").text(),
              vector(node.get("vector")),
              named(node.get("steady"), lamps),
              named(node.get("flashing"), lamps));
      if (aspect.steady().stream().anyMatch(aspect.flashing()::contains)) {
        throw node.error("a lamp is both steady and flashing; keep it in one list");
      }
      if (!looks.add(List.of(Set.copyOf(aspect.steady()), Set.copyOf(aspect.flashing())))) {
        throw node.error(
            "lights the same lamps as an earlier aspect, so no camera can tell them apart");
      }
      aspects.add(aspect);
    }
    return aspects;
  }

  private static SignalVector vector(Node node) {
    return SignalVector.parse(node.text())
        .filter(SignalVector::isComplete)
        .orElseThrow(
            () -> node.error("expected 12 hex digits with no byte 00, such as 01FFFFFFFFFF"));
  }

  private static List<Lamp> named(Node names, List<Lamp> lamps) {
    List<Node> items = names.isPresent() && !names.isList() ? List.of(names) : names.itemsOrNone();
    List<Lamp> found = new ArrayList<>();
    for (Node item : items) {
      found.add(
          lamps.stream()
              .filter(lamp -> lamp.name().equalsIgnoreCase(item.text()))
              .findFirst()
              .orElseThrow(() -> item.error("this frame type has no lamp " + item.text())));
    }
    return found.stream().distinct().toList();
  }

  private static List<Node> bounded(Node list, int limit) {
    List<Node> items = list.items();
    if (items.isEmpty() || items.size() > limit) {
      throw list.error("has " + items.size() + " entries; give from 1 to " + limit);
    }
    return items;
  }

  private static FlashRate flashRate(Node node) {
    if (!node.isPresent()) {
      return FlashRate.ASSUMED;
    }
    List<Node> range = node.items();
    if (range.size() != 2) {
      throw node.error("give the slowest and the fastest rate, such as [0.66, 1.5]");
    }
    double minHz = range.get(0).numberIn(0.2, 5);
    return new FlashRate(minHz, range.get(1).numberIn(minHz, 5));
  }

  /** A frame announces the next signal only if it has a way to say that that one is at stop. */
  private static FrameRole roleOf(List<Aspect> aspects) {
    List<SignalVector> vectors =
        aspects.stream()
            .map(Aspect::vector)
            .filter(vector -> vector.get(VectorByte.BASIC_ASPECT) != SignalVector.UNLIT)
            .toList();
    if (vectors.isEmpty()) {
      return FrameRole.INDICATOR;
    }
    List<AspectMeaning> meanings = vectors.stream().map(AspectMeaning::of).toList();
    if (meanings.stream().allMatch(meaning -> meaning.authority() == Authority.PROCEED)) {
      return FrameRole.DISTANT;
    }
    boolean warns =
        meanings.stream().anyMatch(m -> m.authority() == Authority.PROCEED && m.blocks() == 1);
    return warns ? FrameRole.COMBINED : FrameRole.MAIN;
  }
}
