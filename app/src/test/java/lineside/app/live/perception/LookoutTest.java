package lineside.app.live.perception;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.app.live.ShortLine;
import lineside.app.live.health.Trouble;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.CabCamera;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.FrameAspect;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;

class LookoutTest {
  private double nowS;

  private final Lookout lookout =
      new Lookout(
          "camera_a",
          new Eye() {
            @Override
            public Eye.Status status() {
              return new Eye.Status(1, OptionalDouble.of(nowS), "");
            }

            @Override
            public Optional<Arrival> take(double waitS) {
              return Optional.empty();
            }
          },
          Path.of("camera.yaml"),
          new CabCamera(ShortLine.CAMERA, 0));

  @Test
  void aPictureThatRepeatsAtRestIsNeverNewAndAtLengthAFault() {
    assertThat(show(0, 640, 360, 90)).isEqualTo(Lookout.Verdict.NEW);

    assertThat(show(4, 640, 360, 90)).isEqualTo(Lookout.Verdict.REPEATED);
    assertThat(lookout.condition(nowS, false).trouble()).isEmpty();
    show(10, 640, 360, 90);
    assertThat(lookout.condition(nowS, false).trouble()).contains(Trouble.CAMERA_FROZEN);

    assertThat(show(11, 640, 360, 91)).isEqualTo(Lookout.Verdict.NEW);
    assertThat(lookout.condition(nowS, false).trouble()).isEmpty();
  }

  @Test
  void aLampThatChangesInAStillPictureMakesItNew() {
    show(0, 640, 360, 90);
    show(1, 640, 360, 90);

    try (var grey = new Scalar(90, 90, 90, 0);
        var place = new Rect(106, 106, 5, 5);
        var bgr = new Mat(360, 640, opencv_core.CV_8UC3, grey);
        Mat lamp = bgr.apply(place);
        Picture picture = Picture.ofBgr(2, bgr)) {
      opencv_core.bitwise_not(lamp, lamp);

      assertThat(lookout.inspect(picture, false)).isEqualTo(Lookout.Verdict.NEW);
    }
  }

  @Test
  void anotherSizeScalesTheLensAndAnotherShapeIsRefused() {
    show(0, 320, 180, 90);
    assertThat(lookout.camera().camera().lens().fx()).isEqualTo(450);

    assertThat(show(1, 320, 240, 90)).isEqualTo(Lookout.Verdict.UNFIT);
    assertThat(lookout.condition(nowS, false).text())
        .contains("camera.yaml", "another aspect ratio");
  }

  @Test
  void aStaleYellowStillRestrictsAndAStaleRedStaysSafe() {
    var yellow = new FrameAspect(1, SignalVector.of("07FFFFFFFFFF"), true);
    var red = new FrameAspect(2, SignalVector.STOP, true);
    var report =
        DetectionReport.active(10, new DetectionReport.Response(1, 1, List.of(yellow, red)));

    assertThat(Freshness.vetted(report, 9.6)).isEqualTo(report);
    for (double pictureS : new double[] {9.4, 10.5}) {
      assertThat(Freshness.vetted(report, pictureS).response().orElseThrow().frames())
          .containsExactly(new FrameAspect(1, yellow.vector(), false), red);
    }
  }

  private Lookout.Verdict show(double timeS, int width, int height, int grey) {
    nowS = timeS;
    try (var colour = new Scalar(grey, grey, grey, 0);
        Picture picture =
            Picture.ofBgr(timeS, new Mat(height, width, opencv_core.CV_8UC3, colour))) {
      return lookout.inspect(picture, false);
    }
  }
}
