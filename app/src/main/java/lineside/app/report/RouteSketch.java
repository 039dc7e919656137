package lineside.app.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.geo.LocalFrame;
import lineside.signalling.internal.geo.Vector3;

/** The way that the train took, to scale and turned to run across the page, with its signals. */
final class RouteSketch {
  private static final double WIDTH = 1100;
  private static final double MAX_HEIGHT = 360;
  private static final double MARGIN = 56;

  /** Labels nearer than this to the last would overlap it; the tooltip still names the signal. */
  private static final double LABEL_GAP = 44;

  private final LocalFrame frame;
  private final double turn;

  private RouteSketch(Sample first, Sample last) {
    frame = new LocalFrame(place(first));
    Vector3 end = frame.toLocal(place(last));
    turn = Math.atan2(end.y(), end.x());
  }

  static Markup svg(RideLog log) {
    return new RouteSketch(log.samples.get(0), log.samples.get(log.samples.size() - 1)).draw(log);
  }

  private Markup draw(RideLog log) {
    List<SignalRow> signals = log.signals();
    List<Vector3> way = log.samples.stream().map(sample -> turned(place(sample))).toList();
    List<Vector3> all = new ArrayList<>(way);
    signals.forEach(row -> all.add(turned(row.vip.position().point())));
    DoubleSummaryStatistics xs = all.stream().mapToDouble(Vector3::x).summaryStatistics();
    DoubleSummaryStatistics ys = all.stream().mapToDouble(Vector3::y).summaryStatistics();
    double spanY = ys.getMax() - ys.getMin();
    double scale =
        Math.min(
            (WIDTH - 2 * MARGIN) / Math.max(20, xs.getMax() - xs.getMin()),
            (MAX_HEIGHT - 2 * MARGIN) / Math.max(1, spanY));
    double height = 2 * MARGIN + scale * spanY + 20;
    ToDoubleFunction<Vector3> x =
        p -> WIDTH / 2 + scale * (p.x() - (xs.getMin() + xs.getMax()) / 2);
    ToDoubleFunction<Vector3> y = p -> MARGIN + scale * (ys.getMax() - p.y());

    Markup svg =
        new Markup()
            .add(
                "<svg viewBox='0 0 {} {}' role='img' aria-label='The route and its signals'>",
                WIDTH,
                height);
    svg.add("<polyline class='way' points='");
    way.forEach(p -> svg.add("{},{} ", x.applyAsDouble(p), y.applyAsDouble(p)));
    svg.add(
        "'/><text x='{}' y='{}' text-anchor='middle'>start</text>",
        x.applyAsDouble(way.get(0)),
        y.applyAsDouble(way.get(0)) + 22);
    double labelledX = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < signals.size(); i++) {
      SignalRow row = signals.get(i);
      double atX = x.applyAsDouble(all.get(way.size() + i));
      double atY = y.applyAsDouble(all.get(way.size() + i));
      svg.add("{}", marker(row, i, atX, atY));
      if (Math.abs(atX - labelledX) >= LABEL_GAP) {
        labelledX = atX;
        svg.add(
            "<text class='id' x='{}' y='{}' text-anchor='middle'>{}</text>",
            atX,
            atY - 14,
            row.vip.id());
      }
    }
    double barM = Markup.step(WIDTH / scale, 8);
    svg.add(
        "<path class='axis' d='M20 {}v5h{}v-5'/><text x='{}' y='{}'>{} m</text>",
        height - 16,
        barM * scale,
        28 + barM * scale,
        height - 10,
        barM);
    svg.add(
        "<g transform='translate({} {}) rotate({})'>",
        WIDTH - 24,
        height - 24,
        Math.toDegrees(turn));
    return svg.add(
        "<path class='axis' d='M0 14V-6m-4 6l4 -6l4 6'/><text y='-9' text-anchor='middle'>N</text></g></svg>");
  }

  /** A signal's dot, which leads to its row. */
  static Markup marker(SignalRow row, int index, double x, double y) {
    SignalVector vector = row.result().orElse(SignalVector.NOT_DETECTED);
    return new Markup()
        .add(
            "<a href='#signal-{}'><circle class='lamp' cx='{}' cy='{}' r='7' fill='{}'>",
            index,
            x,
            y,
            Palette.css(Palette.of(vector)))
        .add("<title>{}: {}</title></circle></a>", row.vip.id(), AspectMeaning.describe(vector));
  }

  private Vector3 turned(GeoPoint point) {
    Vector3 local = frame.toLocal(point);
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    return new Vector3(cos * local.x() + sin * local.y(), cos * local.y() - sin * local.x(), 0);
  }

  private static GeoPoint place(Sample sample) {
    return new GeoPoint(sample.latitudeDeg(), sample.longitudeDeg(), 0);
  }
}
