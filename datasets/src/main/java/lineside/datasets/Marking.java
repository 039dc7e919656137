package lineside.datasets;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lineside.files.BadInputException;
import lineside.per.internal.lamps.Box;

/** A box as its file gives it, before the mapping. */
record Marking(String category, Box box, Hint hint, Map<Trait, String> traits) {
  private static final double MAX_PX = 1e6;

  /** What the format itself says of the box. */
  enum Hint {
    NONE,
    FRAME,
    IGNORED
  }

  /** The box, if it has an area and lies at a possible place. */
  static Box box(
      double x,
      double y,
      double width,
      double height,
      Function<String, BadInputException> refusal) {
    if (!(width > 0 && height > 0)) {
      throw refusal.apply("the box has no area; its width and height must be positive");
    }
    if (!(Math.max(Math.max(Math.abs(x), Math.abs(y)), Math.max(width, height)) <= MAX_PX)) {
      throw refusal.apply("the box lies far outside any picture");
    }
    return new Box(x, y, width, height);
  }

  /** The box around points that are given as x, y, x, y and so on. */
  static Box around(List<Double> points, Function<String, BadInputException> refusal) {
    if (points.size() < 4 || points.size() % 2 != 0) {
      throw refusal.apply("an outline needs pairs of x and y");
    }
    var xs = new DoubleSummaryStatistics();
    var ys = new DoubleSummaryStatistics();
    for (int i = 0; i < points.size(); i += 2) {
      xs.accept(points.get(i));
      ys.accept(points.get(i + 1));
    }
    return box(
        xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin(), refusal);
  }
}
