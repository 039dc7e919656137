package lineside.app.simulate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lineside.app.link.Address;
import lineside.app.link.Key;
import lineside.app.simulate.scenario.Scenario;
import lineside.app.web.Handles;
import lineside.app.web.WebOptions;
import lineside.files.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code simulate --watch}. */
final class WatchOptions {

  /** The user takes over a standing train with its brake half on. */
  private static final double HELD = -0.6;

  @Option(
      names = "--watch",
      required = true,
      description = "Run in real time, with a web page on which you can take over.")
  boolean watch;

  @Option(
      names = "--drive",
      description = "Drive from the start. A train that starts at rest needs its start of mission.")
  boolean drive;

  @Option(
      names = "--paused",
      description = "Wait after the first cycle until the page says to go on.")
  boolean paused;

  @Option(
      names = "--time-factor",
      paramLabel = "N",
      description = "Simulated seconds per second, from 0.25 to 16 (default: 1).")
  double timeFactor = 1;

  @Option(
      names = "--listen",
      paramLabel = "[HOST:]PORT",
      description =
          "Where the page is served (default: 127.0.0.1:" + WebOptions.DEFAULT_PORT + ").")
  String listen = Integer.toString(WebOptions.DEFAULT_PORT);

  @Option(
      names = "--key-file",
      paramLabel = "FILE",
      description = "The page's key, which any address but loopback needs.")
  @Nullable Path keyFile;

  /** Starts to serve the page, and says where. */
  CabRide open(Scenario scenario, PrintWriter err) {
    if (!(timeFactor >= Handles.MIN_TIME_FACTOR && timeFactor <= Handles.MAX_TIME_FACTOR)) {
      throw new BadInputException("--time-factor is " + timeFactor + "; give one from 0.25 to 16");
    }
    Optional<Key> key = Optional.ofNullable(keyFile).map(Key::read);
    key.ifPresent(it -> it.warnings().forEach(err::println));
    var options =
        new WebOptions(
            Address.parse(listen), key, List.of(), scenario.title(), scenario.train().data());
    double lever = drive && scenario.start().speedMps() == 0 ? HELD : 0;
    var ride = new CabRide(options, new Handles(drive, lever, paused, timeFactor, false));
    err.println("Watch at " + ride.url());
    err.flush();
    return ride;
  }
}
