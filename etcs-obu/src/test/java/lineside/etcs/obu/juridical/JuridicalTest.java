package lineside.etcs.obu.juridical;

import static lineside.etcs.language.Variable.T_TEXTDISPLAY;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.id;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.stop;
import static lineside.etcs.obu.Trackside.text;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Telegram;
import lineside.etcs.obu.ColdMovement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.internal.Speed;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.internal.radio.Messages;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.train.BrakePosition;
import lineside.etcs.obu.train.Brakes;
import lineside.etcs.obu.train.BrakingModels;
import lineside.etcs.obu.train.ByCombination;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.EmergencyBrake;
import lineside.etcs.obu.train.ServiceBrake;
import lineside.etcs.obu.train.StepFunction;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

/** What a recording device is given, read back from its bits. */
class JuridicalTest {
  private final List<JuridicalMessage> read = new ArrayList<>();

  private Air recording(Air air) {
    JuridicalRecorder recorder = new JuridicalRecorder(Air.FITMENT);
    air.ride.listen(
        inputs ->
            recorder
                .record(inputs, air.ride.screen())
                .forEach(m -> read.add(JuridicalMessage.decode(m.bits()).orElseThrow())));
    return air.act();
  }

  private List<JuridicalMessage> all(JuridicalType type) {
    return read.stream().filter(message -> message.type() == type).toList();
  }

  private List<List<Long>> own(JuridicalType type) {
    return all(type).stream()
        .map(m -> m.own().stream().map(JuridicalMessage.Value::raw).toList())
        .toList();
  }

  @Test
  @Subset026({"3.18.5.2", "3.18.4.1.1", "3.20.1.2.1"})
  void theHeaderHasTheFieldsAndWidthsOfTheStandardWithTheTimeInUtc() {
    OffsetDateTime local = OffsetDateTime.parse("2026-01-01T00:30:02.150+01:00");
    Ride ride = recording(Journeys.in(Mode.FS).act(new Input.Clock(local))).ride;
    Bits.Writer expected =
        Bits.writer()
            .add(1, 8)
            .add(39, 11)
            .add(25, 7)
            .add(12, 4)
            .add(31, 5)
            .add(23, 5)
            .add(30, 6)
            .add(2, 6)
            .add(3, 5);
    expected
        .add(1, 2)
        .add(id(1).raw(), 24)
        .add(30, 15)
        .add(1, 2)
        .add(1, 2)
        .add(12, 15)
        .add(12, 15)
        .add(1023, 10);
    expected
        .add('1', 8)
        .add(0, 60)
        .add(0, 60)
        .add(7, 24)
        .add(0b0100001, 7)
        .add(2, 3)
        .add(0, 4)
        .add(0, 4);

    assertThat(all(JuridicalType.GENERAL).get(0).bits()).isEqualTo(expected.toBits());
    assertThat(ride.screen().localTime().orElseThrow().getHour()).isZero();
  }

  @Test
  @Subset026({"3.20.1.2", "3.20.1.2.1"})
  void aSignalPassedAtDangerCanBeRetraced() {
    Air air = Journeys.pass(recording(Journeys.in(Mode.FS)), stop());
    air.act(new DriverAction.Start()).ride.acknowledge();

    assertThat(
            Telegram.decode(all(JuridicalType.BALISE_TELEGRAM).get(0).carried())
                .orElseThrow()
                .packets())
        .containsExactly(stop());
    assertThat(own(JuridicalType.EMERGENCY_BRAKE))
        .containsExactly(List.of(0L), List.of(1L), List.of(0L));
    assertThat(all(JuridicalType.EMERGENCY_BRAKE).get(1).raw("V_TRAIN")).isEqualTo(20);
    assertThat(own(JuridicalType.SYSTEM_STATUS)).contains(List.of(1L << 11));
    assertThat(own(JuridicalType.DRIVER_ACTION)).containsExactly(List.of(2L));
    assertThat(all(JuridicalType.GENERAL)).map(m -> m.raw("M_MODE")).containsExactly(0L, 7L, 8L);
  }

  @Test
  @Subset026("3.20.1.2.1")
  void theSymbolsOfATripAreRecordedAtTheirBits() {
    Journeys.pass(recording(Journeys.in(Mode.FS)), stop()).ride.acknowledge();

    // Bit 3 is LE03, 19 to 21 are MO04 to MO06, 26 is MO11, 38 is ST01 and 43 is ST06.
    assertThat(all(JuridicalType.SYMBOLS))
        .map(JuridicalTest::symbolBits)
        .containsExactly(
            List.of(3, 26, 43),
            List.of(3, 26),
            List.of(3, 19, 38),
            List.of(3, 19, 20, 38),
            List.of(3, 21));
  }

  private static List<Integer> symbolBits(JuridicalMessage message) {
    int end = 19 + message.variables().stream().mapToInt(JuridicalMessage.Value::width).sum();
    return Stream.iterate(1, bit -> bit <= 87, bit -> bit + 1)
        .filter(bit -> message.bits().read(end - bit, 1) == 1)
        .toList();
  }

