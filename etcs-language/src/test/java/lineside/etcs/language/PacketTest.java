package lineside.etcs.language;

import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.D_SECTIONTIMERSTOPLOC;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.D_TEXTDISPLAY;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.L_TEXTDISPLAY;
import static lineside.etcs.language.Variable.M_AXLELOAD;
import static lineside.etcs.language.Variable.M_LEVELTEXTDISPLAY;
import static lineside.etcs.language.Variable.M_LINEGAUGE;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.M_MODETEXTDISPLAY;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NC_DIFF;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.NID_TSR;
import static lineside.etcs.language.Variable.Q_DIFF;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.etcs.language.Variable.Q_LINKREACTION;
import static lineside.etcs.language.Variable.Q_LOCACC;
import static lineside.etcs.language.Variable.Q_OVERLAP;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.Q_TEXTCLASS;
import static lineside.etcs.language.Variable.Q_TEXTCONFIRM;
import static lineside.etcs.language.Variable.Q_TEXTDISPLAY;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.etcs.language.Variable.T_TEXTDISPLAY;
import static lineside.etcs.language.Variable.V_DIFF;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.etcs.language.Variable.V_RELEASEOL;
import static lineside.etcs.language.Variable.V_STATIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class PacketTest {
  @Test
  void aRestrictionHasTheBitsOfItsTable() {
    Packet packet = Packet.toTrain(65, Samples.restriction(4).set(Q_SCALE, 2));

    assertThat(packet.bits().toBinary())
        .isEqualTo(
            String.join(
                "",
                "01000001",
                "01",
                "0000001000111",
                "10",
                "00000100",
                "000000001111000",
                "000000000100011",
                "0",
                "0001100"));
  }

  @Test
  @Subset026("7.5.1.129")
  void everyDistanceOfAnAuthorityFollowsItsScaleAlsoInIterations() {
    long[] sectionSteps = {8000, 800, 80};
    for (int scale = 0; scale < 3; scale++) {
      Values values =
          Samples.authority(1200)
              .set(Q_SCALE, scale)
              .metres(D_DP, 50)
              .set(V_RELEASEDP, 126)
              .iteration(
                  new Values()
                      .metres(L_SECTION, 800)
                      .seconds(T_SECTIONTIMER, 60)
                      .metres(D_SECTIONTIMERSTOPLOC, 30));

      Packet read =
          Packet.decode(Packet.toTrain(12, values).bits(), Flow.TO_TRAIN, SystemVersion.V2_1)
              .orElseThrow();

      Fields section = read.iterations(L_SECTION).get(0);
      assertThat(section.raw(L_SECTION)).isEqualTo(sectionSteps[scale]);
      assertThat(section.metres(L_SECTION)).isEqualTo(800);
      assertThat(section.metres(D_SECTIONTIMERSTOPLOC)).isEqualTo(30);
      assertThat(read.metres(L_ENDSECTION)).isEqualTo(1200);
      assertThat(read.metres(D_DP)).isEqualTo(50);
      assertThat(read.has(T_SECTIONTIMER)).isFalse();
      assertThat(read.flag(Q_OVERLAP)).isFalse();
    }
  }

  @Test
  void anAuthorityIsNeverRoundedUp() {
    Packet packet =
        Packet.toTrain(
            12, Samples.authority(1209.9).set(Q_SCALE, 2).metres(D_DP, 0).kmh(V_RELEASEDP, 44));

    assertThat(packet.metres(L_ENDSECTION)).isEqualTo(1200);
    assertThat(packet.kmh(V_RELEASEDP)).isEqualTo(40);
  }

  @Test
  void aLinkedGroupStaysInTheCountryOfTheOneBeforeUnlessItNamesAnother() {
    List<Values> links =
        List.of(link(new GroupId(1, 8), 1), link(new GroupId(2, 8), 1), link(new GroupId(2, 9), 2));

    List<Fields> read = Packet.toTrain(5, new Values().sequence(links)).sequence(D_LINK);

    assertThat(read).extracting(link -> link.has(NID_C)).containsExactly(false, true, false);
    assertThat(read.get(0).group(1)).isEqualTo(new GroupId(1, 8));
    assertThat(read.get(1).group(1)).isEqualTo(new GroupId(2, 8));
  }

  @Test
  void eachStepOfASpeedProfileHasItsOwnCategoriesAndItsEndIsNoSpeed() {
    Values first =
        new Values()
            .metres(D_STATIC, 0)
            .kmh(V_STATIC, 160)
            .set(Q_FRONT, 0)
            .iteration(new Values().set(Q_DIFF, 1).set(NC_DIFF, 1).kmh(V_DIFF, 90));
    Values end = new Values().metres(D_STATIC, 2000).set(V_STATIC, 127).set(Q_FRONT, 0);

    List<Fields> steps =
        Packet.toTrain(27, new Values().sequence(List.of(first, end))).sequence(D_STATIC);

    assertThat(steps.get(0).iterations(V_DIFF))
        .extracting(c -> c.mps(V_DIFF))
        .containsExactly(25.0);
    assertThat(steps.get(1).iterations(V_DIFF)).isEmpty();
    assertThat(steps.get(1).isSpecial(V_STATIC)).isTrue();
    assertThatThrownBy(() -> steps.get(1).kmh(V_STATIC)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aTimerThatNeverRunsOutIsInfinite() {
    Packet packet = Packet.toTrain(12, Samples.authority(100));

    assertThat(packet.get(T_EMA)).isEqualTo(1023);
    assertThat(packet.seconds(T_EMA)).isInfinite();
  }

  @Test
  void aTextHasAStartAndAnEndConditionOfTheSameVariables() {
    Values values =
        new Values()
            .set(Q_TEXTCLASS, 1)
            .set(Q_TEXTDISPLAY, 0)
            .metres(D_TEXTDISPLAY, 5)
            .set(M_MODETEXTDISPLAY, 0)
            .set(M_LEVELTEXTDISPLAY, 2)
            .metres(L_TEXTDISPLAY, 300)
            .seconds(T_TEXTDISPLAY, 20)
            .set(M_MODETEXTDISPLAY, 15)
            .set(M_LEVELTEXTDISPLAY, 1)
            .set(NID_NTC, 6)
            .set(Q_TEXTCONFIRM, 0)
            .text("Köln");

    Packet packet = Packet.toTrain(72, values);

    assertThat(packet.text()).isEqualTo("Köln");
    assertThat(packet.split(M_MODETEXTDISPLAY))
        .extracting(part -> part.find(NID_NTC).orElse(-1))
        .containsExactly(-1, 6);
  }

  @Test
  void aValueThatIsMissingSurplusOrTooLargeIsNeverBuiltIntoAPacket() {
    assertThatThrownBy(() -> Packet.toTrain(66, new Values()))
        .hasMessage("packet 66: NID_TSR is missing");
    assertThatThrownBy(() -> Packet.toTrain(12, Samples.authority(100).set(V_RELEASEDP, 4)))
        .hasMessage("packet 12: there is no place for V_RELEASEDP");
    assertThatThrownBy(() -> Packet.toTrain(12, Samples.authority(40_000)))
        .hasMessageContaining("L_ENDSECTION cannot hold 40000.0 m");
    assertThatThrownBy(() -> Packet.toTrain(12, Samples.authority(Double.NaN)))
        .hasMessageContaining("cannot hold");
    assertThatThrownBy(() -> Packet.toTrain(66, new Values().set(NID_TSR, 256)))
        .hasMessage("packet 66: NID_TSR holds 0 to 255, not 256");
  }

  @Test
  void theEdgesOfSpareRangesDependOnTheVersion() {
    assertThat(spare(V_MAIN, SystemVersion.V2_1))
        .containsExactly(121, 122, 123, 124, 125, 126, 127);
    assertThat(spare(V_RELEASEOL, SystemVersion.V2_1)).containsExactly(121, 122, 123, 124, 125);
    assertThat(spare(M_MODETEXTDISPLAY, SystemVersion.V2_1)).containsExactly(3, 5, 9, 10, 11, 13);
    assertThat(spare(M_MAMODE, SystemVersion.V2_1)).containsExactly(3);
    assertThat(spare(M_MAMODE, SystemVersion.V1_0)).containsExactly(2, 3);
    assertThat(spare(NC_DIFF, SystemVersion.V1_0)).containsExactly(14, 15);
    assertThat(spare(M_AXLELOAD, SystemVersion.V1_0))
        .contains(81, 125, 127)
        .doesNotContain(80, 126);
    assertThat(spare(M_LINEGAUGE, SystemVersion.V2_1)).contains(0, 16).doesNotContain(1, 15);
    assertThat(spare(M_VERSION, SystemVersion.V2_1)).hasSize(14).startsWith(18).endsWith(31);
    assertThat(NID_OPERATIONAL.isSpare(0x12AFFFFFL, SystemVersion.V2_1)).isTrue();
    assertThat(NID_OPERATIONAL.isSpare(0xFFFFFFFFL, SystemVersion.V2_1)).isTrue();
    assertThat(NID_OPERATIONAL.isSpare(0xFFFFFFFFL, SystemVersion.V1_0)).isFalse();
  }

  private static List<Integer> spare(Variable variable, SystemVersion version) {
    return IntStream.range(0, 1 << variable.width(version))
        .filter(raw -> variable.isSpare(raw, version))
        .boxed()
        .toList();
  }

  private static Values link(GroupId group, int countryBefore) {
    return new Values()
        .metres(D_LINK, 900)
        .group(group, countryBefore)
        .set(Q_LINKORIENTATION, 1)
        .set(Q_LINKREACTION, 0)
        .set(Q_LOCACC, 5);
  }
}
