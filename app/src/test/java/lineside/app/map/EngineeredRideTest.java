package lineside.app.map;

import static lineside.maps.Direction.BACKWARD;
import static lineside.maps.Direction.FORWARD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import lineside.maps.DigitalMap;
import lineside.maps.EtcsLevel;
import lineside.maps.OnRoute;
import lineside.maps.Route;
import lineside.maps.Vip;
import lineside.maps.VirtualArea;
import lineside.maps.engineering.Engineering;
import lineside.maps.file.MapImport;
import lineside.maps.geometry.Plane;
import lineside.maps.routing.RouteFinder;
import lineside.maps.routing.Waypoint;
import lineside.maps.site.Site;
import lineside.maps.site.SiteFrame;
import lineside.maps.site.SiteImport;
import lineside.maps.site.SitePoint;
import lineside.maps.site.SiteSignal;
import lineside.maps.site.SiteTrack;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Catalogue;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** The on-board takes the engineered telegrams, and supervises what they were meant to say. */
class EngineeredRideTest {
  private static final SignalVector STOP = SignalVector.STOP;
  private static final SignalVector CAUTION = SignalVector.of("07FFFFFFFFFF");
  private static final SignalVector CLEAR = SignalVector.of("04FFFFFFFFFF");
  private static final Plane GROUND = new Plane(new GeoPoint(50, 7, 100));

  private final SiteTrack main = SiteTrack.of("main", List.of(at(0, 0), at(0, 6000)), 120);
  private final SiteSignal a = signal("A", 500, "de-ks-combined");
  private final SiteSignal b = signal("B", 2000, "de-ks-combined");
  private final SiteSignal c = signal("C", 3500, "de-ks-combined");

  private static GeoPoint at(double eastM, double northM) {
    return GROUND.at(eastM, northM, 0);
  }

  private SiteSignal signal(String id, double atM, String... types) {
    return SiteSignal.of(
        id,
        main.at(atM, FORWARD),
        Arrays.stream(types)
            .map(type -> SiteFrame.of(Catalogue.builtIn().byName(type).orElseThrow(), 2.5, 6))
            .toArray(SiteFrame[]::new));
  }

  private Site site(SiteSignal... signals) {
    return Site.of(List.of(main), List.of(signals));
  }

  private static Route route(DigitalMap map, String from, String to) {
    return RouteFinder.through(map, List.of(Waypoint.parse(map, from), Waypoint.parse(map, to)));
  }

  private static Approaching train(Site site) {
    return new Approaching(Engineering.forRoute(route(SiteImport.toMap(site), "A", "C")), 50);
  }

  @Test
  void aTrainPassesProceedSignalsAndDrawsUpInSightOfTheRedUntilItClears() {
    for (double lateM : List.of(-5.0, 5.0)) {
      Approaching train =
          train(site(a, b, c))
              .findingVipsLateBy(lateM)
              .reading(CLEAR, "A")
              .reading(CAUTION, "B")
              .reading(STOP, "C");
      assertThat(train.drivingTo(600).endOfAuthorityM()).isCloseTo(3500, within(6.0));
      assertThat(train.drivingTo(6000).atM()).isBetween(3440.0, 3500.0);
      assertThat(train.reading(CAUTION, "C").drivingTo(4000).endOfAuthorityM())
          .isCloseTo(6000, within(6.0));
      assertThat(train.story()).containsExactly("FS 1");
    }
  }

  @Test
  void aGreenThatDropsToRedShortensTheAuthorityToTheSignal() {
    Approaching train = train(site(a, b, c)).reading(CLEAR, "A", "B").rollingTo(1750, 20);
    assertThat(train.endOfAuthorityM()).isCloseTo(6000, within(2.0));
    assertThat(train.reading(STOP, "B").rollingTo(1760, 20).endOfAuthorityM())
        .isCloseTo(2000, within(2.0));
    assertThat(train.story()).containsExactly("FS 1");
  }

  @Test
  void passingARedAtTheReleaseSpeedGivesNoBrakeButATripOrder() {
    Approaching train = train(site(a, b, c)).reading(STOP, "A").rollingTo(600, 9);
    assertThat(train.story())
        .containsExactlyInAnyOrder("FS 1", "TR 1 TRIP_ORDER", "brake EMERGENCY TRIP");
  }

  @Test
  void aMainSignalPassedUnreadInsideTheAuthorityTripsByLinking() {
    Approaching train = train(site(a, b, c)).reading(CLEAR, "A").rollingTo(3000, 30);
    assertThat(train.story()).contains("TR 1 LINKING");
    assertThat(train.atM()).isBetween(2000.0, 2050.0);
  }

  @Test
  void aDistantSignalExtendsTheAuthorityBeyondItsMainAndTripsNothingWhenUnread() {
    Site site =
        site(
            signal("A", 500, "de-ks-main"),
            signal("b", 1000, "de-ks-distant"),
            signal("B", 2000, "de-ks-main"),
            c);
    Approaching told = train(site).reading(CLEAR, "A", "b");
    assertThat(told.drivingTo(600).endOfAuthorityM()).isCloseTo(2000, within(2.0));
    assertThat(told.drivingTo(800).endOfAuthorityM()).isCloseTo(3500, within(2.0));
    assertThat(told.drivingTo(1200).story()).containsExactly("FS 1");
    Approaching unread = train(site).reading(CLEAR, "A").drivingTo(1500);
    assertThat(unread.endOfAuthorityM()).isCloseTo(2000, within(2.0));
    assertThat(unread.story()).containsExactly("FS 1");
  }

