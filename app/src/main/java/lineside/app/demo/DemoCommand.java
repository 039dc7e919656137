package lineside.app.demo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lineside.app.run.RunCommand;
import lineside.files.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lineside demo}. */
@Command(
    name = "demo",
    description = "Renders a ride on the built-in line, as your own files would be, and runs it.",
    footer = {
      "",
      "Examples:",
      "  lineside demo --out first-ride",
      "  lineside demo --live --seconds 60"
    })
public final class DemoCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "lineside-demo",
      description = "The folder to write; the ride goes to DIR/ride (default: ${DEFAULT-VALUE}).")
  Path out;

  @Option(names = "--annotate", description = "Also write annotated.mp4, which takes longer.")
  boolean annotate;

  @Option(
      names = "--live",
      description = "Play the ride in real time through the live runtime, with its web page.")
  boolean live;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description =
          "With --live, stop after this long. With --benchmark, the ride's length (1800).")
  @Nullable Double seconds;

  @Option(
      names = "--benchmark",
      description = "Only write a 1080p ride and the CONFIG with which to measure lineside live.")
  boolean benchmark;

  @Override
  public Integer call() {
    if (seconds != null && !(seconds > 0 && (live || benchmark))) {
      throw new BadInputException(
          "--seconds must be more than 0, and goes with --live or --benchmark");
    }
    if (Stream.of(live, benchmark, annotate).filter(given -> given).count() > 1) {
      throw new BadInputException("give only one of --live, --benchmark and --annotate");
    }
    var demo = new LiveDemo(out, spec.commandLine().getOut(), spec.commandLine().getErr());
    if (live) {
      demo.play(seconds == null ? Double.POSITIVE_INFINITY : seconds);
    } else if (benchmark) {
      demo.writeBenchmark(seconds == null ? LiveDemo.SOAK_S : seconds);
    }
    return live || benchmark ? 0 : renderAndRun();
  }

  private int renderAndRun() {
    DemoRide ride = DemoRide.write(out.resolve("ride"), spec.commandLine().getErr());
    List<String> run =
        new ArrayList<>(
            List.of(
                "--video=" + ride.video(),
                "--positions=" + ride.positions(),
                "--map=" + ride.map(),
                "--camera=" + ride.camera(),
                "--balises=" + ride.balises(),
                "--out=" + out));
    if (annotate) {
      run.add("--annotate");
    }
    spec.commandLine().getErr().println("lineside run " + ShellWords.join(run));
    RunCommand command = new RunCommand();
    new CommandLine(command)
        .setExpandAtFiles(false)
        .setOut(spec.commandLine().getOut())
        .setErr(spec.commandLine().getErr())
        .parseArgs(run.toArray(String[]::new));
    return command.call();
  }
}
