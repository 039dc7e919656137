package lineside.per.internal.rails;

import static lineside.per.internal.rails.PaintedTrack.STRAIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.picture.Picture;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.geo.Vector3;
import org.junit.jupiter.api.Test;

class RailAlignerTest {
  private static final int SHINY = 190;
  private static final double SIGNAL_M = 140;

  private final PaintedTrack line = new PaintedTrack();

  RailAlignerTest() {
    line.yawDeg = 4;
    line.pitchDeg = -3;
  }

  private View align(TrackAhead map) {
    return align(new RailAligner(line.camera(), 0), map, 0);
  }

  private View align(RailAligner aligner, TrackAhead map, double timeS) {
    try (Picture picture = line.picture(timeS)) {
      return aligner.align(picture, PaintedTrack.pose(), map);
    }
  }

  private static Vector3 signal(DoubleUnaryOperator track) {
    return new Vector3(track.applyAsDouble(SIGNAL_M) + 2.5, SIGNAL_M, 5);
  }

  private static Projection project(View view, Vector3 point) {
    return view.project(PaintedTrack.FRAME.toGeo(point)).orElseThrow();
  }

  /** The real signal lies within the error stated for the mapped one, which is given in metres. */
  private double sigmaM(View view, DoubleUnaryOperator mapped, DoubleUnaryOperator real) {
    Projection expected = project(view, signal(mapped));
    Pixel truth = line.pixel(signal(real));
    assertThat(expected.pixel().x()).isCloseTo(truth.x(), within(3 * expected.sigmaX()));
    assertThat(expected.pixel().y()).isCloseTo(truth.y(), within(3 * expected.sigmaY()));
    return expected.sigmaX() / expected.pixelsPerM();
  }

  /** Leaves at 30 m on a radius of 500 m, and runs on 4.5 m to the right. */
  private static double crossover(double aheadM) {
    double t = Math.max(0, Math.min(1, (aheadM - 30) / 95));
    return 4.5 * (t < 0.5 ? 2 * t * t : 1 - 2 * (1 - t) * (1 - t));
  }

  @Test
  void theOwnRailsAreThoseUnderTheCameraThoughTheNeighboursShineMore() {
    line.rails(STRAIGHT, 130).rails(aheadM -> -4.5, 240).rails(aheadM -> 4.5, 240);
    View view = align(PaintedTrack.map(STRAIGHT, Survey.SURVEYED));
    assertThat(sigmaM(view, STRAIGHT, STRAIGHT)).isLessThan(0.4);
    assertThat(view.vanishingPoint().orElseThrow().distanceTo(line.pixel(new Vector3(0, 1e6, 0))))
        .isLessThan(1.5);
    assertThat(view.mount().yawRightDeg()).isCloseTo(4, within(0.2));
    assertThat(view.leftRail().get(20).x()).isLessThan(view.rightRail().get(20).x());
  }

  @Test
  void withOnlyTheNeighboursRailsInSightTheWidePriorStays() {
    line.rails(aheadM -> -4.5, SHINY).rails(aheadM -> 4.5, SHINY);
    TrackAhead map = PaintedTrack.map(STRAIGHT, Survey.SURVEYED);
    View view = align(map);
    assertThat(view.railsFound()).isFalse();
    assertThat(sigmaM(view, STRAIGHT, STRAIGHT))
        .isGreaterThan(7)
        .isEqualTo(
            sigmaM(
                new RailAligner(line.camera(), 0).predict(PaintedTrack.pose(), map),
                STRAIGHT,
                STRAIGHT));
  }

  @Test
  void oneRailIsNotEnough() {
    line.line(aheadM -> 0.75, SHINY);
    assertThat(align(PaintedTrack.map(STRAIGHT, Survey.SURVEYED)).railsFound()).isFalse();
  }

  @Test
  void darkRailsInSnowOnACurveThroughABarrelLens() {
    DoubleUnaryOperator curve = aheadM -> -aheadM * aheadM / 1000;
    line.ground = 220;
    line.k1 = -0.25;
    line.rails(curve, 60);
    assertThat(sigmaM(align(PaintedTrack.map(curve, Survey.SURVEYED)), curve, curve)).isLessThan(1);
  }

