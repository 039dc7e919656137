package lineside.maps.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Telegram;
import lineside.files.BadInputException;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;
import lineside.maps.EtcsLevel;
import lineside.maps.Ground;
import lineside.maps.MapSummary;
import lineside.maps.Railway;
import lineside.maps.Route;
import lineside.maps.SignalRole;
import lineside.maps.VirtualArea;
import lineside.maps.engineering.Engineering;
import lineside.maps.osm.OsmOptions;
import lineside.maps.site.Remarks;
import lineside.maps.site.Site;
import lineside.maps.site.SiteImport;
import lineside.maps.site.SitePoint;
import lineside.maps.site.SiteSignal;
import lineside.maps.site.SiteTrack;
import lineside.signalling.internal.frame.Catalogue;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFileTest {
  @TempDir Path folder;

  /** A junction with everything that a map can hold. */
  private static DigitalMap everything() {
    Site site = Railway.junction();
    SiteTrack main = site.tracks().get(0);
    List<SiteSignal> signals = new ArrayList<>(site.signals());
    signals.add(
        SiteSignal.of(
                "B",
                main.at(2000, Direction.BACKWARD),
                List.of(
                    Railway.frame("de-ks-combined"), Railway.frame("de-zs3v").showing("dark", "6")),
                SignalRole.MAIN,
                OptionalDouble.of(80))
            .needingExpectedAspect());
    signals.add(
        SiteSignal.of("P", main.at(1100, Direction.BACKWARD), Railway.frame("three-lamp"))
            .withBalises());
    signals.add(SiteSignal.unread("U", main.at(300, Direction.BACKWARD), SignalRole.MAIN));
    var area =
        new VirtualArea(
            "a",
            EtcsLevel.ONE,
            true,
            List.of(
                Ground.line(-50, 450, 50, 450, 50, 2300, -50, 2300, -50, 450).stream()
                    .map(it -> it.withHeight(0))
                    .toList()));
    Site whole =
        Site.of(site.tracks(), signals)
            .withPoints(
                List.of(
                    SitePoint.baliseGroup("BG", main.at(700, Direction.FORWARD)),
                    SitePoint.vip("V", main.at(1700, Direction.FORWARD))))
            .withAreas(List.of(area));
    return SiteImport.toMap(whole, Railway.rules("outside_level: ntc-6"), new Remarks());
  }

  private String written(DigitalMap map) throws IOException {
    MapFile.write(map, folder.resolve("map.json"));
    return Files.readString(folder.resolve("map.json"));
  }

  private DigitalMap read(String text) throws IOException {
    return MapFile.read(Files.writeString(folder.resolve("map.json"), text));
  }

  @Test
  void aMapReadBackIsWrittenAndEngineeredTheSame() throws IOException {
    String text = written(everything());
    assertThat(written(read(text))).isEqualTo(text);
    assertThat(written(Engineering.forAnyRoute(read(text)))).isEqualTo(text);
  }

  @Test
  void theSchemaTakesAMapAndRefusesABrokenOne() throws IOException {
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
            .getSchema(
                Files.readString(SharedData.checkout().resolve("docs/digital-map.schema.json")));
    String text = written(everything());
    assertThat(schema.validate(new ObjectMapper().readTree(text))).isEmpty();
    assertThat(
            schema.validate(new ObjectMapper().readTree(text.replace("\"nid_vip\"", "\"nid_bg\""))))
        .isNotEmpty();
  }

  @Test
  void aMapThatIsNewerCutShortOrRefersToNothingIsRefused() throws IOException {
    String text = written(Railway.plainLine());
    Map.of(
            text.replace("\"version\": 1", "\"version\": 2"),
            "reads version 1",
            text.substring(0, text.length() / 2),
            "cut short",
            text.replace("\"track\":\"main\"", "\"track\":\"gone\""),
            "S1.track: the map has no track",
            text.replaceFirst("\"offset_m\":(499|500)", "\"offset_m\":5000"),
            "S1.offset_m",
            "{\"type\": \"FeatureCollection\"}",
            "lineside map import",
            "time,latitude",
            "lineside map import")
        .forEach(
            (broken, problem) ->
                assertThatThrownBy(() -> read(broken))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("map.json", problem));
  }

  @Test
  void anExportIsASiteThatGivesTheSameTelegramsAgain() {
    DigitalMap map = everything();
    SiteExport.write(
        map, Optional.of(Railway.route(map, "A", "M")), folder.resolve("view.geojson"));
    DigitalMap again =
        new MapImport(
                Catalogue.builtIn(), map.design().rules(), Optional.empty(), OsmOptions.STANDARD)
            .read(folder.resolve("view.geojson"));
    assertThat(again.network().moves()).hasSameSizeAs(map.network().moves());
    assertThat(MapSummary.of(again).unreadSignals()).isEqualTo(MapSummary.of(map).unreadSignals());
    for (String id : List.of("A", "B", "L", "M", "P", "BG", "V")) {
      assertThat(Railway.point(again, id).telegrams())
          .as(id)
          .isEqualTo(Railway.point(map, id).telegrams());
    }
  }

  @Test
  void aRouteIsReadBackAndRefusedWhereItCannotBeDriven() throws IOException {
    DigitalMap map = SiteImport.toMap(Railway.junction());
    Path file = folder.resolve("route.json");
    RouteFile.write(Railway.route(map, "A", "L"), file);
    assertThat(RouteFile.read(file, map).tracks())
        .map(DirectedTrack::toString)
        .containsExactly("main#1 forward", "loop forward");
    Files.writeString(file, Files.readString(file).replace("main#1", "main#2"));
    assertThatThrownBy(() -> RouteFile.read(file, map))
        .hasMessageContaining("no train can run from main#2 forward to loop");
  }

  @Test
  void aUsersTelegramsReplaceAPointsOwnAndSurviveEngineering() throws IOException {
    DigitalMap map = Railway.plainLine();
    Telegram own = Telegram.builder(new GroupId(1, 2)).build();
    Path file =
        Files.writeString(
            folder.resolve("own.csv"),
            "Point;Vector;Infill;Hex\nS2;07FFFFFFFFFF;no;" + own.userBits().toHex());
    Route route =
        Engineering.forRoute(
            Railway.route(read(written(OwnTelegrams.apply(file, map))), "S1", "S3"));
    assertThat(route.vips().get(1).item().telegrams().main(Railway.CAUTION))
        .containsExactly(own.bits());
    assertThat(route.vips().get(1).item().telegrams().main(Railway.CLEAR)).isEmpty();
    Files.writeString(file, Files.readString(file).replace("S2", "S3"));
    assertThatThrownBy(() -> OwnTelegrams.apply(file, map))
        .hasMessageContainingAll("line 2", "its header names the group");
  }
}
