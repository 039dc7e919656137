package lineside.simulator.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import lineside.maps.DigitalMap;
import lineside.maps.Direction;
import lineside.maps.Move;
import lineside.maps.Track;
import lineside.maps.TrackNetwork;
import lineside.maps.TrackProperties;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import org.junit.jupiter.api.Test;

class SceneTest {
  private static final FrameType KS = Catalogue.builtIn().byName("de-ks-combined").orElseThrow();

  @Test
  void aCurveToTheRightTurnsByItsLengthOverItsRadius() {
    Centreline line =
        new LinePlan(Vec3.ORIGIN, 0).gradient(10).curve(500, 1000).straight(500).centreline();

    Placement end = line.placementAt(990);

    assertThat(line.lengthM()).isCloseTo(1000, within(1e-6));
    assertThat(end.headingDeg()).isCloseTo(Math.toDegrees(0.5), within(0.01));
    assertThat(end.ahead().z()).isCloseTo(0.01, within(1e-4));
    assertThat(line.parallel(4).lengthM())
        .as("the inside of the curve")
        .isCloseTo(998, within(0.05));
  }

  @Test
  void aFlashingLampIsLitForHalfOfEachPeriod() {
    Aspect flashing = KS.aspect("Ks1-flashing").orElseThrow();
    Lamps lamps = Lamps.sound(KS).withFlashing(1, 0);

    assertThat(
            DoubleStream.of(0.1, 0.4, 0.6, 0.9, 1.1)
                .map(timeS -> lamps.level(flashing, flashing.flashing().get(0), timeS)))
        .containsExactly(1.0, 1.0, 0.0, 0.0, 1.0);
  }

  @Test
  void aSteadyLedFadesOutOnceInEachBeat() {
    Aspect steady = KS.aspect("Ks1").orElseThrow();
    Lamps lamps = Lamps.sound(KS).withBeat(4, 1);

    assertThat(
            DoubleStream.of(0, 1, 1.5, 2, 3, 6)
                .map(timeS -> lamps.level(steady, steady.steady().get(0), timeS)))
        .containsExactly(1.0, 1.0, 0.5, 0.0, 1.0, 0.0);
  }

  @Test
  void twoMappedTunnelTracksInARowAreOneTunnel() {
    var survey = new Survey(new GeoPoint(50, 8, 100));
    var bored = new TrackProperties(1.668, 100, 100, true, false, 1, Set.of());
    GeoPoint joint = survey.toEarth(Vec3.ORIGIN);
    var south = new Track("south", List.of(joint, survey.toEarth(new Vec3(0, -200, 0))), bored);
    var north = new Track("north", List.of(joint, survey.toEarth(new Vec3(0, 300, 0))), bored);
    var move = new Move(south.towards(Direction.BACKWARD), north.towards(Direction.FORWARD));
    var network = new TrackNetwork(List.of(south, north), List.of(move, move.reversed()));

    Scene scene = survey.scene(new DigitalMap(network, List.of()), id -> Display.DARK);

    assertThat(scene.tracks()).extracting(SceneTrack::gaugeM).containsExactly(1.668, 1.668);
    assertThat(scene.tunnels()).hasSize(1);
    assertThat(scene.tunnels().get(0).toM()).isCloseTo(500, within(0.01));
  }

  @Test
  void aRedClearsAtItsTime() {
    Display display = Display.of(SignalVector.STOP).then(30, Display.named("Ks1"));

    assertThat(display.at(KS, 29.9)).isEqualTo(KS.aspect("Hp0"));
    assertThat(display.at(KS, 30)).isEqualTo(KS.aspect("Ks1"));
  }
}
