package lineside.training.crops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.IndicatorGrid;
import org.junit.jupiter.api.Test;

class GlyphsTest {
  @Test
  void everyFormOfEveryCharacterStaysInItsBox() {
    var dice = new Dice(1);
    var box = new Box(10, 10, 20, 30);
    for (int channel = 2; channel < IndicatorGrid.WHITE; channel++) {
      for (int attempt = 0; attempt < 40; attempt++) {
        String text = IndicatorGrid.text(channel);
        assertThat(
                Stream.concat(
                    Glyphs.strokes(text, box, 1, dice).stream(),
                    Glyphs.dots(text, box, 1, dice).stream()))
            .isNotEmpty()
            .allMatch(mark -> box.grown(2).contains(mark.x(), mark.y()));
      }
    }
  }
}
