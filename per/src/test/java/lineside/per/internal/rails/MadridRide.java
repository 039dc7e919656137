package lineside.per.internal.rails;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lineside.files.Node;
import lineside.files.TextFile;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.CameraFile;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.geo.Pose;
import lineside.testkit.SharedData;

/** The inputs of the real Madrid clip. */
final class MadridRide {
  private final Path folder = SharedData.path("data/rides/madrid");
  private final List<double[]> fixes = columns("positions.csv", 1, 2);

  Path video() {
    return folder.resolve("cab.mp4");
  }

  Camera camera() {
    return CameraFile.read(folder.resolve("camera.yaml"));
  }

  TrackAhead track(Survey survey) {
    Node main = Node.json(folder.resolve("site.geojson")).get("features").items().get(0);
    List<GeoPoint> vertices = new ArrayList<>();
    for (Node vertex : main.get("geometry").get("coordinates").items().subList(18, 34)) {
      List<Node> at = vertex.items();
      vertices.add(new GeoPoint(at.get(1).number(), at.get(0).number(), at.get(2).number()));
    }
    return TrackAhead.of(vertices, 1.668, survey);
  }

  /** Fixes come five times a second. */
  Pose pose(double timeS) {
    int i = (int) (timeS * 5);
    double share = timeS * 5 - i;
    double[] at =
        Vectors.plus(fixes.get(i), share, Vectors.plus(fixes.get(i + 1), -1, fixes.get(i)));
    return new Pose(timeS, new GeoPoint(at[0], at[1], 660), 140, 0, 0, 20, Pose.Bounds.TAURO);
  }

  List<double[]> columns(String file, int first, int second) {
    return rows(file).stream()
        .map(row -> new double[] {Double.parseDouble(row[first]), Double.parseDouble(row[second])})
        .toList();
  }

  List<String[]> rows(String file) {
    return TextFile.read(folder.resolve(file))
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }
}
