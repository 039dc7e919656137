package lineside.per.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;
import org.junit.jupiter.api.Test;

class PictureTest {
  private final AtomicInteger releases = new AtomicInteger();
  private final Random random = new Random(1);
  private final Picture picture =
      Picture.of(
          1.5,
          new YuvPixels(31, 21, noise(), noise(), noise(), 1, 1, ColourMatrix.BT709, false),
          releases::incrementAndGet);

  private Plane noise() {
    byte[] bytes = new byte[40 * 21];
    random.nextBytes(bytes);
    return new Plane(new BytePointer(bytes), 40);
  }

  @Test
  void aRegionHasTheColoursThatTheWholePictureHasThere() {
    for (Region region :
        List.of(new Region(7, 5, 9, 6), new Region(0, 0, 2, 3), new Region(28, 18, 3, 3))) {
      try (Mat whole = picture.bgr();
          Mat part = picture.bgr(region)) {
        Mat cut = whole.apply(new Rect(region.x(), region.y(), region.width(), region.height()));
        assertThat(opencv_core.norm(part, cut, opencv_core.NORM_INF, new Mat())).isZero();
      }
    }
  }

  @Test
  void aRegionMustLieInThePicture() {
    Region partly = Region.covering(-5.5, 18.2, 3.1, 1e30);
    assertThatThrownBy(() -> picture.bgr(partly)).isInstanceOf(IllegalArgumentException.class);
    assertThat(partly.intersection(picture.bounds())).isEqualTo(new Region(0, 18, 5, 3));
  }

  @Test
  void thePixelsAreFreedOnceAndNotReadAfterwards() {
    Luma luma = picture.luma();
    picture.retimed(9).close();
    picture.close();
    assertThat(releases).hasValue(1);
    assertThatThrownBy(() -> luma.at(0, 0)).hasMessageContaining("closed");
    assertThatThrownBy(picture::bgr).hasMessageContaining("closed");
  }
}
