package lineside.per.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** A train at 20 m/s, with a focal length of 1,400 px, and a signal 3 m beside its camera. */
class AnchorTest {
  private final Anchor anchor = new Anchor();

  @Test
  void lightThatKeepsItsPlaceIsConfirmedOnceTheTrainIsMuchNearer() {
    assertThat(approach(200, 150, distanceM -> 0.1)).isFalse();
    assertThat(approach(148, 130, distanceM -> 0.1)).isTrue();
  }

  @Test
  void lightFarBehindTheSignalDriftsAndIsNeverConfirmed() {
    // It stands 300 m behind, and is in line with the signal from 150 m.
    assertThat(approach(200, 60, distanceM -> 9 * distanceM / (distanceM + 300) - 3)).isFalse();
  }

  @Test
  void greenWhereARedWasSeenNeedsNoTravelButOneBesideItDoes() {
    anchor.add(find(0, 50, 0), true);
    anchor.add(find(0.1, 50, 0.05), false);
    assertThat(anchor.isConfirmed()).isTrue();
    anchor.add(find(0.2, 50, 1), false);
    assertThat(anchor.isConfirmed()).isFalse();
  }

  private boolean approach(int fromM, int toM, DoubleUnaryOperator rightM) {
    boolean ever = false;
    for (int distanceM = fromM; distanceM >= toM; distanceM -= 2) {
      anchor.add(find((200 - distanceM) / 20.0, distanceM, rightM.applyAsDouble(distanceM)), false);
      ever |= anchor.isConfirmed();
    }
    return ever;
  }

  private static Anchor.Find find(double timeS, double distanceM, double rightM) {
    return new Anchor.Find(timeS, rightM, 0, 1400 / distanceM, 20, 200);
  }
}
