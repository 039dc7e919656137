package lineside.app.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import lineside.app.Cli;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Telegram;
import lineside.files.Node;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectCommandTest {
  private static final String NMEA =
      """
      $GPGGA,080000,5054.0000,N,00430.0000,W,1,08,0.9,48.0,M,47.0,M,,
      $GPRMC,080000,A,5054.0000,N,00430.0000,W,10.0,90.0,140524,,
      $GPGSV,1,1,00
      """;

  private static final String SITE =
      """
      {"type": "FeatureCollection", "features": [
      {"type": "Feature", "properties": {"id": "up"},
       "geometry": {"type": "LineString", "coordinates": [[7, 50], [7, 50.01]]}},
      {"type": "Feature", "geometry": {"type": "Point", "coordinates": [7, 50.005]},
       "properties": {"kind": "signal", "id": "S1", "track": "up", "direction": "forward",
                      "frame_type": "gb-four-aspect", "offset_m": -2.5, "height_m": 5}}]}
      """;

  @TempDir Path folder;

  @Test
  void fixesArePrintedAsATableThatReadsBackTheSame() throws IOException {
    String table = Cli.run("inspect", write(NMEA), "--fixes").out();

    assertThat(table)
        .startsWith("time,latitude,longitude,")
        .contains("\n2024-05-14T08:00:00.000Z,50.900000000,-4.500000000,95.000,5.144,90.00,");
    assertThat(Cli.run("inspect", write(table), "--fixes").out()).isEqualTo(table);
  }

  @Test
  void aLogIsSummedUpWithWhatWasSkipped() throws IOException {
    assertThat(Cli.run("inspect", write(NMEA)).out())
        .contains("kind: positions", "format: nmea", "fixes: 1", "other_sentence: 1");
  }

  @Test
  void aMapAndItsSourceGiveTheSameCounts() throws IOException {
    Path site = write(SITE);
    Path map = folder.resolve("map");
    Cli.run("map", "import", site, "-o", map);

    for (Path file : new Path[] {site, map}) {
      Node found = json(file);
      assertThat(found.get("tracks").number()).isEqualTo(1);
      assertThat(found.get("length_km").number()).isEqualTo(1.112);
      assertThat(found.get("signals").number()).isEqualTo(1);
    }
    assertThat(json(site).get("assumed").keys()).contains("height");
  }

  @Test
  void aSiteWithFrameTypesOfItsOwnSaysWhatItLacks() throws IOException {
    assertThat(Cli.run("inspect", write(SITE.replace("gb-four-aspect", "mine"))).out())
        .contains("unknown_frame_types: mine", "--frame-types");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          odometry | distance_m: 40.0   | time_s;distance_m;speed_mps\\n0;10;20\\n2;50;20
          expected_aspects | signals: S1 | time_s,signal,vector,safe\\n0,S1,01FFFFFFFFFF,true
          train    | length_m: 120.0    | base: passenger\\nlength_m: 120
          camera   | it has no mount    | image_width: 640\\nimage_height: 480\\ncamera_matrix: {rows: 3, cols: 3, data: [500, 0, 320, 0, 500, 240, 0, 0, 1]}
          route    | length_km: 1.500   | {"format": "lineside-route", "version": 1, "length_m": 1500, "tracks": []}
          """)
  void aFileIsKnownByItsContentInAnyEncoding(String kind, String fact, String text)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("input.mp4"), text.replace("\\n", "\r\n"), StandardCharsets.UTF_16);

    assertThat(Cli.run("inspect", file).out()).contains("kind: " + kind, fact);
  }

  @Test
  void balisesAreCountedByGroup() throws IOException {
    String hex = Telegram.builder(new GroupId(5, 77)).build().userBits().toHex();
    Node found = json(write("time_s,hex\n1," + hex + "\n"));

    assertThat(found.get("damaged").number()).isZero();
    assertThat(found.get("groups").items())
        .singleElement()
        .satisfies(group -> assertThat(group.text()).contains("77"));
  }

  @Test
  void whatIsNoInputIsRefusedByName() throws IOException {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);

    for (Path file :
        new Path[] {
          write("Dear driver,"),
          folder.resolve("missing"),
          Files.write(folder.resolve("noise"), noise)
        }) {
      Cli run = Cli.run("inspect", file);
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains(file.toString()).hasLineCount(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "rides/madrid/cab.mp4, video, frames: 150",
    "rides/madrid/reprojection.jpg, video, frames: 1",
    "rides/madrid/frame-types.yaml, frame_types, lamps 3",
    "rides/madrid/camera.yaml, camera, fx: 880",
    "calibration/opencv.yml, camera, width: 640",
    "calibration/osdar23-openlabel.json, camera, fx:",
    "maps/neuss-s11.osm.pbf, map_source, tracks:",
    "gnss/nmea/ac12_binary.log, positions, fixes: 5",
    "gnss/brussels/log-28876.csv, positions, fixes: 1132"
  })
  void realFilesAreKnown(String file, String kind, String fact) {
    assertThat(Cli.run("inspect", SharedData.path("data/" + file)).out())
        .contains("kind: " + kind, fact);
  }

  private static Node json(Path file) {
    return Node.json(file, Cli.run("inspect", file, "--json").out());
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("input"), text);
  }
}
