package lineside.app.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import lineside.app.console.Progress;
import lineside.app.detect.ConfidenceOption;
import lineside.app.detect.ModelsOption;
import lineside.app.mcap.Rerun;
import lineside.app.mcap.RideFile;
import lineside.app.pipeline.ConverterOptions;
import lineside.app.pipeline.LocalPerception;
import lineside.app.report.Recorder;
import lineside.app.report.RunFacts;
import lineside.app.train.Mounting;
import lineside.app.train.Train;
import lineside.app.train.TrainOption;
import lineside.etcs.obu.train.Cab;
import lineside.localization.logs.Timestamps;
import lineside.maps.DigitalMap;
import lineside.models.Models;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.rtsa.CabCamera;
import lineside.per.internal.rtsa.Rtsa;
import lineside.per.internal.video.VideoSource;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.internal.frame.Catalogue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lineside run}. */
@Command(
    name = "run",
    description = "Reads the signals of a recorded ride, and supervises the train with ETCS.",
    customSynopsis = {
      "lineside run --video=V --positions=P --map=M --camera=C --out=DIR [OPTIONS]",
      "   or: lineside run [--recording] RECORDING --out=DIR"
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  lineside run --video cab.mp4 --positions gnss.nmea --map line.json \\",
      "      --camera camera.yaml --out ride --annotate",
      "  lineside run recordings --out replay"
    })
