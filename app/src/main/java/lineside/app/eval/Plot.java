package lineside.app.eval;

import java.math.BigDecimal;
import java.util.List;
import lineside.app.report.Markup;
import lineside.files.CsvWriter;

/** A small SVG plot of shares, with x from 0 to 1. */
final class Plot {
  private static final double LEFT = 52;
  private static final double TOP = 10;
  private static final double WIDTH = 280;
  private static final double HEIGHT = 200;

  /** A place in the plot's own units, with what a pointer on it shows. */
  record Dot(double x, double y, String note) {}

  private final Markup svg = new Markup();
  private final Markup legend = new Markup();
  private final double top;

  /** Starts a plot whose y axis reaches at least this value. */
  Plot(String xTitle, String yTitle, double highest) {
    double step = Markup.step(highest, 5);
    int steps = (int) Math.max(1, Math.ceil(highest / step - 1e-9));
    top = step * steps;
    for (int i = 0; i <= steps; i++) {
      svg.add("<path class='grid' d='M{} {}h{}'/>", LEFT, y(i * step), WIDTH);
      svg.add(
          "<text x='{}' y='{}' text-anchor='end'>{}</text>",
          LEFT - 6,
          y(i * step) + 4,
          percent(i * step));
    }
    for (int i = 0; i <= 4; i++) {
      svg.add("<path class='grid' d='M{} {}v{}'/>", x(i / 4.0), TOP, HEIGHT);
      svg.add(
          "<text x='{}' y='{}' text-anchor='middle'>{}</text>",
          x(i / 4.0),
          TOP + HEIGHT + 16,
          percent(i / 4.0));
    }
    svg.add(
        "<text x='{}' y='{}' text-anchor='middle'>{}, %</text>", x(0.5), TOP + HEIGHT + 34, xTitle);
    svg.add(
        "<text transform='translate(14 {}) rotate(-90)' text-anchor='middle'>{}, %</text>",
        y(top / 2), yTitle);
  }

  /** Adds a line; its dots that have a note are marked. */
  Plot line(String name, String colour, boolean dashed, List<Dot> dots) {
    svg.add(
        "<polyline style='stroke:{};stroke-width:2' stroke-dasharray='{}' points='",
        colour,
        dashed ? "5 4" : "none");
    dots.forEach(it -> svg.add("{},{} ", x(it.x()), y(it.y())));
    svg.add("'/>");
    dots.stream()
        .filter(it -> !it.note().isEmpty())
        .forEach(
            it ->
                svg.add(
                    "<circle cx='{}' cy='{}' r='2.5' style='fill:{}'><title>{}</title></circle>",
                    x(it.x()),
                    y(it.y()),
                    colour,
                    it.note()));
    legend.add(
        "<span><i style='border-top:2px {} {}'></i>{}</span> ",
        dashed ? "dashed" : "solid",
        colour,
        name);
    return this;
  }

  Markup html(String title) {
    return new Markup()
        .add(
            "<div class='plot'><h4>{}</h4><svg viewBox='0 0 346 252' role='img' aria-label='{}'>{}</svg><p class='legend'>{}</p></div>",
            title,
            title,
            svg,
            legend);
  }

  private static String percent(double share) {
    return new BigDecimal(CsvWriter.fixed(100 * share, 6)).stripTrailingZeros().toPlainString();
  }

  private static double x(double share) {
    return LEFT + WIDTH * share;
  }

  private double y(double share) {
    return TOP + HEIGHT * (1 - share / top);
  }
}
