package lineside.app.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import lineside.app.logs.BaliseCsv;
import lineside.app.logs.ExpectedCsv;
import lineside.files.BadInputException;
import lineside.localization.Fix;
import lineside.localization.Journey;
import lineside.localization.Localizer;
import lineside.localization.OdometerSample;
import lineside.localization.logs.OdometryLog;
import lineside.localization.logs.PositionLog;
import lineside.maps.DigitalMap;
import lineside.maps.Route;
import lineside.maps.Vip;
import lineside.maps.file.RouteFile;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.CameraFile;
import lineside.per.internal.video.VideoInfo;

/**
 * Everything of a recorded ride but its pictures, read, checked against each other, and put on the
 * clock that starts with the video.
 *
 * @param localizer follows the ride's route, and has had no input yet
 * @param routeAt the route at a time of that clock
 */
record Ride(
    DigitalMap map,
    Camera camera,
    Instant origin,
    List<Fix> fixes,
    List<OdometerSample> odometry,
    List<BaliseCsv.Row> balises,
    List<ExpectedCsv.Row> expected,
    Localizer localizer,
    DoubleFunction<Route> routeAt,
    List<String> warnings) {

  static Ride load(RideOptions options, DigitalMap map, VideoInfo video, double antennaM) {
    List<String> warnings = new ArrayList<>();
    Camera camera = CameraFile.read(options.camera, video);
    PositionLog log = PositionLog.read(options.positions);
    log.warnings().forEach(text -> warnings.add(options.positions + ": " + text));
    Instant origin = RideClock.origin(options, video, log, camera.clockOffsetS(), warnings);
    List<OdometerSample> odometry = odometry(options, origin, warnings);
    List<BaliseCsv.Row> balises = balises(options, origin, warnings);
    List<ExpectedCsv.Row> expected = expected(options, map, origin);

    Journey journey =
        Journey.find(map, log.fixes())
            .orElseThrow(
                () ->
                    new BadInputException(
                        options.positions,
                        "no position lies near a track of %s; the first is at latitude %s, longitude %s"
                            .formatted(
                                options.map,
                                log.fixes().get(0).latitudeDeg(),
                                log.fixes().get(0).longitudeDeg())));
    Optional<Route> given =
        Optional.ofNullable(options.route).map(file -> RouteFile.read(file, map));
    if (given.isEmpty()) {
      journey.warnings().forEach(text -> warnings.add(options.positions + ": " + text));
    }
    return new Ride(
        map,
        camera,
        origin,
        log.fixes(),
        odometry,
        balises,
        expected,
        given
            .map(it -> Localizer.along(it, antennaM))
            .orElseGet(() -> Localizer.along(journey, antennaM)),
        timeS -> given.orElseGet(() -> journey.routeAt(RideClock.plus(origin, timeS))),
        warnings);
  }

  /** Supervision starts with the video, or with the positions if they start later. */
  double startS() {
    return Math.max(0, fixes.get(0).secondsSince(origin));
  }

  /** It goes on until the positions end. */
  double endS() {
    return fixes.get(fixes.size() - 1).secondsSince(origin);
  }

  private static List<OdometerSample> odometry(
      RideOptions options, Instant origin, List<String> warnings) {
    if (options.odometry == null) {
      return List.of();
    }
    OdometryLog log = OdometryLog.read(options.odometry);
    log.warnings().forEach(text -> warnings.add(options.odometry + ": " + text));
    return log.since(origin);
  }

  private static List<BaliseCsv.Row> balises(
      RideOptions options, Instant origin, List<String> warnings) {
    if (options.balises == null) {
      return List.of();
    }
    BaliseCsv csv = BaliseCsv.read(options.balises);
    csv.warnings().forEach(text -> warnings.add(options.balises + ": " + text));
    return csv.since(origin);
  }

  private static List<ExpectedCsv.Row> expected(
      RideOptions options, DigitalMap map, Instant origin) {
    if (options.expected == null) {
      return List.of();
    }
    List<ExpectedCsv.Row> rows = ExpectedCsv.read(options.expected).since(origin);
    for (ExpectedCsv.Row row : rows) {
      if (map.landmark(row.signal()).filter(Vip.class::isInstance).isEmpty()) {
        throw new BadInputException(
            options.expected,
            "line " + row.line(),
            options.map
                + " has no signal "
                + row.signal()
                + "; use the ids that lineside map export shows");
      }
    }
    return rows;
  }
}
