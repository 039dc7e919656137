package lineside.etcs.language.internal.versions;

import static lineside.etcs.language.Variable.L_TRAIN;
import static lineside.etcs.language.Variable.M_AIRTIGHT;
import static lineside.etcs.language.Variable.M_AXLELOAD;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_ERROR;
import static lineside.etcs.language.Variable.M_LOADINGGAUGE;
import static lineside.etcs.language.Variable.M_MODE;
import static lineside.etcs.language.Variable.M_TRACTION;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.M_VOLTAGE;
import static lineside.etcs.language.Variable.NC_CDTRAIN;
import static lineside.etcs.language.Variable.NC_TRAIN;
import static lineside.etcs.language.Variable.NID_CTRACTION;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.NID_RADIO;
import static lineside.etcs.language.Variable.NID_TEXTMESSAGE;
import static lineside.etcs.language.Variable.N_AXLE;
import static lineside.etcs.language.Variable.Q_EMERGENCYSTOP;
import static lineside.etcs.language.Variable.Q_MARQSTREASON;
import static lineside.etcs.language.Variable.Q_TRACKDEL;
import static lineside.etcs.language.Variable.V_MAXTRAIN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.Samples;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;
import org.junit.jupiter.api.Test;

class ToOlderRbcTest {
  private static final ToOlderRbc.Train TRAIN =
      new ToOlderRbc.Train(0x123FFFFFL, List.of(0x4917FFFFFFFFFFFFL));
  private static final Packet REPORT = Samples.positionReport(0);

  @Test
  void trainDataNameTheirCategoriesAndAxleLoadAsVersion1Does() {
    for (int cantDeficiency = 0; cantDeficiency <= 10; cantDeficiency++) {
      Packet data =
          Packet.toTrack(
              11,
              new Values()
                  .set(NC_CDTRAIN, cantDeficiency)
                  .set(NC_TRAIN, 0b100)
                  .metres(L_TRAIN, 200)
                  .kmh(V_MAXTRAIN, 160)
                  .set(M_LOADINGGAUGE, 2)
                  .set(M_AXLELOADCAT, 7)
                  .set(M_AIRTIGHT, 1)
                  .set(N_AXLE, 32)
                  .iteration(new Values().set(M_VOLTAGE, 1).set(NID_CTRACTION, 2))
                  .iteration(new Values().set(NID_NTC, 6)));

      Packet old =
          sent(RadioMessage.of(129, Samples.fromTrain(), REPORT, data)).packet(11).orElseThrow();

      assertThat(old.meaning(NC_TRAIN).split(", "))
          .containsExactlyInAnyOrder("passenger", "cant deficiency " + data.meaning(NC_CDTRAIN));
      assertThat(old.quantity(M_AXLELOAD)).isEqualTo(22.5);
      assertThat(old.meaning(NID_OPERATIONAL)).isEqualTo("123");
      assertThat(old.iterations(M_TRACTION)).isEmpty();
      assertThat(old.iterations(NID_NTC)).hasSize(1);
    }
  }

  @Test
  void passiveShuntingIsReportedAsShuntingAndNewerErrorsAreLeftOut() {
    RadioMessage passive =
        sent(RadioMessage.of(136, Samples.fromTrain(), Samples.positionReport(15), error(7)));
    RadioMessage faulty = sent(RadioMessage.of(136, Samples.fromTrain(), REPORT, error(6)));

    assertThat(passive.packets())
        .extracting(packet -> packet.meaning(M_MODE))
        .containsExactly("SH");
    assertThat(faulty.packet(4).orElseThrow().meaning(M_ERROR)).isEqualTo("safety-critical fault");
  }

  @Test
  void qualifiersTakeTheirOlderValues() {
    assertThat(
            sent(RadioMessage.of(132, Samples.fromTrain().set(Q_MARQSTREASON, 0b01000), REPORT))
                .flag(Q_TRACKDEL))
        .isTrue();
    assertThat(
            sent(RadioMessage.of(132, Samples.fromTrain().set(Q_MARQSTREASON, 0b10111), REPORT))
                .flag(Q_TRACKDEL))
        .isFalse();
    assertThat(
            IntStream.range(0, 4)
                .mapToObj(
                    q ->
                        sent(
                            RadioMessage.of(
                                147,
                                Samples.fromTrain().set(NID_EM, 1).set(Q_EMERGENCYSTOP, q),
                                REPORT))))
        .extracting(message -> message.meaning(Q_EMERGENCYSTOP))
        .containsExactly("accepted", "accepted", "unconditional", "rejected");
  }

  @Test
  void rbcsBefore2Point1HearTelephoneNumbersInPlaceOfVersions() {
    RadioMessage established =
        RadioMessage.of(
            159, Samples.fromTrain(), Packet.toTrack(2, new Values().set(M_VERSION, 33)));

    assertThat(
            sent(established)
                .packet(3)
                .orElseThrow()
                .iterations(NID_RADIO)
                .get(0)
                .meaning(NID_RADIO))
        .isEqualTo("4917");
    assertThat(ToOlderRbc.message(established, SystemVersion.V2_0, TRAIN).orElseThrow().packet(3))
        .isPresent();
    assertThat(ToOlderRbc.message(established, SystemVersion.V2_1, TRAIN)).contains(established);
  }

  @Test
  void aVersion1RbcIsNotToldOfAnAcknowledgedText() {
    assertThat(
            ToOlderRbc.message(
                RadioMessage.of(158, Samples.fromTrain().set(NID_TEXTMESSAGE, 1), REPORT),
                SystemVersion.V1_0,
                TRAIN))
        .isEmpty();
  }

  private static Packet error(int kind) {
    return Packet.toTrack(4, new Values().set(M_ERROR, kind));
  }

  private static RadioMessage sent(RadioMessage message) {
    Bits bits = ToOlderRbc.message(message, SystemVersion.V1_0, TRAIN).orElseThrow().bits();
    RadioMessage received = RadioMessage.decode(bits, SystemVersion.V1_0).orElseThrow();
    assertThat(received.problems()).isEmpty();
    return received;
  }
}
