package lineside.app;

import static lineside.app.StoredFormatsTest.STORED;
import static lineside.signalling.c39.ActiveCab.CAB_1;
import static lineside.signalling.c39.ActiveCab.CAB_2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;
import static org.bytedeco.opencv.global.opencv_imgcodecs.imwrite;
import static org.bytedeco.opencv.global.opencv_imgproc.LINE_AA;
import static org.bytedeco.opencv.global.opencv_imgproc.circle;

import java.nio.file.Path;
import lineside.per.CabVideo;
import lineside.per.LampFinder;
import lineside.per.Perception;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.geo.Pose;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Point;
import org.bytedeco.opencv.opencv_core.Rect;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Perception through its API alone. {@code .ci/library} reads a whole ride with it. */
class LibraryPerceptionTest {
  private static final Pose POSE =
      new Pose(0, new GeoPoint(50, 7, 100), 0, 0, 0, 10, Pose.Bounds.TAURO);

  private static Perception.Builder withCamera() {
    return Perception.builder().camera(CAB_1, STORED.resolve("camera.yaml"), 0);
  }

  @Test
  void aLampIsFoundInAPictureFile(@TempDir Path dir) {
    Path file = dir.resolve("signal.png");
    try (var sky = new Mat(160, 200, CV_8UC3, new Scalar(215, 185, 160, 0))) {
      new Mat(sky, new Rect(87, 50, 26, 60)).put(Scalar.all(28));
      circle(sky, new Point(100, 96), 5, new Scalar(50, 45, 255, 0), -1, LINE_AA, 0);
      imwrite(file.toString(), sky);
    }

    try (CabVideo video = CabVideo.open(file);
        LampFinder finder = LampFinder.shipped()) {
      assertThatIllegalStateException().isThrownBy(video::bgr);
      assertThat(video.next()).isTrue();
      assertThat(finder.find(video.bgr()))
          .singleElement()
          .satisfies(
              lamp -> assertThat(lamp.colour()).isEqualTo("red"),
              lamp -> assertThat(lamp.y()).isCloseTo(96.5, within(1.5)));
      assertThat(video.next()).isFalse();
    }
  }

  @Test
  void aPictureMustFitItsCabsCameraAndStaysTheCallers() {
    try (var large = new Mat(1080, 1920, CV_8UC3, Scalar.all(90));
        Perception asCalibrated = withCamera().build();
        Perception resized = withCamera().pictureSize(1920, 1080).build()) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> asCalibrated.see(CAB_1, large, POSE))
          .withMessageContainingAll("960x540", "pictureSize");
      assertThatIllegalArgumentException().isThrownBy(() -> resized.see(CAB_2, large, POSE));

      resized.see(CAB_1, large, POSE);

      assertThat(large.ptr(5, 5).get()).isEqualTo((byte) 90);
      assertThat(resized.report(0).response()).isEmpty();
    }
  }

  @Test
  void settingsThatMakeNoSenseAreRefusedAtOnce() {
    assertThatIllegalStateException().isThrownBy(Perception.builder()::build);
    assertThatIllegalArgumentException().isThrownBy(() -> withCamera().proceedScore(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> withCamera().provider("abacus"));
  }
}
