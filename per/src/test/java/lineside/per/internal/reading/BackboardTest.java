package lineside.per.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;

import java.util.List;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.photometry.Patch;
import lineside.per.internal.picture.Region;
import lineside.signalling.internal.frame.LampColour;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;

/** At 20 px a metre a dark head stands at x = 50 to 62, and a road light shows just right of it. */
class BackboardTest {
  private static final Box HEAD = new Box(50, 40, 12, 30);
  private static final Box AROUND_THE_ROAD_LIGHT = new Box(61, 42, 12, 30);
  private static final SeenLamp ROAD_LIGHT = yellow(67, 66);
  private static final SeenLamp OWN = yellow(56, 64);

  private static SeenLamp yellow(double x, double y) {
    return new SeenLamp(LampColour.YELLOW, x, y, 3, 0.9, 0, true);
  }

  private static Patch before(int groundGrey) {
    try (var pixels = new Mat(120, 120, CV_8UC3, Scalar.all(groundGrey))) {
      new Mat(pixels, new Rect(50, 40, 12, 30)).put(Scalar.all(25));
      new Mat(pixels, new Rect(65, 62, 4, 9)).put(Scalar.all(25));
      return new Patch(new Region(0, 0, 120, 120), pixels);
    }
  }

  @Test
  void lightBesideTheBoardIsSeenPastTheSignal() {
    assertThat(Backboard.standsApart(before(150), AROUND_THE_ROAD_LIGHT, ROAD_LIGHT, 20)).isTrue();
    assertThat(Backboard.standsApart(before(150), HEAD, OWN, 20)).isFalse();
  }

  @Test
  void headThatIsSmallerThanItsTypeKeepsItsLight() {
    assertThat(Backboard.standsApart(before(150), HEAD.grown(7), OWN, 20)).isFalse();
  }

  @Test
  void headThatIsTallerThanItsTypeKeepsALightThatGlares() {
    assertThat(Backboard.standsApart(before(150), new Box(50, 64, 12, 12), yellow(56, 69), 20))
        .isFalse();
  }

  @Test
  void inTheDarkNoBoardIsFound() {
    assertThat(Backboard.fills(before(150), HEAD)).isTrue();
    assertThat(Backboard.fills(before(30), HEAD)).isFalse();
  }

  @Test
  void lightsBesideAFollowedBoardAreLeftOut() {
    assertThat(Lights.notBeside(List.of(OWN, ROAD_LIGHT), HEAD, 20)).containsExactly(OWN);
  }
}
