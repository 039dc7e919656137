package lineside.per.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.signalling.internal.frame.LampColour;
import org.junit.jupiter.api.Test;

/** The followed signal is near, with lenses of 8 px, and other reds show around it. */
class LightsTest {
  private static final Box FOLLOWED = new Box(100, 100, 30, 60);
  private static final SeenLamp PARTLY_HIDDEN = red(115, 120, 3);
  private static final SeenLamp NEXT_SIGNAL = red(170, 190, 3);
  private static final SeenLamp ROAD_LIGHT = red(180, 150, 6);
  private static final SeenLamp AS_LARGE_AS_A_LENS = red(40, 120, 9);
  private static final List<SeenLamp> ALL =
      List.of(PARTLY_HIDDEN, NEXT_SIGNAL, ROAD_LIGHT, AS_LARGE_AS_A_LENS);

  private static SeenLamp red(double x, double y, double diameterPx) {
    return new SeenLamp(LampColour.RED, x, y, diameterPx, 0.9, 0.9, true);
  }

  @Test
  void onlyLightThatIsBothOffTheFrameAndFarTooSmallIsLeftOut() {
    assertThat(Lights.withoutFarOnes(ALL, FOLLOWED, 8, false))
        .containsExactly(PARTLY_HIDDEN, ROAD_LIGHT, AS_LARGE_AS_A_LENS);
  }

  @Test
  void provedFlashRulesOutAnySmallerLightOffTheFrame() {
    assertThat(Lights.withoutFarOnes(ALL, FOLLOWED, 8, true))
        .containsExactly(PARTLY_HIDDEN, AS_LARGE_AS_A_LENS);
  }
}
