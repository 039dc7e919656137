package lineside.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import lineside.app.Commands;
import lineside.files.Node;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.CameraFile;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The limit only keeps a dead cluster from hanging the build. */
@Timeout(value = 30, unit = TimeUnit.MINUTES)
class SparkClusterTest {
  /** A dying executor may still write into it, so Maven removes it and not the test. */
  private final Path folder =
      Files.createTempDirectory(
          Files.createDirectories(Path.of("target").toAbsolutePath()), "spark");

  private final Properties before = (Properties) System.getProperties().clone();

  SparkClusterTest() throws IOException {}

  @AfterEach
  void forgetSettings() {
    System.getProperties()
        .keySet()
        .removeIf(key -> key.toString().startsWith("spark.") && !before.containsKey(key));
  }

  @Test
  void aClusterGivesTheLocalResultsThoughItLosesAWorker() throws Exception {
    Path pictures = folder.resolve("pictures");
    Commands.output("eval", "render", "--approaches", 8, "--out", pictures);
    Files.writeString(pictures.resolve("images/a1-0003-1.jpg"), "broken");
    // A relative path must mean the same on a worker, whose directory is another.
    Path rides = Path.of("").toAbsolutePath().relativize(rides());
    Path here = folder.resolve("here");
    Path there = rides.resolveSibling("there");

    try (var cluster = new Standalone(folder.resolve("cluster"))) {
      cluster.start();
      cluster.driverSettings().forEach(System::setProperty);
      System.setProperty("spark.cores.max", "2");
      System.setProperty("spark.scheduler.minRegisteredResourcesRatio", "1");
      System.setProperty("spark.scheduler.maxRegisteredResourcesWaitingTime", "600s");
      System.setProperty("spark.extraListeners", Saboteur.class.getName());
      Saboteur.strike = cluster::killWorkerOf;
      Commands.output("eval", pictures, "--out", there, "--spark", cluster.url());
      assertThat(cluster.living()).as("the master and one worker").isEqualTo(2);
      assertThat(Saboteur.LOST_TASKS).hasPositiveValue();
      Commands.output("eval", pictures, "--out", here);
      assertSame(
          here,
          there,
          "metrics.json",
          "objects.csv",
          "detections.coco.json",
          "problems.csv",
          "report.html");
      assertThat(Node.json(there.resolve("metrics.json")).get("pictures").number()).isEqualTo(31);

      System.clearProperty("spark.extraListeners");
      System.setProperty("spark.cores.max", "1");
      assertThat(
              Commands.output(
                  "campaign",
                  "--approaches",
                  10,
                  "--profile",
                  "faults",
                  "--json",
                  "--out",
                  there,
                  "--spark",
                  cluster.url()))
          .isEqualTo(
              Commands.output(
                  "campaign",
                  "--approaches",
                  10,
                  "--profile",
                  "faults",
                  "--json",
                  "--out",
                  here,
                  "--threads",
                  1));
      assertSame(here, there, "figures.json");

      assertThat(Commands.output("batch", rides, "--out", there, "--spark", cluster.url()))
          .startsWith("1 of 2 rides ran");
      Commands.output("batch", rides, "--out", here);
      assertSame(here, there, "batch.csv", "rides/north/events.jsonl");
    }
  }

  @Test
  void aMasterThatIsNoAddressIsRefusedInOneLine() {
    Commands refused = Commands.run("campaign", "--approaches", 1, "--spark", "nonsense");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).startsWith("lineside: --spark nonsense: ").hasLineCount(1);
  }

  private static void assertSame(Path here, Path there, String... files) {
    for (String file : files) {
      assertThat(there.resolve(file)).isNotEmptyFile().hasSameTextualContentAs(here.resolve(file));
    }
  }

  /** A ride of six seconds past one signal, and one whose video is missing. */
  private Path rides() throws IOException {
    Path site =
        Files.writeString(
            folder.resolve("site.geojson"),
            """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "properties": {"id": "up"},
               "geometry": {"type": "LineString", "coordinates": [[8, 50], [8, 50.02]]}},
              {"type": "Feature", "geometry": {"type": "Point", "coordinates": [8, 50.0058]},
               "properties": {"kind": "signal", "id": "A", "track": "up", "direction": "forward",
                 "frame_type": "three-lamp", "offset_m": 2.4, "height_m": 5.4}}]}
            """);
    Commands.output("map", "import", site, "-o", folder.resolve("line.map"));
    CameraFile.write(
        folder.resolve("camera.yaml"),
        new Camera(Lens.pinhole(960, 540, 1450), new Mount(2.8, 0, 0, 0, 0, 1)));
    var positions = new StringBuilder("time,latitude,longitude,speed_mps,heading_deg\n");
    for (int second = 0; second <= 6; second++) {
      positions.append(
          "2025-03-01T10:00:0" + second + "Z," + (50.005 + 0.00018 * second) + ",8,20,0\n");
    }
    Files.writeString(folder.resolve("positions.csv"), positions);
    Files.createDirectory(folder.resolve("cab"));
    for (int view = 0; view < 4; view++) {
      Files.copy(
          folder.resolve("pictures/images/a1-0000-" + view + ".jpg"),
          folder.resolve("cab/" + view + ".jpg"));
    }
    return Files.writeString(
        folder.resolve("rides.csv"),
        """
        name,video,fps,positions,map,camera
        north,cab,1,positions.csv,line.map,camera.yaml
        lost,lost.mp4,,positions.csv,line.map,camera.yaml
        """);
  }
}
