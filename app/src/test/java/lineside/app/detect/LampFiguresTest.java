package lineside.app.detect;

import static lineside.signalling.internal.frame.LampColour.GREEN;
import static lineside.signalling.internal.frame.LampColour.RED;
import static lineside.signalling.internal.frame.LampColour.WHITE;
import static lineside.signalling.internal.frame.LampColour.YELLOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import lineside.datasets.Label;
import lineside.datasets.scoring.LampMatching;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.signalling.internal.frame.LampColour;
import org.junit.jupiter.api.Test;

class LampFiguresTest {
  private static final Label FAR_RED = label(Label.Kind.LAMP, RED, new Box(10, 10, 4, 4));

  @Test
  void aLampIsFoundWithinTwoPixelsOfItsBoxAndNoFurther() {
    assertThat(figures(List.of(FAR_RED), seen(RED, 16, 12)).small().right()).isEqualTo(1);
    LampFigures missed = figures(List.of(FAR_RED), seen(RED, 16.1, 12));
    assertThat(missed.small()).isEqualTo(new LampFigures.Share(0, 1));
    assertThat(missed.falseColoured()).isEqualTo(1);
  }

  @Test
  void aRedAlsoReadAsYellowIsWrongSideAndNotFound() {
    LampFigures figures = figures(List.of(FAR_RED), seen(RED, 12, 12), seen(YELLOW, 13, 12));
    assertThat(figures.small().right()).isZero();
    assertThat(figures.wrongSide()).isEqualTo(1);
  }

  @Test
  void aGreenReadAsRedIsMissedButSafe() {
    LampFigures figures =
        figures(List.of(label(Label.Kind.LAMP, GREEN, new Box(0, 0, 6, 5))), seen(RED, 3, 3));
    assertThat(figures.large()).isEqualTo(new LampFigures.Share(0, 1));
    assertThat(figures.wrongSide()).isZero();
  }

  @Test
  void oneDetectionDoesNotFindBothLampsOfADoubleYellow() {
    List<Label> pair =
        List.of(
            label(Label.Kind.LAMP, YELLOW, new Box(0, 0, 3, 3)),
            label(Label.Kind.LAMP, YELLOW, new Box(0, 4, 3, 3)));
    assertThat(figures(pair, seen(YELLOW, 1.5, 3)).small()).isEqualTo(new LampFigures.Share(1, 2));
  }

  @Test
  void anIgnoreRegionExcusesEveryColourAndWhiteIsCountedApart() {
    LampFigures figures =
        figures(
            List.of(label(Label.Kind.IGNORED, RED, new Box(0, 0, 9, 9))),
            seen(GREEN, 4, 4),
            seen(WHITE, 50, 50));
    assertThat(figures)
        .isEqualTo(
            new LampFigures(1, new LampFigures.Share(0, 0), new LampFigures.Share(0, 0), 0, 0, 1));
  }

  private static LampFigures figures(List<Label> labels, SeenLamp... lamps) {
    return LampFigures.NONE.plus(LampMatching.of(labels, List.of(lamps)));
  }

  private static Label label(Label.Kind kind, LampColour colour, Box box) {
    return new Label(kind, colour.name(), Optional.of(colour), box);
  }

  private static SeenLamp seen(LampColour colour, double x, double y) {
    return new SeenLamp(colour, x, y, 4, 0.9, 0, true);
  }
}
