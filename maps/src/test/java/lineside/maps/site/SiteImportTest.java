package lineside.maps.site;

import static lineside.maps.Direction.BACKWARD;
import static lineside.maps.Direction.FORWARD;
import static lineside.maps.Railway.frame;
import static lineside.maps.Railway.next;
import static lineside.maps.Railway.signal;
import static lineside.maps.Railway.track;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import lineside.etcs.language.GroupId;
import lineside.maps.BaliseGroup;
import lineside.maps.DigitalMap;
import lineside.maps.EngineeringRules;
import lineside.maps.EtcsLevel;
import lineside.maps.Ground;
import lineside.maps.LevelOrder;
import lineside.maps.MapSummary;
import lineside.maps.NeighbourFrame;
import lineside.maps.Railway;
import lineside.maps.Route;
import lineside.maps.Track;
import lineside.maps.UnreadSignal;
import lineside.maps.VirtualArea;
import lineside.maps.check.MapCheck;
import lineside.maps.engineering.Engineering;
import lineside.maps.geometry.Plane;
import lineside.maps.geometry.Polyline;
import lineside.signalling.geo.GeoPoint;
import org.junit.jupiter.api.Test;

class SiteImportTest {
  private final SiteTrack main = track("main", 120, 0, 0, 0, 3000);

  private static DigitalMap map(SiteTrack... tracks) {
    return SiteImport.toMap(Site.of(List.of(tracks), List.of()));
  }

  @Test
  void aLineThatEndsOnAnotherMakesASwitchWithNoLegToLegMove() {
    DigitalMap map = SiteImport.toMap(Railway.junction());
    assertThat(next(map, "main#1", FORWARD))
        .containsExactlyInAnyOrder("main#2 forward", "loop forward");
    assertThat(next(map, "loop", BACKWARD)).containsExactly("main#1 backward");
    Track beyond = map.network().track("main#2").orElseThrow();
    assertThat(beyond.sourceId()).isEqualTo("main");
    assertThat(beyond.sourceOffsetM()).isCloseTo(800, within(0.01));
    assertThat(MapSummary.of(map).tracks()).isEqualTo(2);
  }

  @Test
  void noTrainTurnsAtADiamondUnlessItIsMarkedAsASlip() {
    List<SiteTrack> legs =
        List.of(
            track("s", 80, 0, 0, 0, 100),
            track("n", 80, 0, 100, 0, 200),
            track("sw", 80, -11, 0, 0, 100),
            track("ne", 80, 0, 100, 11, 200));
    assertThat(next(SiteImport.toMap(Site.of(legs, List.of())), "s", FORWARD))
        .containsExactly("n forward");
    var slip =
        new Site(
            legs,
            new Topology.Touching(List.of(Ground.at(0, 100))),
            List.of(),
            List.of(),
            List.of(),
            "");
    assertThat(next(SiteImport.toMap(slip), "s", FORWARD))
        .containsExactlyInAnyOrder("n forward", "ne forward");
  }

  @Test
  void switchesBackToBackAreNoDiamond() {
    DigitalMap map =
        map(main, track("in", 40, 11, 900, 0, 1000), track("out", 40, 0, 1000, 11, 1100));
    assertThat(next(map, "in", FORWARD)).containsExactlyInAnyOrder("main#2 forward", "out forward");
  }

  @Test
  void endsThatMissByADecimetreAreJoinedAndAFlyoverIsNot() {
    var flyover =
        SiteTrack.of(
            "flyover", List.of(Ground.PLANE.at(-20, 1000, 7), Ground.PLANE.at(0, 1500, 7)), 80);
    DigitalMap map = map(main, flyover, track("on", 100, 0.1, 3000.1, 0, 4000));
    assertThat(next(map, "main", FORWARD)).containsExactly("on forward");
    assertThat(next(map, "flyover", FORWARD)).isEmpty();
  }

  @Test
  void aBalloonLoopLeadsBackOntoItsOwnLine() {
    DigitalMap map =
        map(track("line", 40, 0, 0, 0, 600, 40, 700, 100, 650, 60, 500, 5, 350, 0, 300));
    assertThat(next(map, "line#2", FORWARD)).containsExactly("line#1 backward");
  }

  @Test
  void aFrameStandsToTheRightOfTheTrainThatItAppliesTo() {
    DigitalMap map =
        Railway.map(
            main,
            signal("up", main, 1000),
            SiteSignal.of("down", main.at(1000, BACKWARD), frame("three-lamp")));
    GeoPoint up = Railway.point(map, "up").frames().get(0).reference();
    GeoPoint down = Railway.point(map, "down").frames().get(0).reference();
    assertThat(Ground.PLANE.eastM(up)).isCloseTo(2.5, within(0.01));
    assertThat(Ground.PLANE.eastM(down)).isCloseTo(-2.5, within(0.01));
    assertThat(up.heightM()).isCloseTo(106, within(0.001));
  }

  @Test
  void newVerticesOfACoarseCurveLieOnTheCircle() {
    Polyline line =
        map(SiteTrack.of("curve", Ground.curve(400, 60, 8), 80)).network().tracks().get(0).line();
    var centre = new Plane(Ground.at(400, 0));
    // Half way along a chord would be 60² / (8 * 400) = 1.1 m inside.
    for (double atM = 70; atM < 410; atM += 10) {
      assertThat(centre.distanceM(line.vertices().get(line.segmentAt(atM))))
          .isCloseTo(400, within(0.05));
    }
  }

