package lineside.per.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import lineside.per.internal.association.ExpectedFrame;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.SeenLamp;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.LampColour;
import org.junit.jupiter.api.Test;

/**
 * The followed head covers x = 100 to 124 and y = 100 to 152, with lenses of 8 px. Other reds show
 * around it.
 */
class FollowedSignalTest {
  private static final ExpectedFrame HEAD =
      ExpectedFrame.upright(
          Catalogue.builtIn().byName("three-lamp").orElseThrow(), new Pixel(100, 100), 40, 9, 9);
  private static final SeenLamp PARTLY_HIDDEN = red(115, 120, 3);
  private static final SeenLamp NEXT_SIGNAL = red(170, 190, 3);
  private static final SeenLamp ROAD_LIGHT = red(180, 150, 6);
  private static final SeenLamp AS_LARGE_AS_A_LENS = red(40, 120, 9);
  private static final SeenLamp AT_THE_EDGE = red(126, 140, 4);
  private static final SeenLamp SMALL_BELOW = red(110, 160, 4);
  private static final SeenLamp LARGE_BELOW = red(112, 162, 9);

  private static SeenLamp red(double x, double y, double diameterPx) {
    return new SeenLamp(LampColour.RED, x, y, diameterPx, 0.9, 0.9, true);
  }

  private static List<SeenLamp> ruledOut(boolean flashing, boolean boardShows) {
    var signal = new FollowedSignal(List.of(HEAD), new Pixel(0, 0), 8, flashing, boardShows);
    return Stream.of(
            PARTLY_HIDDEN,
            NEXT_SIGNAL,
            ROAD_LIGHT,
            AS_LARGE_AS_A_LENS,
            AT_THE_EDGE,
            SMALL_BELOW,
            LARGE_BELOW)
        .filter(light -> !signal.mayOwn(light))
        .toList();
  }

  @Test
  void onlyLightThatIsBothOffTheFrameAndFarTooSmallIsLeftOut() {
    assertThat(ruledOut(false, false)).containsExactly(NEXT_SIGNAL);
  }

  @Test
  void provedFlashRulesOutAnySmallerLightOffTheFrame() {
    assertThat(ruledOut(true, false)).containsExactly(NEXT_SIGNAL, ROAD_LIGHT);
  }

  @Test
  void boardThatShowsRulesOutAllBesideItAndWhatIsSmallBelowIt() {
    assertThat(ruledOut(false, true))
        .containsExactly(NEXT_SIGNAL, ROAD_LIGHT, AS_LARGE_AS_A_LENS, AT_THE_EDGE, SMALL_BELOW);
  }
}
