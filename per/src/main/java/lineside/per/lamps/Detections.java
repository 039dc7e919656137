package lineside.per.lamps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;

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

  /** Keeps the best of the answers that neighbouring cells and scales give for one object. */
  Detections distinct() {
    return new Detections(
        best(
            lamps,
            SeenLamp::score,
            (a, b) ->
                Math.hypot(a.x() - b.x(), a.y() - b.y())
                    < Math.max(RESOLUTION_PX, 0.65 * Math.max(a.diameterPx(), b.diameterPx()))),
        best(heads, SeenHead::score, (a, b) -> a.box().overlap(b.box()) > 0.5));
  }

  private static <T> List<T> best(List<T> all, ToDoubleFunction<T> score, BiPredicate<T, T> same) {
    List<T> kept = new ArrayList<>();
    for (T candidate : all.stream().sorted(Comparator.comparingDouble(score).reversed()).toList()) {
      if (kept.stream().noneMatch(better -> same.test(better, candidate))) {
        kept.add(candidate);
      }
    }
    return kept;
  }
}
