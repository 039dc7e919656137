package lineside.app.demo;

import java.util.ArrayList;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lineside.signalling.geo.GeoPoint;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Vec3;

/** The demo's line as a site file, one feature a line. */
final class DemoSite {
  private static final double VERTEX_SPACING_M = 10;

  private DemoSite() {}

  static String geoJson() {
    List<String> features = new ArrayList<>();
    features.add(track(DemoLine.OWN_TRACK, DemoLine.OWN));
    features.add(track(DemoLine.OTHER_TRACK, DemoLine.OTHER));
    DemoLine.SIGNALS.forEach(signal -> features.add(signal(signal, signal.onTrack())));
    features.add(
        feature(
            format(
                "\"kind\": \"balise_group\", \"id\": \"B1\", \"track\": \"%s\", \"direction\": \"forward\"",
                DemoLine.OWN_TRACK),
            "Point",
            coordinates(DemoLine.OWN.pointAt(DemoLine.BALISE_GROUP_M))));
    return collection(features);
  }

  static String collection(List<String> features) {
    return "{\"type\": \"FeatureCollection\", \"features\": [\n"
        + String.join(",\n", features)
        + "\n]}\n";
  }

  static String track(String id, Centreline line) {
    int pieces = (int) Math.ceil(line.lengthM() / VERTEX_SPACING_M);
    return feature(
        format(
            "\"id\": \"%s\", \"gauge_m\": %.3f, \"max_speed_kmh\": %.0f",
            id, SceneTrack.STANDARD_GAUGE_M, DemoLine.SPEED_KMH),
        "LineString",
        IntStream.rangeClosed(0, pieces)
            .mapToObj(i -> coordinates(line.pointAt(line.lengthM() * i / pieces)))
            .collect(Collectors.joining(", ", "[", "]")));
  }

  static String signal(DemoLine.Signal signal, Placement onTrack) {
    return feature(
        format(
            """
            "kind": "signal", "id": "%s", "track": "%s", "direction": "%s", \
            "frame_type": "%s", "offset_m": %.2f, "height_m": %.2f\
            """,
            signal.id(),
            signal.track(),
            signal.forward() ? "forward" : "backward",
            DemoLine.HEAD.name(),
            signal.mounting().offsetM,
            signal.mounting().heightM),
        "Point",
        coordinates(onTrack.position()));
  }

  private static String feature(String properties, String geometry, String coordinates) {
    return format(
        """
        {"type": "Feature", "properties": {%s}, "geometry": {"type": "%s", "coordinates": %s}}\
        """,
        properties, geometry, coordinates);
  }

  private static String coordinates(Vec3 point) {
    GeoPoint place = DemoLine.SURVEY.toEarth(point);
    return format("[%.8f, %.8f, %.2f]", place.longitudeDeg(), place.latitudeDeg(), place.heightM());
  }

  private static String format(String layout, Object... values) {
    return new Formatter(Locale.ROOT).format(layout, values).toString();
  }
}
