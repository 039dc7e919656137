package lineside.per.internal.lamps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lineside.models.Models;
import lineside.signalling.internal.frame.LampColour;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LampDetectorTest {
  private static final LampDetector DETECTOR = LampDetector.load(Models.shipped());

  @AfterAll
  static void close() {
    DETECTOR.close();
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 8, 20, 50})
  void greenOverYellowIsFoundWithItsHeadFromFarToNear(double lens) {
    int side = (int) (12 * lens) + 31;
    double x = side / 2.0 + 0.3;
    double y = side / 2.0;
    Mat picture =
        new Sketch(side, side)
            .head(x, y, lens)
            .disc(x, y - 1.6 * lens, lens, Sketch.GREEN)
            .disc(x, y, lens, Sketch.YELLOW)
            .picture();

    for (Detections found :
        List.of(DETECTOR.inRegion(picture, lens).confident(), DETECTOR.inPicture(picture))) {
      assertThat(found.lamps())
          .extracting(SeenLamp::colour)
          .containsExactlyInAnyOrder(LampColour.GREEN, LampColour.YELLOW);
      for (SeenLamp lamp : found.lamps()) {
        assertThat(lamp.x()).isCloseTo(x, within(0.5 + lens / 10));
        assertThat(lamp.y())
            .isCloseTo(
                lamp.colour() == LampColour.GREEN ? y - 1.6 * lens : y, within(0.5 + lens / 10));
        assertThat(lamp.diameterPx()).isCloseTo(lens, within(1 + 0.4 * lens));
      }
      assertThat(found.heads()).hasSize(1);
      assertThat(found.heads().get(0).box().height()).isCloseTo(6 * lens, within(2.5 * lens));
    }
  }

  @Test
  void aDoubleYellowSixPixelsApartIsTwoLampsWhereverItFallsOnTheGrid() {
    for (double y = 30; y < 34; y += 0.5) {
      Mat picture =
          new Sketch(64, 64)
              .head(32, y, 3)
              .disc(32, y - 3, 3, Sketch.YELLOW)
              .disc(32, y + 3, 3, Sketch.YELLOW)
              .picture();
      assertThat(DETECTOR.inRegion(picture, 3).lamps())
          .filteredOn(lamp -> lamp.score() > 0.5)
          .extracting(SeenLamp::colour)
          .containsExactly(LampColour.YELLOW, LampColour.YELLOW);
    }
  }

  @Test
  void aBrightRedWithAYellowWhiteCoreIsRed() {
    Mat picture =
        new Sketch(96, 96)
            .head(48, 48, 9)
            .disc(48, 48, 15, new Scalar(35, 30, 130, 0))
            .disc(48, 48, 11, Sketch.RED)
            .disc(48, 48, 7, new Scalar(190, 245, 255, 0))
            .picture();
    assertThat(DETECTOR.inRegion(picture, 9).confident().lamps())
        .extracting(SeenLamp::colour)
        .containsExactly(LampColour.RED);
  }

  @Test
  void lowSunInEveryLensLightsNoLampButTheHeadIsSeen() {
    Mat picture =
        new Sketch(96, 96)
            .head(48, 48, 8)
            .disc(48, 35, 8, new Scalar(75, 100, 50, 0))
            .disc(48, 48, 8, new Scalar(45, 45, 125, 0))
            .disc(48, 61, 8, new Scalar(40, 100, 125, 0))
            .picture();
    Detections found = DETECTOR.inRegion(picture, 8).confident();
    assertThat(found.lamps()).isEmpty();
    assertThat(found.heads()).hasSize(1);
  }

  @Test
  void aRoundRoadSignIsNoRedLamp() {
    Mat picture =
        new Sketch(96, 96)
            .plate(new Box(47, 48, 2, 48), Sketch.BLACK)
            .disc(48, 40, 16, new Scalar(40, 40, 200, 0))
            .plate(Box.around(48, 40, 11, 3), Sketch.WHITE)
            .picture();
    assertThat(DETECTOR.inPicture(picture).lamps()).isEmpty();
  }

  @Test
  void aLampOnTheSeamOfTwoTilesIsFoundOnce() {
    Mat picture = new Sketch(1300, 90).head(1088, 40, 6).disc(1088, 40, 6, Sketch.RED).picture();
    assertThat(DETECTOR.inPicture(picture).lamps())
        .singleElement()
        .satisfies(lamp -> assertThat(lamp.x()).isCloseTo(1088, within(1.0)));
  }

  @Test
  void aRegionOfOnePixelHoldsNothing() {
    assertThat(DETECTOR.inRegion(new Sketch(1, 1).picture(), 40).lamps()).isEmpty();
  }
}
