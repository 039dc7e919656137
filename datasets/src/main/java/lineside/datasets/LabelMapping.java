package lineside.datasets;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lineside.files.Node;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.LampColour;

/** What a dataset's class names mean: the user's rules, then the built-in ones, then a guess. */
public final class LabelMapping {
  private static final int VERSION = 1;
  private static final Set<String> FRAME_WORDS = Set.of("frame", "head", "signal");
  private static final Set<String> NEGATIONS = Set.of("no", "not", "non", "off", "unlit");

  private final Catalogue catalogue;
  private final Map<String, LabelRule> rules = new HashMap<>();
  private final Map<String, FrameType> types = new HashMap<>();

  private LabelMapping(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** The mapping that knows GERALD's classes and FRSign's frame types. */
  public static LabelMapping builtIn(Catalogue catalogue) {
    return new LabelMapping(catalogue)
        .add(Node.resource(LabelMapping.class, "mapping.yaml"), Catalogue.builtIn());
  }

  /** The built-in mapping under a user's file. */
  public static LabelMapping read(Path file, Catalogue catalogue) {
    return builtIn(catalogue).add(Node.yaml(file), catalogue);
  }

  /** A file with the rule used for each class of a dataset, for the user to edit. */
  public String yaml(Dataset dataset) {
    var text =
        new StringBuilder(
            "# Edit this, and give it to --mapping.\nversion: " + VERSION + "\nlabels:\n");
    dataset
        .categories()
        .forEach(
            (name, it) ->
                text.append(
                    "  %s: %s  # %d\n"
                        .formatted(LabelRule.quoted(name), it.rule().yaml(), it.labels())));
    text.append("frame_types:\n");
    dataset.pictures().stream()
        .flatMap(picture -> picture.labels().stream())
        .flatMap(label -> Stream.ofNullable(label.traits().get(Trait.FRAME_TYPE)))
        .distinct()
        .sorted()
        .forEach(
            name ->
                text.append(
                    type(name)
                        .map(
                            it ->
                                "  "
                                    + LabelRule.quoted(name)
                                    + ": "
                                    + LabelRule.quoted(it.name())
                                    + "\n")
                        .orElse(
                            "  # "
                                + LabelRule.quoted(name)
                                + ": no frame type is known for it\n")));
    return text.toString();
  }

  private LabelMapping add(Node root, Catalogue known) {
    root.allowOnly("version", "labels", "frame_types");
    if (root.has("version")) {
      root.get("version").integerIn(VERSION, VERSION);
    }
    Node labels = root.get("labels");
    for (String name : labels.isPresent() ? labels.keys() : List.<String>of()) {
      rules.put(key(name), LabelRule.read(labels.get(name), known));
    }
    Node names = root.get("frame_types");
    for (String name : names.isPresent() ? names.keys() : List.<String>of()) {
      FrameType type = type(names.get(name), known);
      types.put(key(name), catalogue.byName(type.name()).orElse(type));
    }
    return this;
  }

  /**
   * The rule for a class.
   *
   * @param framed whether its boxes look like whole frames
   * @param typeNames the frame types that the dataset gives its labels
   */
  LabelRule rule(String name, boolean framed, Set<String> typeNames) {
    LabelRule given = rules.get(key(name));
    if (given != null) {
      return given;
    }
    List<String> words = Label.words(name);
    boolean lamp = words.contains("lamp") || words.contains("lens");
    if (!lamp
        && typeNames.stream()
            .anyMatch(it -> type(it).flatMap(type -> aspect(type, name)).isPresent())) {
      return new LabelRule(LabelRule.Use.FRAME, new Shown(List.of(), "", List.of(name)));
    }
    Optional<LampColour> colour =
        Label.colourIn(name).filter(it -> Collections.disjoint(words, NEGATIONS));
    if (colour.isEmpty()) {
      return LabelRule.of(
          FRAME_WORDS.contains(key(name)) ? LabelRule.Use.FRAME : LabelRule.Use.UNKNOWN);
    }
    boolean frame = !lamp && (framed || words.contains("head") || words.contains("frame"));
    return new LabelRule(
        frame ? LabelRule.Use.FRAME : LabelRule.Use.LAMP, Shown.of(List.of(colour.get())));
  }

  /** What a frame shows, as exactly as its type allows; empty if the type lacks the aspect. */
  Optional<Shown> onFrame(Shown rule, String typeName) {
    Optional<FrameType> type = type(rule.frameType().isEmpty() ? typeName : rule.frameType());
    if (type.isEmpty()) {
      return rule.aspects().isEmpty() ? Optional.of(rule) : Optional.empty();
    }
    if (!rule.aspects().isEmpty()) {
      List<Aspect> named =
          rule.aspects().stream().flatMap(it -> aspect(type.get(), it).stream()).toList();
      // An indicator is read at the place that its signal's lamps give it, which labels do not
      // tell.
      return named.isEmpty()
          ? Optional.empty()
          : Optional.of(
              type.get().indicator().isPresent() ? Shown.NOTHING : Shown.of(type.get(), named));
    }
    List<Aspect> alike =
        type.get().aspects().stream()
            .filter(it -> !rule.colours().isEmpty() && Shown.of(Shown.coloursOf(it)).equals(rule))
            .sorted(Comparator.comparingLong(it -> restrictive(type.get(), it)))
            .toList();
    return Optional.of(alike.isEmpty() ? rule : Shown.of(type.get(), alike));
  }

  private static long restrictive(FrameType type, Aspect aspect) {
    return type.aspects().stream()
        .filter(it -> AspectMeaning.allowsMore(aspect.vector(), it.vector()))
        .count();
  }

  /** A name may go on in brackets, as in FRSign's {@code Chassis A (3 feux verticaux)}. */
  private Optional<FrameType> type(String name) {
    return Optional.ofNullable(types.get(key(name)))
        .or(() -> catalogue.byName(name))
        .or(() -> Optional.ofNullable(types.get(key(name.split("\\(", -1)[0]))));
  }

  static FrameType type(Node name, Catalogue catalogue) {
    return catalogue
        .byName(name.text())
        .orElseThrow(() -> name.error("is no known frame type; give its file with --frame-types"));
  }

  static Optional<Aspect> aspect(FrameType type, String nameOrVector) {
    return type.aspect(nameOrVector)
        .or(() -> SignalVector.parse(nameOrVector).flatMap(type::aspect));
  }

  private static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}