  @Test
  void anAnnouncedSpeedIsReachedAtTheNextSignalAndHoldsBeyondIt() {
    Approaching train =
        train(
                site(
                    signal("A", 500, "de-ks-combined", "de-zs3v"),
                    signal("B", 2000, "de-ks-combined", "de-zs3"),
                    c))
            .reading(SignalVector.of("05FFFF06FFFF"), "A")
            .reading(SignalVector.of("07FF06FFFFFF"), "B");
    assertThat(train.drivingTo(1000).speedKmh()).isGreaterThan(90);
    assertThat(train.drivingTo(2000).speedKmh()).isBetween(50.0, 60.0);
    assertThat(train.drivingTo(2600).speedKmh()).isBetween(50.0, 60.0);
    assertThat(train.story()).containsExactly("FS 1");
  }

  @Test
  void aCautionSignalLeadsIntoOnSightAsFarAsTheNextSignal() {
    Approaching train =
        train(site(a, b, c)).reading(SignalVector.of("0102FFFFFFFF"), "A").reading(CLEAR, "B");
    assertThat(train.drivingTo(1500).speedKmh()).isBetween(30.0, 40.0);
    assertThat(train.drivingTo(2200).rollingTo(2010, 9).story())
        .containsSubsequence("FS 1", "OS 1")
        .noneMatch(it -> it.startsWith("TR") || it.startsWith("brake"));
    assertThat(train.drivingTo(2500).speedKmh()).isGreaterThan(60);
  }

  @Test
  void realBalisesAndVipsAreLinkedToEachOther() {
    Site site =
        site(a, b.withBalises(), c)
            .withPoints(
                List.of(
                    SitePoint.baliseGroup("up", main.at(900, FORWARD)),
                    SitePoint.baliseGroup("down", main.at(1200, BACKWARD)),
                    SitePoint.vip("V", main.at(1400, FORWARD))));
    Approaching train = train(site).reading(CLEAR, "A", "B").reading(CAUTION, "C").drivingTo(4000);
    assertThat(train.endOfAuthorityM()).isCloseTo(6000, within(2.0));
    assertThat(train.story()).containsExactly("FS 1");
  }

  @Test
  void aTrainLeavesTheAreaIntoLevel0AndEntersTheNextAtItsFirstSignal() {
    BiFunction<Integer, Integer, VirtualArea> area =
        (fromM, toM) ->
            new VirtualArea(
                "from " + fromM,
                EtcsLevel.ONE,
                true,
                List.of(List.of(at(-50, fromM), at(50, fromM), at(50, toM), at(-50, toM))));
    Site site = site(a, b, c).withAreas(List.of(area.apply(-100, 1300), area.apply(3200, 7000)));
    Approaching train = train(site).reading(CLEAR, "A", "C").rollingTo(2500, 40);
    assertThat(train.story()).containsExactly("FS 1", "UN 0");
    assertThat(train.rollingTo(3700, 40).endOfAuthorityM()).isCloseTo(6000, within(2.0));
    assertThat(train.story()).noneMatch(it -> it.startsWith("TR") || it.startsWith("brake"));
    assertThat(train(site).reading(CLEAR, "A").rollingTo(3700, 40).story())
        .anyMatch(it -> it.startsWith("TR 1"));
  }

  @Test
  void withTheRouteUnknownATrainStopsAtTheDistanceOfTheLoopsSignal() {
    var loop = SiteTrack.of("loop", List.of(at(0, 800), at(5, 900), at(5, 1600)), 40);
    var exit = SiteSignal.of("L", loop.at(600, FORWARD), a.frames().get(0));
    DigitalMap map = SiteImport.toMap(Site.of(List.of(main, loop), List.of(a, b, c, exit)));
    Approaching train =
        new Approaching(route(map, "A", "C"), 50).reading(CLEAR, "A", "B").drivingTo(3000);
    assertThat(train.atM()).isBetween(1350.0, 1400.0);
  }

  @Test
  void theOrderForATrainOffItsRouteTripsItUnannounced() {
    DigitalMap map = SiteImport.toMap(site(a, b, c));
    Approaching train = new Approaching(route(map, "A", "C"), 50).rollingTo(100, 20);
    assertThat(
            train.receiving(timeS -> Engineering.tripOrder(map, timeS)).rollingTo(120, 20).story())
        .contains("TR 1 TRIP_ORDER");
  }

  @Test
  void aRouteThroughCologneIsDrivenInFullSupervision() {
    DigitalMap map =
        MapImport.standard().read(SharedData.path("data/maps/cologne-railway.osm.pbf"));
    Route route = Engineering.forRoute(route(map, "50.9530,6.8700", "50.8840,7.0580"));
    var train = new Approaching(route, 1);
    for (OnRoute<Vip> vip : route.vips()) {
      SignalVector best = STOP;
      for (SignalVector aspect : vip.item().signal().orElseThrow().aspects()) {
        best =
            AspectMeaning.allowsMore(aspect, best) && !AspectMeaning.allowsMore(best, aspect)
                ? aspect
                : best;
      }
      train.reading(best, vip.item().id());
    }
    double lastM = route.vips().get(route.vips().size() - 1).distanceM();
    assertThat(route.vips()).hasSizeGreaterThan(15);
    assertThat(train.drivingTo(lastM + 10).story()).containsExactly("FS 1");
    assertThat(train.atM()).isGreaterThan(lastM).isGreaterThan(15_000);
  }
}
