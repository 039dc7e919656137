package lineside.app.map;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import lineside.files.BadInputException;
import lineside.localization.Journey;
import lineside.localization.Whereabouts;
import lineside.localization.logs.PositionLog;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Landmark;
import lineside.maps.OnRoute;
import lineside.maps.Route;
import lineside.maps.UnreadSignal;
import lineside.maps.Vip;
import lineside.maps.file.MapFile;
import lineside.maps.file.RouteFile;
import lineside.maps.routing.RouteFinder;
import lineside.maps.routing.Waypoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code map route}. */
@Command(
    name = "route",
    description = "Make a journey profile between places, or from a position log.",
    footer = {
      "%nA PLACE is a signal's id, a track's id (with :forward or :backward if it matters), or latitude,longitude.",
      "%nExamples:",
      "  lineside map route line.json --from S1 --to 50.9431,6.9587 -o route.json",
      "  lineside map route line.json --positions ride.nmea -o route.json"
    })
final class RouteCommand implements Runnable {
  @Spec CommandSpec spec;

  @Mixin MapArgument mapArgument;

  @Option(names = "--from", paramLabel = "PLACE", description = "Where the journey starts.")
  @Nullable String from;

  @Option(
      names = "--via",
      paramLabel = "PLACE",
      description = "A place on the way; may be repeated.")
  List<String> via = new ArrayList<>();

  @Option(names = "--to", paramLabel = "PLACE", description = "Where it ends.")
  @Nullable String to;

  @Option(
      names = "--positions",
      paramLabel = "LOG",
      description = "Take the route that this NMEA, GPX or CSV log ran.")
  @Nullable Path positions;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "ROUTE",
      description = "The file to write, for run --route.")
  @Nullable Path out;

  @Override
  public void run() {
    boolean byPlaces = from != null || to != null || !via.isEmpty();
    if (byPlaces ? from == null || to == null || positions != null : positions == null) {
      throw new BadInputException("give either --from and --to, or --positions");
    }
    DigitalMap map = MapFile.read(mapArgument.file());
    Route route = positions == null ? between(map) : driven(map, positions);
    if (out != null) {
      Outputs.refuseToReplace(out, mapArgument.file());
      if (positions != null) {
        Outputs.refuseToReplace(out, positions);
      }
      RouteFile.write(route, out);
    }
    print(route, spec.commandLine().getOut());
  }

  private Route between(DigitalMap map) {
    List<Waypoint> waypoints =
        Stream.of(Stream.ofNullable(from), via.stream(), Stream.ofNullable(to))
            .flatMap(Function.identity())
            .map(place -> Waypoint.parse(map, place))
            .toList();
    return RouteFinder.through(map, waypoints);
  }

  private Route driven(DigitalMap map, Path log) {
    PositionLog read = PositionLog.read(log);
    Journey journey =
        Journey.find(map, read.fixes())
            .orElseThrow(() -> new BadInputException(log, Whereabouts.apart(map, read.fixes())));
    PrintWriter err = spec.commandLine().getErr();
    Stream.concat(read.warnings().stream(), journey.warnings().stream())
        .forEach(it -> err.println("warning: " + it));
    if (journey.legs().size() > 1) {
      err.println(
          "warning: the journey has "
              + journey.legs().size()
              + " legs; this is the one that lasts longest");
    }
    return journey.route();
  }

  private static void print(Route route, PrintWriter out) {
    for (OnRoute<Landmark> at : route.landmarks()) {
      Landmark landmark = at.item();
      String what =
          landmark
              .signalRole()
              .map(
                  role ->
                      role.name().toLowerCase(Locale.ROOT)
                          + " signal"
                          + (landmark instanceof UnreadSignal ? ", unread" : ""))
              .orElse(landmark instanceof Vip ? "VIP" : "balise group");
      out.printf(Locale.ROOT, "%8.0f m  %s (%s)%n", at.distanceM(), landmark.id(), what);
    }
    List<DirectedTrack> tracks = route.tracks();
    out.printf(
        Locale.ROOT,
        "%.1f km from track %s to track %s%n",
        route.lengthM() / 1000,
        tracks.get(0),
        tracks.get(tracks.size() - 1));
  }
}
