package lineside.per.internal.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import lineside.per.Abstention;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Lamp;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LampDecoderTest {
  private static final String STOP = "01FFFFFFFFFF";
  private static final String CLEAR = "04FFFFFFFFFF";
  private static final String NOTHING = "000000000000";

  @ParameterizedTest
  @ValueSource(doubles = {5, 12.5})
  @Tauro({"8.2.2.1.9.1", "8.2.2.1.9.2", "8.2.2.1.10.1", "8.2.2.1.10.2"})
  void everyAspectOfEveryCatalogueIsProvedAndNothingLaxerOnTheWay(double fps) {
    for (FrameType type : Catalogue.builtIn().types()) {
      for (Aspect aspect : type.lamps().isEmpty() ? List.<Aspect>of() : type.aspects()) {
        List<Verdict> verdicts =
            watch(
                type, fps, 6, t -> t % 1.1 < 0.55 ? Patterns.bright(aspect) : Patterns.dim(aspect));
        assertThat(verdicts.get(verdicts.size() - 1))
            .as("%s %s", type.name(), aspect.name())
            .isEqualTo(Verdict.safe(aspect.vector()));
        assertThat(verdicts)
            .as("%s %s", type.name(), aspect.name())
            .noneMatch(v -> v.isSafe() && AspectMeaning.allowsMore(v.vector(), aspect.vector()));
      }
    }
  }

  @Test
  @Tauro({"8.2.2.1.10.7", "8.2.2.1.11", "8.2.2.1.12", "8.3.1.1.2"})
  void stopGoesOutAtOnceAndAClearingSignalStaysStopUntilProved() {
    assertThat(story("three-lamp", 25, 4, t -> t < 2 ? "red" : "green"))
        .containsExactly(STOP + "?", STOP, CLEAR);
    assertThat(story("three-lamp", 25, 2.1, t -> t < 2 ? "green" : "red"))
        .containsExactly(CLEAR + "?", CLEAR, STOP + "?");
  }

  @Test
  void onePictureASecondReadsAHeadThatCannotFlashAndAbstainsOnOneThatCan() {
    assertThat(story("three-lamp", 1, 5, t -> "green")).endsWith(CLEAR);
    List<Verdict> ks = watch(type("de-ks-combined"), 1, 8, t -> lamps("de-ks-combined", "green"));
    assertThat(ks).noneMatch(Verdict::isSafe);
    assertThat(ks.get(ks.size() - 1))
        .isEqualTo(Verdict.doubted(SignalVector.NOT_DETECTED, Abstention.FRAME_RATE_TOO_LOW));
  }

  @Test
  void sixtyPicturesASecondTakeNoLessTime() {
    assertThat(story("three-lamp", 60, 0.75, t -> "green")).containsExactly(CLEAR + "?");
    assertThat(story("de-ks-combined", 60, 3, t -> t % 1 < 0.5 ? "green" : ""))
        .endsWith("05FFFFFFFFFF")
        .doesNotContain(CLEAR);
  }

  @Test
  void flashingGreenSeenForLessThanItsPeriodIsNotSafe() {
    assertThat(story("de-ks-combined", 25, 3, t -> t < 1 ? "green" : "")).doesNotContain(CLEAR);
  }

  @Test
  @Tauro({"8.2.2.2.2", "8.3.1.1.2"})
  void staleEvidenceEndsInNotDetected() {
    assertThat(story("three-lamp", 25, 5, t -> t < 2 ? "green" : ""))
        .containsExactly(CLEAR + "?", CLEAR, NOTHING + "?");
  }

  @Test
  void ledThatBeatsAgainstTheShutterNeverFlashes() {
    var random = new Random(3);
    for (int trial = 0; trial < 40; trial++) {
      double darkS = 0.1 + 2.9 * random.nextDouble();
      double periodS = darkS + 1.6 + 4 * random.nextDouble();
      assertThat(story("de-ks-combined", 25, 12, t -> t % periodS < darkS ? "" : "green"))
          .isSubsetOf(CLEAR, CLEAR + "?", NOTHING + "?");
    }
  }

  @Test
  void mastsThatHideARedOnceASecondDoNotMakeItFlash() {
    assertThat(story("fr-a", 25, 8, t -> t % 1 < 0.85 ? "red" : ""))
        .containsExactly("21FFFFFFFFFF?", "21FFFFFFFFFF");
  }

  @Test
  void steadyYellowThatStartsToFlashIsNotKeptAliveByItsFlashes() {
    assertThat(story("nl-main", 25, 4.3, t -> t < 3 || t % 1 >= 0.5 ? "yellow" : ""))
        .endsWith("07FFFFFFFFFF", NOTHING + "?");
  }

  @Test
  void greenInLineThatFillsTheDarkPhasesMakesNoSteadyGreen() {
    var decoder = new LampDecoder(type("de-ks-combined"), true);
    for (double t = 0; t < 6; t += 0.1) {
      Optional<Abstention> doubt =
          t % 1 < 0.5 ? Optional.of(Abstention.AMBIGUOUS) : Optional.empty();
      decoder.see(
          new Sighting(t, 200 - 20 * t, lamps("de-ks-combined", "green"), doubt, false, true));
      assertThat(decoder.at(t).isSafe()).isFalse();
    }
  }

  @Test
  void flashingGreenWhoseAdditionalLightIsHiddenIsNoSteadyGreen() {
    assertThat(story("de-ks-repeater", 10, 8, t -> t % 1.4 < 0.7 ? "green" : ""))
        .doesNotContain(CLEAR);
  }

  @Test
  void flashAtAnotherRateIsNoAspect() {
    assertThat(story("de-ks-combined", 25, 8, t -> t % 0.4 < 0.2 ? "green" : ""))
        .doesNotContain("05FFFFFFFFFF", CLEAR);
  }

  @Test
  void greenThatLosesItsYellowIsNeverAFullProceed() {
    assertThat(story("de-hv-main", 25, 8, t -> t < 2 ? "green yellow" : "green"))
        .contains("A2FFFFFFFFFF")
        .doesNotContain("A1FFFFFFFFFF");
    assertThat(story("de-hv-main", 25, 8, t -> t < 2 ? "green yellow" : t < 3 ? "red" : "green"))
        .endsWith("A1FFFFFFFFFF");
  }

  @Test
  void withoutLampProvingGreenAloneProvesNothing() {
    FrameType hv = type("de-hv-main");
    var unproved =
        new FrameType(
            hv.name(),
            1,
            hv.role(),
            1,
            2,
            hv.lamps(),
            hv.aspects(),
            hv.indicator(),
            hv.flashRate(),
            false,
            List.of());
    assertThat(watch(unproved, 25, 4, t -> lamps("de-hv-main", "green")))
        .allMatch(v -> v.abstention().equals(Optional.of(Abstention.LAMP_UNPROVED)));
  }

  @Test
  void oneYellowPictureOfABrightRedChangesNothing() {
    assertThat(story("three-lamp", 25, 3, t -> Math.abs(t - 2) < 0.03 ? "yellow" : "red"))
        .containsExactly(STOP + "?", STOP);
  }

  @Test
  void doubtedSightingsProveNothing() {
    var decoder = new LampDecoder(type("three-lamp"), true);
    for (int i = 0; i < 100; i++) {
      decoder.see(
          new Sighting(
              i / 25.0,
              200 - i,
              lamps("three-lamp", "green"),
              Optional.of(Abstention.AMBIGUOUS),
              false,
              true));
      assertThat(decoder.at(i / 25.0).abstention()).contains(Abstention.AMBIGUOUS);
    }
  }

  /** The distinct verdicts in order; a question mark is non-safe. */
  private static List<String> story(
      String type, double fps, double seconds, DoubleFunction<String> lit) {
    List<String> story = new ArrayList<>();
    for (Verdict verdict : watch(type(type), fps, seconds, t -> lamps(type, lit.apply(t)))) {
      String line = verdict.vector() + (verdict.isSafe() ? "" : "?");
      if (story.isEmpty() || !story.get(story.size() - 1).equals(line)) {
        story.add(line);
      }
    }
    return story;
  }

  private static List<Verdict> watch(
      FrameType type, double fps, double seconds, DoubleFunction<Set<Lamp>> lit) {
    var decoder = new LampDecoder(type, true);
    List<Verdict> verdicts = new ArrayList<>();
    for (int i = 0; i / fps < seconds; i++) {
      double t = i / fps;
      decoder.see(new Sighting(t, 250 - 20 * t, lit.apply(t), Optional.empty(), false, true));
      verdicts.add(decoder.at(t));
    }
    return verdicts;
  }

  private static Set<Lamp> lamps(String type, String names) {
    return type(type).lamps().stream()
        .filter(lamp -> List.of(names.split(" ")).contains(lamp.name()))
        .collect(Collectors.toSet());
  }

  private static FrameType type(String name) {
    return Catalogue.builtIn().byName(name).orElseThrow();
  }
}
