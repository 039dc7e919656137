package lineside.app.eval;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lineside.app.report.Markup;
import lineside.datasets.metrics.ReadingFigures;
import lineside.datasets.metrics.ReadingFigures.Cell;
import lineside.datasets.metrics.Risk;
import lineside.datasets.scoring.Outcome;

/** The report's section on one mode. */
final class ReadingSection {
  private ReadingSection() {}

  static Markup html(String title, String explanation, ReadingFigures figures) {
    var html = new Markup().add("<section><h2>{}</h2><p class='small'>{}</p>", title, explanation);
    html.add("<p>{} {}</p>", Sentences.outcomes(figures.total()), Sentences.risk(figures.total()));
    html.add(
        "<div class='beside'>{}<div class='scroll'><h4>Confusion</h4>{}",
        curve(figures),
        confusion(figures.confusion()));
    if (figures.reasons().keySet().stream().anyMatch(it -> !it.equals("missed"))) {
      html.add(
          "<h4>Why unread</h4><p class='small'>{}</p>",
          figures.reasons().entrySet().stream()
              .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
              .map(it -> it.getKey().replace('_', ' ') + " " + it.getValue())
              .collect(Collectors.joining(", ")));
    }
    return html.add("</div></div></section>\n");
  }

  private static Markup curve(ReadingFigures figures) {
    List<ReadingFigures.Point> points = figures.curve();
    Function<ToDoubleFunction<Risk>, List<Plot.Dot>> dots =
        risk ->
            points.stream()
                .map(
                    it ->
                        new Plot.Dot(
                            it.availability(),
                            risk.applyAsDouble(it.risk()),
                            "score " + it.threshold()))
                .toList();
    return new Plot("Read right", "Wrong-side approaches", points.get(0).risk().bound())
        .line(
            "observed",
            "var(--blue)",
            false,
            dots.apply(it -> (double) it.wrong() / Math.max(1, it.exposed())))
        .line("95 % bound", "var(--red)", true, dots.apply(Risk::bound))
        .html("Availability against risk, as the threshold rises");
  }

  private static Markup confusion(SortedMap<Cell, Long> cells) {
    List<String> truths = cells.keySet().stream().map(Cell::truth).distinct().toList();
    List<String> reads =
        Stream.of(
                truths.stream(),
                cells.keySet().stream().map(Cell::read).filter(it -> !it.isEmpty()).sorted(),
                Stream.of(""))
            .flatMap(it -> it)
            .distinct()
            .toList();
    var html =
        new Markup()
            .add(
                "<table class='confusion{}'><tr><th>Shown \\ read</th>",
                reads.size() > 7 ? " many" : "");
    reads.forEach(it -> html.add("<th><span>{}</span></th>", it.isEmpty() ? "unread" : it));
    for (String truth : truths) {
      html.add("</tr>\n<tr><th>{}</th>", truth);
      for (String read : reads) {
        html.add("<td>");
        for (Outcome outcome : Outcome.values()) {
          Long count = cells.get(new Cell(truth, read, outcome));
          if (count != null) {
            html.add("<b class='{}'>{}</b>", Sentences.key(outcome), count);
          }
        }
        html.add("</td>");
      }
    }
    return html.add(
        "</tr></table><p class='small confusion'><b class='right'>right</b> <b class='safe_side'>safe-side</b> <b class='wrong_side'>wrong-side</b></p>");
  }

  static Markup breakdown(ReadingFigures figures) {
    var html = new Markup().add("<table class='rows'><tr><th colspan='2'></th>");
    Stream.of("Objects", "Right", "Wrong-side", "Approaches: wrong of exposed", "95 % bound")
        .forEach(it -> html.add("<th class='n'>{}</th>", it));
    figures
        .breakdowns()
        .forEach(
            (facet, values) ->
                values.forEach(
                    (value, it) -> {
                      boolean first = value.equals(values.firstKey());
                      html.add(
                          "</tr>\n<tr class='{}'><th>{}</th><td>{}</td>",
                          first ? "first" : "",
                          first ? Sentences.key(facet).replace('_', ' ') : "",
                          value);
                      html.add(
                          "<td class='n'>{}</td><td class='n'>{}</td>",
                          it.objects(),
                          Sentences.percent(it.recall()));
                      html.add(
                          "<td class='n{}'>{}</td>",
                          it.of(Outcome.WRONG_SIDE) > 0 ? " why" : "",
                          it.of(Outcome.WRONG_SIDE));
                      html.add(
                          "<td class='n'>{} of {}</td><td class='n'>{}</td>",
                          it.wrongApproaches(),
                          it.exposedApproaches(),
                          it.exposedApproaches() == 0 ? "-" : Sentences.percent(it.bound()));
                    }));
    return html.add("</tr></table>");
  }
}
