package lineside.datasets.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lineside.datasets.scoring.CocoMatching;
import lineside.datasets.scoring.CocoMatching.Role;
import lineside.datasets.scoring.CocoMatching.Target;
import lineside.datasets.scoring.Detection;
import lineside.per.internal.lamps.Box;
import org.junit.jupiter.api.Test;

class AveragePrecisionTest {
  @Test
  void trueFalseTrueOnThreeLampsGivesCocosValue() {
    var red =
        figures(
            List.of(lamp(0), lamp(100), lamp(200)), seen(0, 0.9), seen(50, 0.8), seen(100, 0.7));
    // Precision is 1 at the 34 recalls up to 0.33, and 2/3 at the 33 up to 0.66.
    assertThat(red.ap().orElseThrow()).isCloseTo((34 + 33 * 2 / 3.0) / 101, within(1e-12));
    assertThat(red.byCentre().averagePrecision().orElseThrow())
        .isCloseTo(56 / 101.0, within(1e-12));
  }

  @Test
  void laterPrecisionLiftsEarlier() {
    var red = figures(List.of(lamp(0), lamp(100)), seen(50, 0.9), seen(0, 0.8), seen(100, 0.7));
    assertThat(red.ap50().orElseThrow()).isCloseTo(2 / 3.0, within(1e-12));
  }

  @Test
  void aBoxTwoPixelsOffPassesFourOfTheTenOverlaps() {
    // 80 of 120 square pixels are shared: 0.67.
    var red = figures(List.of(lamp(0)), seen(2, 0.9));
    assertThat(red.ap().orElseThrow()).isCloseTo(0.4, within(1e-12));
  }

  @Test
  void aLampThatOverlapMissesIsFoundByItsCentre() {
    var red = figures(List.of(lamp(0)), seen(6.5, 0.9));
    assertThat(red.ap50()).hasValue(0);
    assertThat(red.byCentre().averagePrecision()).hasValue(1);
  }

  @Test
  void aSecondDetectionIsFalseButACrowdExcusesAnyNumber() {
    var crowd = new Target("lamp_red", new Box(100, 0, 80, 10), Role.CROWD);
    var red =
        figures(
            List.of(lamp(0), crowd), seen(110, 0.99), seen(150, 0.98), seen(0, 0.9), seen(1, 0.8));
    assertThat(List.of(red.labelled(), red.right(), red.wrong())).containsExactly(1L, 1L, 1L);
    assertThat(red.ap()).hasValue(1);
  }

  @Test
  void reliabilityIsTheShareRightAtEachScore() {
    var figures = new DetectionFigures();
    figures.add(
        CocoMatching.match(
            List.of(seen(0, 0.96), seen(50, 0.92), seen(70, 0.25)), List.of(lamp(0))),
        List.of(lamp(0)));
    assertThat(figures.reliability())
        .containsExactly(
            new DetectionFigures.Bin(1, 0.25, 0), new DetectionFigures.Bin(2, 0.94, 0.5));
  }

  private static DetectionFigures.Category figures(List<Target> targets, Detection... detections) {
    var figures = new DetectionFigures();
    figures.add(CocoMatching.match(List.of(detections), targets), targets);
    return figures.categories().get("lamp_red");
  }

  private static Target lamp(double x) {
    return new Target("lamp_red", new Box(x, 0, 10, 10), Role.OBJECT);
  }

  private static Detection seen(double x, double score) {
    return new Detection("lamp_red", new Box(x, 0, 10, 10), score, true, List.of());
  }
}
