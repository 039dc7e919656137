package lineside.per.internal.decoding;

import static org.assertj.core.api.Assertions.assertThat;

import lineside.per.Abstention;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndicatorDecoderTest {
  private FrameType type = Catalogue.builtIn().byName("de-zs3").orElseThrow();
  private IndicatorDecoder decoder = new IndicatorDecoder(type.indicator().orElseThrow());
  private double timeS;

  @ParameterizedTest
  @CsvSource({
    "de-zs3, 12, FFFF0CFFFFFF, FFFF00FFFFFF",
    "de-zs3v, 6, FFFFFF06FFFF, FFFFFF00FFFF",
    "de-zs2, K, FFFFFFFF0BFF, FFFFFFFF00FF",
    "de-zs2v, A, FFFFFFFFFF01, FFFFFFFFFF00"
  })
  @Tauro({"8.2.2.1.10.3", "8.2.2.1.10.4", "8.2.2.1.10.5", "8.2.2.1.10.6", "8.2.2.2.3"})
  void eachIndicatorSetsItsOwnByteAndLeavesItZeroWhileUnread(
      String name, String text, String lit, String unread) {
    type = Catalogue.builtIn().byName(name).orElseThrow();
    decoder = new IndicatorDecoder(type.indicator().orElseThrow());
    assertThat(decoder.at(0))
        .isEqualTo(Verdict.doubted(SignalVector.of(unread), Abstention.NO_PICTURE));
    assertThat(shows(text, 0.3).isSafe()).isFalse();
    assertThat(shows(text, 0.5)).isEqualTo(Verdict.safe(SignalVector.of(lit)));
    assertThat(decoder.at(timeS + 2).vector()).hasToString(unread);
  }

  @Test
  void digitThatGoesOutIsNotTakenForDarkUntilTheSignalChanges() {
    shows("6", 1);
    assertThat(shows("dark", 3).abstention()).contains(Abstention.LAMP_LOST);
    decoder.restart();
    assertThat(shows("dark", 1)).isEqualTo(Verdict.safe(SignalVector.DARK));
  }

  @Test
  void changeOfTheHeadDropsAReadingUnlessItWasSeenThroughout() {
    shows("dark", 1);
    decoder.restart();
    assertThat(decoder.at(timeS).isSafe()).isTrue();
    decoder.miss(timeS, Abstention.INDICATOR_UNREADABLE);
    shows("dark", 0.2);
    decoder.restart();
    assertThat(decoder.at(timeS).isSafe()).isFalse();
  }

  @Test
  void anyLightEndsDarkAtOnce() {
    assertThat(shows("dark", 1).isSafe()).isTrue();
    decoder.seeLit(timeS);
    assertThat(decoder.at(timeS).isSafe()).isFalse();
  }

  @Test
  void digitsThatKeepChangingProveNothing() {
    for (int i = 0; i < 10; i++) {
      assertThat(shows(i % 2 == 0 ? "6" : "8", 0.3).isSafe()).isFalse();
    }
  }

  private Verdict shows(String text, double seconds) {
    for (double endS = timeS + seconds; timeS < endS; timeS += 0.04) {
      decoder.see(timeS, type.aspect(text).orElseThrow());
    }
    return decoder.at(timeS);
  }
}
