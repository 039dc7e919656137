package lineside.datasets;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lineside.files.Node;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.LampColour;

/** What the labels of one class are taken for. */
public record LabelRule(Use use, Shown shown) {
  /** How the class is scored. */
  public enum Use {
    LAMP,
    FRAME,
    /** Detections there are neither right nor wrong. */
    IGNORE,
    /** No signal: a detection there is false. */
    BACKGROUND,
    /** Ignored, and listed for the user to map. */
    UNKNOWN
  }

  static LabelRule of(Use use) {
    return new LabelRule(use, Shown.NOTHING);
  }

  static LabelRule read(Node rule, Catalogue catalogue) {
    if (!rule.isObject()) {
      if (rule.choice(Use.class) == Use.LAMP) {
        throw rule.error("needs its colour, as in {lamp: red}");
      }
      return of(rule.choice(Use.class));
    }
    if (rule.has("lamp")) {
      rule.allowOnly("lamp");
      return new LabelRule(Use.LAMP, Shown.of(List.of(rule.get("lamp").choice(LampColour.class))));
    }
    if (rule.has("frame")) {
      rule.allowOnly("frame");
      return new LabelRule(
          Use.FRAME,
          Shown.of(oneOrMore(rule.get("frame")).map(it -> it.choice(LampColour.class)).toList()));
    }
    rule.allowOnly("lamp", "frame", "frame_type", "aspect");
    List<FrameType> types =
        rule.has("frame_type")
            ? List.of(LabelMapping.type(rule.get("frame_type"), catalogue))
            : catalogue.types();
    List<String> aspects = oneOrMore(rule.get("aspect")).map(it -> aspect(it, types)).toList();
    if (aspects.isEmpty()) {
      throw rule.get("aspect").error("names no aspect");
    }
    return new LabelRule(Use.FRAME, new Shown(List.of(), rule.get("frame_type").text(""), aspects));
  }

  /** The rule as a mapping file holds it. */
  public String yaml() {
    if (!shown.aspects().isEmpty()) {
      return "{%saspect: %s}"
          .formatted(
              shown.frameType().isEmpty() ? "" : "frame_type: " + quoted(shown.frameType()) + ", ",
              shown.aspects().stream().map(LabelRule::quoted).toList());
    }
    String text =
        shown.colours().isEmpty()
            ? use.name()
            : "{%s: %s}".formatted(use, use == Use.LAMP ? shown.colours().get(0) : shown.colours());
    return text.toLowerCase(Locale.ROOT);
  }

  static String quoted(String text) {
    return new TextNode(text).toString();
  }

  private static String aspect(Node name, List<FrameType> types) {
    if (types.stream().noneMatch(type -> LabelMapping.aspect(type, name.text()).isPresent())) {
      throw name.error(
          types.size() > 1
              ? "is no aspect of any frame type"
              : "is none of " + types.get(0).aspects().stream().map(Aspect::name).toList());
    }
    return name.text();
  }

  private static Stream<Node> oneOrMore(Node value) {
    return value.isList() ? value.items().stream() : Stream.of(value);
  }
}
