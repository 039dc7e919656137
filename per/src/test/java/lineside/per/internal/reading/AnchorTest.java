package lineside.per.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import lineside.per.internal.reading.Anchor.Standing;
import org.junit.jupiter.api.Test;

/** A train at 20 m/s, with a focal length of 1,400 px, and a signal 3 m beside its camera. */
class AnchorTest {
  private final Anchor anchor = new Anchor();
  private Standing standing = Standing.LIKELY;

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
    anchor.add(find(0, 50, 0), Standing.VOUCHED);
    anchor.add(find(0.1, 50, 0.05), Standing.LIKELY);
    assertThat(anchor.isConfirmed()).isTrue();
    anchor.add(find(0.2, 50, 1), Standing.LIKELY);
    assertThat(anchor.isConfirmed()).isFalse();
  }

  @Test
  void lightThatKeepsAnUnlikelyPlaceIsNeverConfirmed() {
    standing = Standing.OUTLYING;
    assertThat(approach(200, 60, distanceM -> 0.9)).isFalse();
  }

  @Test
  void lightThatIsSeenBesideTheBoardMustProveItselfAgain() {
    assertThat(approach(200, 130, distanceM -> 0.4)).isTrue();
    anchor.refute(find(3.55, 129, 0.4));
    assertThat(approach(128, 100, distanceM -> 0.4)).isFalse();
  }

  @Test
  void anotherLightBesideTheBoardLeavesTheSignalConfirmed() {
    anchor.add(find(0, 50, 0), Standing.VOUCHED);
    anchor.refute(find(0.1, 50, 0.8));
    assertThat(anchor.isConfirmed()).isTrue();
  }

  private boolean approach(int fromM, int toM, DoubleUnaryOperator rightM) {
    boolean ever = false;
    for (int distanceM = fromM; distanceM >= toM; distanceM -= 2) {
      anchor.add(
          find((200 - distanceM) / 20.0, distanceM, rightM.applyAsDouble(distanceM)), standing);
      ever |= anchor.isConfirmed();
    }
    return ever;
  }

  private static Anchor.Find find(double timeS, double distanceM, double rightM) {
    return new Anchor.Find(timeS, rightM, 0, 1400 / distanceM, 20, false, 200);
  }
}
