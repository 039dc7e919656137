package lineside.app.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lineside.app.Cli;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Telegram;
import lineside.maps.file.MapFile;
import lineside.signalling.internal.frame.Catalogue;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapCommandsTest {
  private static final String SITE =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature", "properties": {"id": "main", "max_speed_kmh": 80},
         "geometry": {"type": "LineString", "coordinates": [[7, 50, 100], [7, 50.0213579, 100]]}},
        {"type": "Feature",
         "properties": {"kind": "signal", "id": "S1", "track": "main", "direction": "forward",
                        "frame_type": "own", "offset_m": 2.5, "height_m": 6},
         "geometry": {"type": "Point", "coordinates": [7, 50.0101234]}}]}
      """;

  private static final String FRAME_TYPES =
      """
      - {name: own, nid_frame_type: 900, width_m: 0.5, height_m: 0.9,
         lamps: [{name: r, colour: red, x_m: 0.25, y_m: 0.25, diameter_m: 0.2},
                 {name: g, colour: green, x_m: 0.25, y_m: 0.6, diameter_m: 0.2}],
         aspects: [{name: stop, vector: 01FFFFFFFFFF, steady: [r]},
                   {name: go, vector: 04FFFFFFFFFF, steady: [g]}]}
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path map() {
    return folder.resolve("map.json");
  }

  private Cli importSite(Object... more) throws IOException {
    var args =
        Stream.of(
            "map",
            "import",
            file("site.geojson", SITE),
            "--frame-types",
            file("types.yaml", FRAME_TYPES),
            "-o",
            map());
    return Cli.run(Stream.concat(args, Arrays.stream(more)).toArray());
  }

  @Test
  void anImportListsItsAssumptionsAndEmbedsTheFrameTypes() throws IOException {
    Cli run =
        importSite(
            "--remarks", folder.resolve("remarks.csv"), "--rules", file("rules.yaml", "nid_c: 80"));
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("light signals with a VIP 1");
    assertThat(run.err()).contains("assumed: standard gauge (1): main");
    assertThat(Files.readString(folder.resolve("remarks.csv"))).contains("assumed,gauge,main");
    assertThat(MapFile.read(map()).frameTypes())
        .isEqualTo(Catalogue.read(folder.resolve("types.yaml")));
    assertThat(MapFile.read(map()).vips().get(0).nidC()).isEqualTo(80);
  }

  @Test
  void aWarningFailsOnlyAStrictCheckAndAnErrorFailsAny() throws IOException {
    importSite();
    assertThat(Cli.run("map", "check", map()).status()).isZero();
    Cli strict = Cli.run("map", "check", map(), "--strict");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.out()).contains("warning: ", "S1: track main states no accuracy_m");
    String onlyHeader = Telegram.builder(new GroupId(1, 1)).build().userBits().toHex();
    importSite("--telegrams", file("own.csv", "point,vector,hex\nS1,01FFFFFFFFFF," + onlyHeader));
    Cli broken = Cli.run("map", "check", map());
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.out()).contains("S1: main message for 04FFFFFFFFFF: there is none");
  }

  @Test
  void aRouteIsMadeBetweenPlacesOrFromALogThenCheckedAndExported() throws IOException {
    importSite();
    Path route = folder.resolve("route.json");
    assertThat(
            Cli.run("map", "route", map(), "--from", "50.001,7.0", "--to", "S1", "-o", route).out())
        .contains("1126 m  S1 (main signal)");
    assertThat(Cli.run("map", "check", map(), "--route", route).out()).contains("errors 0");
    assertThat(
            Cli.run("map", "export", map(), "--route", route, "-o", folder.resolve("view.geojson"))
                .status())
        .isZero();
    assertThat(Files.readString(folder.resolve("view.geojson")))
        .contains("\"kind\":\"route\"", "\"id\":\"S1\"");
    String southwards =
        IntStream.range(0, 30)
            .mapToObj(
                s ->
                    String.format(
                        Locale.ROOT, "2024-01-01T00:00:%02dZ,%.5f,7.0", s, 50.015 - 0.0002 * s))
            .collect(Collectors.joining("\n", "time,latitude,longitude\n", "\n"));
    assertThat(
            Cli.run("map", "route", "--map", map(), "--positions", file("log.csv", southwards))
                .out())
        .contains("from track main backward")
        .doesNotContain("S1");
    assertThat(Cli.run("map", "route", map(), "--from", "S1").status()).isEqualTo(2);
  }

  @Test
  void aMissingEmptyCutOffOrWrongFileIsNamedAndLeavesNoMap() throws IOException {
    for (Path source :
        List.of(
            folder.resolve("missing.geojson"),
            file("empty.geojson", ""),
            file("cut.geojson", SITE.substring(0, 200)),
            file("log.csv", "time,latitude"),
            file("list.json", "[1, 2]"),
            file("unknown-type.geojson", SITE))) {
      for (Cli run :
          List.of(Cli.run("map", "import", source, "-o", map()), Cli.run("map", "check", source))) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(source.toString()).hasLineCount(1);
      }
    }
    assertThat(map()).doesNotExist();
  }

  @Test
  void anImportDoesNotOverwriteItsSource() throws IOException {
    Path site = file("site.geojson", SITE);
    assertThat(Cli.run("map", "import", site, "-o", site).err()).contains("is also the input");
    assertThat(site).hasContent(SITE);
  }

  @Test
  void bothMadridSitesImportAndPassTheCheck() {
    Path madrid = SharedData.path("data/rides/madrid");
    for (String site : List.of("site.geojson", "site-neighbour.geojson")) {
      assertThat(
              Cli.run(
                      "map",
                      "import",
                      madrid.resolve(site),
                      "--frame-types",
                      madrid.resolve("frame-types.yaml"),
                      "-o",
                      map())
                  .status())
          .isZero();
      assertThat(Cli.run("map", "check", map()).out()).contains("errors 0");
    }
  }
}
