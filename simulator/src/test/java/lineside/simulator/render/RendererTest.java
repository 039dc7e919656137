package lineside.simulator.render;

import static lineside.simulator.render.Approach.LINE;
import static lineside.simulator.render.Approach.OPTICS;
import static lineside.simulator.render.Approach.from;
import static lineside.simulator.render.Approach.photo;
import static lineside.simulator.render.Approach.scene;
import static lineside.simulator.render.Approach.signal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import lineside.simulator.render.Approach.Photo;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.scene.Fixture;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.Tunnel;
import org.bytedeco.opencv.opencv_core.Mat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RendererTest {
  private static final Scene RED = scene(signal("three-lamp", "stop"));
  private static final Conditions CLEAN = Conditions.DAY.withNoise(0);

  @Test
  void aLampAppearsWhereThePinholePutsIt() {
    Photo photo = photo(RED, CLEAN, from(50));

    // 2.5 m right of the camera and 1.35 m above it, at 1000 px / 50 m = 20 px a metre.
    assertThat(photo.light().box().centre().x()).isCloseTo(320 + 50, within(0.01));
    assertThat(photo.light().box().centre().y()).isCloseTo(180 - 27, within(0.01));
    assertThat(photo.truth.frames().get(0).box().height()).isCloseTo(26, within(0.01));
    assertThat(Rgb.red(photo.at(370, 153))).isGreaterThan(245);
    assertThat(Rgb.red(photo.at(368, 153))).isCloseTo(Rgb.red(photo.at(372, 153)), within(3));
    assertThat(Rgb.red(photo.at(370, 143))).as("the backboard").isLessThan(70);
  }

  @Test
  void turningTheCameraRightAndUpMovesTheVanishingPointLeftAndDown() {
    Shot turned = new Shot(0, from(50).camera().turned(5, 2, 0), 0);

    Truth.Point point = photo(RED, CLEAN, turned).truth.vanishingPoint().orElseThrow();

    double tan5 = Math.tan(Math.toRadians(5));
    assertThat(point.x()).isCloseTo(320 - 1000 * tan5 / Math.cos(Math.toRadians(2)), within(0.01));
    assertThat(point.y()).isCloseTo(180 + 1000 * Math.tan(Math.toRadians(2)), within(0.01));
  }

  @Test
  void rollingTheCameraClockwiseLiftsWhatIsOnTheRight() {
    Shot rolled = new Shot(0, from(50).camera().turned(0, 0, 90), 0);

    Truth.Point lamp = photo(RED, CLEAN, rolled).light().box().centre();

    assertThat(lamp.x()).isCloseTo(320 - 27, within(0.01));
    assertThat(lamp.y()).isCloseTo(180 - 50, within(0.01));
  }

  @Test
  void railHeadsAreBrightAndOneGaugeApart() {
    Photo photo = photo(RED, CLEAN, from(50));

    // Row 330 sees the rail tops at 20 m, where their middles, 0.7525 m out, are 37.6 px out.
    for (int side = -1; side <= 1; side += 2) {
      assertThat(Rgb.green(photo.at(320 + side * 38, 330))).isGreaterThan(190);
      assertThat(Rgb.green(photo.at(320 + side * 34.5, 330))).isLessThan(110);
    }
  }

  @Test
  void aLampUnderAPixelWideStillShowsItsColour() {
    Photo photo = photo(RED, CLEAN, from(280));

    int colour = photo.at(photo.light().box().centre());
    assertThat(photo.light().box().width()).isLessThan(1);
    assertThat(Rgb.red(colour) - Rgb.green(colour)).isGreaterThan(80);
  }

  @Test
  void aNearLampHasAWhiteCoreInAColouredRim() {
    Photo photo = photo(RED, Conditions.of(Weather.NIGHT).withNoise(0), from(25));

    Truth.Box lens = photo.light().box();
    int rim = photo.at(lens.x() - 1, lens.centre().y());
    assertThat(Rgb.blue(photo.at(lens.centre()))).isGreaterThan(220);
    assertThat(Rgb.red(rim)).isGreaterThan(3 * Rgb.green(rim));
  }

  @ParameterizedTest
  @EnumSource(Weather.class)
  void aRegionLooksAsItDoesInTheWholePicture(Weather weather) {
    Shot shot = new Shot(1.4, from(60).camera().turned(1, -1, 2), 20);
    Photo whole = photo(RED, Conditions.of(weather), shot);
    try (var renderer = new Renderer(RED, OPTICS, Conditions.of(weather), 1);
        var picture = new Mat()) {
      Photo part = Photo.of(renderer.render(shot, new Region(251, 77, 203, 900), picture), picture);

      int worst = 0;
      for (int y = 77; y < OPTICS.height(); y++) {
        for (int x = 251; x < 454; x++) {
          worst = Math.max(worst, Math.abs(Rgb.green(part.at(x, y)) - Rgb.green(whole.at(x, y))));
        }
      }
      assertThat(worst).isLessThanOrEqualTo(2);
      assertThat(part.at(250, 200)).isZero();
      assertThat(part.truth).isEqualTo(whole.truth);
    }
  }

  @Test
  void aPictureDoesNotDependOnThoseBeforeIt() {
    try (var renderer = new Renderer(RED, OPTICS, Conditions.DAY, 1);
        var picture = new Mat()) {
      renderer.render(from(-200), picture);
      Photo later = Photo.of(renderer.render(from(80), picture), picture);

      assertThat(later.bgr).isEqualTo(photo(RED, Conditions.DAY, from(80)).bgr);
    }
  }

  @Test
  void aMastInTheLineOfSightHidesTheLamp() {
    var mast = new Fixture(Fixture.Kind.MAST, LINE.placementAt(280).moved(0, 2, 0));
    Scene screened = RED.withFixtures(List.of(mast));

    Photo photo = photo(screened, CLEAN, from(100));

    assertThat(photo.light().hidden()).isTrue();
    assertThat(Rgb.red(photo.at(photo.light().box().centre()))).isLessThan(140);
    assertThat(photo(screened, CLEAN, from(40)).light().hidden()).isFalse();
  }

  @Test
  void aSignalForTheOtherDirectionShowsOnlyItsBack() {
    Shot beyond = new Shot(0, from(-50).camera().turned(180, 0, 0), 0);

    Photo photo = photo(RED, CLEAN, beyond);

    assertThat(photo.truth.frames()).isEmpty();
    assertThat(Rgb.red(photo.at(270, 153))).isCloseTo(Rgb.green(photo.at(270, 153)), within(15));
  }

  @Test
  void aFailedLampStaysDarkThoughItsAspectIsSet() {
    SceneFrame frame = signal("three-lamp", "stop");

    Photo photo = photo(scene(frame.withLamps(frame.lamps().withFailed("red"))), CLEAN, from(50));

    assertThat(photo.truth.frames().get(0).aspect()).isPresent();
    assertThat(photo.truth.frames().get(0).lights()).isEmpty();
    assertThat(Rgb.red(photo.at(370, 153))).isLessThan(70);
  }

  @Test
  void aLowSunBehindMakesTheUnlitGreenGlow() {
    int shaded = photo(RED, CLEAN, from(50)).at(370, 146);
    int sunlit = photo(RED, Conditions.of(Weather.LOW_SUN_BEHIND), from(50)).at(370, 146);

    assertThat(Rgb.green(sunlit)).isGreaterThan(Rgb.green(shaded) + 60);
  }

  @Test
  void fogSwallowsADistantLamp() {
    Photo photo =
        photo(RED, Conditions.of(Weather.FOG).withVisibilityM(120).withNoise(0), from(250));

    int colour = photo.at(photo.light().box().centre());
    assertThat(Rgb.red(colour)).isCloseTo(Rgb.green(colour), within(8));
  }

  @Test
  void anIndicatorDrawsItsDigit() {
    // At 10 m a metre is 100 px. The top bar of a 7 is lit from end to end, that of a 1 is not.
    Shot close = new Shot(0, LINE.placementAt(290).moved(0, 2.5, 4.65), 0);
    int seven = photo(scene(signal("de-zs3", "7")), CLEAN, close).at(333, 158);
    int one = photo(scene(signal("de-zs3", "1")), CLEAN, close).at(333, 158);

    assertThat(Rgb.green(seven)).isGreaterThan(220);
    assertThat(Rgb.green(one)).isLessThan(80);
  }

  @Test
  void aTunnelShutsOutTheSkyButNotItsSignal() {
    Photo photo = photo(RED.withTunnels(List.of(new Tunnel(LINE, 100, 600))), CLEAN, from(50));

    assertThat(Rgb.blue(photo.at(100, 20))).isLessThan(50);
    assertThat(Rgb.red(photo.at(370, 153))).isGreaterThan(245);
  }

  @Test
  void aCoveredCameraSeesNothing() {
    Photo photo = photo(RED, CLEAN.withCovered(true), from(50));

    assertThat(photo.truth.frames()).isEmpty();
    assertThat(photo.at(370, 153)).isEqualTo(photo.at(10, 10));
  }

  @Test
  void theCameraMayLookAnywhere() {
    Scene scene = RED.withTunnels(List.of(new Tunnel(LINE, 400, 500)));
    var random = new SplittableRandom(1);
    try (var renderer = new Renderer(scene, OPTICS.scaled(0.3), CLEAN, 1);
        var picture = new Mat()) {
      for (int i = 0; i < 300; i++) {
        Placement camera =
            from(random.nextDouble(-700, 400))
                .camera()
                .turned(
                    random.nextDouble(360), random.nextDouble(-40, 40), random.nextDouble(-30, 30));
        renderer.render(new Shot(i, camera, 30), picture);
      }
      assertThat(picture.cols()).isEqualTo(192);
    }
  }
}
