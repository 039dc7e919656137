package lineside.maps.osm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lineside.files.Node;
import lineside.maps.Direction;
import lineside.maps.SignalFrame;
import lineside.maps.site.Remark;
import lineside.maps.site.Remarks;
import lineside.maps.site.SiteFrame;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;

/** The table that turns OpenRailwayMap's signal tags into frames; see {@code signals.yaml}. */
final class SignalTable {
  private static final int VERSION = 1;

  /** Between a head and an indicator on its mast. */
  private static final double GAP_M = 0.1;

  private final Catalogue catalogue;
  private final List<Node> files;

  private SignalTable(Catalogue catalogue, List<Node> files) {
    this.catalogue = catalogue;
    this.files = files;
  }

  /** The built-in table, after the rows of a user's file if there is one. */
  static SignalTable of(Catalogue catalogue, Optional<Path> usersFile) {
    Node builtIn = Node.resource(SignalTable.class, "signals.yaml");
    List<Node> files =
        Stream.concat(usersFile.stream().map(Node::yaml), Stream.of(builtIn)).toList();
    for (Node file : files) {
      file.allowOnly(builtIn.keys().toArray(String[]::new));
      if (file.get("version").number(VERSION) != VERSION) {
        throw file.get("version").error("this Lineside reads version " + VERSION + "; update it");
      }
    }
    return new SignalTable(catalogue, files);
  }

  /** The type of a signal's head, if a row knows it. */
  Optional<FrameType> head(SignalTags tags) {
    return tags.head()
        .flatMap(key -> rows("heads").filter(row -> matches(row, tags)).findFirst())
        .map(this::type);
  }

  /** The frames of a signal; none if no row knows it. */
  List<SiteFrame> frames(String id, SignalTags tags, Direction direction, Remarks remarks) {
    Optional<FrameType> found = head(tags);
    if (found.isEmpty()) {
      return List.of();
    }
    FrameType head = found.get();
    Optional<Node> known = setting(file -> file.get("mountings").get(tags.mounting(direction)));
    Node mounting =
        known.or(() -> setting(file -> file.get("mountings").get("unknown"))).orElseThrow();
    remarks.add(Remark.FRAME_PLACE, id);
    if (known.isEmpty()) {
      remarks.add(Remark.SIDE, id);
    }
    boolean dwarf = tags.get(tags.head().orElseThrow() + ":height").equals("dwarf");
    Node middle =
        dwarf
            ? setting(file -> file.get("dwarf_height_m")).orElseThrow()
            : mounting.get("height_m");
    double topM = middle.numberIn(0, 30) + head.heightM() / 2;
    List<SiteFrame> frames =
        new ArrayList<>(List.of(frame(head, mounting, topM, aspects(head, tags))));
    for (Node row : indicators(tags)) {
      String key = row.get("key").text();
      if (tags.isLight(key)) {
        FrameType type = type(row);
        double ownTopM =
            row.get("above").bool(true)
                ? topM + GAP_M + type.heightM()
                : topM - head.heightM() - GAP_M;
        frames.add(
            frame(type, mounting, ownTopM, digits(id, type, tags.list(key + ":speed"), remarks)));
      }
    }
    return frames;
  }

  /** The speed on a fixed board that is part of the signal. */
  OptionalDouble boardSpeedKmh(SignalTags tags) {
    String key = "speed_limit";
    boolean board =
        !tags.isLight(key)
            && indicators(tags).stream().anyMatch(row -> row.get("key").text().equals(key));
    return board ? WayTags.lowestKmh(tags.get(key + ":speed")) : OptionalDouble.empty();
  }

  private Collection<Node> indicators(SignalTags tags) {
    Map<String, Node> firstByKey = new LinkedHashMap<>();
    for (Node row : rows("indicators").toList()) {
      String key = row.get("key").text();
      if (tags.inUse(key) && tags.get(key).equals(row.get("value").text())) {
        firstByKey.putIfAbsent(key, row);
      }
    }
    return firstByKey.values();
  }

  /** A row must name the deciding head, so that a main signal is never taken for its distant. */
  private static boolean matches(Node row, SignalTags tags) {
    Node when = row.get("when");
    String head = tags.head().orElseThrow();
    for (String key : when.keys()) {
      boolean unusable = SignalTags.HEADS.contains(key) && !(tags.inUse(key) && tags.isLight(key));
      if (unusable || !tags.get(key).equals(when.get(key).text())) {
        return false;
      }
    }
    List<String> states = tags.list(head + ":states");
    List<String> allowed = row.get("only_states").itemsOrNone().stream().map(Node::text).toList();
    return when.has(head)
        && (allowed.isEmpty() || (!states.isEmpty() && allowed.containsAll(states)));
  }

  private List<Aspect> aspects(FrameType head, SignalTags tags) {
    List<Aspect> aspects = new ArrayList<>(head.aspects());
    for (Node row : rows("states").toList()) {
      List<String> states = tags.list(row.get("key").text() + ":states");
      if (!states.isEmpty() && !states.contains("?") && !states.contains(row.get("state").text())) {
        aspects.removeIf(aspect -> aspect.name().contains(row.get("part").text()));
      }
    }
    return aspects.isEmpty() ? head.aspects() : aspects;
  }

  /** Speeds are tagged in km/h, and now and then as the digit shown. */
  private static List<Aspect> digits(
      String id, FrameType type, List<String> speeds, Remarks remarks) {
    List<Optional<Aspect>> shown =
        speeds.stream()
            .filter(speed -> !speed.equals("off") && !speed.equals("none"))
            .map(speed -> type.aspect(speed.replaceFirst("0$", "")))
            .toList();
    if (shown.isEmpty() || shown.contains(Optional.<Aspect>empty())) {
      remarks.add(Remark.INDICATOR_VALUES, id);
      return type.aspects();
    }
    return Stream.concat(Stream.of(type.aspect(SignalVector.DARK)), shown.stream())
        .flatMap(Optional::stream)
        .toList();
  }

  private SiteFrame frame(FrameType type, Node mounting, double topM, List<Aspect> aspects) {
    double leftM = mounting.get("offset_m").numberIn(-30, 30) - type.widthM() / 2;
    var bounds =
        new SignalFrame.Bounds(
            mounting.get("across_bound_m").numberIn(0, 30),
            mounting.get("height_bound_m").numberIn(0, 30),
            setting(file -> file.get("along_bound_m")).orElseThrow().numberIn(0, 100));
    return new SiteFrame(
        type, Math.round(leftM * 100) / 100.0, Math.round(topM * 100) / 100.0, 0, bounds, aspects);
  }

  private FrameType type(Node row) {
    Node name = row.get("frame_type");
    return catalogue
        .byName(name.text())
        .orElseThrow(
            () ->
                name.error(
                    name.text() + " is unknown; describe it in a file given with --frame-types"));
  }

  private Stream<Node> rows(String key) {
    return files.stream().flatMap(file -> file.get(key).itemsOrNone().stream());
  }

  private Optional<Node> setting(UnaryOperator<Node> path) {
    return files.stream().map(path).filter(Node::isPresent).findFirst();
  }
}
