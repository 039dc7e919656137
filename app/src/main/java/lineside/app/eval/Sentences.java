package lineside.app.eval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import lineside.datasets.metrics.Binomial;
import lineside.datasets.metrics.Certification;
import lineside.datasets.metrics.Counts;
import lineside.datasets.metrics.DetectionFigures;
import lineside.datasets.metrics.ReadingFigures;
import lineside.datasets.metrics.Risk;
import lineside.datasets.scoring.Mode;
import lineside.datasets.scoring.Outcome;
import lineside.files.CsvWriter;
import lineside.files.Numbers;

/** The results in words, for the terminal and the report alike. */
final class Sentences {
  private static final int PROBLEMS_SHOWN = 5;

  private Sentences() {}

  static String percent(double share) {
    if (Double.isNaN(share)) {
      return "-";
    }
    return (share > 0 && share < 0.001
            ? new BigDecimal(100 * share)
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString()
            : CsvWriter.fixed(100 * share, 1))
        + " %";
  }

  static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static List<String> warnings(Evaluation evaluation) {
    List<String> warnings =
        new ArrayList<>(evaluation.problems.stream().limit(PROBLEMS_SHOWN).toList());
    if (!warnings.isEmpty()) {
      warnings.add(
          "left out as broken: %s of the %s, and %s of the labels; problems.csv lists them"
              .formatted(evaluation.broken, items(evaluation), evaluation.brokenLabels));
    }
    evaluation
        .dataset()
        .ifPresent(
            dataset -> {
              if (!dataset.unknownLabels().isEmpty()) {
                warnings.add(
                    "unknown labels were ignored: "
                        + dataset.unknownLabels().entrySet().stream()
                            .map(it -> Numbers.quote(it.getKey()) + " (" + it.getValue() + ")")
                            .collect(Collectors.joining(", "))
                        + "; edit a copy of mapping-used.yaml and give it to --mapping");
              }
              if (!dataset.grouped()) {
                warnings.add(
                    "the labels name no approach or video, so all pictures count as one approach; --approach tells them apart");
              }
              long unguided =
                  evaluation.headline().objects()
                      - evaluation
                          .readings
                          .getOrDefault(Mode.GUIDED, new ReadingFigures())
                          .total()
                          .objects();
              if (unguided > 0) {
                warnings.add(
                    unguided
                        + " labels were not read guided, which needs a red, yellow or green lamp, or a frame's type and aspect");
              }
            });
    return warnings;
  }

  static String summary(Evaluation evaluation, Optional<Certification> certification, Path out) {
    var text = new StringBuilder();
    text.append("Scored ")
        .append(evaluation.subject.size() - evaluation.broken)
        .append(" of ")
        .append(evaluation.subject.size())
        .append(' ')
        .append(items(evaluation))
        .append(" (")
        .append(evaluation.facts.format())
        .append(")\n");
    evaluation.readings.forEach(
        (mode, figures) ->
            text.append(evaluation.title(mode))
                .append(": ")
                .append(outcomes(figures.total()))
                .append("\n  ")
                .append(risk(figures.total()))
                .append('\n'));
    DetectionFigures detections = evaluation.detections;
    detections
        .mean(it -> it.byCentre().averagePrecision())
        .ifPresent(
            ap ->
                text.append("Precision ")
                    .append(percent(detections.precision()))
                    .append(", AP by centre ")
                    .append(CsvWriter.fixed(ap, 3))
                    .append('\n'));
    certification.ifPresent(it -> text.append(verdict(it)).append('\n'));
    if (certification.filter(it -> it.verdict() == Certification.Verdict.CERTIFIED).isPresent()) {
      text.append("Profile: ").append(out.resolve("confidence.yaml")).append('\n');
    }
    return text + "Report: " + out.resolve("report.html") + "\n";
  }

  static String outcomes(Counts counts) {
    return "%s of %s right (%s), %s wrong-side, %s safe-side, %s unread."
        .formatted(
            counts.of(Outcome.RIGHT),
            counts.objects(),
            percent(counts.recall()),
            counts.of(Outcome.WRONG_SIDE),
            counts.of(Outcome.SAFE_SIDE),
            counts.of(Outcome.UNREAD));
  }

  static String risk(Counts counts) {
    return counts.exposedApproaches() == 0
        ? "No approach could have been read on the wrong side, so that rate is not bounded."
        : "Wrong-side in %s of the %s approaches where it could be: at most %s, with 95 %% confidence."
            .formatted(
                counts.wrongApproaches(), counts.exposedApproaches(), percent(counts.bound()));
  }

  static String verdict(Certification it) {
    String halves =
        "The first half has %s, the second %s."
            .formatted(half(it.chosenOn()), half(it.checkedOn()));
    String more =
        " At least %s more such approaches are needed, with no further error."
            .formatted(it.lacking());
    String not = "Nothing is certified for a risk of " + percent(it.target());
    return switch (it.verdict()) {
      case CERTIFIED ->
          "A risk of at most %s is certified at a score of %s. %s"
              .formatted(percent(it.target()), it.threshold(), halves);
      case TOO_LITTLE_DATA ->
          not
              + ": each half needs %s approaches that are read guided and could go wrong. "
                  .formatted(Binomial.trialsNeeded(0, it.target()))
              + halves
              + more;
      case NO_THRESHOLD -> not + ": no threshold removes enough errors. " + halves + more;
      case FAILED_CHECK ->
          not + ": the score of " + it.threshold() + " failed its check. " + halves + more;
      case NOTHING_AVAILABLE ->
          not
              + ": at the score of "
              + it.threshold()
              + " that it takes, no proceed aspect is read.";
    };
  }

  static String items(Evaluation evaluation) {
    return evaluation.dataset().isPresent() ? "pictures" : "rides";
  }

  private static String half(Risk risk) {
    return "%s wrong-side in %s (bound %s)"
        .formatted(risk.wrong(), risk.exposed(), percent(risk.bound()));
  }
}
