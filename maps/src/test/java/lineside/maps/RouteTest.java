package lineside.maps;

import static lineside.maps.Direction.BACKWARD;
import static lineside.maps.Direction.FORWARD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import lineside.maps.geometry.Plane;
import lineside.maps.geometry.Polyline;
import lineside.signalling.geo.GeoPoint;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;

class RouteTest {
  private static Track track(String id, List<GeoPoint> vertices) {
    return new Track(id, vertices, TrackProperties.line(100));
  }

  private static Vip vip(String id, Track track, double offsetM, Direction direction) {
    var position = new TrackPosition(track, offsetM, direction);
    return new Vip(id, 1, 1, position, Optional.empty(), Telegrams.NONE);
  }

  private final Track south = track("south", Ground.line(0, 0, 0, 500));
  private final Track north = track("north", Ground.line(0, 900, 0, 500));
  private final DigitalMap headToHead =
      new DigitalMap(
          new TrackNetwork(
              List.of(south, north),
              List.of(new Move(south.towards(FORWARD), north.towards(BACKWARD)))),
          List.of(
              vip("far", north, 100, BACKWARD),
              vip("opposite", north, 200, FORWARD),
              vip("near", south, 300, FORWARD)));
  private final Route northbound = Route.toNextSwitch(headToHead, south.towards(FORWARD));

  @Test
  void oneDistanceRunsOverTracksDrawnEitherWay() {
    assertThat(northbound.lengthM()).isCloseTo(900, within(0.01));
    assertThat(northbound.vips())
        .extracting(vip -> vip.item().id(), vip -> Math.round(vip.distanceM()))
        .containsExactly(tuple("near", 300L), tuple("far", 800L));
    assertThat(northbound.distanceOf(new TrackPosition(north, 50, BACKWARD), 0).orElseThrow())
        .isCloseTo(850, within(0.01));
    assertThat(northbound.distanceOf(new TrackPosition(north, 50, FORWARD), 0)).isEmpty();
    assertThat(Ground.PLANE.northM(northbound.pointAt(950))).isCloseTo(950, within(0.01));
  }

  @Test
  void aRouteCannotMakeAMoveThatTheMapLacks() {
    assertThatThrownBy(
            () -> Route.over(headToHead, List.of(north.towards(FORWARD), south.towards(BACKWARD))))
        .hasMessageContaining("north forward does not lead to track south backward");
  }

  @Test
  void aCurveDrawnAsChordsIsFollowedAsTheCircle() {
    Track curve = track("curve", Ground.curve(300, 20, 15));
    var centre = new Plane(Ground.at(300, 0));
    for (Direction direction : Direction.values()) {
      var alignment = new Alignment(List.of(curve.towards(direction)));
      for (double atM = 40; atM < 260; atM += 3.7) {
        double trueDeg =
            direction == FORWARD ? Math.toDegrees(atM / 300) : 180 + Math.toDegrees(1 - atM / 300);
        // The chords themselves stray 20² / (8 * 300) = 0.17 m and 1.9°.
        assertThat(centre.distanceM(alignment.pointAt(atM))).isCloseTo(300, within(0.03));
        assertThat(alignment.headingDegAt(atM)).isCloseTo(trueDeg, within(0.03));
        assertThat(1 / alignment.curvaturePerMAt(atM))
            .isCloseTo(300.0 * direction.sign(), within(1.0));
      }
    }
  }

  @Test
  void aClimbOneWayIsAFallTheOther() {
    Track ramp = track("ramp", List.of(Ground.at(0, 0), Ground.PLANE.at(0, 1000, 12)));
    assertThat(new Alignment(List.of(ramp.towards(FORWARD))).gradientPermilleAt(0))
        .isCloseTo(12, within(0.01));
    assertThat(new Alignment(List.of(ramp.towards(BACKWARD))).gradientPermilleAt(400))
        .isCloseTo(-12, within(0.01));
  }

  @Test
  @Tauro({"7.8.1.1.10", "11.1.2.2.1"})
  void verticesRunFromTheSignalBackToTheTrain() {
    List<GeoPoint> vertices = northbound.verticesBack(800, 447);
    assertThat(Ground.PLANE.northM(vertices.get(0))).isCloseTo(800, within(0.01));
    assertThat(Ground.PLANE.northM(vertices.get(vertices.size() - 1))).isCloseTo(447, within(0.01));
    for (int i = 1; i < vertices.size(); i++) {
      assertThat(Polyline.distanceM(vertices.get(i - 1), vertices.get(i))).isBetween(1.0, 20.0);
    }
  }

  @Test
  void nearbyTracksComeNearestFirstWithTheirSide() {
    Track beside = track("beside", Ground.line(4, 0, 4, 500));
    var network = new TrackNetwork(List.of(south, beside, north), List.of());
    assertThat(network.near(Ground.at(3, 120), 10))
        .extracting(
            it -> it.track().id(), it -> Math.round(it.offsetM()), it -> Math.round(it.rightM()))
        .containsExactly(tuple("beside", 120L, -1L), tuple("south", 120L, 3L));
  }
}
