package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.Q_SRSTOP;
import static lineside.etcs.language.Variable.T_TRAIN;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.id;
import static lineside.etcs.obu.Trackside.levelNow;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.internal.radio.Messages.both;
import static lineside.etcs.obu.internal.radio.Messages.handover;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Flow;
import lineside.etcs.language.Packet;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionTest {
  private static Packet operate(int x) {
    return packet(2, new Values().set(M_VERSION, new SystemVersion(x, 0).raw()));
  }

  /** A group of version 1.0, which does not raise the operated version by itself. */
  private static Ride older(Ride ride, double placeM, int nidBg, Packet... packets) {
    for (int i = 0; i < 2; i++) {
      char[] bits =
          balise(nidBg, i, 2, i == 0 ? packets : new Packet[0])
              .build()
              .bits()
              .toBinary()
              .toCharArray();
      "0010000".getChars(0, 7, bits, 1);
      Bits telegram = Bits.ofBinary(new String(bits));
      ride.lay(placeM + 3 * i, passedS -> new Input.Balise(passedS, telegram));
    }
    return ride;
  }

  private static SystemVersion at(Ride ride, double placeM) {
    return ride.runTo(placeM, 36).status().operatedVersion();
  }

  @Test
  @Subset026({"3.17.2.1", "3.17.2.1.1", "3.17.2.3", "3.17.2.4", "3.17.2.5"})
  void anOrderLowersTheVersionAndALaterGroupRaisesIt() {
    Ride ride =
        older(Ride.inStaffResponsible().group(100, 1, operate(1)), 200, 2)
            .group(300, 3)
            .group(400, 4, operate(1))
            .group(500, 5, operate(5));

    assertThat(List.of(at(ride, 150), at(ride, 250), at(ride, 350), at(ride, 450), at(ride, 550)))
        .containsExactly(
            SystemVersion.V1_1,
            SystemVersion.V1_1,
            SystemVersion.V2_1,
            SystemVersion.V1_1,
            SystemVersion.V2_1);
  }

  @Test
  @Subset026("3.17.2.6")
  void aGroupOfAnotherCountryBringsItsOwnVersion() {
    Ride ride = older(Ride.from(national(Map.of(NID_C, 9))), 200, 2);

    assertThat(at(ride, 250)).isEqualTo(SystemVersion.V1_1);
  }

  @Test
  @Subset026("3.17.2.8")
  void theRbcsVersionHoldsFromTheBorderToTheExitWhateverBalisesSay() {
    Air air = Air.inLevel1();
    air.version = SystemVersion.V1_0;
    Ride ride =
        air.ride
            .group(
                100,
                1,
                proceed(
                    2000, session(Messages.RBC, true), packet(41, levelOrder(Level.L2, 200, 0))))
            .group(400, 2, operate(2))
            .group(500, 3, levelNow(Level.L1))
            .group(600, 4);

    assertThat(List.of(at(ride, 290), at(ride, 310), at(ride, 450), at(ride, 650)))
        .containsExactly(
            SystemVersion.V2_1, SystemVersion.V1_1, SystemVersion.V1_1, SystemVersion.V2_1);
  }

  @Test
  @Subset026("3.17.2.8")
  void theAcceptingRbcsVersionHoldsFromItsBorder() {
    Air air = Air.inLevel2(route(3000));
    air.version = SystemVersion.V1_0;
    air.ride.group(200, 2, handover(Messages.NEXT_RBC, 300));
    air.spokenBy = Messages.NEXT_RBC;

    assertThat(List.of(at(air.ride, 480), at(air.ride, 495)))
        .containsExactly(SystemVersion.V2_1, SystemVersion.V1_1);
  }

  @Test
  @Subset026("3.17.2.2")
  void inVersion1AListedGroupStillStopsATrainInStaffResponsible() {
    Air air = new Air().startIn(Level.L2);
    air.version = SystemVersion.V1_0;
    air.call().depart();
    Packet list =
        Packet.of(Flow.TO_TRAIN, 63, air.version, both().iteration(new Values().set(NID_BG, 2)));
    Values header = new Values().set(T_TRAIN, 900_000).set(NID_LRBG, id(1).raw()).set(D_SR, 900);
    air.deliver(Messages.RBC, RadioMessage.of(2, air.version, header, List.of(list)).bits(), false);

    assertThat(
            air.ride
                .group(200, 2, packet(137, new Values().set(Q_SRSTOP, 0)))
                .runTo(250, 30)
                .trip())
        .contains(TripReason.STOP_IF_IN_STAFF_RESPONSIBLE);
  }

  @ParameterizedTest
  @CsvSource({"L0,UN", "NTC,SN", "L2,TR", "L3,TR"})
  @Subset026("3.17.3.5")
  void aBaliseOfALaterVersionTripsOnlyWhereEtcsSupervises(Level level, Mode mode) {
    Bits later = Bits.ofBinary("10110000" + balise(9, 0, 1).build().bits().toBinary().substring(8));
    Ride ride = Air.inLevel2(route(2000)).act(new DriverAction.EnterLevel(level)).ride;

    assertThat(ride.lay(140, passedS -> new Input.Balise(passedS, later)).runTo(150, 30).mode())
        .isEqualTo(mode);
  }

  @Test
  @Subset026("3.17.2.7")
  void aVersionThatTheTrainLacksChangesNothingBeItOrderedOrSent() {
    Bits later = Bits.ofBinary("10110000" + balise(9, 0, 1).build().bits().toBinary().substring(8));
    Ride ride =
        older(Ride.unfitted().group(100, 1, operate(1)), 200, 2, operate(5))
            .lay(300, passedS -> new Input.Balise(passedS, later));

    assertThat(at(ride, 350)).isEqualTo(SystemVersion.V1_1);
    assertThat(ride.passedGroups()).containsExactly(1, 2);
  }

  @Test
  @Subset026("3.17.2.8")
  void inLevel2ItHoldsAtOnceAndEndsAtABorderWhoseRbcIsNotReached() {
    Air air = new Air().startIn(Level.L2);
    air.version = SystemVersion.V1_0;
    assertThat(air.call().ride.status().operatedVersion()).isEqualTo(SystemVersion.V1_1);

    air.depart().connects = false;
    air.ride.group(200, 2, handover(Messages.NEXT_RBC, 100)).group(250, 3).group(350, 4);

    assertThat(List.of(at(air.ride, 280), at(air.ride, 380)))
        .containsExactly(SystemVersion.V1_1, SystemVersion.V2_1);
  }

  @Test
  @Subset026("3.17.2.3")
  void anOlderGroupDoesNotLowerIt() {
    assertThat(at(older(Ride.inStaffResponsible(), 100, 1), 150)).isEqualTo(SystemVersion.V2_1);
  }
}
