package lineside.app.locate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lineside.app.Cli;
import lineside.maps.DigitalMap;
import lineside.maps.Direction;
import lineside.maps.Route;
import lineside.maps.file.MapFile;
import lineside.maps.file.RouteFile;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocateCommandTest {
  private static final double METRES_PER_DEGREE = 111_229;

  /** Two tracks running north, 4.5 m apart. */
  private static final String SITE =
      """
      {"type": "FeatureCollection", "features": [
      {"type": "Feature", "properties": {"id": "up"},
       "geometry": {"type": "LineString", "coordinates": [[7, 50], [7, 50.02]]}},
      {"type": "Feature", "properties": {"id": "down"},
       "geometry": {"type": "LineString", "coordinates": [[7.0000628, 50], [7.0000628, 50.02]]}},
      {"type": "Feature", "geometry": {"type": "Point", "coordinates": [7, 50.002]},
       "properties": {"kind": "signal", "id": "S1", "track": "up", "direction": "forward",
                      "frame_type": "gb-four-aspect", "offset_m": -2.5, "height_m": 5}}]}
      """;

  @TempDir Path folder;
  private Path map;

  @BeforeEach
  void importSite() throws IOException {
    map = folder.resolve("line.map");
    assertThat(
            Cli.run(
                    "map",
                    "import",
                    Files.writeString(folder.resolve("site.geojson"), SITE),
                    "-o",
                    map)
                .status())
        .isZero();
  }

  @Test
  void eachFixGetsARowOnTheSourcesTrack() throws IOException {
    Cli run = Cli.run("locate", "--map", map, "--positions", log(7, 0.5));
    List<String[]> rows = rows(run.out());

    assertThat(run.out()).startsWith("time,track,offset_m,speed_mps,uncertainty_m,status,");
    assertThat(rows).hasSize(20).allMatch(row -> row[1].equals("up") && row[5].equals("ok"));
    assertThat(rows.get(10)[0]).isEqualTo("2024-05-14T08:00:10.000Z");
    assertThat(Double.parseDouble(rows.get(10)[2])).isCloseTo(300, within(0.5));
    assertThat(Double.parseDouble(rows.get(10)[3])).isCloseTo(20, within(0.2));
    assertThat(rows).filteredOn(row -> row[10].equals("S1")).hasSize(1);
    assertThat(run.err()).contains("20 fixes: 20 ok");
  }

  @Test
  void aPhoneBetweenTheTracksIsAmbiguousUntilTheRouteIsGiven() throws IOException {
    Path phone = log(7.00004, 3);
    DigitalMap read = MapFile.read(map);
    Path route = folder.resolve("up.route");
    RouteFile.write(
        Route.toNextSwitch(
            read, read.network().track("up").orElseThrow().towards(Direction.FORWARD)),
        route);

    Cli alone = Cli.run("locate", "--map", map, "--positions", phone);
    Cli told = Cli.run("locate", "--map", map, "--positions", phone, "--route", route);

    assertThat(rows(alone.out())).allMatch(row -> row[5].equals("ambiguous"));
    assertThat(alone.err()).contains("--route");
    assertThat(rows(told.out()).subList(1, 20))
        .allMatch(row -> row[1].equals("up") && row[5].equals("ok"));
  }

  @Test
  void anOdometerOnAnotherClockIsRefusedWithBothSpans() throws IOException {
    Path odometry =
        Files.writeString(
            folder.resolve("wheel.csv"), "time_s,distance_m,speed_mps\n500,0,20\n501,20,20\n");
    Cli run = Cli.run("locate", "--map", map, "--positions", log(7, 0.5), "--odometry", odometry);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("wheel.csv", "500.0 to 501.0 s", "0 to 19.0 s");
  }

  @Test
  void swappedColumnsAreNamedAsTheCause() throws IOException {
    Path swapped = log(7, 0.5);
    Files.writeString(
        swapped, Files.readString(swapped).replace("latitude,longitude", "longitude,latitude"));
    Cli run = Cli.run("locate", "--map", map, "--positions", swapped, "--causal");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("ride.csv", "swapped");
  }

  @Test
  void theOutputNeverReplacesAnInput() throws IOException {
    Path log = log(7, 0.5);

    assertThat(Cli.run("locate", "--map", map, "--positions", log, "--out", log).status())
        .isEqualTo(2);
    assertThat(
            Cli.run("locate", "--map", map, "--positions", log, "--out", folder.resolve("out.csv"))
                .out())
        .isEmpty();
    assertThat(rows(Files.readString(folder.resolve("out.csv")))).hasSize(20);
  }

  @Test
  void theMadridRideIsOnItsOwnTrackFromTheFirstFix() {
    Path ride = SharedData.path("data/rides/madrid");
    Cli.run(
        "map",
        "import",
        ride.resolve("site-neighbour.geojson"),
        "--frame-types",
        ride.resolve("frame-types.yaml"),
        "-o",
        map);
    List<String[]> rows =
        rows(
            Cli.run(
                    "locate",
                    "--map",
                    map,
                    "--positions",
                    ride.resolve("positions.csv"),
                    "--causal")
                .out());

    assertThat(rows).hasSize(46).allMatch(row -> row[1].equals("main") && row[5].equals("ok"));
    assertThat(Double.parseDouble(rows.get(0)[3])).isCloseTo(18.8, within(0.1));
  }

  /** Northwards at 20 m/s from 100 m. */
  private Path log(double longitudeDeg, double accuracyM) throws IOException {
    var text = new StringBuilder("time,latitude,longitude,accuracy_m\n");
    for (int t = 0; t < 20; t++) {
      text.append(
          "%s,%s,%s,%s\n"
              .formatted(
                  1_715_673_600 + t,
                  50 + (100 + 20 * t) / METRES_PER_DEGREE,
                  longitudeDeg,
                  accuracyM));
    }
    return Files.writeString(folder.resolve("ride.csv"), text);
  }

  private static List<String[]> rows(String csv) {
    return csv.lines().skip(1).map(line -> line.split(",", -1)).toList();
  }
}
