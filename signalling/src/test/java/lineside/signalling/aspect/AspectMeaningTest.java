package lineside.signalling.aspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lineside.signalling.internal.aspect.AspectCodes;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AspectMeaningTest {
  @ParameterizedTest
  @CsvSource({
    "04FFFFFFFFFF, 07FFFFFFFFFF, true",
    "07FFFFFFFFFF, 04FFFFFFFFFF, false",
    "07FFFFFFFFFF, 01FFFFFFFFFF, true",
    "01FFFFFFFFFF, 21FFFFFFFFFF, false",
    "0102FFFFFFFF, 01FFFFFFFFFF, true",
    "04FFFFFFFFFF, 04FF06FFFFFF, true",
    "04FF08FFFFFF, 04FF06FFFFFF, true",
    "04FF04FFFFFF, 04FF06FFFFFF, false",
    "07FFFFFFFFFF, 04FF06FFFFFF, true",
    "04FFFFFFFFFF, 05FFFF06FFFF, true",
    "07FFFFFFFFFF, 05FFFF06FFFF, false",
    "A1FFFFFFFFFF, A2FFFFFFFFFF, true",
    "07FFFFFFFFFF, FFFFFFFFFFFF, true",
  })
  void wrongSideIsAnythingThatAllowsMore(String read, String shown, boolean wrongSide) {
    assertThat(AspectMeaning.allowsMore(SignalVector.of(read), SignalVector.of(shown)))
        .isEqualTo(wrongSide);
  }

  @ParameterizedTest
  @CsvSource({"04FF00FFFFFF", "77FFFFFFFFFF", "04FF55FFFFFF", "FFFFFFFFFFFF", "0104FFFFFFFF"})
  void unreadUnknownAndDarkAllowNothing(String vector) {
    assertThat(AspectMeaning.of(SignalVector.of(vector)).authority()).isEqualTo(Authority.STOP);
  }

  @Test
  void flashingClearWithoutItsAnnouncementIsCaution() {
    assertThat(AspectMeaning.of(SignalVector.of("05FFFFFFFFFF")).blocks()).isEqualTo(1);
    assertThat(AspectMeaning.of(SignalVector.of("05FFFF06FFFF")).announcedKmh()).hasValue(60);
  }

  @Test
  void catalogueGoesFromMostToLeastRestrictive() {
    List<SignalVector> order =
        AspectCodes.basicAspects().stream().map(code -> SignalVector.basic(code.code())).toList();
    assertThat(order).doesNotHaveDuplicates();
    for (int later = 0; later < order.size(); later++) {
      for (SignalVector earlier : order.subList(0, later)) {
        boolean strictlyLess =
            AspectMeaning.allowsMore(earlier, order.get(later))
                && !AspectMeaning.allowsMore(order.get(later), earlier);
        assertThat(strictlyLess).as("%s after %s", order.get(later), earlier).isFalse();
      }
    }
  }

  @Test
  @Tauro({"9.2.3.3.9", "9.2.3.3.10"})
  void framesMergeUnlessTheyLightOneByteDifferently() {
    SignalVector head = SignalVector.of("04FF06FFFFFF");
    assertThat(head.merge(SignalVector.of("FFFF06FF01FF")))
        .contains(SignalVector.of("04FF06FF01FF"));
    assertThat(head.merge(SignalVector.of("FFFF07FFFFFF"))).isEmpty();
    assertThat(AspectMeaning.describe(head)).isEqualTo("clear, 60 km/h");
  }
}
