package lineside.app.reading;

import static lineside.app.reading.Stage.frame;
import static lineside.app.reading.Stage.head;
import static lineside.app.reading.Stage.safe;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiConsumer;
import lineside.app.reading.Stage.Answer;
import lineside.per.Abstention;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.RtsaStatus;
import lineside.signalling.internal.frame.Lamp;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Weather;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.SceneFrame;
import lineside.testkit.Tauro;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rendered approaches on which the own signal is hard to read. */
class RightAspectTest {
  private static final String CLEAR = "04FFFFFFFFFF";

  @Test
  @Tauro({"8.2.2.1.9.3", "8.2.2.1.9.4", "8.2.2.1.9.5", "8.2.2.1.10", "7.9.1.1.4"})
  void flashingHeadWithThreeIndicatorsGivesEveryByte() {
    Display shows = Display.of(SignalVector.of("05FF08060BFF"));
    Stage stage =
        Stage.of(
            frame("de-ks-combined", 0, 2.4, 4.9, shows),
            frame("de-zs3", 0, 2.47, 5.7, shows),
            frame("de-zs3v", 0, 2.47, 3.45, shows),
            frame("de-zs2", 0, 2.47, 2.65, shows));
    stage.fromM = 70;
    stage.toM = 25;
    stage.speedMps = 9;
    assertThat(safe(stage.play())).containsExactly("05FF08060BFF");
  }

  @Test
  @Tauro("8.2.2.1.9.6")
  void announcedDirectionIsRead() {
    Display shows = Display.of(SignalVector.of("07FFFFFFFF05"));
    Stage stage =
        Stage.of(
            frame("de-ks-distant", 0, 2.4, 4.9, shows), frame("de-zs2v", 0, 2.47, 3.45, shows));
    stage.fromM = 70;
    stage.toM = 25;
    assertThat(safe(stage.play())).containsExactly("07FFFFFFFF05");
  }

  @Test
  @Tauro({"8.2.2.2.3", "8.2.2.2.4"})
  void indicatorTooSmallToReadLeavesItsByteZeroAndTheSignalNonSafe() {
    Display shows = Display.of(SignalVector.of("04FF06FFFFFF"));
    Stage stage =
        Stage.of(frame("de-ks-combined", 0, 2.4, 4.9, shows), frame("de-zs3", 0, 2.47, 5.7, shows));
    stage.fromM = 170;
    stage.toM = 110;
    List<Answer> answers = stage.play();
    assertThat(safe(answers)).isEmpty();
    assertThat(answers.get(answers.size() - 1).vector()).isEqualTo("04FF00FFFFFF");
  }

  @ParameterizedTest
  @CsvSource({"2.6, 0.3", "3.4, 1.4"})
  void ledThatFadesAgainAndAgainIsSteadyOrUnread(double periodS, double darkS) {
    SceneFrame green = head("de-ks-combined", "Ks1");
    Stage stage = Stage.of(green.withLamps(green.lamps().withBeat(periodS, darkS)));
    stage.speedMps = 12;
    assertThat(stage.play())
        .extracting(Answer::vector)
        .contains(CLEAR)
        .isSubsetOf(CLEAR, "000000000000");
  }

  @ParameterizedTest
  @CsvSource({"Hp0+Zs7, 0102FFFFFFFF", "Hp0+Sh1, 02FFFFFFFFFF"})
  void lampsOfOnePixelBesideTheRedAreRead(String aspect, String vector) {
    Stage stage = Stage.of(head("de-ks-main", aspect));
    stage.fromM = 100;
    stage.toM = 65;
    stage.speedMps = 10;
    assertThat(safe(stage.play())).endsWith(vector);
  }

  @Test
  void mastsThatHideASteadyLampOnceASecondDoNotMakeItFlash() {
    Stage stage = Stage.of(head("fr-a", "avertissement"));
    stage.speedMps = 15;
    stage.spoil =
        (timeS, picture) -> {
          if (timeS % 1 < 0.4) {
            new Mat(picture, new Rect(325, 0, 90, 176)).put(Scalar.all(120));
          }
        };
    assertThat(stage.play())
        .extracting(Answer::vector)
        .contains("07FFFFFFFFFF")
        .doesNotContain("D1FFFFFFFFFF");
  }

  @Test
  void somethingPaleThatCrossesOnlyTheLensDoesNotMakeItFlash() {
    Stage stage = Stage.of(head("fr-a", "avertissement"));
    stage.fromM = 90;
    stage.speedMps = 8;
    Lamp yellow = stage.own.get(0).type().aspect("avertissement").orElseThrow().steady().get(0);
    var bar = bar(stage, 2.4 - yellow.yM() + 0.16, 0.32, 120);
    stage.spoil =
        (timeS, picture) -> {
          if (timeS % 1 >= 0.5) {
            bar.accept(timeS, picture);
          }
        };
    assertThat(stage.play())
        .extracting(Answer::vector)
        .contains("07FFFFFFFFFF")
        .doesNotContain("D1FFFFFFFFFF");
  }

  @Test
  void greenOverYellowIsReadAndGreenAloneOnlyOnceTheYellowIsSeenDark() {
    assertThat(safe(Stage.of(head("de-hv-main", "Hp2")).play())).containsExactly("A2FFFFFFFFFF");
    assertThat(safe(Stage.of(head("de-hv-main", "Hp1")).play())).containsExactly("A1FFFFFFFFFF");
  }

