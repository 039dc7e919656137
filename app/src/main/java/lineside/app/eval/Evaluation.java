package lineside.app.eval;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.datasets.Dataset;
import lineside.datasets.Halves;
import lineside.datasets.metrics.Approach;
import lineside.datasets.metrics.Certification;
import lineside.datasets.metrics.Counts;
import lineside.datasets.metrics.DetectionFigures;
import lineside.datasets.metrics.ReadingFigures;
import lineside.datasets.scoring.Judged;
import lineside.datasets.scoring.Mode;
import lineside.datasets.scoring.Scored;

/** What the results of one dataset add up to. */
final class Evaluation {
  /** The rest are counted, and stand in problems.csv. */
  private static final int MOST_PROBLEMS = 20;

  /** What the results rest on. */
  record Facts(
      String dataset,
      String format,
      String lampModelSha256,
      double proceedScore,
      double errorM,
      long seed,
      int every) {}

  final Subject subject;
  final Facts facts;
  final DetectionFigures detections = new DetectionFigures();
  final Map<Mode, ReadingFigures> readings = new EnumMap<>(Mode.class);
  final Gallery gallery = new Gallery();
  final List<String> problems = new ArrayList<>();
  final Map<String, String> videoOfApproach = new HashMap<>();
  int broken;
  int brokenLabels;

  Evaluation(Subject subject, Facts facts) {
    this.subject = subject;
    this.facts = facts;
    dataset().ifPresent(it -> note(it.problems()));
    brokenLabels = dataset().map(it -> it.problems().size()).orElse(0);
  }

  void add(int index, Scored scored) {
    broken += scored.broken() ? 1 : 0;
    brokenLabels += scored.broken() ? 0 : scored.problems().size();
    note(scored.problems());
    detections.add(scored.detections(), scored.targets());
    for (Judged object : scored.objects()) {
      videoOfApproach.put(object.approach(), subject.video(index));
      object
          .readings()
          .forEach(
              (mode, reading) ->
                  readings.computeIfAbsent(mode, key -> new ReadingFigures()).add(object, reading));
    }
    if (subject instanceof PictureSubject pictures) {
      gallery.offer(pictures.pictures().get(index), pictures.dataset().grouped(), scored);
    }
  }

  /** The pictures' dataset; rides have none. */
  Optional<Dataset> dataset() {
    return subject instanceof PictureSubject pictures
        ? Optional.of(pictures.dataset())
        : Optional.empty();
  }

  /** The counts that head the results: map-free, or for rides those of the whole chain. */
  Counts headline() {
    return readings.values().stream().findFirst().orElseGet(ReadingFigures::new).total();
  }

  String title(Mode mode) {
    return mode == Mode.MAP_FREE ? "Map-free" : dataset().isPresent() ? "Guided" : "Whole chain";
  }

  /** A vehicle reads guided, so that is what is certified. */
  Certification certify(double target, long seed) {
    Map<String, Approach> approaches =
        readings.getOrDefault(Mode.GUIDED, new ReadingFigures()).approaches();
    return Certification.of(approaches, Halves.first(videoOfApproach, seed), target);
  }

  private void note(List<String> more) {
    more.stream().limit(Math.max(0, MOST_PROBLEMS - problems.size())).forEach(problems::add);
  }
}
