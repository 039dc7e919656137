package lineside.simulator.render.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import lineside.simulator.render.Region;
import org.junit.jupiter.api.Test;

class CanvasTest {
  private final Canvas canvas = new Canvas(8, 4);

  @Test
  void aPixelTakesTheShareOfItThatIsCovered() {
    canvas.clip(new Region(0, 0, 8, 4));

    canvas.add(new double[] {1.5, 3.25, 3.25, 1.5}, new double[] {1, 1, 2, 2}, 4, 1);
    canvas.fill(200);

    assertThat(Arrays.copyOfRange(canvas.pixels, 8, 13)).containsExactly(0, 100, 200, 50, 0);
  }

  @Test
  void twoTrianglesOfEitherWindingJoinWithoutASeamAlsoPastTheEdges() {
    canvas.clip(new Region(0, 0, 8, 4));

    canvas.add(new double[] {-5, 20, 20}, new double[] {-3, -3, 9}, 3, 1);
    canvas.add(new double[] {-5, -5, 20}, new double[] {-3, 9, 9}, 3, 1);
    canvas.fill(200);

    assertThat(canvas.pixels).containsOnly(200);
  }
}
