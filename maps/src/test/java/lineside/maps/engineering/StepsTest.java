package lineside.maps.engineering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StepsTest {
  @Property(tries = 100, seed = "5")
  void aShortenedProfileIsNowhereAboveAnyRoute(@ForAll long seed) {
    var random = new Random(seed);
    List<Steps.Piece> pieces = new ArrayList<>();
    for (int route = 0; route < 3; route++) {
      for (double atM = -30; atM < 5000; ) {
        double lengthM = 0.05 + 300 * Math.pow(random.nextDouble(), 3);
        pieces.add(new Steps.Piece(atM, atM + lengthM, random.nextInt(160)));
        atM += lengthM;
      }
    }
    List<Steps.Step> steps = Steps.lowest(pieces, 5000, random.nextBoolean() ? 1 : 10, 23).steps();
    assertThat(steps).hasSizeBetween(1, 23).first().extracting(Steps.Step::startM).isEqualTo(0);
    for (int i = 0; i < steps.size(); i++) {
      Steps.Step step = steps.get(i);
      int endM = i + 1 < steps.size() ? steps.get(i + 1).startM() : 5000;
      assertThat(pieces)
          .noneMatch(
              it -> it.fromM() < endM && it.toM() > step.startM() && it.value() < step.value());
    }
  }
}
