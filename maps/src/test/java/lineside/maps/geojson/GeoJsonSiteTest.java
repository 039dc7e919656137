package lineside.maps.geojson;

import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.maps.Direction.BACKWARD;
import static lineside.maps.Direction.FORWARD;
import static lineside.maps.Railway.next;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Telegram;
import lineside.files.BadInputException;
import lineside.maps.Approach;
import lineside.maps.DigitalMap;
import lineside.maps.LightSignal;
import lineside.maps.Route;
import lineside.maps.engineering.Engineering;
import lineside.maps.file.MapImport;
import lineside.maps.geometry.Polyline;
import lineside.maps.site.Remark;
import lineside.maps.site.Remarks;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.geo.GeoPoint;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoJsonSiteTest {
  private static final String MAIN =
      line("'id':'main','max_speed_kmh':80", "[7,50,100],[7,50.02,100]");
  private static final String S1 =
      "'kind':'signal','id':'S1','track':'main','direction':'forward',";
  private static final String HEAD = "'frame_type':'three-lamp','offset_m':2.5,'height_m':6";

  @TempDir Path folder;
  private final Remarks remarks = new Remarks();

  private static String feature(String properties, String type, String coordinates) {
    return "{'type':'Feature','properties':{"
        + properties
        + "},'geometry':{'type':'"
        + type
        + "','coordinates':"
        + coordinates
        + "}}";
  }

  private static String line(String properties, String positions) {
    return feature(properties, "LineString", "[" + positions + "]");
  }

  private static String point(String properties) {
    return feature(properties, "Point", "[7,50.01]");
  }

  private static String relation(String a, int endOfA, String b, int endOfB, String navigability) {
    return point(
        "'type':'netrelation','netelementA':'"
            + a
            + "','positionOnA':"
            + endOfA
            + ",'netelementB':'"
            + b
            + "','positionOnB':"
            + endOfB
            + ",'navigability':'"
            + navigability
            + "'");
  }

  private DigitalMap readWith(String members, String... features) throws IOException {
    String text =
        "{'type':'FeatureCollection',"
            + members
            + "'features':["
            + String.join(",", features)
            + "]}";
    return MapImport.standard()
        .read(Files.writeString(folder.resolve("site.geojson"), text.replace('\'', '"')), remarks);
  }

  private DigitalMap read(String... features) throws IOException {
    return readWith("", features);
  }

  @Test
  @Tauro("7.2.1.1.11.1")
  void pointsWithOneIdAreTheFramesOfOneSignal() throws IOException {
    DigitalMap map =
        read(
            MAIN,
            point(S1 + HEAD + ",'aspects':'stop; clear','visibility_m':180"),
            point(
                S1
                    + "'frame_type':'de-zs3','offset_m':2.5,'height_m':7,'aspects':[6],'q_acquire':1"));
    LightSignal signal = map.vips().get(0).signal().orElseThrow();
    assertThat(signal.frames()).hasSize(2);
    assertThat(signal.aspects())
        .map(SignalVector::toString)
        .containsExactlyInAnyOrder("01FFFFFFFFFF", "04FFFFFFFFFF", "04FF06FFFFFF");
    assertThat(signal.needsExpectedAspect()).isTrue();
    assertThat(signal.visibility()).isEqualTo(new Approach(180, 0));
  }

  @Test
  void aLayerAsQgisSavesItGivesTheSameMap() throws IOException {
    DigitalMap map =
        readWith(
            "'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'}},",
            feature(
                "'ID':'main','kind':null,'gauge_m':'','MAX_SPEED_KMH':'80'",
                "MultiLineString",
                "[[[7,50,100],[7,50.01,100]],[[7,50.01,100],[7,50.02,100]]]"),
            feature(
                S1.replace("forward", " Forward").replace("'signal'", "'Signal'")
                    + HEAD
                    + ",'role':null",
                "MultiPoint",
                "[[7,50.01]]"));
    assertThat(map.vips().get(0).telegrams())
        .isEqualTo(read(MAIN, point(S1 + HEAD)).vips().get(0).telegrams());
  }

  @Test
  void whatIsMissingIsAssumedListedAndGivenWiderBounds() throws IOException {
    DigitalMap map =
        read(
            MAIN,
            line("'id':'flat'", "[7.001,50],[7.001,50.02]"),
            point("'kind':'signal','id':'S1','direction':'backward','frame_type':'three-lamp'"),
            point("'id':'tree'"));
    assertThat(map.vips().get(0).frames().get(0).mapped().acrossBoundM()).isGreaterThan(5);
    assertThat(map.network().track("flat").orElseThrow().line().pointAt(500).heightM())
        .isEqualTo(100);
    assertThat(remarks.objects(Remark.HEIGHT)).containsExactly("flat");
    assertThat(remarks.objects(Remark.SPEED)).containsExactly("flat");
    assertThat(remarks.objects(Remark.FRAME_PLACE)).containsExactly("S1");
    assertThat(remarks.objects(Remark.NEAREST_TRACK)).containsExactly("S1");
    assertThat(remarks.objects(Remark.NOT_A_SITE_FEATURE)).containsExactly("tree");
  }

  @Test
  void aBaliseGroupKeepsItsNumberAndIsLinkedEitherWayRound() throws IOException {
    DigitalMap map =
        read(
            MAIN,
            point(
                "'kind':'balise group','id':'BG','track':'main','direction':'backward','nid_c':5,'nid_bg':77"));
    assertThat(map.baliseGroups().get(0).group()).isEqualTo(new GroupId(5, 77));
    assertThat(map.baliseGroups().get(0).telegrams().fixed()).hasSize(2);
    Route route = Route.toNextSwitch(map, map.network().tracks().get(0).towards(FORWARD));
    Telegram start =
        Telegram.decode(Engineering.assumedStart(route, 0).telegrams().get(0)).orElseThrow();
    assertThat(start.packet(5).orElseThrow().sequence(D_LINK).get(0).flag(Q_LINKORIENTATION))
        .isFalse();
    assertThat(start.packet(44)).isEmpty();
  }

  @Test
  void netrelationsDecideTheMovesWhateverTheGeometry() throws IOException {
    DigitalMap map =
        read(
            MAIN,
            line("'id':'left'", "[7,50.03],[7,50.02]"),
            line("'id':'right'", "[7,50.02],[7.0005,50.03]"),
            line("'id':'closed'", "[7,50.02],[6.9995,50.03]"),
            relation("main", 1, "left", 1, "both"),
            relation("main", 1, "right", 0, "AB"),
            relation("main", 1, "closed", 0, "none"),
            relation("main", 0, "clipped", 0, "both"));
    assertThat(next(map, "main", FORWARD)).containsExactly("left backward", "right forward");
    assertThat(next(map, "left", FORWARD)).containsExactly("main backward");
    assertThat(next(map, "right", BACKWARD)).isEmpty();
    assertThat(remarks.objects(Remark.DANGLING_RELATION)).hasSize(1);
  }

  @Test
  void projectedCoordinatesAreTurnedIntoWgs84() throws IOException {
    // On UTM's central meridian, 9° east in zone 32, 50° north is 0.9996 * 5,540,847.04 m of arc.
    DigitalMap map =
        readWith(
            "'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::25832'}},",
            line("'id':'utm'", "[500000,5538630.70,55],[500000,5539630.30,55]"));
    Polyline line = map.network().tracks().get(0).line();
    assertThat(line.pointAt(0).horizontalDistanceM(new GeoPoint(50, 9, 0))).isLessThan(0.02);
    assertThat(line.pointAt(0).heightM()).isEqualTo(55);
    assertThat(line.lengthM()).isCloseTo(1000, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({"99999", "27704"})
  void aSystemThatCannotBeConvertedIsRefusedWithTheMend(String code) {
    String crs = "'crs':{'type':'name','properties':{'name':'EPSG:" + code + "'}},";
    assertThatThrownBy(() -> readWith(crs, line("'id':'a'", "[500000,300000],[500000,301000]")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(code, "save the file in WGS 84");
  }

  @Test
  void coordinatesFarOutsideTheirSystemAreRefused() {
    String crs = "'crs':{'type':'name','properties':{'name':'EPSG:22176'}},";
    assertThatThrownBy(() -> readWith(crs, line("'id':'a'", "[500000,300000],[500000,301000]")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("feature 1 (a)", "--crs");
  }

  @Test
  void projectedCoordinatesWithNoSystemAreRefusedWithTheMend() {
    assertThatThrownBy(() -> read(line("'id':'utm'", "[500000,5538630],[500000,5539630]")))
        .hasMessageContaining("feature 1 (utm)")
        .hasMessageContaining("--crs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'kind':'signal'|'kind':'singal'|must be \"signal\"",
        "'track':'main'|'track':'mian'|no line has the id \"mian\"",
        "forward|north|one of forward, backward",
        "three-lamp|four-lamp|--frame-types",
        "three-lamp|de-zs3|needs one head",
        "2.5|250|from -30 to 30",
        "'height_m':6|'aspects':'blue'|has no aspect \"blue\"",
        "[7,50.01]|[7.01,50.01]|m from its track main"
      })
  void aFaultySignalIsRefusedByName(String right, String wrong, String problem) {
    assertThatThrownBy(() -> read(MAIN, point(S1 + HEAD).replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("site.geojson", "S1", problem);
  }

  @Test
  void openStreetMapTurnedIntoGeoJsonDoesNotLoseItsSignalsUnnoticed() {
    assertThatThrownBy(() -> read(MAIN, point("'railway':'signal'")))
        .hasMessageContaining("import the OSM XML or PBF");
  }

  @Test
  void twoSignalsWithOneIdAreNotTakenForFrames() {
    assertThatThrownBy(
            () -> read(MAIN, point(S1 + HEAD), point(S1 + HEAD).replace("50.01", "50.015")))
        .hasMessageContaining("rename it");
  }

  @Test
  void inputPastALimitIsRefused() {
    assertThatThrownBy(() -> read(line("'id':'stray'", "[7,50],[7,50.01],[0,0]")))
        .hasMessageContaining("vertex 3 lies over 500 km");
    assertThatThrownBy(() -> read(line("'id':'deep'", "[".repeat(5000) + "]".repeat(5000))))
        .hasMessageContaining("nesting depth");
    String[] copies =
        IntStream.range(0, 3000)
            .mapToObj(i -> MAIN.replace("main", "copy" + i))
            .toArray(String[]::new);
    assertThatThrownBy(() -> read(copies)).hasMessageContaining("more than 32 tracks meet");
  }
}
