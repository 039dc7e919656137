package lineside.app.campaign;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import lineside.app.batch.Arguments;
import lineside.app.batch.SparkOption;
import lineside.app.console.Progress;
import lineside.app.simulate.EquipmentOptions;
import lineside.app.simulate.scenario.Hazard;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lineside campaign}. */
@Command(
    name = "campaign",
    description =
        "Runs many random approaches in closed loop, and reports safety and availability.",
    sortOptions = false,
    footer = {
      "",
      "Exit status 1 means that an approach failed on the side of danger.",
      "",
      "Examples:",
      "  lineside campaign --approaches 300 --seed 1 --out study",
      "  lineside campaign --approaches 3000 --seed 1 --out study --resume",
      "  lineside campaign --approaches 10000 --profile faults --json"
    })
public final class CampaignCommand implements Callable<Integer> {
  private static final int MOST_APPROACHES = 10_000_000;
  private static final int MOST_THREADS = 1024;

  /** No more scenarios of each kind of failure are written in one go. */
  private static final int MOST_WRITTEN = 200;

  @Spec CommandSpec spec;

  @Option(names = "--approaches", paramLabel = "N", description = "How many (default: 100).")
  int approaches = 100;

  @Option(names = "--seed", paramLabel = "S", description = "Chooses the approaches (default: 1).")
  long seed = 1;

  @Option(
      names = "--profile",
      paramLabel = "PROFILE",
      description =
          "mixed (the default): rendered, in all conditions. worst_pose: rendered, at TAURO's worst"
              + " localization error beside a neighbour. no_rails: the same with no rails in the"
              + " picture. bracket: rendered, with the next track's signal on the same post."
              + " obstructed: rendered, with a mast just before the signal. faults:"
              + " no pictures, with faults injected.")
  Profile profile = Profile.MIXED;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Keep the journal, the figures and a scenario for each failed or unavailable approach."
              + " Without it, only failures are written, to lineside-campaign.")
  @Nullable Path out;

  @Option(names = "--resume", description = "Go on from the journal in --out.")
  boolean resume;

  @Option(names = "--json", description = "Print the figures as JSON.")
  boolean json;

  @Mixin EquipmentOptions equipment;

  @Mixin SparkOption spark;

  private final Map<Integer, Result> results = new TreeMap<>();
  private final Map<String, Integer> written = new TreeMap<>();

  @Override
  public Integer call() {
    if (approaches < 1 || approaches > MOST_APPROACHES || threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException(
          "--approaches must be 1 to %d, and --threads 1 to %d"
              .formatted(MOST_APPROACHES, MOST_THREADS));
    }
    if (resume && out == null) {
      throw new BadInputException("--resume needs the --out of the campaign to go on with");
    }
    var campaign = new Campaign(profile, seed, equipment);
    try (ApproachJournal journal =
        out == null
            ? null
            : new ApproachJournal(out.resolve("approaches.jsonl"), header(), resume)) {
      run(campaign, journal);
    }
    var figures = new Figures(List.copyOf(results.values()));
    if (out != null) {
      AtomicFile.write(out.resolve("figures.json"), FiguresText.json(campaign, figures));
    }
    spec.commandLine()
        .getOut()
        .print(json ? FiguresText.json(campaign, figures) : FiguresText.text(campaign, figures));
    if (!written.isEmpty()) {
      spec.commandLine()
          .getErr()
          .println("Scenarios for lineside simulate are in " + failures() + ": " + written);
    }
    return results.values().stream().anyMatch(it -> it.failure(profile).isPresent()) ? 1 : 0;
  }

  private void run(Campaign campaign, @Nullable ApproachJournal journal) {
    if (journal != null) {
      journal.earlier().stream()
          .filter(it -> it.number() < approaches)
          .forEach(it -> results.put(it.number(), it));
    }
    List<Integer> left =
        IntStream.range(0, approaches).filter(it -> !results.containsKey(it)).boxed().toList();
    try (var progress = Progress.start(spec.commandLine().getErr(), "Approaches", left.size())) {
      BiConsumer<Draft, Result> sink =
          (draft, result) -> {
            keep(draft, result);
            if (journal != null) {
              journal.add(result);
            }
            progress.step();
          };
      if (spark.isGiven()) {
        new CampaignJob(Arguments.of(spec)).run(spark, campaign, left, sink);
      } else {
        campaign.run(left, threads, sink);
      }
    }
  }

  private synchronized void keep(Draft draft, Result result) {
    results.put(result.number(), result);
    boolean unavailable =
        out != null && profile != Profile.FAULTS && result.counts() && !result.available();
    String kind = result.failure(profile).map(Hazard::key).orElse(unavailable ? "unavailable" : "");
    if (!kind.isEmpty() && written.getOrDefault(kind, 0) < MOST_WRITTEN) {
      written.merge(kind, 1, Integer::sum);
      String note =
          "# %s: %s, %s, %s%s\n# Replay it with the equipment of its campaign: %s\n"
              .formatted(
                  kind,
                  result.frameType(),
                  result.condition(),
                  result.situation(),
                  result.reason() == null ? "" : ", " + result.reason(),
                  equipment.describe());
      AtomicFile.write(
          failures().resolve(kind + "-" + result.number() + ".yaml"), note + draft.yaml(profile));
    }
  }

  private Path failures() {
    return (out == null ? Path.of("lineside-campaign") : out).resolve("failures");
  }

  private String header() {
    return JsonNodeFactory.instance
        .objectNode()
        .put("version", 1)
        .put("profile", Draft.label(profile))
        .put("seed", seed)
        .put("equipment", equipment.describe())
        .toString();
  }
}
