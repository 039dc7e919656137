package lineside.scv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.FrameAspect;
import lineside.testkit.Tauro;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptanceFilterTest {
  private static final List<SignalVector> POSSIBLE =
      Stream.of("01FFFFFFFFFF", "0102FFFFFFFF", "04FFFFFFFFFF", "04FF06FFFFFF")
          .map(SignalVector::of)
          .toList();

  @ParameterizedTest
  @CsvSource({
    "04FFFFFFFFFF, true,  FFFF06FFFFFF, true,  04FF06FFFFFF,",
    "04FF06FFFFFF, true,  FFFF06FFFFFF, true,  04FF06FFFFFF,",
    "04FFFFFFFFFF, true,  FFFF06FFFFFF, false, 04FF06FFFFFF, NOT_SAFE",
    "04FFFFFFFFFF, false, FFFFFFFFFFFF, true,  04FFFFFFFFFF, NOT_SAFE",
    "04FFFFFFFFFF, true,  FFFF00FFFFFF, false, 000000000000, NOT_DETECTED",
    "04FF06FFFFFF, true,  FFFF07FFFFFF, true,  000000000000, FRAMES_INCONSISTENT",
    "04FFFFFFFFFF, true,  FFFF09FFFFFF, true,  000000000000, IMPOSSIBLE_ASPECT",
    "0102FFFFFFFF, true,  FFFFFFFFFFFF, true,  0102FFFFFFFF,",
    "0102FFFFFFFF, true,  FFFF00FFFFFF, false, 01FFFFFFFFFF,",
    "21FFFFFFFFFF, false, FFFF09FFFFFF, true,  01FFFFFFFFFF, NOT_SAFE",
    "01FFFFFFFFFF, true,  04FFFFFFFFFF, true,  01FFFFFFFFFF,",
  })
  @Tauro({"9.2.3.3.6", "9.2.3.3.9", "9.2.3.3.10", "9.2.3.3.11", "9.2.3.3.12"})
  void twoFramesGiveOneAspect(
      String first,
      boolean firstSafe,
      String second,
      boolean secondSafe,
      String aspect,
      Withheld doubt) {
    Reading reading =
        AcceptanceFilter.perceived(
            List.of(
                new FrameAspect(1, SignalVector.of(first), firstSafe),
                new FrameAspect(2, SignalVector.of(second), secondSafe)),
            POSSIBLE);
    assertThat(reading.vector()).hasToString(aspect);
    assertThat(reading.doubt().orElse(null)).isEqualTo(doubt);
  }
}
