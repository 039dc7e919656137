package lineside.app.simulate.scenario;

import java.util.List;
import lineside.files.Node;

/** Reads the optional numbers of a scenario. */
final class Numbers {
  static final double KMH = 3.6;
  static final double LONGEST_M = 1_000_000;
  static final double LONGEST_S = 86_400;

  private Numbers() {}

  static double in(Node node, double min, double max, double otherwise) {
    return node.isPresent() ? node.numberIn(min, max) : otherwise;
  }

  static <E extends Enum<E>> E choice(Node node, E otherwise) {
    return node.isPresent() ? node.choice(otherwise.getDeclaringClass()) : otherwise;
  }

  /** A section that may be left out, and has only these keys if it is not. */
  static Node section(Node node, String... keys) {
    if (node.isPresent()) {
      node.allowOnly(keys);
    }
    return node;
  }

  /** A list, or one value that stands for a list of one. */
  static List<Node> oneOrMore(Node node) {
    return node.isList() ? node.items() : node.isPresent() ? List.of(node) : List.of();
  }
}
