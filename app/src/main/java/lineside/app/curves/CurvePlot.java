package lineside.app.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws speed over distance as an SVG picture, with the train running from left to right. */
final class CurvePlot {
  private static final int WIDTH = 960;
  private static final int HEIGHT = 540;
  private static final int LEFT = 64;
  private static final int RIGHT = 810;
  private static final int TOP = 70;
  private static final int BOTTOM = 485;

  private final StringBuilder svg = new StringBuilder();
  private final List<Map<Curve, Double>> rows = new ArrayList<>();
  private final int lowestKmh;
  private final double topKmh;
  private final double stepM;
  private final double farM;
  private final double nearM;

  private CurvePlot(CurveTable table) {
    lowestKmh = table.targetKmh();
    IntStream.rangeClosed(lowestKmh, table.maxKmh()).forEach(speed -> rows.add(table.at(speed)));
    var range =
        rows.stream().flatMap(row -> row.values().stream()).mapToDouble(d -> d).summaryStatistics();
    topKmh = table.maxKmh();
    stepM = roundStep(range.getMax() - Math.min(0, range.getMin()));
    farM = Math.ceil(range.getMax() / stepM) * stepM;
    nearM = Math.min(0, range.getMin()) - stepM / 5;
  }

  static String svg(CurveTable table, String title, String subtitle) {
    var plot = new CurvePlot(table);
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " font-family='sans-serif' font-size='13' fill='#222'>",
        WIDTH, HEIGHT);
    plot.add(
        "<title>%s</title><rect width='%d' height='%d' fill='#fff'/>",
        escaped(title), WIDTH, HEIGHT);
    plot.add(
        "<text x='%d' y='28' font-size='17' font-weight='bold'>%s</text>", LEFT, escaped(title));
    plot.add("<text x='%d' y='49'>%s</text>", LEFT, escaped(subtitle));
    plot.axes();
    plot.curves();
    return plot.svg.append("</svg>\n").toString();
  }

  private void axes() {
    for (int tick = (int) Math.ceil(nearM / stepM); tick <= Math.round(farM / stepM); tick++) {
      double x = x(tick * stepM);
      line(x, TOP, x, BOTTOM, tick == 0 ? "stroke='#555'" : "stroke='#ddd'");
      add("<text x='%.1f' y='%d' text-anchor='middle'>%.0f</text>", x, BOTTOM + 18, tick * stepM);
    }
    int stepKmh = (int) roundStep(topKmh);
    for (int speed = 0; speed <= topKmh; speed += stepKmh) {
      line(LEFT, y(speed), RIGHT, y(speed), speed == 0 ? "stroke='#555'" : "stroke='#ddd'");
      add("<text x='%d' y='%.1f' text-anchor='end'>%d</text>", LEFT - 8, y(speed) + 4, speed);
    }
    add(
        "<text x='%d' y='%d' text-anchor='middle'>Distance to the target (m)</text>",
        (LEFT + RIGHT) / 2, BOTTOM + 40);
    add(
        "<text transform='translate(20 %d) rotate(-90)' text-anchor='middle'>Speed (km/h)</text>",
        (TOP + BOTTOM) / 2);
  }

  private void curves() {
    int legendY = TOP + 10;
    for (Curve curve : rows.get(0).keySet()) {
      String style =
          "stroke='"
              + curve.colour
              + "' stroke-width='2'"
              + (curve.dashed ? " stroke-dasharray='6 4'" : "");
      var points = new StringBuilder();
      for (int row = 0; row < rows.size(); row++) {
        double distanceM = Objects.requireNonNull(rows.get(row).get(curve));
        points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(distanceM), y(lowestKmh + row)));
      }
      add("<polyline fill='none' %s points='%s'/>", style, points.toString().strip());
      line(RIGHT + 14, legendY, RIGHT + 42, legendY, style);
      add("<text x='%d' y='%d'>%s</text>", RIGHT + 50, legendY + 4, curve.label);
      legendY += 24;
    }
  }

  private double x(double distanceM) {
    return LEFT + (RIGHT - LEFT) * (farM - distanceM) / (farM - nearM);
  }

  private double y(double speedKmh) {
    return BOTTOM - (BOTTOM - TOP) * speedKmh / topKmh;
  }

  /** 1, 2 or 5 times a power of ten, for at most ten steps. */
  private static double roundStep(double span) {
    double power = Math.pow(10, Math.floor(Math.log10(Math.max(span, 10) / 10)));
    return DoubleStream.of(1, 2, 5)
        .map(f -> f * power)
        .filter(step -> span / step <= 10)
        .findFirst()
        .orElse(10 * power);
  }

  private void line(double x1, double y1, double x2, double y2, String style) {
    add("<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' %s/>", x1, y1, x2, y2, style);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String escaped(String text) {
    return text.replaceAll("\\p{Cntrl}", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
