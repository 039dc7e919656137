package lineside.training.lamps;

import static org.assertj.core.api.Assertions.assertThat;

import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.LampGrid;
import lineside.signalling.internal.frame.LampColour;
import lineside.training.crops.Truth;
import org.junit.jupiter.api.Test;

class LampLossTest {
  private static final int CELLS = 8;

  private final float[] gradient = new float[CELLS * CELLS * LampGrid.CHANNELS];
  private final Truth truth = new Truth();

  @Test
  void theCellOfALampMustFireItsNeighbourMayAndTheRestMustNot() {
    truth.lamps.add(new Truth.LitLamp(LampColour.GREEN, Box.around(11.5, 10, 4, 4)));
    judgeAnUndecidedNetwork();
    assertThat(slope(2, 2, LampGrid.LAMP)).isNegative();
    assertThat(slope(2, 2, LampGrid.COLOUR + LampGrid.COLOURS.indexOf(LampColour.GREEN)))
        .isNegative();
    assertThat(slope(3, 2, LampGrid.LAMP)).isZero();
    assertThat(slope(6, 6, LampGrid.LAMP)).isPositive();
  }

  @Test
  void theCellMidwayInADoubleYellowMustNotFire() {
    truth.lamps.add(new Truth.LitLamp(LampColour.YELLOW, Box.around(10, 11, 3, 3)));
    truth.lamps.add(new Truth.LitLamp(LampColour.YELLOW, Box.around(10, 17, 3, 3)));
    judgeAnUndecidedNetwork();
    assertThat(slope(2, 3, LampGrid.LAMP)).isPositive();
  }

  @Test
  void aDoubtTeachesNothing() {
    truth.lampDoubts.add(new Box(9, 9, 2, 2));
    judgeAnUndecidedNetwork();
    assertThat(slope(2, 2, LampGrid.LAMP)).isZero();
  }

  private void judgeAnUndecidedNetwork() {
    new LampLoss(new float[gradient.length], gradient, 0, CELLS).against(truth);
  }

  private float slope(int column, int row, int channel) {
    return gradient[(row * CELLS + column) * LampGrid.CHANNELS + channel];
  }
}
