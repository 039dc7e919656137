package lineside.per.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;

import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.photometry.Patch;
import lineside.per.internal.picture.Region;
import lineside.signalling.internal.frame.LampColour;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** At 20 px a metre a dark head stands at x = 50 to 62, and a road light shows just right of it. */
class BackboardTest {
  private static final int DAY = 150;
  private static final int NIGHT = 16;
  private static final Box HEAD = new Box(50, 40, 12, 30);
  private static final Box AROUND_THE_ROAD_LIGHT = new Box(61, 42, 12, 30);
  private static final SeenLamp ROAD_LIGHT = yellow(67, 66);
  private static final SeenLamp OWN = yellow(56, 64);

  private static SeenLamp yellow(double x, double y) {
    return new SeenLamp(LampColour.YELLOW, x, y, 3, 0.9, 0, true);
  }

  private static Patch before(int groundGrey) {
    int boardGrey = groundGrey / 6;
    try (var pixels = new Mat(120, 120, CV_8UC3, Scalar.all(groundGrey))) {
      new Mat(pixels, new Rect(50, 40, 12, 30)).put(Scalar.all(boardGrey));
      new Mat(pixels, new Rect(65, 62, 4, 9)).put(Scalar.all(boardGrey));
      return new Patch(new Region(0, 0, 120, 120), pixels);
    }
  }

  /** The map has the head where it stands. */
  private static boolean standsApart(int groundGrey, Box outline, SeenLamp light) {
    var shift = new Pixel(outline.centreX() - HEAD.centreX(), outline.centreY() - HEAD.centreY());
    return new Backboard(before(groundGrey), outline).standsApart(light, shift, 20);
  }

  @ParameterizedTest
  @ValueSource(ints = {DAY, NIGHT})
  void lightBesideTheBoardIsSeenPastTheSignal(int groundGrey) {
    assertThat(standsApart(groundGrey, AROUND_THE_ROAD_LIGHT, ROAD_LIGHT)).isTrue();
    assertThat(standsApart(groundGrey, HEAD, OWN)).isFalse();
  }

  @Test
  void faintBoardCountsOnlyIfItIsNearerToTheMappedPlace() {
    var board = new Backboard(before(NIGHT), AROUND_THE_ROAD_LIGHT);
    assertThat(board.standsApart(ROAD_LIGHT, new Pixel(2, 0), 20)).isFalse();
  }

  @Test
  void headThatIsSmallerThanItsTypeKeepsItsLight() {
    assertThat(standsApart(DAY, HEAD.grown(7), OWN)).isFalse();
  }

  @Test
  void headThatIsTallerThanItsTypeKeepsALightThatGlares() {
    assertThat(standsApart(DAY, new Box(50, 64, 12, 12), yellow(56, 69))).isFalse();
  }

  @Test
  void boardShowsAgainstTheNightSkyButNotInATunnel() {
    assertThat(new Backboard(before(DAY), HEAD).fills()).isTrue();
    assertThat(new Backboard(before(NIGHT), HEAD).fills()).isTrue();
    assertThat(new Backboard(before(5), HEAD).fills()).isFalse();
  }
}
