package lineside.app.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lineside.app.Cli;
import lineside.maps.DigitalMap;
import lineside.maps.Route;
import lineside.maps.SignalFrame;
import lineside.maps.SignalRole;
import lineside.maps.Track;
import lineside.maps.TrackNetwork;
import lineside.maps.UnreadSignal;
import lineside.maps.file.MapFile;
import lineside.maps.geometry.Plane;
import lineside.maps.routing.RouteFinder;
import lineside.maps.routing.Waypoint;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.CameraFile;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.video.Mp4Writer;
import lineside.signalling.aspect.SignalVector;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Renderer;
import lineside.simulator.render.Shot;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.Survey;
import lineside.simulator.sensors.GnssErrors;
import lineside.simulator.sensors.GnssReceiver;
import lineside.simulator.sensors.NmeaWriter;
import lineside.testkit.SharedData;
import org.bytedeco.opencv.opencv_core.Mat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rendered ride over real track, from the OpenStreetMap extract to the on-board's mode. */
class CologneRideTest {
  private static final String FIRST = "22B@3712415834";
  private static final String SECOND = "22N3@1668941504";
  private static final SignalVector CLEAR = SignalVector.of("04FFFFFFFFFF");
  private static final Instant START = Instant.parse("2025-06-12T09:30:00Z");
  private static final double SPEED_MPS = 12;
  private static final double PICTURES_PER_S = 8;

  /** Only the last stretch before each signal is filmed, to keep the test short. */
  private static final double FILMED_M = 130;

  @TempDir Path folder;

  @Test
  void aTrainPassesTwoSignalsInFullSupervision() throws IOException {
    Path mapFile = folder.resolve("map.json");
    assertThat(
            Cli.run(
                    "map",
                    "import",
                    SharedData.path("data/maps/cologne-railway.osm.pbf"),
                    "-o",
                    mapFile)
                .status())
        .isZero();
    DigitalMap map = MapFile.read(mapFile);
    Route route =
        RouteFinder.through(
            map,
            Stream.of("2033@1610619200", FIRST, SECOND, "313@1648563219")
                .map(it -> Waypoint.parse(map, it))
                .toList());
    double fromM = route.vips().get(0).distanceM() + 200;
    double toM = route.vips().get(2).distanceM() + 100;
    var survey = new Survey(route.pointAt(fromM));
    log(survey, survey.centreline(route), fromM, toM);
    film(survey, route, fromM, toM);
    CameraFile.write(
        folder.resolve("camera.yaml"),
        new Camera(Lens.pinhole(960, 540, 1450), new Mount(2.8, 0.4, 0.5, -2, 0, 1)));

    Cli run =
        Cli.run(
            "run",
            "--video",
            folder.resolve("cab.mp4"),
            "--positions",
            folder.resolve("log.nmea"),
            "--map",
            mapFile,
            "--camera",
            folder.resolve("camera.yaml"),
            "--out",
            folder.resolve("out"));

    assertThat(run.status()).as(run.err()).isZero();
    List<String> events = Files.readAllLines(folder.resolve("out/events.jsonl"));
    assertThat(events)
        .filteredOn(it -> it.contains("\"type\":\"mode\""))
        .singleElement()
        .asString()
        .contains("\"FS\"");
    assertThat(events)
        .filteredOn(it -> it.contains("signal_passed"))
        .hasSize(2)
        .allMatch(it -> it.contains(CLEAR.toString()));
  }

  private void log(Survey survey, Centreline line, double fromM, double toM) throws IOException {
    var receiver = new GnssReceiver(survey, GnssErrors.OPEN_SKY, 1);
    var writer = new NmeaWriter(START);
    var log = new StringBuilder();
    for (double timeS = 0; fromM + SPEED_MPS * timeS < toM; timeS += 0.25) {
      Placement antenna = line.placementAt(fromM + SPEED_MPS * timeS).moved(0, 0, 4);
      receiver.fix(timeS, antenna, SPEED_MPS).map(writer::fix).ifPresent(log::append);
    }
    Files.writeString(folder.resolve("log.nmea"), log);
  }

  private void film(Survey survey, Route route, double fromM, double toM) {
    Scene scene =
        survey.scene(
            surroundings(route, fromM, toM),
            id -> Display.of(id.equals(FIRST) || id.equals(SECOND) ? CLEAR : SignalVector.STOP));
    Centreline line = survey.centreline(route);
    try (var renderer =
            new Renderer(scene, Optics.centred(960, 540, 1450), Conditions.DAY.withNoise(1), 3);
        var picture = new Mat();
        var video =
            Mp4Writer.create(
                folder.resolve("cab.mp4"),
                960,
                540,
                PICTURES_PER_S,
                Optional.of(START),
                1_800_000)) {
      for (double timeS = 0; fromM + SPEED_MPS * timeS < toM; timeS += 1 / PICTURES_PER_S) {
        double atM = fromM + SPEED_MPS * timeS;
        if (timeS == 0 || route.nextSignal(atM).orElseThrow().distanceM() - atM < FILMED_M) {
          Placement camera = line.placementAt(atM).moved(0, 0.42, 2.83).turned(0.9, -1.7, 0.4);
          renderer.render(new Shot(timeS, camera, SPEED_MPS), picture);
          video.write(picture, timeS);
        }
      }
      video.finish();
    }
  }

  /** The railway within sight, with each main signal half a metre off its assumed place. */
  private static DigitalMap surroundings(Route route, double fromM, double toM) {
    Set<Track> tracks = new LinkedHashSet<>();
    for (double atM = fromM; atM < toM + 500; atM += 50) {
      route.map().network().near(route.pointAt(atM), 100).forEach(it -> tracks.add(it.track()));
    }
    UnaryOperator<SignalFrame> displace =
        it ->
            new SignalFrame(
                it.type(),
                new Plane(it.reference()).at(0.3, 0.4, -0.5),
                it.offsetM(),
                it.heightM(),
                it.bounds());
    List<UnreadSignal> signals =
        route.map().vips().stream()
            .filter(it -> it.isMainSignal() && tracks.contains(it.position().track()))
            .map(
                it ->
                    new UnreadSignal(
                        it.id(),
                        it.position(),
                        SignalRole.MAIN,
                        it.frames().stream().map(displace).toList()))
            .toList();
    return new DigitalMap(new TrackNetwork(List.copyOf(tracks), List.of()), signals);
  }
}
