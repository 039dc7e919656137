package lineside.app.simulate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lineside.app.console.Progress;
import lineside.app.etcs.JuridicalFile;
import lineside.app.pipeline.Cycle;
import lineside.app.report.Recorder;
import lineside.app.report.RunFacts;
import lineside.app.simulate.audit.Outcome;
import lineside.app.simulate.scenario.Scenario;
import lineside.app.simulate.scenario.ScenarioFile;
import lineside.files.BadInputException;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.Observation;
import lineside.per.internal.video.VideoInfo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lineside simulate}. */
@Command(
    name = "simulate",
    description = "Runs a scenario in closed loop, with a train that obeys the on-board.",
    sortOptions = false,
    footer = {
      "",
      "Exit status 1 means that an expectation of the scenario failed.",
      "",
      "Examples:",
      "  lineside simulate scenarios/red-clears.yaml --out red-clears",
      "  lineside simulate scenarios/watch/cab-ride.yaml --watch --drive"
    })
public final class SimulateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "SCENARIO", description = "A scenario file (docs/simulation.md).")
  Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for events.jsonl, summary.json and report.html (default: lineside-simulation).")
  Path out = Path.of("lineside-simulation");

  @Option(
      names = "--annotate",
      description = "Also write annotated.mp4, if the scenario has a camera.")
  boolean annotate;

  @Option(
      names = "--juridical",
      paramLabel = "FILE",
      description = "Add Subset-027's messages to this recording. Read it with etcs decode.")
  @Nullable Path juridicalFile;

  @Option(
      names = "--start-time",
      paramLabel = "TIME",
      description =
          "When the run begins, such as 2025-06-01T08:30:00+02:00, to date the juridical messages.")
  @Nullable OffsetDateTime startTime;

  @ArgGroup(exclusive = false, heading = "%nOn a web page (docs/web-page.md):%n")
  @Nullable WatchOptions watch;

  @Mixin EquipmentOptions equipment;

  @Override
  public Integer call() {
    Scenario scenario = ScenarioFile.read(file);
    if (annotate && scenario.camera().isEmpty()) {
      throw new BadInputException(file, "--annotate needs pictures; add a camera section");
    }
    try (var networks = equipment.networks();
        JuridicalFile juridical = juridicalFile == null ? null : JuridicalFile.open(juridicalFile);
        CabRide ride = watch == null ? null : watch.open(scenario, spec.commandLine().getErr());
        Recorder recorder = Recorder.into(out)) {
      var camera = new Recording(recorder, ride == null ? Simulation.Viewer.NONE : ride);
      Outcome outcome;
      try (var simulation = new Simulation(scenario, equipment.with(networks), camera)) {
        scenario.camera().filter(it -> annotate).ifPresent(it -> recorder.annotate(video(it)));
        Optional.ofNullable(juridical).ifPresent(it -> simulation.recordJuridical(it::add));
        Optional.ofNullable(startTime).ifPresent(simulation::setClock);
        if (ride == null) {
          run(simulation, recorder);
        } else {
          ride.run(simulation, recorder, Optional.ofNullable(startTime));
        }
        outcome = simulation.outcome();
      }
      Optional<String> unjudged = Optional.ofNullable(ride).flatMap(CabRide::whyUnjudged);
      List<String> unmet = unjudged.isPresent() ? List.of() : outcome.unmet();
      outcome.readings().forEach(it -> recorder.truth(it.signal(), it.shown()));
      PrintWriter text = spec.commandLine().getOut();
      text.println(scenario.title());
      text.print(recorder.finish(facts(scenario, camera.pictures, unjudged, unmet)));
      unmet.forEach(it -> text.println("FAILED: " + it));
      if (unmet.isEmpty()) {
        text.println(unjudged.orElse("Every expectation was met."));
      }
      return unmet.isEmpty() ? 0 : 1;
    }
  }

  private void run(Simulation simulation, Recorder recorder) {
    try (var progress =
        Progress.start(spec.commandLine().getErr(), "Seconds simulated", Progress.UNKNOWN)) {
      while (!simulation.isOver()) {
        recorder.route(simulation.journey());
        Cycle cycle = simulation.step();
        recorder.cycle(cycle);
        progress.stepTo((long) cycle.timeS());
      }
    }
  }

  private static VideoInfo video(Scenario.CameraPlan camera) {
    return new VideoInfo(
        camera.optics().width(),
        camera.optics().height(),
        1,
        camera.picturesPerS(),
        OptionalLong.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        "rendered");
  }

  private RunFacts facts(
      Scenario scenario, long pictures, Optional<String> unjudged, List<String> unmet) {
    return new RunFacts(
        scenario.title(),
        List.of(
            Map.entry("scenario", file.toString()),
            Map.entry("seed", Long.toString(scenario.seed())),
            Map.entry("train", scenario.train().name())),
        pictures,
        List.of(
            scenario.camera().isPresent()
                ? "The line, the train and its sensors are simulated, and the pictures are rendered."
                : "The line, the train and its sensors are simulated. Perception is scripted, and reads no pictures."),
        Stream.concat(unjudged.stream(), unmet.stream().map(it -> "Failed: " + it)).toList());
  }

  private static final class Recording implements Simulation.Viewer {
    private final Recorder recorder;
    private final Simulation.Viewer page;
    private long pictures;

    Recording(Recorder recorder, Simulation.Viewer page) {
      this.page = page;
      this.recorder = recorder;
    }

    @Override
    public void picture(Picture picture, Optional<Observation> seen) {
      pictures++;
      recorder.picture(picture, seen);
      page.picture(picture, seen);
    }

    @Override
    public boolean wantsEveryPicture() {
      return recorder.wantsEveryPicture() || page.wantsEveryPicture();
    }
  }
}
