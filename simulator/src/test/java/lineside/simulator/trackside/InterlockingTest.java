package lineside.simulator.trackside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import lineside.maps.DigitalMap;
import lineside.maps.Direction;
import lineside.maps.Route;
import lineside.maps.site.Site;
import lineside.maps.site.SiteFrame;
import lineside.maps.site.SiteImport;
import lineside.maps.site.SiteSignal;
import lineside.maps.site.SiteTrack;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Catalogue;
import lineside.simulator.scene.Survey;
import lineside.simulator.scene.Vec3;
import org.junit.jupiter.api.Test;

class InterlockingTest {
  private final Survey survey = new Survey(new GeoPoint(50, 8, 100));
  private final SiteTrack line =
      SiteTrack.of(
          "line", List.of(survey.toEarth(Vec3.ORIGIN), survey.toEarth(new Vec3(4000, 0, 0))), 100);
  private final DigitalMap map =
      SiteImport.toMap(
          Site.of(
              List.of(line),
              List.of(
                  signal("A", 500, "de-ks-combined", Direction.FORWARD),
                  signal("V", 1000, "de-ks-distant", Direction.FORWARD),
                  signal("B", 1500, "de-ks-main", Direction.FORWARD),
                  signal("C", 2500, "de-ks-combined", Direction.FORWARD),
                  signal("Z", 2000, "three-lamp", Direction.BACKWARD))));
  private final Route route =
      Route.toNextSwitch(map, map.network().tracks().get(0).towards(Direction.FORWARD));

  private SiteSignal signal(String id, double atM, String type, Direction direction) {
    return SiteSignal.of(
        id,
        line.at(atM, direction),
        SiteFrame.of(Catalogue.builtIn().byName(type).orElseThrow(), 2.3, 5));
  }

  private static List<String> aspects(Interlocking interlocking, double timeS) {
    interlocking.update(timeS);
    return Stream.of("A", "V", "B", "C", "Z")
        .map(interlocking::aspect)
        .map(AspectMeaning::describe)
        .toList();
  }

  @Test
  void aTrainIsProtectedUntilItsRearHasLeftTheOverlap() {
    var interlocking = new Interlocking(route, List.of(new OtherTrain(2000, 100, 10, 0)));
    assertThat(aspects(interlocking, 0))
        .containsExactly("caution", "caution", "stop", "caution", "stop");
    assertThat(aspects(interlocking, 64))
        .containsExactly("caution", "caution", "stop", "stop", "stop");
    assertThat(aspects(interlocking, 66))
        .containsExactly("clear", "clear", "clear", "stop", "stop");
  }

  @Test
  void aDarkSignalIsAnnouncedLikeARedUntilItIsReleased() {
    var interlocking = new Interlocking(route, List.of());
    interlocking.hold("B", SignalVector.DARK);
    assertThat(aspects(interlocking, 0)).startsWith("caution", "caution");
    interlocking.release("B");
    assertThat(aspects(interlocking, 1)).startsWith("clear", "clear", "clear");
  }
}
