package lineside.per.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.per.Abstention;
import lineside.per.internal.association.ExpectedFrame;
import lineside.per.internal.association.Match;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.photometry.Patch;
import lineside.per.internal.picture.Region;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.Lamp;
import lineside.signalling.internal.frame.LampColour;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;

/** At 20 px a metre, a sure green is matched 1.5 m above where the map has the head. */
class LampChecksTest {
  private static final ExpectedFrame HEAD =
      ExpectedFrame.upright(
          Catalogue.builtIn().byName("three-lamp").orElseThrow(), new Pixel(60, 60), 20, 8, 8);
  private static final Pixel SHIFT = new Pixel(0, -30);

  private static Lamp lamp(LampColour colour) {
    return HEAD.type().lamps().stream().filter(it -> it.colour() == colour).findAny().orElseThrow();
  }

  private static Optional<Abstention> withFaintRedBeside(double rightPx) {
    Pixel atGreen = HEAD.place(lamp(LampColour.GREEN), SHIFT);
    Pixel atRed = HEAD.place(lamp(LampColour.RED), new Pixel(rightPx, 0));
    var green = new SeenLamp(LampColour.GREEN, atGreen.x(), atGreen.y(), 4, 0.98, 0, true);
    var red = new SeenLamp(LampColour.RED, atRed.x(), atRed.y(), 4, 0.5, 0.5, false);
    var match = new Match(Map.of(lamp(LampColour.GREEN), green), SHIFT, 99, 99, false, false);
    try (var pixels = new Mat(160, 160, CV_8UC3, Scalar.all(40))) {
      var patch = new Patch(new Region(0, 0, 160, 160), pixels);
      var evidence = new Evidence(patch, List.of(green, red), List.of(), 160, 160);
      return new LampChecks(HEAD, match, evidence).noRed();
    }
  }

  @Test
  void faintRedNearerToTheMappedPlaceBlocksTheGreen() {
    assertThat(withFaintRedBeside(3)).contains(Abstention.RED_SUSPECTED);
  }

  @Test
  void faintRedFurtherOffDoesNot() {
    assertThat(withFaintRedBeside(45)).isEmpty();
  }
}
