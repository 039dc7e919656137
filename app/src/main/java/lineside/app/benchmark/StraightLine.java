package lineside.app.benchmark;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import lineside.files.AtomicFile;
import lineside.maps.file.MapFile;
import lineside.maps.file.MapImport;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.CameraFile;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Shot;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Survey;
import lineside.simulator.scene.Vec3;
import lineside.simulator.sensors.GnssErrors;
import lineside.simulator.sensors.GnssReceiver;
import lineside.simulator.sensors.NmeaWriter;
import lineside.simulator.train.BodySway;
import lineside.simulator.train.Motion;

/** A course's railway, as the renderer sees it and as the files that a user would have of it. */
final class StraightLine {
  static final Instant START = Instant.parse("2025-06-12T09:30:00Z");
  static final Optics OPTICS = Optics.centred(1920, 1080, 2000);

  /** What every signal shows. A proceed aspect goes through more checks than STOP does. */
  private static final String ASPECT = "clear";

  private static final FrameType HEAD = Catalogue.builtIn().byName("three-lamp").orElseThrow();
  private static final Survey SURVEY = new Survey(new GeoPoint(49.62, 10.21, 352));
  private static final Mount TRUE = new Mount(2.83, 0.42, 0.9, -1.7, 0.4, 0);
  private static final Mount MEASURED = new Mount(2.8, 0.4, 0.5, -2, 0, 1);
  private static final BodySway SWAY = new BodySway(1);
  private static final double START_M = 500;
  private static final double BEYOND_M = 2000;
  private static final double NEIGHBOUR_M = -4.5;
  private static final double OFFSET_M = 2.3;
  private static final double HEIGHT_M = 5.4;
  private static final double VERTEX_SPACING_M = 20;
  private static final double ANTENNA_HEIGHT_M = 4;
  private static final int FIXES_PER_S = 5;

  /** A train that stands through the video is logged as it arrives, which gives its direction. */
  private static final int ARRIVAL_S = 20;

  private static final double BRAKING_MPS2 = 0.5;

  private final Course course;
  private final int seconds;
  private final Centreline own;

  StraightLine(Course course, int seconds) {
    this.course = course;
    this.seconds = seconds;
    double lengthM = signalM(course.signals(seconds)) + BEYOND_M;
    own = new Centreline(List.of(Vec3.ORIGIN, Placement.level(Vec3.ORIGIN, 48).at(lengthM, 0, 0)));
  }

  Scene scene() {
    return Scene.of(
        List.of(SceneTrack.standard(own), SceneTrack.standard(own.parallel(NEIGHBOUR_M))),
        signals()
            .mapToObj(
                number ->
                    SceneFrame.beside(
                        "S" + number,
                        HEAD,
                        own.placementAt(signalM(number)),
                        OFFSET_M,
                        HEIGHT_M,
                        Display.named(ASPECT)))
            .toList());
  }

  Shot shot(double timeS) {
    Motion motion = motion(timeS);
    Placement camera =
        SWAY.body(own.placementAt(motion.distanceM()), motion)
            .moved(0, TRUE.rightM(), TRUE.heightM())
            .turned(TRUE.yawRightDeg(), TRUE.pitchUpDeg(), TRUE.rollClockwiseDeg());
    return new Shot(timeS, camera, motion.speedMps());
  }

  /** Writes the positions, the map and the camera file, and gives the options of {@code run}. */
  List<String> writeBeside(Path video) {
    Path site = video.resolveSibling("site.geojson");
    Path map = video.resolveSibling("map.json");
    Path camera = video.resolveSibling("camera.yaml");
    Path positions = video.resolveSibling("positions.nmea");
    AtomicFile.write(site, site());
    MapFile.write(MapImport.standard().read(site), map);
    Lens lens = Lens.pinhole(OPTICS.width(), OPTICS.height(), OPTICS.fx());
    CameraFile.write(camera, new Camera(lens, MEASURED));
    AtomicFile.write(positions, nmea());
    return List.of(
        "--video=" + video, "--positions=" + positions, "--map=" + map, "--camera=" + camera);
  }

  private String nmea() {
    var receiver = new GnssReceiver(SURVEY, GnssErrors.OPEN_SKY, 1);
    var writer = new NmeaWriter(START.minusSeconds(ARRIVAL_S));
    var log = new StringBuilder();
    int first = course.speedMps == 0 ? 0 : ARRIVAL_S * FIXES_PER_S;
    for (int epoch = first; epoch <= (ARRIVAL_S + seconds) * FIXES_PER_S; epoch++) {
      double loggedS = (double) epoch / FIXES_PER_S;
      Motion motion = motion(loggedS - ARRIVAL_S);
      Placement antenna = own.placementAt(motion.distanceM()).moved(0, 0, ANTENNA_HEIGHT_M);
      log.append(writer.fix(receiver.fix(loggedS, antenna, motion.speedMps()).orElseThrow()));
    }
    return log.toString();
  }

  private String site() {
    ObjectNode site = JsonNodeFactory.instance.objectNode().put("type", "FeatureCollection");
    ArrayNode features = site.putArray("features");
    track(features, "down", own);
    track(features, "up", own.parallel(NEIGHBOUR_M));
    signals()
        .forEach(
            number ->
                feature(features, "Point", coordinates(own.pointAt(signalM(number))))
                    .put("kind", "signal")
                    .put("id", "S" + number)
                    .put("track", "down")
                    .put("direction", "forward")
                    .put("frame_type", HEAD.name())
                    .put("offset_m", OFFSET_M)
                    .put("height_m", HEIGHT_M));
    return site + "\n";
  }

  private Motion motion(double timeS) {
    double brakingMps = course.speedMps == 0 ? BRAKING_MPS2 * Math.max(0, -timeS) : 0;
    double distanceM = START_M + (course.speedMps + brakingMps / 2) * timeS;
    return new Motion(timeS, distanceM, course.speedMps + brakingMps, 0);
  }

  private IntStream signals() {
    return IntStream.rangeClosed(1, course.signals(seconds) + (course.speedMps == 0 ? 0 : 1));
  }

  private double signalM(int number) {
    return START_M + number * course.spacingM;
  }

  private static void track(ArrayNode features, String id, Centreline line) {
    ArrayNode vertices = features.arrayNode();
    for (double offsetM = 0; offsetM <= line.lengthM(); offsetM += VERTEX_SPACING_M) {
      vertices.add(coordinates(line.pointAt(offsetM)));
    }
    feature(features, "LineString", vertices).put("id", id).put("max_speed_kmh", 120);
  }

  /** Adds a feature, and gives its properties. */
  private static ObjectNode feature(ArrayNode features, String geometry, ArrayNode coordinates) {
    ObjectNode feature = features.addObject().put("type", "Feature");
    feature.putObject("geometry").put("type", geometry).set("coordinates", coordinates);
    return feature.putObject("properties");
  }

  private static ArrayNode coordinates(Vec3 point) {
    GeoPoint place = SURVEY.toEarth(point);
    return JsonNodeFactory.instance
        .arrayNode()
        .add(place.longitudeDeg())
        .add(place.latitudeDeg())
        .add(place.heightM());
  }
}