  @Test
  void aStraightBetweenTwoCurvesStaysStraight() {
    Polyline line =
        map(track("t", 80, 1, -20, 0, 0, 0, 500, 1, 520)).network().tracks().get(0).line();
    assertThat(Ground.PLANE.eastM(line.pointAt(270))).isCloseTo(0, within(0.01));
  }

  @Test
  void neighboursAreTheSignalsThatCanShowNearTheTarget() {
    SiteTrack beside = track("beside", 120, 4.5, 0, 4.5, 3000);
    SiteTrack far = track("far", 120, 400, 0, 400, 3000);
    List<SiteSignal> signals =
        List.of(
            signal("target", main, 1000),
            signal("abreast", beside, 1010),
            signal("next in line", main, 1900),
            signal("passed", main, 600),
            signal("far aside", far, 1000),
            SiteSignal.of("facing away", beside.at(1000, BACKWARD), frame("three-lamp")));
    Route route =
        Railway.route(
            SiteImport.toMap(Site.of(List.of(main, beside, far), signals)), "passed", "target");
    assertThat(route.neighboursOf(route.nextSignal(700).orElseThrow()))
        .extracting(NeighbourFrame::signalId)
        .containsExactly("abreast", "next in line");
  }

  @Test
  void signalsOutsideTheAreaGetNoVipAndItsBordersChangeLevel() {
    var area =
        new VirtualArea(
            "a", EtcsLevel.ONE, true, List.of(Ground.line(-50, 900, 50, 900, 50, 2000, -50, 2000)));
    Site site =
        Site.of(
                List.of(main),
                List.of(
                    signal("before", main, 200),
                    signal("entry", main, 1000),
                    signal("after", main, 2600)))
            .withAreas(List.of(area));
    DigitalMap map = SiteImport.toMap(site);
    assertThat(map.landmark("before").orElseThrow()).isInstanceOf(UnreadSignal.class);
    Map<String, LevelOrder> orders = new HashMap<>();
    map.design().levelOrders().forEach(order -> orders.put(order.pointId(), order));
    assertThat(Railway.route(map, "before", "after").vips())
        .extracting(
            at -> Math.round(at.distanceM()),
            at -> Objects.requireNonNull(orders.get(at.item().id())).level().toString(),
            at -> Objects.requireNonNull(orders.get(at.item().id())).distanceM())
        .containsExactly(
            tuple(600L, "1", 430.0),
            tuple(1000L, "1", 0.0),
            tuple(1600L, "0", 400.0),
            tuple(2000L, "0", 0.0));
    assertThat(MapCheck.of(map)).noneMatch(finding -> finding.constraint().isError());

    DigitalMap amidBalises =
        SiteImport.toMap(site, Railway.rules("outside_level: 1"), new Remarks());
    assertThat(amidBalises.baliseGroups())
        .extracting(BaliseGroup::id)
        .containsExactly("before", "after");
    assertThat(amidBalises.design().levelOrders()).isEmpty();
  }

  @Test
  void numbersGoOnInTheNextCountryWhenOneIsFull() {
    var identities = new Identities(Site.of(List.of(main), List.of()), EngineeringRules.defaults());
    List<GroupId> given =
        Stream.generate(() -> identities.next(Numbering.ANY)).limit(20_000).toList();
    assertThat(new HashSet<>(given)).hasSize(20_000);
    assertThat(given.get(Engineering.MAX_NID_BG)).isEqualTo(new GroupId(2, 1));
  }

  @Test
  void tenTimesTheNetworkAllocatesAboutTenTimesTheMemory() {
    allocatedBytes(10);
    assertThat((double) allocatedBytes(100) / allocatedBytes(10)).isLessThan(13);
  }

  @Test
  void aPointIsPlacedOnTheNearestPartOfALineThatComesBack() {
    Polyline hairpin =
        map(track("t", 80, 0, 0, 0, 5000, 30, 5040, 60, 5000, 4, 4000, 4, 0))
            .network()
            .tracks()
            .get(0)
            .line();
    assertThat(hairpin.lengthM() - hairpin.foot(Ground.at(3, 700)).offsetM())
        .isCloseTo(700, within(0.1));
    assertThat(hairpin.foot(Ground.at(-300, 700)).offsetM()).isCloseTo(700, within(0.1));
  }

  /** For a double line with a crossover and a signal on each track in every kilometre. */
  private static long allocatedBytes(int kilometres) {
    List<SiteTrack> tracks = new ArrayList<>();
    List<SiteSignal> signals = new ArrayList<>();
    for (int km = 0; km < kilometres; km++) {
      for (int side = 0; side < 2; side++) {
        tracks.add(track(km + "-" + side, 120, 5 * side, 1000 * km, 5 * side, 1000 * (km + 1)));
        signals.add(signal("S" + km + "-" + side, tracks.get(tracks.size() - 1), 300));
      }
      tracks.add(track("x" + km, 40, 0, 1000 * km + 500, 5, 1000 * km + 560));
    }
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(SiteImport.toMap(Site.of(tracks, signals)).vips()).hasSize(2 * kilometres);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
