package lineside.etcs.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class BitsTest {
  @Test
  @Subset026("7.3.2.10")
  void theMostSignificantBitGoesFirstAndHexIsPaddedOnTheRight() {
    Bits bits = Bits.writer().add(0b110, 3).add(1, 7).toBits();

    assertThat(bits.toBinary()).isEqualTo("1100000001");
    assertThat(bits.toHex()).isEqualTo("C040");
    assertThat(bits.read(1, 9)).isEqualTo(257);
  }

  @Test
  void hexIsReadAsLogsAndDumpsWriteIt() {
    for (String text : List.of("a00f", " A0 0F\t", "0xA00F", "0xa0, 0x0f", "A0:0F", "A0-0F")) {
      assertThat(Bits.ofHex(text).toBinary()).as(text).isEqualTo("1010000000001111");
    }
  }

  @Test
  void aLetterOInPlaceOfAZeroIsNamed() {
    assertThat(Bits.parseHex("A0O1"))
        .isEqualTo(Decoded.refused(Refusal.NOT_HEX, "character 3, 'O', is not a hex digit"));
  }
}
