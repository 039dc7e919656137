package lineside.app.locate;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lineside.app.map.Outputs;
import lineside.app.train.TrainOption;
import lineside.etcs.obu.train.Cab;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.localization.Journey;
import lineside.localization.Localizer;
import lineside.localization.OdometerSample;
import lineside.localization.Status;
import lineside.localization.Whereabouts;
import lineside.localization.logs.OdometryLog;
import lineside.localization.logs.PositionLog;
import lineside.maps.DigitalMap;
import lineside.maps.file.MapFile;
import lineside.maps.file.RouteFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lineside locate}. */
@Command(
    name = "locate",
    description = {
      "Puts a position log on the map's tracks, and prints CSV with a row for each fix.",
      "The status is ok only when the track and the bounds can be relied on."
    },
    footer = {
      "",
      "Example:",
      "  lineside locate --map line.json --positions ride.nmea > located.csv"
    })
public final class LocateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(names = "--map", required = true, paramLabel = "MAP", description = "The Digital Map.")
  Path mapFile;

  @Option(
      names = "--positions",
      required = true,
      paramLabel = "LOG",
      description = "NMEA, GPX or CSV.")
  Path positions;

  @Option(
      names = "--odometry",
      paramLabel = "CSV",
      description = "time_s,distance_m,speed_mps, with times since the first fix or since 1970.")
  @Nullable Path odometry;

  @Option(
      names = "--route",
      paramLabel = "ROUTE",
      description = "The route that the train ran, from \"map route\".")
  @Nullable Path route;

  @Option(
      names = "--causal",
      description = "Do not look ahead to choose the route: answer as on a vehicle.")
  boolean causal;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "CSV",
      description = "Write to this file.")
  @Nullable Path out;

  @Mixin TrainOption train;

  @Override
  public Integer call() throws IOException {
    if (out != null) {
      for (Path input :
          Stream.of(mapFile, positions, odometry, route).flatMap(Stream::ofNullable).toList()) {
        Outputs.refuseToReplace(out, input);
      }
    }
    PositionLog log = PositionLog.read(positions);
    log.warnings().forEach(text -> warn(positions, text));
    List<OdometerSample> samples = odometry == null ? List.of() : samples(odometry, log);
    var table = new LocatedTable(log, samples, localizer(MapFile.read(mapFile), log));
    if (out == null) {
      table.write(spec.commandLine().getOut());
    } else {
      AtomicFile.write(
          out, stream -> table.write(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
    }
    spec.commandLine().getErr().println(table.summary());
    if (route != null && table.count(Status.OFF_ROUTE) > 0) {
      warn(route, "the train leaves this route, or faces against it");
    }
    return 0;
  }

  private Localizer localizer(DigitalMap map, PositionLog log) {
    double antennaM = train.load().mounting(Cab.A).gnssAntennaM();
    Optional<Localizer> localizer;
    if (route != null || causal) {
      localizer =
          Optional.of(
                  route == null
                      ? Localizer.on(map, antennaM)
                      : Localizer.along(RouteFile.read(route, map), antennaM))
              .filter(it -> Whereabouts.overlap(map, log.fixes()));
    } else {
      Optional<Journey> journey = Journey.find(map, log.fixes());
      journey.ifPresent(it -> it.warnings().forEach(text -> warn(positions, text)));
      localizer = journey.map(it -> Localizer.along(it, antennaM));
    }
    return localizer.orElseThrow(
        () -> new BadInputException(positions, Whereabouts.apart(map, log.fixes())));
  }

  private List<OdometerSample> samples(Path file, PositionLog log) {
    OdometryLog read = OdometryLog.read(file);
    read.warnings().forEach(text -> warn(file, text));
    List<OdometerSample> samples = read.since(log.start());
    double fromS = samples.get(0).timeS();
    double toS = samples.get(samples.size() - 1).timeS();
    double endS = log.fixes().get(log.fixes().size() - 1).secondsSince(log.start());
    if (toS < 0 || fromS > endS) {
      throw new BadInputException(
          file,
          String.format(
              Locale.ROOT,
              "runs from %.1f to %.1f s, and the positions from 0 to %.1f s; count time_s from the first fix, or from 1970",
              fromS,
              toS,
              endS));
    }
    return samples;
  }

  private void warn(Path file, String text) {
    spec.commandLine().getErr().println("warning: " + file + ": " + text);
  }
}
