package lineside.app.demo;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lineside demo}. */
@Command(
    name = "demo",
    description = "Renders a ride on the built-in line, as your own files would be.",
    footer = {"", "Example:", "  lineside demo --out first-ride"})
public final class DemoCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "lineside-demo",
      description = "The folder to write; the ride goes to DIR/ride (default: ${DEFAULT-VALUE}).")
  Path out;

  @Override
  public Integer call() {
    DemoRide ride = DemoRide.write(out.resolve("ride"), spec.commandLine().getErr());
    spec.commandLine().getOut().println("The ride's files are in " + ride.folder());
    return 0;
  }
}
