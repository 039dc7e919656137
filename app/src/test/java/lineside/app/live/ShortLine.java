package lineside.app.live;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lineside.files.AtomicFile;
import lineside.localization.Fix;
import lineside.localization.FixQuality;
import lineside.maps.DigitalMap;
import lineside.maps.file.MapFile;
import lineside.maps.file.MapImport;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.CameraFile;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.video.Mp4Writer;
import lineside.signalling.geo.GeoPoint;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Renderer;
import lineside.simulator.render.Shot;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.LinePlan;
import lineside.simulator.scene.Survey;
import lineside.simulator.scene.Vec3;
import lineside.simulator.sensors.GnssErrors;
import lineside.simulator.sensors.GnssReceiver;
import lineside.simulator.sensors.NmeaWriter;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * A straight line to the north with clear signals A at 400 m, B at 700 m and C at 1,400 m, and Z at
 * 200 m for trains to the south. At 1,000 m a branch with the signal D turns off to the right.
 */
public final class ShortLine {
  static final Instant START = Instant.parse("2025-03-01T10:00:00Z");
  static final String CLEAR = "04FFFFFFFFFF";
  static final String STOP = "01FFFFFFFFFF";
  public static final Camera CAMERA =
      new Camera(Lens.pinhole(640, 360, 900), new Mount(3, 0, 0, 0, 0, 1));
  static final double SWITCH_M = 1000;

  private static final Survey EARTH = new Survey(new GeoPoint(50, 8, 100));
  private static final Centreline LINE = new LinePlan(Vec3.ORIGIN, 0).straight(2000).centreline();
  private static final Centreline BRANCH =
      new LinePlan(Vec3.ORIGIN, 0).straight(SWITCH_M).curve(200, 500).straight(800).centreline();

  private ShortLine() {}

  /** Writes {@code line.map} and {@code camera.yaml}. */
  static DigitalMap write(Path folder) {
    Path site = folder.resolve("site.geojson");
    AtomicFile.write(
        site,
        "{\"type\": \"FeatureCollection\", \"features\": ["
            + String.join(
                ",",
                track("south", LINE, 0),
                track("north", LINE, SWITCH_M),
                track("branch", BRANCH, SWITCH_M),
                signal("Z", "south", LINE, 200, "backward"),
                signal("A", "south", LINE, 400, "forward"),
                signal("B", "south", LINE, 700, "forward"),
                signal("C", "north", LINE, 1400, "forward"),
                signal("D", "branch", BRANCH, 1600, "forward"))
            + "]}");
    DigitalMap map = MapImport.standard().read(site);
    MapFile.write(map, folder.resolve("line.map"));
    CameraFile.write(folder.resolve("camera.yaml"), CAMERA);
    return map;
  }

  static Fix fix(double timeS, double atM, double speedMps, boolean onBranch) {
    Centreline line = onBranch ? BRANCH : LINE;
    GeoPoint at = EARTH.toEarth(line.pointAt(atM));
    double courseDeg = (EARTH.headingDeg(line.placementAt(atM)) + (speedMps < 0 ? 180 : 360)) % 360;
    return new Fix(
        START.plusMillis(Math.round(1000 * timeS)),
        at.latitudeDeg(),
        at.longitudeDeg(),
        OptionalDouble.of(at.heightM()),
        OptionalDouble.of(Math.abs(speedMps)),
        speedMps == 0 ? OptionalDouble.empty() : OptionalDouble.of(courseDeg),
        OptionalDouble.empty(),
        OptionalDouble.of(0.3),
        FixQuality.DIFFERENTIAL);
  }

  static Renderer renderer(DigitalMap map) {
    return new Renderer(
        EARTH.scene(map, id -> Display.named("clear")),
        Optics.centred(640, 360, 900),
        Conditions.DAY,
        2_000_002);
  }

  static Shot shot(double timeS, double atM, double speedMps) {
    return new Shot(timeS, LINE.placementAt(atM).moved(0, 0, 3), speedMps);
  }

  /** Writes {@code gnss.nmea}: five minutes at 3 m/s from 320 m on. */
  static void writePositions(Path folder) {
    var receiver = new GnssReceiver(EARTH, GnssErrors.OPEN_SKY, 1);
    var writer = new NmeaWriter(START);
    var log = new StringBuilder();
    for (int i = 0; i < 1500; i++) {
      receiver
          .fix(i / 5.0, LINE.placementAt(320 + 0.6 * i), 3)
          .ifPresent(fix -> log.append(writer.fix(fix)));
    }
    AtomicFile.write(folder.resolve("gnss.nmea"), log.toString());
  }

  /** Writes {@code cab.mp4}: the first two seconds of that ride. */
  static void writeVideo(Path folder, DigitalMap map) {
    try (Renderer renderer = renderer(map);
        var video = Mp4Writer.create(folder.resolve("cab.mp4"), 640, 360, 8, Optional.of(START));
        var bgr = new Mat()) {
      for (int i = 0; i < 16; i++) {
        renderer.render(shot(i / 8.0, 320 + 3 * i / 8.0, 3), bgr);
        video.write(bgr, i / 8.0);
      }
      video.finish();
    }
  }

  private static String track(String id, Centreline line, double fromM) {
    return """
        {"type": "Feature", "properties": {"id": "%s", "max_speed_kmh": 100},
         "geometry": {"type": "LineString", "coordinates": [%s]}}
        """
        .formatted(
            id,
            IntStream.rangeClosed(0, 50)
                .mapToObj(i -> place(line, fromM + 20 * i))
                .collect(Collectors.joining(",")));
  }

  private static String signal(String id, String track, Centreline line, double atM, String way) {
    return """
        {"type": "Feature", "geometry": {"type": "Point", "coordinates": %s},
         "properties": {"kind": "signal", "id": "%s", "track": "%s", "direction": "%s",
           "frame_type": "three-lamp", "offset_m": 2.4, "height_m": 5.4}}
        """
        .formatted(place(line, atM), id, track, way);
  }

  private static String place(Centreline line, double atM) {
    GeoPoint at = EARTH.toEarth(line.pointAt(atM));
    return "[" + at.longitudeDeg() + "," + at.latitudeDeg() + "," + at.heightM() + "]";
  }
}
