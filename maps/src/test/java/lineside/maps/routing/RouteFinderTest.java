package lineside.maps.routing;

import static lineside.maps.Railway.route;
import static lineside.maps.Railway.signal;
import static lineside.maps.Railway.track;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Ground;
import lineside.maps.site.Site;
import lineside.maps.site.SiteImport;
import lineside.maps.site.SiteTrack;
import org.junit.jupiter.api.Test;

class RouteFinderTest {
  private final SiteTrack main = track("main", 120, 0, 0, 0, 3000);
  private final DigitalMap station =
      SiteImport.toMap(
          Site.of(
              List.of(main, track("loop", 40, 0, 800, 5, 900, 5, 1400, 0, 1500)),
              List.of(
                  signal("A@11", main, 500),
                  signal("B@12", main, 2500),
                  signal("B@13", main, 2800))));

  private static String at(double eastM, double northM) {
    return Ground.at(eastM, northM).latitudeDeg() + "," + Ground.at(eastM, northM).longitudeDeg();
  }

  @Test
  void theQuickestWayIsTakenUnlessAPlaceOnAnotherIsNamed() {
    assertThat(route(station, "A", "12").tracks())
        .map(it -> it.track().id())
        .containsExactly("main#1", "main#2", "main#3");
    assertThat(route(station, "A", "loop", "12").tracks())
        .map(it -> it.track().id())
        .containsExactly("main#1", "loop", "main#3");
  }

  @Test
  void coordinatesGiveTheDirectionByTheirOrder() {
    assertThat(route(station, at(20, 2900), at(-10, 2000)).tracks())
        .map(DirectedTrack::toString)
        .containsExactly("main#3 backward");
  }

  @Test
  void onADoubleLineTheTrackSignalledForTheDirectionIsTaken() {
    SiteTrack down = track("down", 120, -4, 3000, -4, 0);
    DigitalMap map =
        SiteImport.toMap(
            Site.of(
                List.of(down, main), List.of(signal("U", main, 1500), signal("D", down, 1500))));
    assertThat(route(map, at(-3, 100), at(-3, 2900)).tracks())
        .map(DirectedTrack::toString)
        .containsExactly("main forward");
  }

  @Test
  void whatCannotBeDrivenOrFoundIsRefusedByName() {
    assertThatThrownBy(() -> route(station, "12", "A"))
        .hasMessageContaining("from 12 to A without reversing");
    assertThatThrownBy(() -> route(station, "A", "B")).hasMessageContaining("B@12, B@13");
    assertThatThrownBy(() -> route(station, "A", at(900, 0))).hasMessageContaining("within 500 m");
  }
}
