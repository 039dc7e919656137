package lineside.app.eval;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lineside.datasets.metrics.Certification;
import lineside.datasets.metrics.Counts;
import lineside.datasets.metrics.DetectionFigures;
import lineside.datasets.metrics.ReadingFigures;
import lineside.datasets.metrics.Risk;
import lineside.datasets.scoring.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * {@code metrics.json}; docs/evaluation.md lists its fields. A figure that is undefined is null.
 */
final class MetricsJson {
  static final int VERSION = 1;

  private MetricsJson() {}

  static ObjectNode of(Evaluation evaluation, Optional<Certification> certification) {
    Evaluation.Facts facts = evaluation.facts;
    DetectionFigures detections = evaluation.detections;
    ObjectNode root =
        JsonNodeFactory.instance
            .objectNode()
            .put("version", VERSION)
            .put("dataset", facts.dataset())
            .put("format", facts.format())
            .put(Sentences.items(evaluation), evaluation.subject.size() - evaluation.broken)
            .put("broken_" + Sentences.items(evaluation), evaluation.broken)
            .put("broken_labels", evaluation.brokenLabels);
    counts(root, evaluation.headline())
        .put("precision", number(detections.precision()))
        .put("ap_centre", number(detections.mean(it -> it.byCentre().averagePrecision())))
        .put("ap50", number(detections.mean(DetectionFigures.Category::ap50)))
        .put("ap", number(detections.mean(DetectionFigures.Category::ap)));
    root.putObject("settings")
        .put("lamp_model_sha256", facts.lampModelSha256())
        .put("proceed_score", facts.proceedScore())
        .put("error_m", facts.errorM())
        .put("seed", facts.seed())
        .put("every", facts.every());
    ObjectNode unknown = root.putObject("unknown_labels");
    evaluation.dataset().ifPresent(it -> it.unknownLabels().forEach(unknown::put));
    evaluation.problems.forEach(root.putArray("first_problems")::add);
    certification.ifPresent(it -> root.set("certification", certification(it)));
    evaluation.readings.forEach(
        (mode, figures) -> readings(root.putObject(Sentences.key(mode)), figures));
    ObjectNode categories = root.putObject("detections");
    detections
        .categories()
        .forEach(
            (name, it) ->
                categories
                    .putObject(name)
                    .put("labelled", it.labelled())
                    .put("true", it.right())
                    .put("false", it.wrong())
                    .put("ap_centre", number(it.byCentre().averagePrecision()))
                    .put("ap50", number(it.ap50()))
                    .put("ap", number(it.ap())));
    ArrayNode bins = root.putArray("reliability");
    detections
        .reliability()
        .forEach(
            it ->
                bins.addObject()
                    .put("detections", it.detections())
                    .put("mean_score", it.meanScore())
                    .put("share_right", it.shareRight()));
    return root;
  }

  static ObjectNode certification(Certification it) {
    ObjectNode node =
        JsonNodeFactory.instance
            .objectNode()
            .put("verdict", Sentences.key(it.verdict()))
            .put("target_risk", it.target())
            .put("threshold", it.threshold())
            .put("approaches_lacking", it.lacking());
    risk(node.putObject("chosen_on"), it.chosenOn());
    risk(node.putObject("checked_on"), it.checkedOn());
    return node;
  }

  private static void readings(ObjectNode node, ReadingFigures figures) {
    counts(node, figures.total());
    figures.reasons().forEach(node.putObject("unread_because")::put);
    ObjectNode by = node.putObject("by");
    figures
        .breakdowns()
        .forEach(
            (facet, values) -> {
              ObjectNode rows = by.putObject(Sentences.key(facet));
              values.forEach((value, counts) -> counts(rows.putObject(value), counts));
            });
    ArrayNode cells = node.putArray("confusion");
    figures
        .confusion()
        .forEach(
            (cell, count) ->
                cells
                    .addObject()
                    .put("truth", cell.truth())
                    .put("read", cell.read())
                    .put("outcome", Sentences.key(cell.outcome()))
                    .put("count", count));
    ArrayNode curve = node.putArray("availability_against_risk");
    figures
        .curve()
        .forEach(
            it ->
                risk(
                    curve
                        .addObject()
                        .put("threshold", it.threshold())
                        .put("availability", it.availability()),
                    it.risk()));
  }

  private static ObjectNode counts(ObjectNode node, Counts counts) {
    node.put("objects", counts.objects()).put("recall", number(counts.recall()));
    Stream.of(Outcome.values()).forEach(it -> node.put(Sentences.key(it), counts.of(it)));
    return risk(
        node.put("approaches", counts.approaches()),
        new Risk(counts.wrongApproaches(), counts.exposedApproaches()));
  }

  private static ObjectNode risk(ObjectNode node, Risk risk) {
    return node.put("exposed_approaches", risk.exposed())
        .put("wrong_side_approaches", risk.wrong())
        .put("wrong_side_bound", risk.bound());
  }

  private static @Nullable Double number(OptionalDouble value) {
    return number(value.orElse(Double.NaN));
  }

  private static @Nullable Double number(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