  @ParameterizedTest
  @CsvSource({"DAY, 110", "NIGHT, 28"})
  void indicatorBehindAPlainMastIsNotTakenForDark(Weather weather, int mastGrey) {
    Display shows = Display.of(SignalVector.of("04FF06FFFFFF"));
    Stage stage =
        Stage.of(frame("de-ks-combined", 0, 2.4, 4.9, shows), frame("de-zs3", 0, 2.47, 5.7, shows));
    stage.conditions = Conditions.of(weather);
    stage.fromM = 70;
    stage.toM = 30;
    stage.speedMps = 12;
    stage.spoil = bar(stage, 2.9, 0.98, mastGrey);
    List<Answer> answers = stage.play();
    assertThat(safe(answers)).isEmpty();
    assertThat(answers.get(answers.size() - 1).vector()).isEqualTo("04FF00FFFFFF");
  }

  @Test
  void yellowBehindADarkMastAtNightLeavesNoSafeFullProceed() {
    Stage stage = Stage.of(head("de-hv-main", "Hp2"));
    stage.conditions = Conditions.of(Weather.NIGHT);
    stage.spoil = bar(stage, 1.35, 0.6, 28);
    assertThat(safe(stage.play())).isEmpty();

    Stage open = Stage.of(head("de-hv-main", "Hp1"));
    open.conditions = Conditions.of(Weather.NIGHT);
    assertThat(safe(open.play())).containsExactly("A1FFFFFFFFFF");
  }

  /** A grey bar that stays before the signal, with its top so far above the camera. */
  private static BiConsumer<Double, Mat> bar(Stage stage, double topM, double heightM, int grey) {
    return (timeS, picture) -> {
      double perM = 1000 / (stage.fromM - stage.speedMps * timeS);
      var place =
          new Rect(320, (int) Math.round(180 - topM * perM), 200, (int) Math.round(heightM * perM));
      new Mat(picture, place).put(Scalar.all(grey));
    };
  }

  @Test
  void yellowThatIsHiddenOrFailsLeavesNoSafeFullProceed() {
    Stage hidden = Stage.of(head("de-hv-main", "Hp2"));
    hidden.spoil = bar(hidden, 1.35, 0.6, 140);
    List<Answer> answers = hidden.play();
    assertThat(safe(answers)).isEmpty();
    assertThat(answers).anyMatch(it -> it.why().orElse(null) == Abstention.LAMP_MAY_BE_HIDDEN);

    Stage failing =
        Stage.of(
            frame("de-hv-main", 0, 2.4, 5.4, Display.named("Hp2").then(1.5, Display.named("Hp1"))));
    assertThat(safe(failing.play())).containsExactly("A2FFFFFFFFFF");
  }

  @ParameterizedTest
  @CsvSource({"LOW_SUN_BEHIND, 1", "LOW_SUN_AHEAD, 1", "NIGHT, 6", "DAY, 6"})
  void redInLowSunOrWithABurntOutCoreIsStop(Weather weather, double lampGain) {
    Stage stage = Stage.of(head("three-lamp", "stop"));
    stage.conditions = Conditions.of(weather).withLampGain(lampGain);
    assertThat(safe(stage.play())).containsExactly("01FFFFFFFFFF");
  }

  @Test
  void darkSignalWhoseLensesTheSunLightsIsUnread() {
    Stage stage = Stage.of(head("three-lamp", null));
    stage.conditions = Conditions.of(Weather.LOW_SUN_BEHIND);
    stage.toM = 20;
    assertThat(stage.play())
        .allMatch(it -> it.safe() ? it.vector().startsWith("01") : it.why().isPresent());
  }

  @Test
  void whiteOutEndsInNotDetectedAndSaysSo() {
    Stage stage = Stage.of(head("three-lamp", "clear"));
    stage.spoil =
        (timeS, picture) -> {
          if (timeS > 2) {
            new Mat(picture, new Rect(0, 0, 640, 195)).put(Scalar.all(250));
          }
        };
    List<Answer> answers = stage.play();
    assertThat(safe(answers)).containsExactly(CLEAR);
    assertThat(answers.get(answers.size() - 1).vector()).isEqualTo("000000000000");
    assertThat(answers.get(answers.size() - 1).why()).contains(Abstention.WASHED_OUT);
  }

  @Test
  @Tauro("8.2.2.1.7")
  void cameraThatFreezesOnGreenFailsAndRecovers() {
    Stage stage = Stage.of(head("three-lamp", "clear"));
    stage.speedMps = 15;
    stage.cameraTime = timeS -> timeS > 1.5 && timeS < 4 ? 1.5 : timeS;
    List<Answer> answers = stage.play();
    assertThat(answers.stream().filter(it -> it.timeS() > 2.7 && it.timeS() < 4))
        .isNotEmpty()
        .allMatch(
            it ->
                it.status() == RtsaStatus.FAILURE
                    && it.why().orElseThrow() == Abstention.CAMERA_FROZEN);
    assertThat(answers.get(answers.size() - 1).safe()).isTrue();
  }
}
