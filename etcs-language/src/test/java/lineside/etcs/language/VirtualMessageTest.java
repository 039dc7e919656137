package lineside.etcs.language;

import static lineside.etcs.language.Variable.NID_XUSER;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;

class VirtualMessageTest {
  private static final VirtualMessage MESSAGE =
      new VirtualMessage(
          12.5, 1, 0x1234, true, List.of(Bits.ofBinary("1010101011"), Bits.ofHex("FF")));

  @Test
  @Tauro("7.12.1.1.3")
  void theWireFormIsTheDocumentedOne() {
    byte[] bytes = MESSAGE.toBytes();

    assertThat(Bits.ofBytes(bytes).toHex())
        .startsWith(
            String.join(
                "",
                "01",
                "02",
                "001C",
                "4029000000000000",
                "0001",
                "1234",
                "02",
                "000AAAC0",
                "0008FF"));
    assertThat(VirtualMessage.decode(bytes)).isEqualTo(Decoded.of(MESSAGE));
  }

  @Test
  void anyFlippedBitAndAnyCutIsNoticed() {
    Bits bits = Bits.ofBytes(MESSAGE.toBytes());
    for (int i = 0; i < bits.length(); i++) {
      assertThat(
              VirtualMessage.decode(Samples.overwritten(bits, i, 1, bits.get(i) ? 0 : 1).toBytes())
                  .refusal())
          .isPresent();
      assertThat(VirtualMessage.decode(bits.slice(0, i / 8 * 8).toBytes()).refusal()).isPresent();
    }
  }

  @Test
  void theGroupsMarkedAsVirtualSurviveATelegramAcrossABorder() {
    List<GroupId> vips = List.of(new GroupId(1, 8), new GroupId(1, 9), new GroupId(2, 8));
    Telegram sent = Samples.telegram(VirtualLinking.packet(Direction.NOMINAL, vips));

    Telegram read = Telegram.decode(sent.userBits()).orElseThrow();

    assertThat(read.isConsistent()).isTrue();
    assertThat(VirtualLinking.read(read.packets().get(0))).contains(vips);
  }

  @Test
  void anotherUsersDataAndACutListMarkNothing() {
    Bits data = VirtualLinking.packet(Direction.NOMINAL, List.of(new GroupId(1, 8))).otherData();

    assertThat(
            VirtualLinking.read(
                Packet.toTrain(44, new Values().set(NID_XUSER, 15).otherData(data))))
        .isEmpty();
    assertThat(
            VirtualLinking.read(
                Packet.toTrain(
                    44,
                    new Values().set(NID_XUSER, VirtualLinking.USER).otherData(data.slice(0, 30)))))
        .isEmpty();
  }
}
