package lineside.app.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import lineside.etcs.obu.monitoring.BrakeCommand;

/** Speed over distance, with its limits, the brake commands, the modes and the signals. */
final class SpeedChart {
  private static final double LEFT = 46;
  private static final double RIGHT = 24;
  private static final double TOP = 46;
  private static final double BOTTOM = 306;
  private static final double MODE_TOP = 336;
  private static final double HEIGHT = 362;

  /** A long ride scrolls sideways, at this scale. */
  private static final double PX_PER_M = 0.09;

  private static final double MIN_WIDTH = 1100;

  private final RideLog log;
  private final Markup svg = new Markup();
  private final double width;
  private final double lengthM;
  private final double topKmh;

  private SpeedChart(RideLog log) {
    this.log = log;
    lengthM = Math.max(10, log.runM());
    width = Math.max(MIN_WIDTH, PX_PER_M * lengthM);
    double highest =
        log.samples.stream()
            .flatMapToDouble(
                it -> DoubleStream.of(it.speedKmh(), it.permittedKmh(), it.interventionKmh()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    topKmh = 20 * Math.ceil((highest + 5) / 20);
  }

  static Markup svg(RideLog log) {
    return new SpeedChart(log).draw();
  }

  private Markup draw() {
    svg.add(
            "<div class='scroll'><svg viewBox='0 0 {} {}' style='min-width:{}px' role='img'",
            width,
            HEIGHT,
            width > MIN_WIDTH ? width : 700.0)
        .add(" aria-label='Speed over distance'>");
    spans(Sample::brake, this::brake);
    grid();
    line("intervention", Sample::interventionKmh);
    line("permitted", Sample::permittedKmh);
    line("speed", Sample::speedKmh);
    spans(Sample::mode, this::mode);
    marks();
    return svg.add("</svg></div><p class='legend'><i class='speed'></i>speed")
        .add("<i class='permitted'></i>permitted<i class='intervention'></i>intervention")
        .add("<b class='service'></b>service brake<b class='emergency'></b>emergency brake")
        .add("<u>&#9650;</u>assumed start</p>");
  }

  private void grid() {
    double stepKmh = Markup.step(topKmh, 8);
    for (double kmh = 0; kmh <= topKmh; kmh += stepKmh) {
      svg.add("<path class='grid' d='M{} {}H{}'/>", LEFT, y(kmh), width - RIGHT)
          .add("<text x='{}' y='{}' text-anchor='end'>{}</text>", LEFT - 8, y(kmh) + 4, kmh);
    }
    double stepM = Markup.step(lengthM, width / 90);
    for (double metres = 0; metres <= lengthM; metres += stepM) {
      svg.add(
          "<text x='{}' y='{}' text-anchor='middle'>{} {}</text>",
          x(metres),
          BOTTOM + 19,
          stepM < 100 ? metres : metres / 1000,
          stepM < 100 ? "m" : "km");
    }
    svg.add("<text x='4' y='{}'>km/h</text>", TOP - 16);
  }

  private void line(String style, ToDoubleFunction<Sample> kmh) {
    svg.add("<path class='{}' d='", style);
    boolean drawing = false;
    for (Sample sample : log.samples) {
      double value = kmh.applyAsDouble(sample);
      if (Double.isFinite(value)) {
        svg.add(drawing ? "L{} {}" : "M{} {}", x(sample.runM()), y(value));
      }
      drawing = Double.isFinite(value);
    }
    svg.add("'/>");
  }

  private interface SpanPainter<T> {
    void paint(T value, double left, double spanWidth);
  }

  private <T> void spans(Function<Sample, T> property, SpanPainter<T> painter) {
    List<Sample> samples = log.samples;
    int start = 0;
    for (int i = 1; i <= samples.size(); i++) {
      T value = property.apply(samples.get(start));
      if (i == samples.size() || !value.equals(property.apply(samples.get(i)))) {
        double left = x(samples.get(start).runM());
        painter.paint(
            value,
            left,
            Math.max(2, x(samples.get(Math.min(i, samples.size() - 1)).runM()) - left));
        start = i;
      }
    }
  }

  private void brake(BrakeCommand command, double left, double spanWidth) {
    if (command != BrakeCommand.NONE) {
      String style = command == BrakeCommand.SERVICE ? "service" : "emergency";
      svg.add(
          "<rect class='{}' x='{}' y='{}' width='{}' height='{}'><title>{} brake</title></rect>",
          style,
          left,
          TOP,
          spanWidth,
          BOTTOM - TOP,
          style);
    }
  }

  private void mode(String mode, double left, double spanWidth) {
    if (mode.isEmpty()) {
      return;
    }
    svg.add(
        "<rect class='mode mode-{}' x='{}' y='{}' width='{}' height='22'><title>{}</title></rect>",
        mode,
        left,
        MODE_TOP,
        spanWidth,
        mode);
    if (spanWidth > 24) {
      svg.add(
          "<text class='on-mode' x='{}' y='{}' text-anchor='middle'>{}</text>",
          left + spanWidth / 2,
          MODE_TOP + 15,
          mode);
    }
  }

  private void marks() {
    List<SignalRow> signals = log.signals();
    for (int i = 0; i < signals.size(); i++) {
      SignalRow row = signals.get(i);
      if (row.passed != null) {
        double at = x(row.passedRunM);
        svg.add(
                "<path class='post' d='M{} {}V{}'/>{}",
                at,
                TOP - 12,
                BOTTOM,
                RouteSketch.marker(row, i, at, TOP - 16))
            .add(
                "<text class='id' x='{}' y='{}' text-anchor='middle'>{}</text>",
                at,
                TOP - 30,
                row.vip.id());
      }
    }
    for (RideLog.Placed placed : log.supervision) {
      if (placed.event().type().equals("assumption")) {
        svg.add(
            "<path class='assumed' d='M{} {}l6 10h-12z'><title>{}</title></path>",
            x(placed.runM()),
            MODE_TOP - 10,
            ReportPage.sentence(placed.event()));
      }
    }
  }

  private double x(double runM) {
    return LEFT + (width - LEFT - RIGHT) * runM / lengthM;
  }

  private double y(double kmh) {
    return BOTTOM - (BOTTOM - TOP) * kmh / topKmh;
  }
}
