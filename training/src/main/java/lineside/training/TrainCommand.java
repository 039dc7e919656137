package lineside.training;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import lineside.datasets.Dataset;
import lineside.datasets.LabelMapping;
import lineside.files.BadInputException;
import lineside.files.Release;
import lineside.models.ModelKind;
import lineside.models.Models;
import lineside.models.StoredModel;
import lineside.signalling.internal.frame.Catalogue;
import lineside.training.crops.Photos;
import lineside.training.indicators.IndicatorCourse;
import lineside.training.lamps.LampCourse;
import lineside.training.network.Architecture;
import lineside.training.network.Course;
import lineside.training.network.OnnxFile;
import lineside.training.network.Optimiser;
import lineside.training.network.TorchNetwork;
import lineside.training.network.Weights;
import org.bytedeco.opencv.global.opencv_core;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lineside train}. It has a main of its own, since only it needs PyTorch. */
@Command(
    name = "lineside train",
    mixinStandardHelpOptions = true,
    version = Release.NAME,
    description = "Fits a network and writes it, with its card, to a folder that --models loads.",
    footer = {"", "Example:", "  lineside train my-frames --images images/train --out my-models"})
public final class TrainCommand implements Callable<Integer> {
  private static final String SHIPPED = "shipped";
  private static final int BAD_INPUT = 2;
  private static final int CHECKPOINT_STEPS = 1000;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "DATASET",
      description =
          "Your labelled pictures, in a format that eval reads, to fine-tune the lamp network on.")
  private @Nullable Path dataset;

  @Option(
      names = "--mapping",
      paramLabel = "FILE",
      description = "What the dataset's labels mean, as for eval.")
  private @Nullable Path labels;

  @Option(
      names = "--frame-types",
      paramLabel = "FILE",
      description = "Your own frame types, which the labels may name.")
  private @Nullable Path frameTypes;

  @Option(names = "--network", paramLabel = "KIND", description = "lamps (default) or indicators.")
  private ModelKind kind = ModelKind.LAMPS;

  @Option(
      names = "--images",
      paramLabel = "DIR",
      description = "A folder with a folder for each set of photographs.")
  private @Nullable Path images;

  @Option(
      names = "--from",
      paramLabel = "DIR",
      description = "Go on from the model in this folder, or from 'shipped'.")
  private @Nullable String from;

  @Option(names = "--steps", description = "Batches to learn from (default: ${DEFAULT-VALUE}).")
  private int steps = 5000;

  @Option(
      names = "--rate",
      description = "Scales the learning rate (default: 1, or 0.2 when going on from a model).")
  private @Nullable Double chosenRate;

  @Option(names = "--seed", description = "Seeds all chance (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where the model goes, also at every checkpoint.")
  private Path out;

  /** Trains and exits: with 0 when done, with 2 for bad usage or input. */
  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new TrainCommand())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  @Override
  public Integer call() {
    try {
      train();
      return 0;
    } catch (BadInputException | UncheckedIOException e) {
      spec.commandLine().getErr().println("lineside: " + e.getMessage());
      return BAD_INPUT;
    }
  }

  private void train() {
    String origin = from == null && dataset != null ? SHIPPED : from;
    double rate = Objects.requireNonNullElse(chosenRate, origin == null ? 1 : 0.2);
    if (steps < 1 || !(rate > 0 && rate <= 4)) {
      throw new BadInputException("--steps must be at least 1, and --rate above 0 and at most 4");
    }
    Optional<StoredModel> start =
        Optional.ofNullable(origin)
            .map(
                name ->
                    (name.equals(SHIPPED) ? Models.shipped() : Models.in(Path.of(name)))
                        .read(kind));
    // Crops are too small to share out among threads.
    opencv_core.setNumThreads(1);
    var photos = new Photos();
    if (images != null) {
      photos.addSetsIn(images);
    }
    if (dataset != null) {
      if (kind != ModelKind.LAMPS) {
        throw new BadInputException(
            dataset, "cannot train the indicator network, which learns from drawn characters only");
      }
      addDataset(photos, dataset);
    }
    var card = new Card(kind, start);
    card.addRun(command(start.isPresent(), rate), photos.counts());
    Course course =
        switch (kind) {
          case LAMPS -> new LampCourse(photos, seed);
          case INDICATORS -> new IndicatorCourse(photos, seed);
        };
    Architecture architecture = course.architecture();
    Weights weights =
        start
            .map(model -> OnnxFile.read(architecture, model.onnx(), model.file()))
            .orElseGet(() -> course.untrained(seed));
    var network = new TorchNetwork(architecture, weights);
    var optimiser = new Optimiser(architecture, weights, steps, rate);
    var losses = new DoubleSummaryStatistics();
    for (int step = 1; step <= steps; step++) {
      optimiser.step(course.teach(network, losses));
      // The first step is saved too, so that a folder that cannot be written shows at once.
      if (step == 1 || step == steps || step % CHECKPOINT_STEPS == 0) {
        double loss = losses.getAverage();
        losses = new DoubleSummaryStatistics();
        card.write(out, OnnxFile.write(architecture, weights), loss);
        spec.commandLine()
            .getErr()
            .printf(Locale.ROOT, "step %d of %d: loss %.3f%n", step, steps, loss);
      }
    }
    spec.commandLine()
        .getOut()
        .println("Wrote " + out.resolve(kind.modelFile()) + " and its card.");
  }

  private void addDataset(Photos photos, Path path) {
    Catalogue catalogue =
        frameTypes == null ? Catalogue.builtIn() : Catalogue.builtIn().with(frameTypes);
    Dataset read =
        Dataset.read(
            path,
            labels == null ? LabelMapping.builtIn(catalogue) : LabelMapping.read(labels, catalogue),
            Optional.empty());
    Consumer<String> warn = warning -> spec.commandLine().getErr().println("warning: " + warning);
    read.problems().forEach(warn);
    read.unknownLabels()
        .forEach(
            (name, count) ->
                warn.accept(count + " labels named " + name + " are unknown and teach nothing"));
    photos.addDataset(path, read, warn);
  }

  /** The command for the card, with words in place of this machine's paths. */
  private String command(boolean continued, double rate) {
    return "lineside train"
        + (dataset == null ? "" : " DATASET")
        + " --network "
        + kind.label()
        + (images == null ? "" : " --images IMAGES")
        + (continued ? " --from PREVIOUS" : "")
        + " --steps "
        + steps
        + " --rate "
        + rate
        + " --seed "
        + seed
        + " --out OUT";
  }
}
