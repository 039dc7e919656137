package lineside.etcs.obu.internal.balise;

import static lineside.etcs.language.Variable.D_TRACKCOND;
import static lineside.etcs.language.Variable.L_TRACKCOND;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_VBCMK;
import static lineside.etcs.language.Variable.Q_VBCO;
import static lineside.etcs.language.Variable.T_VBC;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.stop;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lineside.etcs.language.Bits;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoverAndMetalTest {
  private static final Packet MARKER = packet(0, new Values().set(NID_VBCMK, 5));

  private static Packet cover(int days) {
    return packet(6, new Values().set(Q_VBCO, 1).set(NID_VBCMK, 5).set(NID_C, 1).set(T_VBC, days));
  }

  private static Ride passMarkedRed(Ride ride) {
    return ride.balises(300, balise(7, 0, 2, MARKER, stop()), balise(7, 1, 2, MARKER))
        .runTo(400, 30);
  }

  @Test
  @Subset026({"3.15.9.3", "4.8.2.3", "3.7.2.4"})
  void aCoveredGroupIsIgnoredEvenIfItsRestIsDamaged() {
    Bits cut = balise(8, 0, 2, MARKER, stop()).build().bits().slice(0, 90);
    Ride ride = Ride.from(cover(3)).lay(200, passedS -> new Input.Balise(passedS, cut));

    passMarkedRed(ride);

    assertThat(ride.rejections()).hasSize(3).containsOnly(Rejection.COVERED);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.NONE);
  }

  @Test
  @Subset026({"3.15.9.5", "3.15.9.1"})
  void aCoverEndsByOrderByTimeOrAtTheBorder() {
    Packet removal = packet(6, new Values().set(Q_VBCO, 0).set(NID_VBCMK, 5).set(NID_C, 1));
    Ride abroad = Ride.from(cover(3)).balises(200, Telegram.builder(new GroupId(2, 1)));

    assertThat(passMarkedRed(Ride.from(cover(3)).group(200, 2, removal)).mode()).isEqualTo(Mode.TR);
    assertThat(passMarkedRed(Ride.from(cover(1)).waitFor(86_300)).mode()).isEqualTo(Mode.SR);
    assertThat(passMarkedRed(Ride.from(cover(1)).waitFor(86_400)).mode()).isEqualTo(Mode.TR);
    assertThat(passMarkedRed(abroad).mode()).isEqualTo(Mode.TR);
  }

  @Test
  @Subset026("3.15.9.4")
  void aNewCoverReplacesThePeriodOfTheOld() {
    Ride ride = Ride.from(cover(9)).group(200, 2, cover(1)).runTo(250, 30).waitFor(90_000);

    assertThat(passMarkedRed(ride).mode()).isEqualTo(Mode.TR);
  }

  @Test
  @Subset026({"3.15.9.2", "3.15.9.5", "4.8.2.3", "5.4.3.2"})
  void theDriverSetsAndRemovesCoversDuringStartOfMission() {
    List<Input> start = new ScriptedDriver(TrainData.PASSENGER).startOfMission();
    Input[] set = {new Input.DeskOpened(Cab.A), new DriverAction.SetCover(1, 5, 2)};
    Ride covered = new Ride(Settings.DEFAULT).act(set).act(start);
    Ride uncovered =
        new Ride(Settings.DEFAULT).act(set).act(new DriverAction.RemoveCover(1, 5)).act(start);

    assertThat(passMarkedRed(covered).mode()).isEqualTo(Mode.SR);
    assertThat(passMarkedRed(uncovered).mode()).isEqualTo(Mode.TR);
  }

  @Test
  @Subset026("3.12.1.2.1.2")
  void theReaderMayFailOverAnAnnouncedBridgeAndNowhereElse() {
    Packet bridge = packet(67, new Values().metres(D_TRACKCOND, 200).metres(L_TRACKCOND, 50));
    Ride ride = Ride.from(bridge).runTo(289, 30).act(new Input.BaliseReaderAlarm(true));
    assertThat(ride.runTo(361, 30).mode()).isEqualTo(Mode.SR);

    assertThat(ride.runTo(364, 30).mode()).isEqualTo(Mode.SF);
    assertThat(ride.halt().brake()).isEqualTo(BrakeCommand.EMERGENCY);
  }

  @Test
  @Subset026("3.15.7.2")
  void inLevel0AnAlarmIsToleratedFor300Metres() {
    Ride ride = Ride.unfitted().act(new Input.BaliseReaderAlarm(true));

    assertThat(ride.runTo(299, 60).mode()).isEqualTo(Mode.UN);
    assertThat(ride.runTo(302, 60).mode()).isEqualTo(Mode.SF);
  }

  @Test
  @Subset026({"3.15.9.3", "3.15.9.1"})
  void aCoverHidesOnlyItsOwnMarkerInItsOwnCountry() {
    Packet otherMarker =
        packet(6, new Values().set(Q_VBCO, 1).set(NID_C, 1).set(NID_VBCMK, 6).set(T_VBC, 3));
    Packet otherCountry =
        packet(6, new Values().set(Q_VBCO, 1).set(NID_C, 2).set(NID_VBCMK, 5).set(T_VBC, 3));

    assertThat(List.of(otherMarker, otherCountry))
        .map(cover -> passMarkedRed(Ride.from(cover)).mode())
        .containsOnly(Mode.TR);
  }

  @ParameterizedTest
  @CsvSource({"286,SF", "289,SR", "361,SR", "364,SF"})
  @Subset026("3.12.1.2.1.2")
  void bothEndsOfTheBridgeAreForTheAntenna(double antennaAtM, Mode mode) {
    TrainData train = TrainData.PASSENGER.toBuilder().baliseAntennaM(Cab.A, 40).build();
    Packet bridge = packet(67, new Values().metres(D_TRACKCOND, 200).metres(L_TRACKCOND, 50));
    Ride ride =
        Ride.inStaffResponsible(train, Settings.DEFAULT)
            .group(100, 1, bridge)
            .runTo(antennaAtM, 30);

    assertThat(ride.act(new Input.BaliseReaderAlarm(true)).mode()).isEqualTo(mode);
  }

  @Test
  @Subset026("3.15.7.2")
  void underANationalSystemLikewise() {
    Ride ride = Journeys.in(Mode.SN).act(new Input.BaliseReaderAlarm(true)).ride;

    assertThat(ride.runTo(429, 60).mode()).isEqualTo(Mode.SN);
    assertThat(ride.runTo(432, 60).mode()).isEqualTo(Mode.SF);
  }
}
