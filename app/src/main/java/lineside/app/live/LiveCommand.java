package lineside.app.live;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import lineside.app.live.config.LiveConfig;
import lineside.files.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lineside live}. */
@Command(
    name = "live",
    description = "Reads signals and supervises the train in real time, on a vehicle.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  lineside live --check vehicle.yaml",
      "  lineside live vehicle.yaml"
    })
public final class LiveCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "CONFIG", description = "The sensors, files and links (docs/live.md).")
  Path config;

  @Option(
      names = "--check",
      description = "Only try the configuration and each sensor, and say what to mend.")
  boolean check;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for events.jsonl, summary.json and the recording, in place of CONFIG's.")
  @Nullable Path out;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description =
          "Stop after this long. With --check, how long to wait for a sensor (default: 10).")
  @Nullable Double seconds;

  @Override
  public Integer call() {
    if (seconds != null && !(seconds > 0)) {
      throw new BadInputException("--seconds must be more than 0");
    }
    PrintWriter results = spec.commandLine().getOut();
    Optional<Path> folder = Optional.ofNullable(out);
    if (check) {
      LiveConfig read = LiveConfig.read(config, folder);
      return new Checkup(read, seconds == null ? Checkup.PATIENCE_S : seconds, results).run()
          ? 0
          : 1;
    }
    LiveRun.run(
        config,
        folder,
        LiveRun.Earlier.KEPT,
        seconds == null ? Double.POSITIVE_INFINITY : seconds,
        results,
        spec.commandLine().getErr());
    return 0;
  }
}
