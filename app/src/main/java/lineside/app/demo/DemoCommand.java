package lineside.app.demo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lineside.app.run.RunCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lineside demo}. */
@Command(
    name = "demo",
    description = "Renders a ride on the built-in line, as your own files would be, and runs it.",
    footer = {"", "Example:", "  lineside demo --out first-ride"})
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

  @Override
  public Integer call() {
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
    spec.commandLine().getErr().println("lineside run " + String.join(" ", run));
    RunCommand command = new RunCommand();
    new CommandLine(command)
        .setExpandAtFiles(false)
        .setOut(spec.commandLine().getOut())
        .setErr(spec.commandLine().getErr())
        .parseArgs(run.toArray(String[]::new));
    return command.call();
  }
}
