package lineside.per.internal.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lineside.per.internal.camera.Distortion.Model;
import org.junit.jupiter.api.Test;

class LensTest {
  private static Lens lens(Model model, double... k) {
    return new Lens(1280, 720, 1000, 1000, 640, 360, new Distortion(model, k));
  }

  @Test
  void barrelDistortionDrawsAPointInwards() {
    // r² = 0.25: gain 1 - 0.2 r² = 0.95; p1 adds 2 p1 x y = 0.0024 and p1 (r² + 2 y²) = 0.0043.
    Pixel pixel = lens(Model.BROWN, -0.2, 0, 0.01, 0).project(new Ray(0.4, 0.3));
    assertThat(pixel.x()).isCloseTo(640 + 380 + 2.4, within(1e-9));
    assertThat(pixel.y()).isCloseTo(360 + 285 + 4.3, within(1e-9));
  }

  @Test
  void aFisheyeMapsAnglesToDistances() {
    assertThat(lens(Model.FISHEYE).project(new Ray(1, 0)).x())
        .isCloseTo(640 + 1000 * Math.PI / 4, within(1e-9));
  }

  @Test
  void aSignalBesideTheTrainDoesNotFoldIntoThePicture() {
    // The bare polynomial r (1 - 0.25 r²) is back at the centre at r = 2.
    Lens lens = lens(Model.BROWN, -0.25, 0, 0, 0);
    assertThat(lens.sees(lens.project(new Ray(2, 0)))).isFalse();
  }

  @Test
  void theRayOfAPixelProjectsOntoIt() {
    Pixel corner = new Pixel(20, 700);
    for (Lens lens :
        List.of(
            lens(Model.BROWN, -0.3, 0.1, 0.002, -0.001, 0.01),
            lens(Model.BROWN, 0.4, 0.6, 0, 0),
            lens(Model.FISHEYE, 0.05, -0.01))) {
      assertThat(lens.project(lens.ray(corner)).distanceTo(corner)).isLessThan(1e-4);
    }
  }

  @Test
  void aFieldOfViewGivesTheFocalLength() {
    Lens lens = Lens.ofFieldOfView(1920, 1080, 90);
    assertThat(lens.fx()).isCloseTo(960, within(1e-9));
    assertThat(lens.fieldOfViewDeg()).isCloseTo(90, within(1e-9));
  }
}
