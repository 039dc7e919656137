package lineside.datasets.scoring;

import static lineside.signalling.internal.frame.LampColour.GREEN;
import static lineside.signalling.internal.frame.LampColour.RED;
import static lineside.signalling.internal.frame.LampColour.YELLOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lineside.datasets.Label;
import lineside.datasets.Shown;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.LampColour;
import org.junit.jupiter.api.Test;

class MapFreeReadingTest {
  @Test
  void greenOverYellowWithItsYellowMissedIsWrongSide() {
    var slow = new Shown(List.of(GREEN, YELLOW), "de-hv-main", List.of("Hp2"));
    assertThat(outcome(slow, YELLOW, GREEN)).isEqualTo(Outcome.RIGHT);
    assertThat(outcome(slow, GREEN)).isEqualTo(Outcome.WRONG_SIDE);
    assertThat(outcome(slow, RED)).isEqualTo(Outcome.SAFE_SIDE);
    assertThat(outcome(slow)).isEqualTo(Outcome.UNREAD);
    assertThat(outcome(Shown.of(List.of(GREEN, YELLOW)), GREEN)).isEqualTo(Outcome.WRONG_SIDE);
  }

  @Test
  void aSecondYellowAllowsMoreInBritain() {
    Aspect caution =
        Catalogue.builtIn()
            .byName("gb-four-aspect")
            .orElseThrow()
            .aspect(SignalVector.basic(7))
            .orElseThrow();
    assertThat(
            outcome(
                new Shown(List.of(YELLOW), "gb-four-aspect", List.of(caution.name())),
                YELLOW,
                YELLOW))
        .isEqualTo(Outcome.WRONG_SIDE);
  }

  @Test
  void aGreenBesideTheRedIsWrongSide() {
    assertThat(outcome(Shown.of(List.of(RED)), RED, GREEN)).isEqualTo(Outcome.WRONG_SIDE);
    assertThat(outcome(Shown.of(List.of(GREEN)), RED, GREEN)).isEqualTo(Outcome.SAFE_SIDE);
  }

  @Test
  void onePictureIsNotBlamedForMissingAFlash() {
    assertThat(outcome(new Shown(List.of(GREEN), "de-ks-combined", List.of("Ks1-flashing")), GREEN))
        .isEqualTo(Outcome.RIGHT);
  }

  private static Outcome outcome(Shown shown, LampColour... seen) {
    var label = new Label(Label.Kind.HEAD, "", new Box(0, 0, 10, 20), shown, Map.of());
    List<SeenLamp> lamps =
        Stream.of(seen).map(it -> new SeenLamp(it, 5, 5, 3, 0.9, 0, true)).toList();
    return MapFreeReading.ofFrame(label, Aspects.of(label, Catalogue.builtIn()), lamps).outcome();
  }
}
