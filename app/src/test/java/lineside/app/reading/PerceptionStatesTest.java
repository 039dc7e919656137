package lineside.app.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;

import java.util.List;
import java.util.Map;
import lineside.per.Abstention;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.Rtsa;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionCancel;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.c39.RtsaStatus;
import lineside.signalling.internal.frame.Catalogue;
import lineside.testkit.Tauro;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;

/** TAURO table 4. */
class PerceptionStatesTest {
  private final DetectionRequest request = Stage.of(Stage.head("three-lamp", "stop")).request();
  private Rtsa per =
      new Rtsa(Catalogue.builtIn(), Map.of(ActiveCab.CAB_1, Stage.CAMERA), Stage.NETWORKS);

  @Test
  @Tauro({"8.2.1.1.1", "8.2.2.1.2", "8.2.2.1.5", "8.2.2.1.6", "8.2.2.1.8", "8.2.2.2.2"})
  void needsAPoseAndTheConverterAndIsActiveFromRequestToCancel() {
    per.receive(0, ActiveCab.CAB_1);
    per.receive(0, request);
    assertThat(per.report(0).status()).isEqualTo(RtsaStatus.NOT_AVAILABLE);
    assertThat(alive(0.1)).isEqualTo(RtsaStatus.AVAILABLE);

    per.receive(0.2, request);
    assertThat(per.report(0.2).response())
        .contains(
            new DetectionReport.Response(
                1, 7, List.of(new FrameAspect(1, SignalVector.NOT_DETECTED, false))));

    per.receive(0.3, new DetectionCancel());
    assertThat(per.report(0.3).status()).isEqualTo(RtsaStatus.AVAILABLE);
  }

  @Test
  void silenceOfLocalizationOrOfTheConverterEndsTheRequest() {
    alive(0);
    per.receive(0, request);
    assertThat(per.report(1.2).status()).isEqualTo(RtsaStatus.NOT_AVAILABLE);
    assertThat(per.abstention(1.2)).contains(Abstention.NO_POSE);
    assertThat(alive(1.3)).isEqualTo(RtsaStatus.AVAILABLE);
    per.locate(Stage.pose(3.5, 300, 0, 0));
    assertThat(per.report(3.5).status()).isEqualTo(RtsaStatus.NOT_AVAILABLE);
  }

  @Test
  @Tauro("8.2.2.1.1")
  void onlyTheActiveCabsCameraIsRead() {
    alive(0);
    per.receive(0, request);
    assertThat(sees(ActiveCab.CAB_2, 0.1)).isFalse();
    assertThat(sees(ActiveCab.CAB_1, 0.2)).isTrue();
    per.receive(0.3, ActiveCab.CAB_2);
    assertThat(per.report(0.3).status()).isEqualTo(RtsaStatus.NOT_AVAILABLE);
  }

  @Test
  void cameraWithoutPicturesFailsUntilOneComes() {
    alive(0);
    per.receive(0, request);
    for (double timeS = 0.5; timeS < 2.6; timeS += 0.5) {
      assertThat(alive(timeS)).isEqualTo(RtsaStatus.ACTIVE);
    }
    assertThat(alive(3)).isEqualTo(RtsaStatus.FAILURE);
    sees(ActiveCab.CAB_1, 3.1);
    assertThat(alive(3.2)).isEqualTo(RtsaStatus.AVAILABLE);
  }

  @Test
  void unknownFrameTypeIsSaidAndNotGuessed() {
    per = new Rtsa(Catalogue.of(List.of()), Map.of(ActiveCab.CAB_1, Stage.CAMERA), Stage.NETWORKS);
    alive(0);
    per.receive(0, request);
    sees(ActiveCab.CAB_1, 0.1);
    assertThat(per.abstention(0.1)).contains(Abstention.UNKNOWN_FRAME_TYPE);
  }

  private RtsaStatus alive(double timeS) {
    per.locate(Stage.pose(timeS, 300, 0, 0));
    per.receive(timeS, ActiveCab.CAB_1);
    return per.report(timeS).status();
  }

  private boolean sees(ActiveCab cab, double timeS) {
    try (Picture grey = Picture.ofBgr(timeS, new Mat(360, 640, CV_8UC3, Scalar.all(100)))) {
      return per.see(cab, grey, Stage.pose(timeS, 300, 0, 0)).isPresent();
    }
  }
}