public final class RunCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin RideOptions files;
  @Mixin RecordingOption recording;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for events.jsonl, summary.json and report.html.")
  Path out;

  @Option(
      names = "--annotate",
      description = "Also write annotated.mp4, with what was seen and done.")
  boolean annotate;

  @Option(names = "--mcap", description = "Also write ride.mcap, to look at in Foxglove.")
  boolean mcap;

  @Option(
      names = "--export-crops",
      paramLabel = "DIR",
      description = "Also write the searched regions with the lamps found, as COCO to correct.")
  @Nullable Path cropFolder;

  @Option(
      names = "--every-picture",
      description = "Read every picture near a signal, and not only 12 to 24 a second.")
  boolean everyPicture;

  @Option(
      names = "--timings",
      description = "Also print the time of each stage, and write it to timings.json.")
  boolean timings;

  @Mixin TrainOption trainOption;

  @Mixin ModelsOption models;

  @Mixin ConfidenceOption confidence;

  @Mixin ConverterOptions converter;

  @Override
  public Integer call() {
    Optional<Path> recorded = recording.chosen(spec.commandLine());
    if (recorded.isPresent()) {
      Rerun.Outcome outcome = Rerun.into(out, recorded.get(), this::warn);
      spec.commandLine().getOut().print(outcome.summary());
      return outcome.sound() ? 0 : 1;
    }
    var watch = new Stopwatch(timings);
    Models chosen = models.load();
    try (Networks networks = confidence.networks(chosen);
        var preload = new Preload(files.map, chosen)) {
      Train train = trainOption.load();
      DigitalMap map = preload.map();
      try (VideoSource video =
              open(everyPicture ? Double.POSITIVE_INFINITY : Sampling.wantedPerS(map));
          VideoSource whole = annotate || mcap ? open(Double.POSITIVE_INFINITY) : null) {
        Mounting mounting = train.mounting(Cab.A);
        Ride ride = Ride.load(files, map, video.info(), mounting.gnssAntennaM());
        warn(ride.warnings());
        var perception =
            new Rtsa(
                Catalogue.of(map.frameTypes()),
                Map.of(ActiveCab.CAB_1, new CabCamera(ride.camera(), mounting.cameraM())),
                networks);
        perception.onAligned(() -> watch.enter(Stopwatch.Stage.READING));
        replay(ride, train, new LocalPerception(perception), video, whole, watch);
      }
    }
    if (timings) {
      spec.commandLine().getErr().print(watch.report(out.resolve("timings.json")));
    }
    return 0;
  }

  private VideoSource open(double wantedPerS) {
    OptionalDouble fps = files.fps == null ? OptionalDouble.empty() : OptionalDouble.of(files.fps);
    return VideoSource.open(files.video, fps, wantedPerS);
  }

  private void replay(
      Ride ride,
      Train train,
      LocalPerception perception,
      VideoSource video,
      @Nullable VideoSource whole,
      Stopwatch watch) {
    var replay = new RideReplay(ride, perception, converter.settings(), train.data());
    String name = String.valueOf(files.video.getFileName());
    try (var reel = new Reel(video);
        Reel wholeReel = whole == null ? null : new Reel(whole);
        Recorder recorder = Recorder.into(out);
        RideFile rideFile =
            mcap ? new RideFile(out.resolve("ride.mcap"), ride.origin(), ride.camera()) : null) {
      if (rideFile != null) {
        recorder.tell(rideFile);
      }
      if (annotate) {
        recorder.annotate(video.info());
      }
      if (cropFolder != null) {
        recorder.exportCrops(cropFolder, name);
      }
      long seconds = Math.round(ride.endS() - ride.startS());
      try (var progress =
          Progress.start(spec.commandLine().getErr(), "Seconds of the ride", seconds)) {
        replay.play(
            new Screening(perception, reel, wholeReel, recorder, watch),
            recorder,
            watch,
            timeS -> progress.stepTo(Math.round(timeS - ride.startS())));
      }
      watch.enter(Stopwatch.Stage.VIDEO);
      long frames = reel.finish();
      watch.enter(Stopwatch.Stage.OUTPUT);
      if (wholeReel != null) {
        wholeReel.finish();
      }
      // The reel that was decoded throughout has met more of what is damaged.
      List<String> late = lateWarnings(ride, whole == null ? video : whole);
      warn(late);
      List<String> warnings = new ArrayList<>(ride.warnings());
      warnings.addAll(late);
      var facts = new RunFacts(name, inputs(ride, train), frames, assumed(train), warnings);
      spec.commandLine().getOut().print(recorder.finish(facts));
      if (rideFile != null) {
        spec.commandLine().getOut().println("MCAP:   " + rideFile.finish());
      }
    }
  }

  private void warn(List<String> warnings) {
    warnings.forEach(text -> spec.commandLine().getErr().println("warning: " + text));
  }

  private List<String> lateWarnings(Ride ride, VideoSource video) {
    List<String> warnings = new ArrayList<>(video.warnings());
    double lateS = video.info().durationS().orElse(0) - ride.endS();
    if (lateS > 2) {
      warnings.add(
          "%s ends %d s before the video does; the rest of the video was not read"
              .formatted(files.positions, Math.round(lateS)));
    }
    if (ride.startS() > 2) {
      warnings.add(
          "%s starts %d s after the video does; the video was not read before that"
              .formatted(files.positions, Math.round(ride.startS())));
    }
    return warnings;
  }

  private List<Map.Entry<String, String>> inputs(Ride ride, Train train) {
    List<Map.Entry<String, String>> inputs = new ArrayList<>();
    inputs.add(Map.entry("video", files.video.toString()));
    inputs.add(Map.entry("video_start", Timestamps.format(ride.origin())));
    inputs.add(Map.entry("positions", files.positions.toString()));
    inputs.add(Map.entry("map", files.map.toString()));
    inputs.add(Map.entry("camera", files.camera.toString()));
    inputs.add(Map.entry("train", train.name()));
    addIfGiven(inputs, "odometry", files.odometry);
    addIfGiven(inputs, "balises", files.balises);
    addIfGiven(inputs, "expected", files.expected);
    addIfGiven(inputs, "route", files.route);
    confidence.file().ifPresent(file -> addIfGiven(inputs, "confidence", file));
    return inputs;
  }

  private static void addIfGiven(
      List<Map.Entry<String, String>> inputs, String name, @Nullable Path file) {
    if (file != null) {
      inputs.add(Map.entry(name, file.toString()));
    }
  }

  private List<String> assumed(Train train) {
    List<String> assumed = new ArrayList<>();
    assumed.add(
        "A recorded train cannot obey. Supervision starts in Full Supervision with an assumed"
            + " authority to the first main signal, and starts afresh after a trip or a brake"
            + " command that would wait for a standstill.");
    if (!train.mountingGiven()) {
      assumed.add(
          "The camera, the GNSS antenna and the balise antenna are taken to be at the front end"
              + " (0 m). A train file sets their distances behind it.");
    }
    if (files.route == null) {
      assumed.add("The route was found from the whole log, and is taken as known in advance.");
    }
    if (files.odometry == null) {
      assumed.add("There is no odometer, so distance and speed come from the positions.");
    }
    return assumed;
  }
}
