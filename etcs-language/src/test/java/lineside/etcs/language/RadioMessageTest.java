package lineside.etcs.language;

import static lineside.etcs.language.Variable.D_EMERGENCYSTOP;
import static lineside.etcs.language.Variable.D_REF;
import static lineside.etcs.language.Variable.L_MESSAGE;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_TEXTMESSAGE;
import static lineside.etcs.language.Variable.T_TRAIN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Problem.Kind;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class RadioMessageTest {
  private static final RadioMessage STOP =
      RadioMessage.of(
          15,
          Samples.fromRbc()
              .set(NID_EM, 1)
              .metres(D_REF, -120)
              .direction(Direction.NOMINAL)
              .metres(D_EMERGENCYSTOP, 900));

  @Test
  @Subset026({"7.3.2.7", "8.4.4.5"})
  void anEmergencyStopMayCountFromBehindTheLrbg() {
    RadioMessage read = RadioMessage.decode(STOP.bits(), SystemVersion.V2_1).orElseThrow();

    assertThat(read.get(D_REF)).isEqualTo(65536 - 120);
    assertThat(read.metres(D_REF)).isEqualTo(-120);
    assertThat(read.get(L_MESSAGE)).isEqualTo(15);
    assertThat(read.bits().length()).isEqualTo(120);
  }

  @Test
  @Subset026("8.4.4.2.1")
  void aMessageThatIsLongerOrShorterThanItSaysIsRejected() {
    for (Bits bits :
        List.of(
            STOP.bits().filled(128, false),
            STOP.bits().slice(0, 112),
            Samples.overwritten(STOP.bits(), 8, 10, 14))) {
      assertThat(refusal(bits, SystemVersion.V2_1)).contains(Refusal.WRONG_MESSAGE_LENGTH);
    }
    assertThat(
            refusal(
                Samples.overwritten(STOP.bits().filled(128, false), 8, 10, 16), SystemVersion.V2_1))
        .contains(Refusal.WRONG_MESSAGE_LENGTH);
  }

  @Test
  @Subset026("8.4.4.1.1")
  void aMessageNumberThatTheVersionDoesNotDefineIsRefused() {
    Bits textAcknowledged =
        RadioMessage.of(158, Samples.fromTrain().set(NID_TEXTMESSAGE, 1), Samples.positionReport(0))
            .bits();

    assertThat(refusal(Samples.overwritten(STOP.bits(), 0, 8, 99), SystemVersion.V2_1))
        .contains(Refusal.UNKNOWN_MESSAGE);
    assertThat(refusal(textAcknowledged, SystemVersion.V2_1)).isEmpty();
    assertThat(refusal(textAcknowledged, SystemVersion.V1_0)).contains(Refusal.UNKNOWN_MESSAGE);
  }

  @Test
  void anAcknowledgementCarriesTwoTimeStamps() {
    RadioMessage message = RadioMessage.of(146, Samples.fromTrain().set(T_TRAIN, 4_000_000_000L));

    assertThat(message.raw(T_TRAIN)).isEqualTo(1000);
    assertThat(message.answeredTimeStamp()).hasValue(4_000_000_000L);
    assertThat(STOP.answeredTimeStamp()).isEmpty();
  }

  @Test
  void aMessageMustHaveItsPacketsAndNoOthers() {
    Packet restriction = Packet.toTrain(65, Samples.restriction(1));

    assertThat(RadioMessage.of(24, Samples.fromRbc(), restriction).problems()).isEmpty();
    assertThat(RadioMessage.of(3, Samples.fromRbc(), restriction).problems())
        .extracting(Problem::kind)
        .containsExactly(Kind.MISSING_PACKET);
    assertThat(RadioMessage.of(41, Samples.fromRbc(), restriction).problems())
        .extracting(Problem::kind)
        .containsExactly(Kind.MISPLACED_PACKET);
  }

  @Test
  void aLaterVersionMayAddUnknownPacketsOnlyWhereOptionalOnesMayStand() {
    SystemVersion later = new SystemVersion(2, 2);
    List<Packet> unknown = List.of(Packet.toTrain(100, new Values()));

    assertThat(RadioMessage.of(24, later, Samples.fromRbc(), unknown).isConsistent()).isTrue();
    assertThat(RadioMessage.of(41, later, Samples.fromRbc(), unknown).isConsistent()).isFalse();
  }

  private static Optional<Refusal> refusal(Bits bits, SystemVersion version) {
    return RadioMessage.decode(bits, version).refusal().map(Decoded.Refused::reason);
  }
}
