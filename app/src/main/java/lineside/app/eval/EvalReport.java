package lineside.app.eval;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lineside.app.report.Markup;
import lineside.app.report.ReportPage;
import lineside.datasets.metrics.Certification;
import lineside.datasets.metrics.Counts;
import lineside.datasets.metrics.DetectionFigures;
import lineside.datasets.scoring.Mode;
import lineside.datasets.scoring.Outcome;
import lineside.files.CsvWriter;

/** The {@code report.html} of an evaluation. */
final class EvalReport {
  private static final Map<String, String> COLOURS =
      Map.of(
          "lamp_red",
          "var(--red)",
          "lamp_yellow",
          "var(--amber)",
          "lamp_green",
          "#2c9a63",
          "lamp_white",
          "var(--soft)");

  private EvalReport() {}

  static String html(Evaluation evaluation, Optional<Certification> certification) {
    Markup page = ReportPage.begin("evaluation").add("<div class='figures'>");
    evaluation.readings.forEach(
        (mode, figures) -> {
          Counts counts = figures.total();
          String title = evaluation.title(mode);
          ReportPage.figure(
              page,
              Sentences.percent(counts.recall()),
              title + ": right, of " + counts.objects(),
              false);
          ReportPage.figure(
              page,
              counts.of(Outcome.WRONG_SIDE) + " wrong-side",
              title + ": at most " + Sentences.percent(counts.bound()) + " of approaches",
              counts.of(Outcome.WRONG_SIDE) > 0);
        });
    page.add("</div>\n");
    certification.ifPresent(
        it ->
            page.add(
                "<section class='{}'><h2>Target risk</h2>{}</section>\n",
                it.verdict() == Certification.Verdict.CERTIFIED ? "" : "warnings",
                Sentences.verdict(it)));
    List<String> warnings = Sentences.warnings(evaluation);
    if (!warnings.isEmpty()) {
      page.add("<section class='warnings'><h2>Warnings</h2><ul>");
      warnings.forEach(it -> page.add("<li>{}</li>", it));
      page.add("</ul></section>\n");
    }
    evaluation.readings.forEach(
        (mode, figures) ->
            page.add(
                "{}",
                ReadingSection.html(
                    evaluation.title(mode), explanation(evaluation, mode), figures)));
    if (!evaluation.detections.categories().isEmpty()) {
      detections(page, evaluation.detections);
    }
    Markup gallery = evaluation.gallery.html(evaluation.detections.hasLamps());
    if (!gallery.toString().isEmpty()) {
      page.add("<section><h2>The worst errors</h2>{}</section>\n", gallery);
    }
    evaluation.readings.forEach(
        (mode, figures) ->
            page.add(
                "<section><h2>{}: breakdown</h2><div class='scroll'>{}</div></section>\n",
                evaluation.title(mode),
                ReadingSection.breakdown(figures)));
    return ReportPage.end(basis(page, evaluation));
  }

  private static String explanation(Evaluation evaluation, Mode mode) {
    if (mode == Mode.MAP_FREE) {
      return "The whole picture is searched, at the shipped thresholds.";
    }
    return evaluation.dataset().isEmpty()
        ? "Each approach as the train would have had it. The reports of the rides are in the folder rides."
        : "The labels stand in for the map, displaced by %s m (standard deviation). A reading has passed every check on one picture; a vehicle also asks for evidence over time."
            .formatted(evaluation.facts.errorM());
  }

  private static void detections(Markup page, DetectionFigures figures) {
    var recall = new Plot("Recall", "Precision", 1);
    var table = new Markup().add("<table class='rows'><tr><th></th>");
    Stream.of("Labelled", "True", "False", "AP by centre", "AP at IoU 0.5", "COCO AP")
        .forEach(it -> table.add("<th class='n'>{}</th>", it));
    figures
        .categories()
        .forEach(
            (name, it) -> {
              table.add("</tr>\n<tr><th>{}</th>", name.replace('_', ' '));
              Stream.of(it.labelled(), it.right(), it.wrong())
                  .forEach(count -> table.add("<td class='n'>{}</td>", count));
              Stream.of(it.byCentre().averagePrecision(), it.ap50(), it.ap())
                  .forEach(
                      ap ->
                          table.add(
                              "<td class='n'>{}</td>", CsvWriter.fixed(ap.orElse(Double.NaN), 3)));
              double[] precisions = it.byCentre().precisions();
              if (it.labelled() > 0) {
                recall.line(
                    name.replace("lamp_", ""),
                    COLOURS.getOrDefault(name, "var(--blue)"),
                    false,
                    IntStream.range(0, precisions.length)
                        .mapToObj(i -> new Plot.Dot(i / 100.0, precisions[i], ""))
                        .toList());
              }
            });
    Markup reliability =
        new Plot("Score", "Right", 1)
            .line(
                "ideal",
                "var(--soft)",
                true,
                List.of(new Plot.Dot(0, 0, ""), new Plot.Dot(1, 1, "")))
            .line(
                "lamps",
                "var(--blue)",
                false,
                figures.reliability().stream()
                    .map(
                        it ->
                            new Plot.Dot(
                                it.meanScore(), it.shareRight(), it.detections() + " detections"))
                    .toList())
            .html("Reliability");
    page.add(
        "<section><h2>Detections without a map</h2><div class='scroll'>{}</tr></table></div>",
        table);
    page.add(
        "<div class='beside'>{}{}</div></section>\n",
        recall.html("Precision against recall, by centre"),
        figures.hasLamps() ? reliability : "");
  }

  private static Markup basis(Markup page, Evaluation evaluation) {
    Evaluation.Facts facts = evaluation.facts;
    page.add(
            "<section><h2>What this rests on</h2><p>Pictures of one approach are not independent, so every bound counts approaches:")
        .add(
            " those that are <i>exposed</i>, where the signal could have been read as allowing more. The bounds are exact and one-sided,")
        .add(" and hold for approaches like these only.</p><table class='inputs'>");
    String row = "<tr><th>{}</th><td>{}</td></tr>";
    page.add(row, "dataset", facts.dataset() + " (" + facts.format() + ")");
    page.add(
        row,
        Sentences.items(evaluation),
        (evaluation.subject.size() - evaluation.broken)
            + (facts.every() > 1 ? ", one in " + facts.every() : ""));
    page.add(row, "lamp model", facts.lampModelSha256());
    page.add(
        row,
        "confidence profile",
        facts.proceedScore() > 0 ? "a score of " + facts.proceedScore() : "none");
    return page.add(row, "seed", facts.seed()).add("</table></section>\n");
  }
}