  @Test
  void aMapThatTheRailsContradictIsNoLongerTrusted() {
    DoubleUnaryOperator real = aheadM -> aheadM * aheadM / 5000;
    line.rails(real, SHINY);
    View view = align(PaintedTrack.map(STRAIGHT, Survey.SURVEYED));
    assertThat(view.survey()).isEqualTo(Survey.SKETCHED);
    assertThat(sigmaM(view, STRAIGHT, real)).isLessThan(1);
  }

  @Test
  void aSurveyedMapPicksItsLegOfASwitch() {
    line.rails(STRAIGHT, 140).rails(RailAlignerTest::crossover, 240);
    View view = align(PaintedTrack.map(STRAIGHT, Survey.SURVEYED));
    assertThat(sigmaM(view, STRAIGHT, STRAIGHT)).isLessThan(0.6);
  }

  @Test
  void aSketchHalfwayBetweenTheLegsOfASwitchCoversBoth() {
    line.rails(STRAIGHT, SHINY).rails(RailAlignerTest::crossover, SHINY);
    DoubleUnaryOperator sketch = aheadM -> crossover(aheadM) / 2;
    View view = align(PaintedTrack.map(sketch, Survey.SKETCHED));
    assertThat(sigmaM(view, sketch, STRAIGHT)).isGreaterThan(1.5);
    assertThat(sigmaM(view, sketch, RailAlignerTest::crossover)).isGreaterThan(1.5);
  }

  @Test
  void theErrorIsCommonToTheSignalAndItsNeighbour() {
    View view =
        new RailAligner(line.camera(), 0)
            .predict(PaintedTrack.pose(), PaintedTrack.map(STRAIGHT, Survey.SURVEYED));
    Projection own = project(view, signal(STRAIGHT));
    Projection neighbour = project(view, signal(aheadM -> -4.5));
    double apart = 0;
    for (int k = 0; k < View.ERRORS; k++) {
      apart += Math.pow(own.dx(k) - neighbour.dx(k), 2);
    }
    assertThat(Math.sqrt(apart)).isLessThan(own.sigmaX() / 20);
    assertThat(own.covariance(neighbour)[0][0])
        .isGreaterThan(0.99 * own.sigmaX() * neighbour.sigmaX());
    assertThat(own.moved(-4.5, 0, 0).distanceTo(neighbour.pixel())).isLessThan(0.1);
    // 2.5 m right and 2.2 m above the camera, at 140 m and 900 px of focal length.
    assertThat(own.pixel().distanceTo(new Pixel(399.5 + 16.07, 224.5 - 14.14))).isLessThan(0.1);
    assertThat(view.project(PaintedTrack.FRAME.toGeo(new Vector3(2.5, -10, 5)))).isEmpty();
  }

  @Test
  void aKnockedCameraAndATunnelAreNoticedAtOnce() {
    line.rails(STRAIGHT, SHINY);
    RailAligner aligner = new RailAligner(line.camera(), 0);
    TrackAhead map = PaintedTrack.map(STRAIGHT, Survey.SURVEYED);
    for (int n = 0; n < 10; n++) {
      line.yawDeg = n < 7 ? 4 - 0.2 * n : -4;
      assertThat(sigmaM(align(aligner, map, 0.04 * n), STRAIGHT, STRAIGHT)).isLessThan(0.4);
    }
    try (Picture dark = new PaintedTrack().picture(0.4)) {
      assertThat(aligner.align(dark, PaintedTrack.pose(), map).railsFound()).isFalse();
    }
    assertThat(align(aligner, map, 0.44).railsFound()).isTrue();
  }

  @Test
  void withoutATrackUnderThePoseOnlyThePoseCounts() {
    line.rails(STRAIGHT, SHINY);
    GeoPoint here = PaintedTrack.FRAME.origin();
    for (TrackAhead map :
        List.of(
            TrackAhead.of(List.of(here, here), 1.435, Survey.SURVEYED),
            PaintedTrack.map(aheadM -> 60, Survey.SURVEYED))) {
      View view = align(map);
      assertThat(view.railsFound()).isFalse();
      assertThat(sigmaM(view, STRAIGHT, STRAIGHT)).isGreaterThan(7);
    }
  }

  @Test
  void aCameraBehindTheFrontEndIsFurtherFromTheSignal() {
    Pose pose = PaintedTrack.pose();
    View view =
        new RailAligner(line.camera(), 3)
            .predict(pose, PaintedTrack.map(STRAIGHT, Survey.SURVEYED));
    assertThat(project(view, signal(STRAIGHT)).depthM()).isCloseTo(SIGNAL_M + 3, within(0.05));
  }
}
