package lineside.etcs.language;

import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_PACKET;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_VBCMK;
import static lineside.etcs.language.Variable.Q_DIR;
import static lineside.etcs.language.Variable.Q_SRSTOP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import lineside.etcs.language.Problem.Kind;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class TelegramTest {
  private static final int HEADER_BITS = 50;
  private static final Packet AUTHORITY = Packet.toTrain(12, Samples.authority(1200));
  private static final Packet UNKNOWN =
      Packet.toTrain(100, new Values().otherData(Bits.ofHex("FFF")));

  @Test
  @Subset026("8.4.2.1")
  void aTelegramIsItsHeaderItsPacketsAndPacket255() {
    Telegram telegram =
        Telegram.builder(new GroupId(513, 11))
            .position(1, 3)
            .duplicate(2)
            .messageCount(9)
            .linked(false)
            .build();

    assertThat(telegram.bits().toBinary())
        .isEqualTo(
            String.join(
                "",
                "1",
                "0100001",
                "0",
                "001",
                "010",
                "10",
                "00001001",
                "1000000001",
                "00000000001011",
                "0",
                "11111111"));
    assertThat(telegram.userBits().length()).isEqualTo(210);
    assertThat(Telegram.decode(telegram.userBits())).isEqualTo(Decoded.of(telegram));
  }

  @Test
  void aTelegramThatIsCutAnywhereIsRefused() {
    Bits bits = Samples.telegram(AUTHORITY).bits();
    for (int length = 0; length < bits.length(); length++) {
      assertThat(Telegram.decode(bits.slice(0, length)).refusal().map(Decoded.Refused::reason))
          .contains(Refusal.CUT_OFF);
    }
  }

  @Test
  void aPacketWhoseLengthIsOffByOneSpoilsItsTelegram() {
    for (int error : new int[] {-1, 1}) {
      Bits bits =
          Samples.overwritten(
              Samples.telegram(AUTHORITY).userBits(),
              HEADER_BITS + 10,
              13,
              AUTHORITY.get(L_PACKET) + error);

      assertThat(Telegram.decode(bits).refusal().map(Decoded.Refused::reason))
          .contains(Refusal.WRONG_PACKET_LENGTH);
    }
  }

  @Test
  @Subset026("3.16.1.1.1")
  void aSpareValueIsReadButMakesTheTelegramInconsistent() {
    Telegram read =
        again(Samples.telegram(Packet.toTrain(137, new Values().set(Q_DIR, 3).set(Q_SRSTOP, 0))));

    assertThat(read.problems())
        .containsExactly(new Problem(Kind.SPARE_VALUE, "packet 137: Q_DIR has the spare value 3"));
    assertThat(read.isConsistent()).isFalse();
    assertThat(read.packets().get(0).isValidFor(Direction.NOMINAL)).isFalse();
  }

  @Test
  @Subset026("7.3.3.4")
  void anUnknownPacketIsAFaultUnlessTheTelegramIsOfALaterCompatibleVersion() {
    Telegram later =
        again(
            Telegram.builder(Samples.HOME_SIGNAL)
                .version(new SystemVersion(2, 2))
                .add(UNKNOWN, AUTHORITY)
                .build());

    assertThat(kinds(again(Samples.telegram(UNKNOWN, AUTHORITY))))
        .containsExactly(Kind.UNKNOWN_PACKET);
    assertThat(later.isConsistent()).isTrue();
    assertThat(later.packet(12).orElseThrow().metres(L_ENDSECTION)).isEqualTo(1200);
  }

  @Test
  void ofAVersion3TelegramOnlyTheHeaderIsRead() {
    Telegram read =
        again(
            Telegram.builder(Samples.HOME_SIGNAL)
                .version(new SystemVersion(3, 0))
                .add(AUTHORITY)
                .build());

    assertThat(read.group()).isEqualTo(Samples.HOME_SIGNAL);
    assertThat(read.packets()).isEmpty();
    assertThat(kinds(read)).containsExactly(Kind.UNSUPPORTED_VERSION);
  }

  @Test
  void aDownLinkTelegramIsNotForTheTrain() {
    Bits bits = Samples.overwritten(Samples.telegram().bits(), 0, 1, 0);

    assertThat(kinds(Telegram.decode(bits).orElseThrow())).containsExactly(Kind.DOWN_LINK);
  }

  @Test
  @Subset026({"8.4.1.4", "8.4.1.4.2"})
  void onePacketPerDirectionButRestrictionsOfDifferentIdentityMayRepeat() {
    Packet reverse = Packet.toTrain(12, Samples.authority(500).direction(Direction.REVERSE));
    Packet both = Packet.toTrain(12, Samples.authority(500).direction(Direction.BOTH));

    assertThat(kinds(Samples.telegram(AUTHORITY, reverse))).isEmpty();
    assertThat(kinds(Samples.telegram(AUTHORITY, both))).containsExactly(Kind.REPEATED_PACKET);
    assertThat(
            kinds(
                Samples.telegram(
                    restriction(1), restriction(2), restriction(255), restriction(255))))
        .isEmpty();
    assertThat(kinds(Samples.telegram(restriction(1), restriction(1))))
        .containsExactly(Kind.REPEATED_PACKET);
  }

  @Test
  @Subset026("8.4.1.4.4")
  void theTelegramsOfAGroupMayEachNameTheSameInfillReference() {
    Telegram toEight = Samples.telegram(Packet.toTrain(136, new Values().set(NID_BG, 8)));
    Telegram toNine = Samples.telegram(Packet.toTrain(136, new Values().set(NID_BG, 9)));

    assertThat(Composition.ofGroup(List.of(toEight, toEight))).isEmpty();
    assertThat(Composition.ofGroup(List.of(toEight, toNine))).hasSize(1);
    assertThat(
            Composition.ofGroup(List.of(Samples.telegram(AUTHORITY), Samples.telegram(AUTHORITY))))
        .hasSize(1);
  }

  @Test
  @Subset026("8.4.2.3")
  void aCoverMarkerComesFirstAndABaliseCannotSendWhatOnlyAnRbcMay() {
    Packet marker = Packet.toTrain(0, new Values().set(NID_VBCMK, 3));

    assertThat(kinds(again(Samples.telegram(marker, AUTHORITY)))).isEmpty();
    assertThat(kinds(Samples.telegram(AUTHORITY, marker))).containsExactly(Kind.MISPLACED_PACKET);
    assertThat(kinds(Samples.telegram(Packet.toTrain(64, new Values()))))
        .containsExactly(Kind.MISPLACED_PACKET);
  }

  @Test
  @Subset026("8.4.3.1")
  void aLoopMessageHasAShorterHeaderAndIsNoBaliseTelegram() {
    LoopMessage loop = LoopMessage.of(SystemVersion.V2_1, 1, 300, List.of(AUTHORITY));

    assertThat(loop.bits().length()).isEqualTo(33 + AUTHORITY.get(L_PACKET) + 8);
    assertThat(LoopMessage.decode(loop.bits())).isEqualTo(Decoded.of(loop));
    assertThat(Telegram.decode(loop.bits()).refusal().map(Decoded.Refused::reason))
        .contains(Refusal.WRONG_MEDIUM);
  }

  @Test
  void twelveRestrictionsDoNotFitABalise() {
    Telegram telegram =
        Samples.telegram(
            IntStream.range(0, 12).mapToObj(TelegramTest::restriction).toArray(Packet[]::new));

    assertThat(telegram.fitsBalise()).isFalse();
    assertThatThrownBy(telegram::userBits).hasMessageContaining("910 bits");
  }

  private static Packet restriction(int identity) {
    return Packet.toTrain(65, Samples.restriction(identity));
  }

  private static Telegram again(Telegram telegram) {
    return Telegram.decode(telegram.userBits()).orElseThrow();
  }

  private static List<Kind> kinds(Message message) {
    return message.problems().stream().map(Problem::kind).toList();
  }
}
