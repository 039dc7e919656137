package lineside.maps.osm;

import static lineside.maps.Direction.BACKWARD;
import static lineside.maps.Direction.FORWARD;
import static lineside.maps.Railway.next;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import lineside.files.BadInputException;
import lineside.maps.DigitalMap;
import lineside.maps.EngineeringRules;
import lineside.maps.Ground;
import lineside.maps.Landmark;
import lineside.maps.LightSignal;
import lineside.maps.Railway;
import lineside.maps.Route;
import lineside.maps.SignalRole;
import lineside.maps.Track;
import lineside.maps.TrackProperties;
import lineside.maps.UnreadSignal;
import lineside.maps.Vip;
import lineside.maps.engineering.Engineering;
import lineside.maps.file.MapImport;
import lineside.maps.site.Remark;
import lineside.maps.site.Remarks;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OsmImportTest {
  private static final String KS = "railway=signal :combined=DE-ESO:ks :combined:form=light ";

  @TempDir Path folder;
  private final Remarks remarks = new Remarks();
  private final StringBuilder elements = new StringBuilder();

  /** Tags are written k=v; a key that starts with a colon is one of railway:signal. */
  private void tags(String tags) {
    for (String tag :
        Pattern.compile(" ").splitAsStream(tags).filter(it -> !it.isEmpty()).toList()) {
      String[] parts = tag.replaceFirst("^:", "railway:signal:").split("=", 2);
      elements.append("<tag k='" + parts[0] + "' v='" + parts[1] + "'/>");
    }
  }

  private void node(int id, double eastM, double northM, String tags) {
    GeoPoint at = Ground.at(eastM, northM);
    elements.append(
        "<node id='" + id + "' lat='" + at.latitudeDeg() + "' lon='" + at.longitudeDeg() + "'>");
    tags(tags);
    elements.append("</node>\n");
  }

  private void way(int id, String tags, int... nodes) {
    elements.append("<way id='" + id + "'>");
    Arrays.stream(nodes).forEach(node -> elements.append("<nd ref='" + node + "'/>"));
    tags(tags.contains("railway=") ? tags : "railway=rail " + tags);
    elements.append("</way>\n");
  }

  /** Nodes 1, 2 and 3 northwards, with these tags on the middle one. */
  private void threeNodes(String tags) {
    node(1, 0, 0, "");
    node(2, 0, 500, tags);
    node(3, 0, 1000, "");
  }

  private String xml() {
    return "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n" + elements + "</osm>";
  }

  private DigitalMap read(byte[] bytes) throws IOException {
    return MapImport.standard().read(Files.write(folder.resolve("extract.osm"), bytes), remarks);
  }

  private DigitalMap read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private DigitalMap read() throws IOException {
    return read(xml());
  }

  @Test
  void aBackwardSignalOnTheWaysLeftStandsOnItsTrainsRight() throws IOException {
    threeNodes(KS + ":direction=backward :position=left ref=N1");
    way(10, "", 1, 2, 3);
    Vip vip = read().vips().get(0);
    assertThat(vip.id()).isEqualTo("N1@2");
    assertThat(vip.position().direction()).isEqualTo(BACKWARD);
    assertThat(vip.frames().get(0).offsetM()).isPositive();
    assertThat(Ground.PLANE.eastM(vip.frames().get(0).reference())).isNegative();
    assertThat(vip.frames().get(0).mapped().acrossBoundM()).isGreaterThan(1);
  }

  @Test
  void aSignalBetweenWaysDrawnAlikeIsMetOnce() throws IOException {
    threeNodes(KS + ":direction=forward");
    way(10, "", 1, 2);
    way(11, "", 2, 3);
    DigitalMap map = read();
    assertThat(Railway.route(map, "10", "11").vips()).hasSize(1);
    assertThat(remarks.objects(Remark.SIDE)).containsExactly("2");
  }

  @Test
  void aSignalBetweenWaysDrawnHeadToHeadIsListedAndEndsAuthoritiesBothWays() throws IOException {
    threeNodes(KS + ":direction=forward");
    way(10, "", 1, 2);
    way(11, "", 3, 2);
    DigitalMap map = read();
    assertThat(map.vips()).isEmpty();
    assertThat(remarks.objects(Remark.OPPOSED_WAYS)).containsExactly("2");
    for (Route route : List.of(Railway.route(map, "10", "11"), Railway.route(map, "11", "10"))) {
      assertThat(Engineering.assumedStart(route, 100).authorityM()).isCloseTo(400, within(0.1));
    }
  }

  @Test
  void aSignalWithNoDirectionIsListedAndNotGuessed() throws IOException {
    threeNodes(KS);
    way(10, "", 1, 2, 3);
    assertThat(read().landmarks()).hasSize(2).allMatch(UnreadSignal.class::isInstance);
    assertThat(remarks.objects(Remark.NO_DIRECTION)).containsExactly("2");
  }

  @Test
  void aWayNineCentimetresLongKeepsItsNeighboursJoinedAndItsSignal() throws IOException {
    threeNodes("");
    node(4, 0.08, 500.04, KS + ":direction=forward");
    way(10, "", 1, 2);
    way(11, "", 2, 4);
    way(12, "", 4, 3);
    DigitalMap map = read();
    assertThat(next(map, "10", FORWARD)).containsExactly("12 forward");
    assertThat(Railway.route(map, "10", "12").vips()).hasSize(1);
  }

  @Test
  void aStubThatPointsBackwardsDoesNotTurnItsSignalRound() throws IOException {
    threeNodes("");
    node(4, 0, 499.91, KS + ":direction=forward");
    way(10, "", 1, 2);
    way(11, "", 2, 4);
    way(12, "", 4, 3);
    assertThat(Railway.route(read(), "10", "12").vips()).hasSize(1);
  }

  @Test
  void aClippedWayKeepsThePartsThatAreThereAndBridgesNoGap() throws IOException {
    threeNodes("");
    node(5, 0, 2000, "");
    node(6, 0, 2300, "");
    way(10, "", 99, 1, 2, 3, 98, 5, 6);
    DigitalMap map = read();
    assertThat(map.network().tracks())
        .extracting(Track::id, it -> Math.round(it.lengthM()))
        .containsExactly(tuple("10", 1000L), tuple("10/2", 300L));
    assertThat(remarks.objects(Remark.CLIPPED)).containsExactly("10");
  }

  @Test
  void aCrossingAllowsNoTurnAndADoubleSlipDoes() throws IOException {
    threeNodes("railway=railway_crossing");
    node(4, -50, 0, "");
    node(5, 50, 1000, "");
    way(10, "", 1, 2, 3);
    way(11, "", 5, 2, 4);
    assertThat(next(read(), "10#1", FORWARD)).containsExactly("10#2 forward");
    assertThat(next(read(xml().replace("railway_crossing", "switch")), "10#1", FORWARD))
        .containsExactlyInAnyOrder("10#2 forward", "11#1 backward");
  }

  @Test
  void speedsGaugeAndTunnelsComeFromTheTags() throws IOException {
    threeNodes("");
    way(10, "maxspeed=50mph maxspeed:backward=60;40 gauge=1000;1435 tunnel=yes", 1, 2);
    way(11, "service=yard maxspeed=signals", 2, 3);
    way(12, "railway=abandoned", 1, 3);
    way(13, "railway=tram", 1, 3);
    List<Track> tracks = read().network().tracks();
    assertThat(tracks)
        .map(Track::properties)
        .extracting(
            it -> (int) it.forwardSpeedKmh(),
            it -> (int) it.backwardSpeedKmh(),
            TrackProperties::gaugeM,
            TrackProperties::tunnel)
        .containsExactly(tuple(80, 40, 1.0, true), tuple(25, 25, 1.435, false));
    assertThat(remarks.objects(Remark.SPEED)).containsExactly("11");
    assertThat(remarks.objects(Remark.OTHER_RAILWAY)).containsExactly("13");
  }

  @Test
  void aSuburbanLineIsTakenWhereItHasSignalsThatCanBeRead() throws IOException {
    threeNodes(KS + ":direction=forward");
    node(4, 900, 0, "");
    node(5, 900, 500, "");
    way(10, "railway=light_rail", 1, 2, 3);
    way(11, "", 4, 5);
    assertThat(read().vips()).hasSize(1);
  }

  @Test
  void taggedStatesAndSpeedsNarrowThePossibleAspects() throws IOException {
    threeNodes(
        "railway=signal :direction=forward :main=DE-ESO:hp :main:states=DE-ESO:hp0;DE-ESO:hp2 :speed_limit=DE-ESO:zs3 :speed_limit:form=light :speed_limit:speed=60;off");
    way(10, "", 1, 2, 3);
    assertThat(read().vips().get(0).signal().orElseThrow().aspects())
        .map(SignalVector::toString)
        .containsExactlyInAnyOrder("01FFFFFFFFFF", "A2FFFFFFFFFF", "A2FF06FFFFFF");
    LightSignal withBoard =
        read(xml().replace("'light'", "'sign'").replace("60;off", "30"))
            .vips()
            .get(0)
            .signal()
            .orElseThrow();
    assertThat(withBoard.frames()).hasSize(1);
    assertThat(withBoard.boardSpeedKmh()).hasValue(30);
  }

  @Test
  void aSemaphoreAboveALightDistantIsStillAMainSignal() throws IOException {
    threeNodes(
        "railway=signal :direction=forward :main=DE-ESO:hp :main:form=semaphore :distant=DE-ESO:vr :distant:form=light");
    way(10, "", 1, 2, 3);
    assertThat(read().landmarks())
        .singleElement()
        .isInstanceOf(UnreadSignal.class)
        .extracting(Landmark::signalRole)
        .isEqualTo(Optional.of(SignalRole.MAIN));
  }

  @Test
  void aUsersRowAddsACountry() throws IOException {
    threeNodes("railway=signal :direction=forward :main=XX:light");
    way(10, "", 1, 2, 3);
    assertThat(read().vips()).isEmpty();
    Path rows =
        Files.writeString(
            folder.resolve("rows.yaml"),
            "heads: [{when: {main: 'XX:light'}, frame_type: three-lamp}]");
    var withRows =
        new MapImport(
            Catalogue.builtIn(),
            EngineeringRules.defaults(),
            Optional.empty(),
            new OsmOptions(Set.of(), Optional.of(rows)));
    assertThat(withRows.read(folder.resolve("extract.osm")).vips()).hasSize(1);
  }

  @Test
  void theEncodingAndThePackingMakeNoDifference() throws IOException {
    threeNodes(KS + ":direction=forward ref=Süd");
    way(10, "", 1, 2, 3);
    for (byte[] bytes :
        List.of(
            ("\uFEFF\n" + xml()).getBytes(StandardCharsets.UTF_8),
            xml().getBytes(StandardCharsets.UTF_16),
            xml().replace("UTF-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1),
            gzip(xml()))) {
      assertThat(read(bytes).vips()).extracting(Vip::id).containsExactly("Süd@2");
    }
  }

  @Test
  void aWayDeletedInAnEditorIsGone() throws IOException {
    threeNodes("");
    way(10, "", 1, 2);
    way(11, "", 2, 3);
    assertThat(read(xml().replace("id='11'", "id='11' action='delete'")).network().tracks())
        .hasSize(1);
  }

  @Test
  void xmlThatIsCutShortTooDeepOrHasEntitiesIsRefused() throws IOException {
    threeNodes("");
    way(10, "", 1, 2, 3);
    Path other = Files.writeString(folder.resolve("other.txt"), "text of another file");
    Map<String, String> problems =
        Map.of(
            xml().substring(0, 200),
            "cut short",
            "<osm>" + "<a>".repeat(100_000),
            "nested elements",
            "<!DOCTYPE osm [<!ENTITY x SYSTEM '" + other.toUri() + "'>]><osm>&x;</osm>",
            "DOCTYPE",
            "<gpx/>",
            "not the <osm>",
            "<osm/>",
            "holds no track");
    problems.forEach(
        (text, problem) ->
            assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("extract.osm", problem));
    assertThatThrownBy(() -> read(gzip("<osm>" + " ".repeat(5_000_000))))
        .hasMessageContaining("times its size");
  }

  @Test
  void aPbfIsReadAndOneThatIsCutShortOrOversizedIsRefused() throws IOException {
    var strings = Osmformat.StringTable.newBuilder();
    Stream.of("", "railway", "rail").forEach(text -> strings.addS(ByteString.copyFromUtf8(text)));
    var dense =
        Osmformat.DenseNodes.newBuilder()
            .addId(1)
            .addId(1)
            .addLat(500_000_000)
            .addLat(100_000)
            .addLon(70_000_000)
            .addLon(0);
    var way = Osmformat.Way.newBuilder().setId(10).addKeys(1).addVals(2).addRefs(1).addRefs(1);
    var data =
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(strings)
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(dense))
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().addWays(way));
    var bytes = new ByteArrayOutputStream();
    block(bytes, "OSMHeader", ByteString.EMPTY);
    block(bytes, "OSMData", data.build().toByteString());
    // A hundredth of a degree of latitude at 50° north.
    assertThat(read(bytes.toByteArray()).network().tracks().get(0).lengthM())
        .isCloseTo(1112.3, within(0.1));
    assertThatThrownBy(() -> read(Arrays.copyOf(bytes.toByteArray(), bytes.size() - 5)))
        .hasMessageContaining("block 2: the file is cut short");
    new DataOutputStream(bytes).writeInt(Integer.MAX_VALUE);
    assertThatThrownBy(() -> read(bytes.toByteArray()))
        .hasMessageContaining("block 3: is larger than");
  }

  private static void block(OutputStream to, String type, ByteString content) throws IOException {
    var blob = Fileformat.Blob.newBuilder().setRaw(content).build();
    var header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.getSerializedSize())
            .build();
    new DataOutputStream(to).writeInt(header.getSerializedSize());
    header.writeTo(to);
    blob.writeTo(to);
  }

  private static byte[] gzip(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }
}
