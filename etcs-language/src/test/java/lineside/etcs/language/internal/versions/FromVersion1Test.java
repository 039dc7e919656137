package lineside.etcs.language.internal.versions;

import static lineside.etcs.language.Variable.A_NVMAXREDADH1;
import static lineside.etcs.language.Variable.A_NVMAXREDADH2;
import static lineside.etcs.language.Variable.A_NVMAXREDADH3;
import static lineside.etcs.language.Variable.D_AXLELOAD;
import static lineside.etcs.language.Variable.D_EMERGENCYSTOP;
import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.D_POSOFF;
import static lineside.etcs.language.Variable.D_REF;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.D_SUITABILITY;
import static lineside.etcs.language.Variable.D_TRACKCOND;
import static lineside.etcs.language.Variable.D_TRACKINIT;
import static lineside.etcs.language.Variable.D_TRACTION;
import static lineside.etcs.language.Variable.L_AXLELOAD;
import static lineside.etcs.language.Variable.L_TRACKCOND;
import static lineside.etcs.language.Variable.M_AXLELOAD;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_NVAVADH;
import static lineside.etcs.language.Variable.M_NVEBCL;
import static lineside.etcs.language.Variable.M_POSITION;
import static lineside.etcs.language.Variable.M_TRACKCOND;
import static lineside.etcs.language.Variable.M_TRACKCONDBC;
import static lineside.etcs.language.Variable.M_TRACTION;
import static lineside.etcs.language.Variable.M_VOLTAGE;
import static lineside.etcs.language.Variable.NC_CDDIFF;
import static lineside.etcs.language.Variable.NC_DIFF;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_CTRACTION;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.NID_VBCMK;
import static lineside.etcs.language.Variable.Q_DIFF;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.Q_MPOSITION;
import static lineside.etcs.language.Variable.Q_NVGUIPERM;
import static lineside.etcs.language.Variable.Q_NVINHSMICPERM;
import static lineside.etcs.language.Variable.Q_NVKINT;
import static lineside.etcs.language.Variable.Q_NVLOCACC;
import static lineside.etcs.language.Variable.Q_NVSBFBPERM;
import static lineside.etcs.language.Variable.Q_NVSBTSMPERM;
import static lineside.etcs.language.Variable.Q_NVSRBKTRG;
import static lineside.etcs.language.Variable.Q_SUITABILITY;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.V_AXLELOAD;
import static lineside.etcs.language.Variable.V_DIFF;
import static lineside.etcs.language.Variable.V_NVLIMSUPERV;
import static lineside.etcs.language.Variable.V_NVUNFIT;
import static lineside.etcs.language.Variable.V_STATIC;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lineside.etcs.language.Direction;
import lineside.etcs.language.Flow;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.Samples;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FromVersion1Test {
  private static final FromVersion1.Context ON_DEFAULTS =
      new FromVersion1.Context(SystemVersion.V1_1, 426, Optional.empty());

  private final Random random = new Random(6);

  @Property(tries = 60, seed = "6")
  void whateverVersion1MaySendBecomesValidVersion2(@ForAll long seed) {
    Random values = new Random(seed);
    for (int number : Samples.packetNumbers(Flow.TO_TRAIN, SystemVersion.V1_1)) {
      List<Packet> translated =
          translated(Samples.randomPacket(Flow.TO_TRAIN, number, SystemVersion.V1_1, values));

      assertThat(translated)
          .allMatch(
              packet -> packet.version().equals(SystemVersion.V2_1) && packet.problems().isEmpty());
      if (!Set.of(39, 44, 70, 76, 140, 203).contains(number)) {
        assertThat(translated).as("packet %s", number).hasSize(1);
      }
    }
  }

  @Test
  void speedCategoriesSplitIntoCantDeficiencyAndOthers() {
    Values step = new Values().metres(D_STATIC, 0).kmh(V_STATIC, 140).set(Q_FRONT, 0);
    IntStream.range(0, 14)
        .forEach(category -> step.iteration(new Values().set(NC_DIFF, category).kmh(V_DIFF, 100)));
    Packet old = old(27, step);

    assertThat(only(old).iterations(V_DIFF))
        .extracting(
            c ->
                c.get(Q_DIFF) == 0 ? "cant deficiency " + c.meaning(NC_CDDIFF) : c.meaning(NC_DIFF))
        .containsExactlyElementsOf(
            old.iterations(V_DIFF).stream().map(c -> c.meaning(NC_DIFF)).toList());
    assertThat(only(old).iterations(V_DIFF).get(9).get(Q_DIFF)).isEqualTo(1);
  }

  @Test
  void axleLoadsInTonnesBecomeCategories() {
    Values area = new Values().metres(D_AXLELOAD, 0).metres(L_AXLELOAD, 100).set(Q_FRONT, 0);
    IntStream.of(32, 33, 34, 35, 36, 37, 40, 41, 45, 46, 126)
        .forEach(
            halfTonnes ->
                area.iteration(new Values().set(M_AXLELOAD, halfTonnes).kmh(V_AXLELOAD, 40)));

    assertThat(only(old(51, area)).iterations(V_AXLELOAD))
        .extracting(load -> load.meaning(M_AXLELOADCAT))
        .containsExactly("A", "HS17", "HS17", "B1", "B1", "C2", "C2", "D2", "D2", "E4", "E4");
    assertThat(only(old(51, new Values().set(Q_TRACKINIT, 1))).metres(D_TRACKINIT)).isZero();
  }

  @Test
  void aBridgeIsANonStoppingAreaNotATunnelStoppingAreaUnlessPacket206ReplacesIt() {
    Packet bridge = old(68, condition().set(M_TRACKCOND, 1));
    Packet tunnelStop = old(206, condition().set(M_TRACKCONDBC, 1));

    assertThat(only(bridge).get(M_TRACKCOND)).isZero();
    assertThat(translated(bridge, tunnelStop))
        .containsExactly(Packet.toTrain(68, condition().set(M_TRACKCOND, 1)));
  }

  @Test
  void aKnownTractionSystemIsTranslatedAndAnUnknownOneIgnored() {
    Packet dutch = old(39, new Values().metres(D_TRACTION, 500).set(M_TRACTION, 6));

    assertThat(only(dutch).meaning(M_VOLTAGE)).isEqualTo("1.5 kV DC");
    assertThat(only(dutch).get(NID_CTRACTION)).isEqualTo(1);
    assertThat(translated(old(39, new Values().metres(D_TRACTION, 500).set(M_TRACTION, 4))))
        .isEmpty();
    assertThat(translated(dutch, old(239, new Values().metres(D_TRACTION, 9).set(M_VOLTAGE, 0))))
        .containsExactly(Packet.toTrain(39, new Values().metres(D_TRACTION, 9).set(M_VOLTAGE, 0)));
  }

  @Test
  void aTractionRequirementKeepsItsPlaceWhenTheAxleLoadBeforeItIsDropped() {
    Values axleLoad =
        new Values().metres(D_SUITABILITY, 300).set(Q_SUITABILITY, 1).set(M_AXLELOAD, 40);
    Values traction =
        new Values().metres(D_SUITABILITY, 200).set(Q_SUITABILITY, 2).set(M_TRACTION, 1);

    assertThat(
            only(old(70, new Values().sequence(List.of(axleLoad, traction))))
                .sequence(D_SUITABILITY))
        .extracting(element -> element.metres(D_SUITABILITY))
        .containsExactly(500.0);
    assertThat(translated(old(70, axleLoad))).isEmpty();
    assertThat(only(old(70, new Values().metres(D_TRACKINIT, 10))).flag(Q_TRACKINIT)).isTrue();
  }

  @Test
  void smallerDifferencesAreFilledIn() {
    Values mark =
        new Values()
            .set(NID_BG, 1)
            .metres(D_POSOFF, 0)
            .set(Q_MPOSITION, 1)
            .set(M_POSITION, 1_048_575);

    assertThat(only(old(79, mark)).get(M_POSITION)).isEqualTo(16_777_215);
    assertThat(only(old(140, new Values().set(NID_OPERATIONAL, 0xFFF1F023L))).raw(NID_OPERATIONAL))
        .isEqualTo(0x1023FFFFL);
    assertThat(only(old(200, new Values().set(NID_VBCMK, 5))))
        .isEqualTo(Packet.toTrain(0, new Values().set(NID_VBCMK, 5)));
    assertThat(only(any(80)).sequence(D_MAMODE)).allMatch(area -> area.flag(Q_MAMODE));
    assertThat(translated(any(76))).isEmpty();
  }

  @Test
  void nationalValuesThatVersion1LacksAreTheDefaults() {
    Packet old = any(3);
    Packet values = only(old);

    assertThat(values.get(V_NVUNFIT)).isEqualTo(old.get(V_NVUNFIT));
    assertThat(values.get(Q_NVSBTSMPERM)).isEqualTo(old.get(Q_NVSRBKTRG));
    assertThat(values.kmh(V_NVLIMSUPERV)).isEqualTo(100);
    assertThat(values.metres(Q_NVLOCACC)).isEqualTo(12);
    assertThat(values.quantity(A_NVMAXREDADH2)).isEqualTo(0.7);
    assertThat(values.meaning(M_NVEBCL)).isEqualTo("99.9999999 %");
    assertThat(values.flag(Q_NVKINT)).isFalse();
  }

  @Test
  void valuesInForceAreKeptUnlessPacket203OrOperatingVersion1SaysOtherwise() {
    Packet inForce = Samples.randomPacket(Flow.TO_TRAIN, 3, SystemVersion.V2_1, random);
    Packet old = any(3);
    Packet braking =
        old(
            203,
            new Values()
                .direction(Direction.BOTH)
                .set(Q_NVGUIPERM, 1)
                .set(Q_NVSBFBPERM, 0)
                .set(Q_NVINHSMICPERM, 0)
                .set(A_NVMAXREDADH1, 59)
                .set(A_NVMAXREDADH2, 10)
                .set(A_NVMAXREDADH3, 10)
                .set(M_NVAVADH, 0)
                .set(M_NVEBCL, 5));

    Packet in2 =
        FromVersion1.packets(
                List.of(old), new FromVersion1.Context(SystemVersion.V2_1, 1, Optional.of(inForce)))
            .get(0);
    Packet in1 =
        FromVersion1.packets(
                List.of(braking, old),
                new FromVersion1.Context(SystemVersion.V1_1, 1, Optional.of(inForce)))
            .get(0);

    assertThat(in2.get(Q_NVLOCACC)).isEqualTo(inForce.get(Q_NVLOCACC)).isNotEqualTo(12);
    assertThat(in2.get(A_NVMAXREDADH1)).isEqualTo(inForce.get(A_NVMAXREDADH1)).isNotIn(20, 59);
    assertThat(in1.get(Q_NVLOCACC)).isEqualTo(12);
    assertThat(in1.get(A_NVMAXREDADH1)).isEqualTo(59);
  }

  @Test
  void anEmergencyStopCountsFromTheLrbgAndAnAcceptedTrainHasNone() {
    Values stop =
        Samples.fromRbc().set(NID_EM, 1).direction(Direction.NOMINAL).metres(D_EMERGENCYSTOP, 900);

    RadioMessage translated =
        FromVersion1.message(RadioMessage.of(15, SystemVersion.V1_0, stop, List.of()), ON_DEFAULTS);
    RadioMessage accepted =
        FromVersion1.message(
            RadioMessage.of(41, SystemVersion.V1_0, Samples.fromRbc(), List.of()), ON_DEFAULTS);

    assertThat(translated).isEqualTo(RadioMessage.of(15, stop.metres(D_REF, 0)));
    assertThat(accepted.meaning(NID_LRBG)).isEqualTo("unknown");
  }

  private Packet any(int number) {
    return Samples.randomPacket(Flow.TO_TRAIN, number, SystemVersion.V1_1, random);
  }

  private static Values condition() {
    return new Values().metres(D_TRACKCOND, 100).metres(L_TRACKCOND, 50);
  }

  private static Packet old(int number, Values values) {
    return Packet.of(Flow.TO_TRAIN, number, SystemVersion.V1_1, values);
  }

  private static List<Packet> translated(Packet... message) {
    return FromVersion1.packets(List.of(message), ON_DEFAULTS);
  }

  private static Packet only(Packet packet) {
    assertThat(translated(packet)).hasSize(1);
    return translated(packet).get(0);
  }
}
