package lineside.app.benchmark;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lineside benchmark}. */
@Command(
    name = "benchmark",
    description = "Times run against FFmpeg's decoding alone, on rendered rides or on your own.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  lineside benchmark",
      "  lineside benchmark -- --video cab.mp4 --positions gnss.nmea \\",
      "      --map line.json --camera camera.yaml"
    })
public final class BenchmarkCommand implements Callable<Integer> {
  /** The launcher names itself here. */
  private static final String LAUNCHER_PROPERTY = "lineside.launcher";

  private static final int LONGER = 10;

  /** What can be measured on rendered rides. */
  enum Part {
    NEAR,
    FAR,
    DENSE,
    LINE,
    LONG,
    DETECT,
    START
  }

  @Spec CommandSpec spec;

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      defaultValue = "lineside-benchmark",
      description =
          "Keeps the rendered rides, 1.7 GB, and the outputs (default: ${DEFAULT-VALUE}).")
  Path folder;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "Some of near, far, dense, line, long, detect and start (default: all).")
  Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(
      names = "--seconds",
      paramLabel = "N",
      defaultValue = "120",
      description = "The length of a rendered ride (default: ${DEFAULT-VALUE}).")
  int seconds;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      defaultValue = "3",
      description = "Runs of each program, whose median counts (default: ${DEFAULT-VALUE}).")
  int repeats;

  @Option(
      names = "--ffmpeg",
      paramLabel = "PROGRAM",
      defaultValue = "ffmpeg",
      description = "FFmpeg, built with libx264 (default: ${DEFAULT-VALUE}).")
  String program;

  @Parameters(
      paramLabel = "RUN_OPTION",
      description = "After --, the options of run for your own ride, without --out.")
  List<String> ownRide = List.of();

  @Override
  public Integer call() {
    if (seconds < 6 || seconds > 600 || repeats < 1 || repeats > 99) {
      throw new BadInputException("--seconds must be from 6 to 600, and --repeats from 1 to 99");
    }
    Optional<Trial> own = ownRide.isEmpty() ? Optional.empty() : Optional.of(Trial.of(ownRide));
    Path log = folder.resolve("last-command.log");
    AtomicFile.write(log, "");
    PrintWriter err = spec.commandLine().getErr();
    var ffmpeg = new Ffmpeg(program, log);
    var bench = new Bench(launcher(), ffmpeg, folder, err);
    var tables = new Tables(ffmpeg.version());
    if (own.isPresent()) {
      tables.add(bench.race(own.get(), repeats));
      if (parts.contains(Part.DETECT)) {
        tables.add(bench.detect(own.get().video()));
      }
    } else {
      measure(new Studio(folder, ffmpeg, err), bench, tables);
    }
    spec.commandLine().getOut().print(tables.markdown());
    return 0;
  }

  private void measure(Studio studio, Bench bench, Tables tables) {
    for (Course course : Course.values()) {
      if (parts.contains(Part.valueOf(course.name()))) {
        tables.add(bench.race(studio.ride(course, seconds), repeats));
      }
    }
    if (parts.contains(Part.LONG)) {
      tables.add(bench.race(studio.ride(Course.DENSE, LONGER * seconds), 1));
    }
    if (parts.contains(Part.DETECT)) {
      tables.add(bench.detect(studio.ride(Course.DENSE, seconds).video()));
    }
    if (parts.contains(Part.START)) {
      tables.add(bench.start("", "--help"));
      tables.add(bench.start(SmallRide.telegram(), "etcs", "decode", "--kind", "telegram"));
    }
  }

  /** Without a launcher, as in an IDE, the same classes are started with the JVM's defaults. */
  private static List<String> launcher() {
    String launcher = System.getProperty(LAUNCHER_PROPERTY);
    return launcher != null
        ? List.of(launcher)
        : List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            "lineside.app.Lineside");
  }
}
