package lineside.per.internal.lamps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The lamps and heads of one picture or region, each list by falling score. */
public record Detections(List<SeenLamp> lamps, List<SeenHead> heads) {
  /** Lamps nearer than this are one, however small: the network cannot tell them apart. */
  private static final double RESOLUTION_PX = 2.5;

  /** Copies the lists. */
  public Detections {
    lamps = List.copyOf(lamps);
    heads = List.copyOf(heads);
  }

  /** Only what passes the operating thresholds. */
  public Detections confident() {
    return new Detections(
        lamps.stream().filter(SeenLamp::confident).toList(),
        heads.stream().filter(SeenHead::confident).toList());
  }

  /** The same in the pixels of a picture in which the region starts at this corner. */
  public Detections shifted(double x, double y) {
    return mapped(1, 1, x, y);
  }

  Detections mapped(double scaleX, double scaleY, double shiftX, double shiftY) {
    return new Detections(
        lamps.stream().map(lamp -> lamp.mapped(scaleX, scaleY, shiftX, shiftY)).toList(),
        heads.stream()
            .map(
                head ->
                    new SeenHead(
                        head.box().mapped(scaleX, scaleY, shiftX, shiftY),
                        head.score(),
                        head.confident()))
            .toList());
  }

  static Detections joined(List<Detections> parts) {
    return new Detections(
        parts.stream().flatMap(part -> part.lamps.stream()).toList(),
        parts.stream().flatMap(part -> part.heads.stream()).toList());
  }

  /** Makes one of the answers that neighbouring cells and scales give for the same object. */
  Detections distinct() {
    return new Detections(
        groups(lamps, SeenLamp::score, Detections::same).map(Detections::mergedLamp).toList(),
        groups(heads, SeenHead::score, (a, b) -> a.box().overlap(b.box()) > 0.5)
            .map(Detections::mergedHead)
            .toList());
  }

  private static boolean same(SeenLamp better, SeenLamp other) {
    double distance = Math.hypot(better.x() - other.x(), better.y() - other.y());
    // A lamp lights its own hood, which shows as a weak twin that touches it.
    boolean reflection =
        other.colour() == better.colour()
            && other.score() < better.score() / 2
            && distance < (better.diameterPx() + other.diameterPx()) / 2;
    return reflection
        || distance
            < Math.max(RESOLUTION_PX, 0.65 * Math.max(better.diameterPx(), other.diameterPx()));
  }

  private static SeenLamp mergedLamp(List<SeenLamp> group) {
    SeenLamp best = group.get(0);
    Box box =
        mean(
            group.stream().filter(lamp -> lamp.colour() == best.colour()).toList(),
            SeenLamp::score,
            SeenLamp::box);
    return new SeenLamp(
        best.colour(),
        box.centreX(),
        box.centreY(),
        box.width(),
        best.score(),
        best.redScore(),
        best.confident());
  }

  private static SeenHead mergedHead(List<SeenHead> group) {
    return new SeenHead(
        mean(group, SeenHead::score, SeenHead::box),
        group.get(0).score(),
        group.get(0).confident());
  }

  /** Each group starts with its best, which the others are the same as. */
  private static <T> Stream<List<T>> groups(
      List<T> all, ToDoubleFunction<T> score, BiPredicate<T, T> same) {
    List<List<T>> groups = new ArrayList<>();
    for (T item : all.stream().sorted(Comparator.comparingDouble(score).reversed()).toList()) {
      groups.stream()
          .filter(group -> same.test(group.get(0), item))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(item), () -> groups.add(new ArrayList<>(List.of(item))));
    }
    return groups.stream();
  }

  /** Weighted by the square of the score, so that weak answers hardly move it. */
  private static <T> Box mean(List<T> group, ToDoubleFunction<T> score, Function<T, Box> box) {
    double total = 0;
    double[] sums = new double[4];
    for (T item : group) {
      double weight = Math.pow(score.applyAsDouble(item), 2);
      Box each = box.apply(item);
      sums[0] += weight * each.x();
      sums[1] += weight * each.y();
      sums[2] += weight * each.width();
      sums[3] += weight * each.height();
      total += weight;
    }
    return new Box(sums[0] / total, sums[1] / total, sums[2] / total, sums[3] / total);
  }
}
