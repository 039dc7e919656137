package lineside.per.internal.association;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.decoding.Patterns;
import lineside.per.internal.lamps.SeenLamp;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Lamp;
import lineside.signalling.internal.frame.LampColour;
import org.junit.jupiter.api.Test;

/** At 10 px a metre, the own frame's corner is at x = 500 and the neighbour's 4.5 m to its left. */
class AssociationTest {
  private static final double OWN = 500;
  private static final double NEIGHBOUR = 455;
  private static final double CLEAR_LEAD = 14;

  @Test
  void alignedPictureGivesEachSignalItsOwnLight() {
    Match match = match("three-lamp", 3, light(OWN + 2, "red"), light(NEIGHBOUR + 2, "green"));
    assertThat(names(match)).containsExactly("red");
    assertThat(match.leadOverNeighbours()).isGreaterThan(CLEAR_LEAD);
    assertThat(match.shift().x()).isBetween(1.5, 2.5);
  }

  @Test
  void neighboursGreenNearerThePredictedPlaceNeverClearlyWins() {
    for (int shift = 23; shift <= 45; shift++) {
      Match ownDark = match("three-lamp", 15, light(NEIGHBOUR + shift, "green"));
      Match ownRed =
          match("three-lamp", 15, light(NEIGHBOUR + shift, "green"), light(OWN + shift, "red"));
      assertThat(ownDark.lamps().isEmpty() || ownDark.leadOverNeighbours() < CLEAR_LEAD).isTrue();
      assertThat(names(ownRed)).containsExactly("red");
    }
  }

  @Test
  void darkOwnSignalLeavesTheNeighbourItsLight() {
    Match match = match("three-lamp", 14, light(NEIGHBOUR, "green"));
    assertThat(match.lamps()).isEmpty();
    assertThat(match.contested()).isTrue();
  }

  @Test
  void roadLightBesideTheRedIsARivalThatMayNotHideIt() {
    Match match = match("three-lamp", 6, light(OWN + 4, "red"), light(OWN - 2, "green"));
    assertThat(match.leadOverOthers()).isLessThan(CLEAR_LEAD);
    assertThat(match.mayBeRed()).isTrue();
  }

  @Test
  void lampsCountTogetherOnlyAtTheirTypesSpacing() {
    SeenLamp green = new SeenLamp(LampColour.GREEN, OWN + 2.2, 102.8, 2, 0.9, 0, true);
    SeenLamp under = new SeenLamp(LampColour.YELLOW, OWN + 2.2, 113.5, 2, 0.9, 0, true);
    SeenLamp beside = new SeenLamp(LampColour.YELLOW, OWN + 13, 102.8, 2, 0.9, 0, true);
    Match both = match("de-hv-main", 3, green, under);
    assertThat(names(both)).containsExactlyInAnyOrder("green", "yellow");
    assertThat(both.leadOverOthers()).isGreaterThan(CLEAR_LEAD);
    assertThat(names(match("de-hv-main", 3, green, beside))).containsExactly("green");
  }

  @Test
  void neighboursPatternOfSeveralLampsIsNoReasonToTakeIt() {
    // The neighbour's green over yellow, where an error of 3 standard deviations would put it.
    SeenLamp green = new SeenLamp(LampColour.GREEN, NEIGHBOUR + 2.2, 102.8, 2, 0.9, 0, true);
    SeenLamp yellow = new SeenLamp(LampColour.YELLOW, NEIGHBOUR + 2.2, 113.5, 2, 0.9, 0, true);
    Match match = match("de-hv-main", 15, green, yellow);
    assertThat(match.lamps()).isEmpty();
    assertThat(match.contested()).isTrue();
  }

  @Test
  void crowdOfLightsIsRefused() {
    var crowd = IntStream.range(0, 60).mapToObj(i -> light(OWN - 30 + i, "green")).toList();
    FrameType type = type("three-lamp");
    assertThat(
            Association.of(
                List.of(frame(type, OWN, 5)), List.of(Patterns.of(type)), List.of(), crowd))
        .isEmpty();
  }

  private static Match match(String name, double sigmaPx, SeenLamp... lights) {
    FrameType type = type(name);
    return Association.of(
            List.of(frame(type, OWN, sigmaPx)),
            List.of(Patterns.of(type)),
            List.of(frame(type, NEIGHBOUR, sigmaPx)),
            List.of(lights))
        .orElseThrow()
        .get(0);
  }

  private static ExpectedFrame frame(FrameType type, double x, double sigmaPx) {
    return ExpectedFrame.upright(type, new Pixel(x, 100), 10, sigmaPx, 3);
  }

  /** A lamp of a three-lamp head whose corner is at that x. */
  private static SeenLamp light(double cornerX, String name) {
    Lamp lamp =
        type("three-lamp").lamps().stream()
            .filter(it -> it.name().equals(name))
            .findAny()
            .orElseThrow();
    return new SeenLamp(
        lamp.colour(), cornerX + 10 * lamp.xM() + 0.5, 100.5 + 10 * lamp.yM(), 2, 0.9, 0, true);
  }

  private static List<String> names(Match match) {
    return match.lamps().keySet().stream().map(Lamp::name).toList();
  }

  private static FrameType type(String name) {
    return Catalogue.builtIn().byName(name).orElseThrow();
  }
}
