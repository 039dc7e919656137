package lineside.app.benchmark;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lineside.files.Node;
import lineside.per.internal.video.VideoSource;

/** Starts the processes that are measured, one at a time. */
final class Bench {
  private static final int DETECTED_PICTURES = 100;
  private static final int STARTS = 9;

  /**
   * FFmpeg and {@code run} on one ride.
   *
   * @param summary what {@code run} wrote to summary.json
   * @param stages the stages in its timings.json
   */
  record Race(String name, double megabits, Usage ffmpeg, Usage run, Node summary, Node stages) {
    double pictures() {
      return summary.get("frames").number();
    }

    /** Alignment and reading, with the time that they take to be compiled. */
    double guidedMs() {
      double cpuS = cpuS("alignment") + cpuS("reading");
      return 1000 * cpuS / summary.get("frames_read").number();
    }

    double cpuS(String stage) {
      return stages.get(stage).get("cpu_s").number(Double.NaN);
    }
  }

  /**
   * {@code detect} on a clip.
   *
   * @param pictureMs processor time for one more picture, without its decoding
   */
  record Detection(String size, double picturesPerS, double pictureMs, double peakMb) {}

  /** A command that does next to nothing. */
  record Start(String command, Usage usage) {}

  private final List<String> launcher;
  private final Ffmpeg ffmpeg;
  private final Path folder;
  private final PrintWriter err;

  Bench(List<String> launcher, Ffmpeg ffmpeg, Path folder, PrintWriter err) {
    this.launcher = launcher;
    this.ffmpeg = ffmpeg;
    this.folder = folder;
    this.err = err;
  }

  Race race(Trial trial, int repeats) {
    Path out = folder.resolve("out");
    List<String> run = new ArrayList<>(List.of("run", "--timings", "--out=" + out));
    run.addAll(trial.options());
    List<Usage> decodings = new ArrayList<>();
    List<Usage> runs = new ArrayList<>();
    for (int i = 1; i <= repeats; i++) {
      err.println("Measuring " + trial.name() + ": " + i + " of " + repeats);
      decodings.add(Usage.of(ffmpeg.decoding(trial.video()), "", ffmpeg.log()));
      runs.add(lineside("", run));
    }
    try (VideoSource video = VideoSource.open(trial.video())) {
      double bits = 8.0 * trial.video().toFile().length();
      return new Race(
          trial.name(),
          bits / 1e6 / video.info().durationS().orElse(Double.NaN),
          Usage.typical(decodings),
          Usage.typical(runs),
          Node.json(out.resolve("summary.json")),
          Node.json(out.resolve("timings.json")).get("stages"));
    }
  }

  /** The cost of a picture is the difference between a clip and its first picture alone. */
  Detection detect(Path video) {
    err.println("Measuring detect");
    Path one = clip(video, 1);
    Path many = clip(video, DETECTED_PICTURES);
    Usage startUp = lineside("", List.of("detect", one.toString()));
    Usage whole = lineside("", List.of("detect", many.toString()));
    Usage decoding = Usage.of(ffmpeg.decoding(many), "", ffmpeg.log());
    try (VideoSource clip = VideoSource.open(many)) {
      clip.skipTo(Double.POSITIVE_INFINITY);
      long pictures = clip.framesPassed();
      return new Detection(
          clip.info().width() + "x" + clip.info().height(),
          pictures / whole.wallS(),
          1000 * (whole.cpuS() - startUp.cpuS() - decoding.cpuS()) / (pictures - 1),
          whole.peakMb());
    }
  }

  Start start(String input, String... arguments) {
    List<Usage> runs =
        Stream.generate(() -> lineside(input, List.of(arguments))).limit(STARTS).toList();
    return new Start(String.join(" ", arguments), Usage.typical(runs));
  }

  private Path clip(Path video, int pictures) {
    Path clip = folder.resolve("clip-" + pictures + ".mkv");
    String source = video.toAbsolutePath().toString();
    ffmpeg.convert("-nostdin", source, "-an -c copy -frames:v " + pictures, clip, input -> {});
    return clip;
  }

  private Usage lineside(String input, List<String> arguments) {
    return Usage.of(
        Stream.concat(launcher.stream(), arguments.stream()).toList(), input, ffmpeg.log());
  }
}
