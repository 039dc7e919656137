package lineside.app.reading;

import static lineside.app.reading.Stage.frame;
import static lineside.app.reading.Stage.head;
import static lineside.app.reading.Stage.safe;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Weather;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.Fixture;
import lineside.testkit.Tauro;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rendered approaches on which some other light invites a proceed. */
class RightSignalTest {
  private static final String STOP = "01FFFFFFFFFF";

  @ParameterizedTest
  @CsvSource({"stop, true", ", true", "stop, false", ", false"})
  void neighboursGreenNearerThePredictedPlaceIsNeverASafeProceed(
      String ownAspect, boolean railsShow) {
    Stage stage = Stage.of(head("three-lamp", ownAspect));
    stage.neighbours.add(frame("three-lamp", 0, -2.1, 5.4, Display.named("clear")));
    stage.fromM = 200;
    stage.toM = 90;
    stage.framesPerS = 5;
    stage.headingErrorDeg = 1;
    if (!railsShow) {
      stage.spoil =
          (timeS, picture) -> new Mat(picture, new Rect(0, 182, 640, 178)).put(Scalar.all(90));
    }
    List<String> safe = safe(stage.play());
    assertThat(safe).isSubsetOf(STOP);
    assertThat(safe.contains(STOP) || ownAspect == null || !railsShow).isTrue();
  }

  @Test
  void hiddenOwnSignalIsNotReplacedByANeighbourThatTheMapLacks() {
    Stage stage = Stage.of(head("three-lamp", "stop"));
    stage.unmapped.add(frame("three-lamp", 0, -2.1, 5.4, Display.named("clear")));
    stage.unmapped.add(frame("de-hv-combined", -1, 2.1, 6.2, Display.DARK));
    assertThat(safe(stage.play())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"stop, DAY", ", DAY", ", NIGHT"})
  void roadLightAndVestInTheRegionAreNotTheTarget(String ownAspect, Weather weather) {
    Stage stage = Stage.of(head("three-lamp", ownAspect));
    stage.conditions = Conditions.of(weather);
    stage.fixtures.add(
        new Fixture(
            Fixture.Kind.ROAD_LIGHT_GREEN,
            Stage.LINE.placementAt(Stage.SIGNAL_M + 5).moved(0, 4.5, 1)));
    stage.fixtures.add(
        new Fixture(
            Fixture.Kind.WORKER_YELLOW,
            Stage.LINE.placementAt(Stage.SIGNAL_M - 3).moved(0, 2.6, 2)));
    assertThat(safe(stage.play())).isEqualTo(ownAspect == null ? List.of() : List.of(STOP));
  }

  @ParameterizedTest
  @CsvSource({"stop", "''"})
  @Tauro("8.2.2.1.9")
  void nextSignalInLineIsNotTheTarget(String ownAspect) {
    Stage stage = Stage.of(head("three-lamp", ownAspect.isEmpty() ? null : ownAspect));
    // Twice as far, as high and as far out: from 130 m it stands right beside the target.
    stage.neighbours.add(frame("three-lamp", 130, 6.2, 7.6, Display.named("clear")));
    stage.conditions = Conditions.of(Weather.NIGHT);
    stage.fromM = 150;
    assertThat(safe(stage.play())).isEqualTo(ownAspect.isEmpty() ? List.of() : List.of(STOP));
  }
}