  @Test
  @Subset026("3.20.1.2.1")
  void aStandingTrainGivesAMessageEveryFiveSecondsAndNoneWithoutPower() {
    Air air = recording(Journeys.in(Mode.SR));
    read.clear();
    air.ride.standFor(11).act(new Input.PowerOff()).standFor(20);
    assertThat(read)
        .map(JuridicalMessage::type)
        .containsExactly(JuridicalType.GENERAL, JuridicalType.GENERAL);

    air.act(new Input.PowerOn(ColdMovement.DETECTED));
    assertThat(own(JuridicalType.COLD_MOVEMENT)).containsExactly(List.of(1L));
    assertThat(all(JuridicalType.GENERAL).get(2).driverId()).isEqualTo("?".repeat(16));
  }

  @Test
  @Subset026("3.20.1.2.1")
  void radioMessagesErrorsAndTextsAreRecorded() {
    Air air = recording(Air.standingBy().depart(route(2000)));
    air.say(24, packet(72, text(Map.of(), Map.of(T_TEXTDISPLAY, 1)).text("Türen")))
        .deliver(Messages.RBC, Bits.ofHex("FFFF"), false);
    air.ride.balises(140, balise(5, 0, 2)).runTo(170, 30);

    assertThat(all(JuridicalType.MESSAGE_FROM_RBC).get(1).carried()).isEqualTo(Bits.ofHex("FFFF"));
    assertThat(all(JuridicalType.MESSAGE_TO_RBC).get(0).carried())
        .isEqualTo(air.all(136).get(0).bits());
    assertThat(own(JuridicalType.RADIO_ERROR)).containsExactly(List.of(1L, 1L, 3L));
    assertThat(own(JuridicalType.BALISE_GROUP_ERROR)).containsExactly(List.of(1L, 5L, 1L));
    assertThat(all(JuridicalType.PLAIN_TEXT_GONE))
        .map(m -> m.carried().toHex())
        .containsExactly("54FC72656E");
  }

  @Test
  @Subset026("3.20.1.2.1")
  void trainDataOfBothKindsAreRecorded() {
    StepFunction rate = StepFunction.constant(1.2).above(Speed.mps(100), 0.9);
    BrakingModels models =
        new BrakingModels(
            ByCombination.always(EmergencyBrake.of(rate, 0.8, 0.9, 3)),
            ByCombination.always(new ServiceBrake(rate, 4)));
    TrainData gamma =
        TrainData.PASSENGER.toBuilder()
            .brakes(Brakes.gamma(BrakePosition.FREIGHT_G, models))
            .airtight(true)
            .build();
    recording(Journeys.in(Mode.SR)).act(new DriverAction.EnterTrainData(gamma));

    assertThat(
            Stream.of("V_MAXTRAIN", "L_TRAIN", "M_BRAKE_PERCENTAGE")
                .map(all(JuridicalType.TRAIN_DATA).get(0)::raw))
        .containsExactly(32L, 200L, 150L);
    assertThat(
            Stream.of(
                    "M_BRAKE_POSITION",
                    "T_BRAKE_EMERGENCY",
                    "N_BRAKE_SECTIONS",
                    "A_BRAKE_EMERGENCY_COMP",
                    "M_KDRY_RST",
                    "M_KWET_RST",
                    "T_BRAKE_SERVICE",
                    "NID_NTC",
                    "M_AIRTIGHT")
                .map(all(JuridicalType.TRAIN_DATA).get(1)::raw))
        .containsExactly(1L, 60L, 2L, 120L, 16L, 18L, 80L, 1L, 1L);
  }

  @Test
  void arbitraryBytesGiveAMessageOrARefusal() {
    Random random = new Random(27);
    int accepted = 0;
    for (int i = 0; i < 500; i++) {
      int bytes = 3 + random.nextInt(90);
      byte[] rest = new byte[bytes];
      random.nextBytes(rest);
      Bits bits =
          Bits.writer()
              .add(random.nextInt(45), 8)
              .add(bytes, 11)
              .add(Bits.ofBytes(rest))
              .toBits()
              .slice(0, bytes * 8);
      accepted += JuridicalMessage.decode(bits).toOptional().isPresent() ? 1 : 0;
    }

    assertThat(accepted).isBetween(100, 400);
  }

  @Test
  @Subset026("3.20.1.2.1")
  void tractionTheKindOfDataEntryAndAnIsolatedNationalSystemAreRecordedAsTheyChange() {
    Air air = recording(Journeys.in(Mode.SR));
    air.act(
        new Input.Traction(true),
        new Input.TrainDataEntry(Input.TrainDataEntry.Type.SWITCHABLE),
        new Input.NationalIsolation(Set.of(2)));
    air.act(new Input.Traction(true)).act(new Input.Traction(false), new Input.DeskOpened(Cab.B));

    assertThat(numbered(40)).containsExactly(List.of(1L), List.of(0L));
    assertThat(numbered(41)).containsExactly(List.of(2L), List.of(2L));
    assertThat(numbered(42)).containsExactly(List.of(1L, 1L), List.of(2L, 1L), List.of(2L, 0L));
  }

  @Test
  @Subset026("3.20.1.2.1")
  void aDriverWhoIgnoresATargetHearsEachSoundOnce() {
    recording(Journeys.in(Mode.FS)).ride.runTo(1000, 60).runTo(2000, 60);

    assertThat(numbered(22)).containsExactly(List.of(1L), List.of(2L), List.of(4L));
  }

  private List<List<Long>> numbered(int nidMessage) {
    return own(
        Stream.of(JuridicalType.values())
            .filter(t -> t.number() == nidMessage)
            .findFirst()
            .orElseThrow());
  }
}
