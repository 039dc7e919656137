package lineside.per.internal.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lineside.per.internal.calibration.BoardView.Corner;
import lineside.per.internal.camera.Distortion;
import lineside.per.internal.camera.Distortion.Model;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Pixel;
import lineside.signalling.internal.geo.Vector3;
import org.junit.jupiter.api.Test;

/** The fit alone, on corners with 0.1 px of noise. */
class LensEstimateTest {
  private final Random random = new Random(3);

  private List<BoardView> views(Lens lens, double tilt) {
    List<BoardView> views = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      double[] change = {spread(tilt), spread(tilt), spread(0.3), spread(7), spread(3), spread(2)};
      BoardPose pose =
          new BoardPose(
                  new Vector3(-4, -2.5, lens.fx() / 70), new Vector3(1, 0, 0), new Vector3(0, 1, 0))
              .changed(change, 0);
      List<Corner> corners = new ArrayList<>();
      for (int n = 0; n < 54; n++) {
        Pixel at = pose.project(new Corner(n % 9, n / 9, new Pixel(0, 0)), lens);
        Pixel seen =
            new Pixel(at.x() + 0.1 * random.nextGaussian(), at.y() + 0.1 * random.nextGaussian());
        if (lens.sees(seen)) {
          corners.add(new Corner(n % 9, n / 9, seen));
        }
      }
      if (corners.size() >= 20) {
        views.add(new BoardView(i, corners));
      }
    }
    return views;
  }

  private double spread(double bound) {
    return random.nextDouble(-bound, bound);
  }

  @Test
  void aTelephotoLensIsFoundWithinItsStatedError() {
    Lens lens = new Lens(1280, 720, 3000, 3000, 660, 340, new Distortion(Model.BROWN, 0.2));
    LensEstimate estimate = LensEstimate.fit(views(lens, 0.6), 1280, 720);
    assertThat(estimate.determined()).isTrue();
    assertThat(estimate.lens().fx()).isCloseTo(3000, within(3 * estimate.focalSigmaPx()));
    assertThat(estimate.lens().cx()).isCloseTo(660, within(3 * estimate.centreSigmaPx()));
    assertThat(estimate.errorPx()).isCloseTo(0.14, within(0.02));
  }

  @Test
  void anActionCameraGetsTheFisheyeModel() {
    Lens lens = new Lens(1280, 720, 480, 480, 630, 365, new Distortion(Model.FISHEYE, 0.03));
    Lens found = LensEstimate.fit(views(lens, 0.5), 1280, 720).lens();
    assertThat(found.distortion().model()).isEqualTo(Model.FISHEYE);
    assertThat(found.fx()).isCloseTo(480, within(2.0));
  }

  @Test
  void aViewOfABentBoardIsLeftOut() {
    List<BoardView> views = views(Lens.pinhole(1280, 720, 1000), 0.6);
    List<Corner> bent =
        views.get(0).corners().stream()
            .map(
                c ->
                    new Corner(
                        c.column(),
                        c.row(),
                        new Pixel(c.pixel().x(), c.pixel().y() + 3 * Math.sin(c.column()))))
            .toList();
    views.set(0, new BoardView(0, bent));
    LensEstimate estimate = LensEstimate.fit(views, 1280, 720);
    assertThat(estimate.views().get(0).used()).isFalse();
    assertThat(estimate.lens().fx()).isCloseTo(1000, within(4.0));
  }

  @Test
  void boardsThatAllFaceTheCameraSettleNothing() {
    assertThat(LensEstimate.fit(views(Lens.pinhole(1280, 720, 1000), 1e-3), 1280, 720).determined())
        .isFalse();
  }
}
