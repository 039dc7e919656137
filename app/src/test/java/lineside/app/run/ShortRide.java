package lineside.app.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lineside.app.Cli;
import lineside.maps.file.MapFile;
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
import org.bytedeco.opencv.global.opencv_imgcodecs;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * A user's files of a rendered ride at 20 m/s: 6 s of video in which a clear signal is passed after
 * 5 s, and 40 s of positions, in which a second signal is passed after 30 s.
 */
public record ShortRide(Path folder) {
  public static final Instant START = Instant.parse("2025-03-01T10:00:00Z");
  public static final String SIGNAL = "<b>Süd & 1</b>";
  static final int PICTURES = 30;
  static final Survey EARTH = new Survey(new GeoPoint(50, 8, 100));
  static final Centreline LINE = new LinePlan(Vec3.ORIGIN, 0).straight(3000).centreline();

  public static ShortRide write(Path folder) throws IOException {
    ShortRide ride = withoutPictures(folder);
    ride.film();
    return ride;
  }

  public static ShortRide withoutPictures(Path folder) throws IOException {
    var ride = new ShortRide(folder);
    String track =
        IntStream.rangeClosed(0, 150).mapToObj(i -> place(20 * i)).collect(Collectors.joining(","));
    Files.writeString(
        ride.file("site.geojson"),
        """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"id": "up", "max_speed_kmh": 100},
           "geometry": {"type": "LineString", "coordinates": [%s]}}, %s, %s, %s]}
        """
            .formatted(track, signal(SIGNAL, 400), signal("B", 900), signal("C", 2500)));
    assertThat(Cli.run("map", "import", ride.file("site.geojson"), "-o", ride.file("map")).status())
        .isZero();
    CameraFile.write(
        ride.file("camera"), new Camera(Lens.pinhole(640, 360, 900), new Mount(3, 0, 0, 0, 0, 1)));
    StringBuilder positions =
        new StringBuilder("time,latitude,longitude,speed_mps,heading_deg,accuracy_m\n");
    for (int second = 0; second <= 40; second++) {
      GeoPoint at = EARTH.toEarth(LINE.pointAt(300 + 20 * second));
      positions.append(
          START.plusSeconds(second)
              + ","
              + at.latitudeDeg()
              + ","
              + at.longitudeDeg()
              + ",20,0,0.5\n");
    }
    Files.writeString(ride.file("positions"), positions);
    return ride;
  }

  public Path file(String name) {
    return folder.resolve(name.equals("video") ? "cab.mp4" : name);
  }

  /** Runs it; each pair of arguments replaces or adds an option. */
  public Cli run(Path out, Object... options) {
    var args = new ArrayList<Object>(List.of("run", "--out", out));
    for (String name : List.of("video", "positions", "map", "camera")) {
      if (!List.of(options).contains("--" + name)) {
        args.addAll(List.of("--" + name, file(name)));
      }
    }
    args.addAll(List.of(options));
    return Cli.run(args.toArray());
  }

  private void film() throws IOException {
    var scene = EARTH.scene(MapFile.read(file("map")), id -> Display.named("clear"));
    Files.createDirectory(file("images"));
    try (var renderer =
            new Renderer(scene, Optics.centred(640, 360, 900), Conditions.DAY, 2_000_002);
        var video = Mp4Writer.create(file("video"), 640, 360, 5, Optional.of(START));
        var bgr = new Mat()) {
      for (int i = 0; i < PICTURES; i++) {
        renderer.render(new Shot(i / 5.0, LINE.placementAt(300 + 4 * i).moved(0, 0, 3), 20), bgr);
        video.write(bgr, i / 5.0);
        opencv_imgcodecs.imwrite(file("images").resolve("picture" + i + ".jpg").toString(), bgr);
      }
      video.finish();
    }
  }

  private static String signal(String id, double atM) {
    return """
        {"type": "Feature", "geometry": {"type": "Point", "coordinates": %s},
         "properties": {"kind": "signal", "id": "%s", "track": "up", "direction": "forward",
           "frame_type": "three-lamp", "offset_m": 2.4, "height_m": 5.4}}
        """
        .formatted(place(atM), id);
  }

  private static String place(double atM) {
    GeoPoint at = EARTH.toEarth(LINE.pointAt(atM));
    return "[" + at.longitudeDeg() + "," + at.latitudeDeg() + "," + at.heightM() + "]";
  }
}
