package lineside.app.eval;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lineside.app.batch.Arguments;
import lineside.app.batch.BatchOptions;
import lineside.app.batch.Json;
import lineside.app.batch.ListedRide;
import lineside.app.batch.PerceptionOptions;
import lineside.app.batch.ResultJournal;
import lineside.app.detect.ConfidenceOption;
import lineside.datasets.Dataset;
import lineside.datasets.LabelMapping;
import lineside.datasets.metrics.Certification;
import lineside.datasets.scoring.Scored;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.per.internal.reading.ConfidenceProfile;
import lineside.signalling.internal.frame.Catalogue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lineside eval}. */
@Command(
    name = "eval",
    description =
        "Scores signal reading on labelled pictures or rides, and bounds its wrong-side rate.",
    sortOptions = false,
    subcommands = {CompareCommand.class, RenderCommand.class},
    footer = {
      "",
      "Exit status 1 means that --target-risk was not certified.",
      "",
      "Examples:",
      "  lineside eval gerald --out scores",
      "  lineside eval gerald --out scores --resume --target-risk 0.05",
      "  lineside eval rides.csv --out rides --confidence scores/confidence.yaml"
    })
public final class EvalCommand implements Callable<Integer> {
  private static final double MAX_ERROR_M = 20;
  private static final double MIN_RISK = 1e-12;

  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "DATASET",
      description =
          "A folder or label file: COCO, Pascal VOC, YOLO, a folder per class, GERALD, FRSign as CSV, OSDaR23, or a list of rides.")
  @Nullable Path path;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "For report.html, metrics.json and the tables (default: lineside-eval).")
  Path out = Path.of("lineside-eval");

  @Option(
      names = "--mapping",
      paramLabel = "FILE",
      description = "What the labels mean; edit the mapping-used.yaml of an earlier run.")
  @Nullable Path mapping;

  @Mixin FrameTypesOption frameTypes;

  @Option(
      names = "--approach",
      paramLabel = "REGEX",
      description =
          "Finds the approach in a picture's path, where the labels name none. '.*' declares every picture independent.")
  @Nullable Pattern approach;

  @Option(
      names = "--error",
      paramLabel = "M",
      description =
          "The standard deviation of a signal's expected place in guided reading, in metres (default: 0.4).")
  double errorM = 0.4;

  @Option(
      names = "--target-risk",
      paramLabel = "SHARE",
      description =
          "Certify that no more than this share of approaches is read on the wrong side, and write confidence.yaml.")
  @Nullable Double targetRisk;

  @Option(
      names = "--every",
      paramLabel = "N",
      description = "Score only every Nth picture, for a quick look.")
  int every = 1;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Chooses the errors and the split (default: 1).")
  long seed = 1;

  @Mixin PerceptionOptions perception;
  @Mixin BatchOptions batch;

  @Override
  public Integer call() {
    if (path == null) {
      throw new BadInputException("eval needs a dataset; see lineside eval --help");
    }
    checkOptions();
    String settings =
        String.join(
            " ", perception.describe(), catalogue().types().toString(), errorM + " " + seed);
    Optional<Path> rides = ListedRide.listAt(path);
    Subject subject =
        rides.isPresent() ? new RideSubject(ListedRide.read(rides.get())) : pictures(path);
    String digest = ResultJournal.key(settings, List.of());
    List<String> keys =
        IntStream.range(0, subject.size()).mapToObj(i -> subject.key(i, digest)).toList();
    PrintWriter err = spec.commandLine().getErr();
    var evaluation = new Evaluation(subject, facts(path, subject));
    try (ResultJournal journal = batch.journal(out)) {
      batch.complete(
          journal,
          keys,
          new Scoring(Arguments.of(spec), rides.isPresent()),
          subject::item,
          "Scoring",
          err);
      try (var tables = new Tables(out, subject)) {
        for (int i = 0; i < keys.size(); i++) {
          Scored scored = Json.read(journal.get(keys.get(i)), Scored.class);
          evaluation.add(i, scored);
          tables.add(i, scored);
        }
        if (evaluation.broken == subject.size()) {
          throw new BadInputException(
              path, "nothing in it could be scored: " + evaluation.problems.get(0));
        }
        tables.finish(evaluation);
      }
      Optional<Certification> certification =
          Optional.ofNullable(targetRisk).map(it -> evaluation.certify(it, seed));
      write(evaluation, certification);
      journal.finish();
      Sentences.warnings(evaluation).forEach(text -> err.println("warning: " + text));
      spec.commandLine().getOut().print(Sentences.summary(evaluation, certification, out));
      return certification.filter(it -> it.verdict() != Certification.Verdict.CERTIFIED).isPresent()
          ? 1
          : 0;
    }
  }

  Catalogue catalogue() {
    return frameTypes.catalogue();
  }

  private void checkOptions() {
    if (!(errorM >= 0 && errorM <= MAX_ERROR_M) || every < 1) {
      throw new BadInputException("--error must be 0 to 20 m, and --every 1 or more");
    }
    if (targetRisk != null && !(targetRisk >= MIN_RISK && targetRisk < 1)) {
      throw new BadInputException("--target-risk is a share from 1e-12 to under 1, such as 0.01");
    }
  }

  private Subject pictures(Path source) {
    LabelMapping rules =
        mapping == null
            ? LabelMapping.builtIn(catalogue())
            : LabelMapping.read(mapping, catalogue());
    Dataset dataset = Dataset.read(source, rules, Optional.ofNullable(approach));
    Path used = out.resolve("mapping-used.yaml");
    if (!isSame(used, mapping)) {
      AtomicFile.write(used, rules.yaml(dataset));
    }
    return new PictureSubject(
        dataset,
        IntStream.range(0, dataset.pictures().size())
            .filter(i -> i % every == 0)
            .mapToObj(dataset.pictures()::get)
            .toList());
  }

  private Evaluation.Facts facts(Path source, Subject subject) {
    return new Evaluation.Facts(
        source.toString(),
        subject.format(),
        ConfidenceOption.checksum(perception.models()),
        perception.profile().proceedScore(),
        errorM,
        seed,
        every);
  }

  private void write(Evaluation evaluation, Optional<Certification> certification) {
    AtomicFile.write(
        out.resolve("metrics.json"),
        MetricsJson.of(evaluation, certification).toPrettyString() + "\n");
    AtomicFile.write(out.resolve("report.html"), EvalReport.html(evaluation, certification));
    certification.ifPresent(it -> writeProfile(evaluation.facts, it));
  }

  /**
   * An earlier profile must not stand beside a report that certifies nothing, unless it is input.
   */
  private void writeProfile(Evaluation.Facts facts, Certification certification) {
    Path file = out.resolve("confidence.yaml");
    if (certification.verdict() == Certification.Verdict.CERTIFIED) {
      var profile =
          new ConfidenceProfile(Math.max(certification.threshold(), facts.proceedScore()));
      ObjectNode evidence =
          MetricsJson.certification(certification)
              .put("dataset", facts.dataset())
              .put("error_m", errorM);
      AtomicFile.write(
          file, ConfidenceOption.yaml(profile, perception.models(), evidence.toString()));
    } else if (!isSame(file, perception.profileFile().orElse(null))) {
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw new BadInputException(file, e);
      }
    }
  }

  private static boolean isSame(Path output, @Nullable Path input) {
    return input != null
        && output.toAbsolutePath().normalize().equals(input.toAbsolutePath().normalize());
  }
}
