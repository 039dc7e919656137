package lineside.etcs.obu.internal.procedure;

import static lineside.etcs.language.Variable.D_NVSTFF;
import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.Q_ASPECT;
import static lineside.etcs.language.Variable.T_NVOVTRP;
import static lineside.etcs.language.Variable.V_NVSUPOVTRP;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.internal.radio.Messages.both;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What ends an override (5.8.4.1), and what it leaves behind. Each train stands at 130 m. */
class OverrideTest {
  private static final Input OVERRIDE = new DriverAction.SelectOverride();

  private static void assertPassesOneGroupOnly(Ride ride, TripReason why, Packet... packets) {
    ride.group(140, 2, packets).group(160, 3, packets);

    assertThat(ride.runTo(150, 20).trip()).isEmpty();
    assertThat(ride.runTo(170, 20).trip()).contains(why);
  }

  @Test
  @Subset026({"5.8.4.1", "5.8.3.6", "5.8.3.1", "3.12.4.4", "4.4.8.1.1", "5.7.1.3"})
  void aShunterMayPassOneSignalAtDangerOrOneGroupOutsideTheYard() {
    Packet danger = packet(132, new Values().set(Q_ASPECT, 0));
    Ride fenced = Ride.from(proceed(900, modeArea(Mode.SH, 0, 0, 0), packet(49, new Values())));

    assertPassesOneGroupOnly(
        Journeys.in(Mode.SH).act(OVERRIDE).ride, TripReason.STOP_IF_IN_SHUNTING, danger);
    assertPassesOneGroupOnly(
        fenced.acknowledge().halt().act(OVERRIDE), TripReason.UNEXPECTED_GROUP);
  }

  @Test
  @Subset026({"5.8.4.1", "5.8.3.6", "4.4.11.1.3"})
  void inStaffResponsibleOneGroupThatTheRbcDidNotListMayBePassed() {
    Air air = Air.inLevel2().say(2, new Values().set(D_SR, 900), packet(63, both()));

    assertPassesOneGroupOnly(air.act(OVERRIDE).ride, TripReason.UNEXPECTED_GROUP);
  }

  @Test
  @Subset026("5.8.4.1")
  void itIsNotCarriedIntoShunting() {
    Air air = Journeys.in(Mode.SR).act(OVERRIDE, new DriverAction.SelectShunting());
    Journeys.pass(air, packet(132, new Values().set(Q_ASPECT, 0)));

    assertThat(air.ride.trip()).contains(TripReason.STOP_IF_IN_SHUNTING);
  }

  @Test
  @Subset026("5.8.3.1.1")
  void afterATripTheFormerEndIsWhereTheTrainStands() {
    Ride ride = Journeys.in(Mode.PT).act(OVERRIDE).ride.standFor(61);

    assertThat(ride.runTo(141, 10).mode()).isEqualTo(Mode.SR);
    assertThat(ride.runTo(143, 10).trip()).contains(TripReason.END_OF_AUTHORITY);
  }

  @Test
  @Subset026("5.8.3.1.3")
  void theFormerEndGoesWithStaffResponsible() {
    Ride ride = Ride.from(proceed(100)).halt().act(OVERRIDE).act(new Input.DeskClosed());
    ride.act(new ScriptedDriver(TrainData.PASSENGER).startOfMission());

    assertThat(ride.runTo(300, 20).mode()).isEqualTo(Mode.SR);
  }

  @Test
  @Subset026("5.8.2.1")
  void itNeedsTrainDataAndARunningNumber() {
    Air air = new Air().act(new Input.DeskOpened(Cab.A), new DriverAction.EnterDriverId("1"));
    air.act(new DriverAction.EnterLevel(Level.L2), OVERRIDE);
    air.act(new DriverAction.EnterTrainData(TrainData.PASSENGER), OVERRIDE);

    assertThat(air.ride.mode()).isEqualTo(Mode.SB);
    assertThat(air.act(new DriverAction.EnterRunningNumber("1"), OVERRIDE).ride.mode())
        .isEqualTo(Mode.SR);
  }

  @Test
  @Subset026({"4.4.11.1.3.1", "4.4.11.1.6.5"})
  void theNationalDistanceReplacesTheDriversAndCountsFromTheSelection() {
    Ride ride = Ride.from(national(Map.of(D_NVSTFF, 400))).halt();
    ride.act(new DriverAction.EnterStaffResponsibleLimits(10, 5000)).runTo(200, 30).halt();

    assertThat(ride.act(OVERRIDE).runTo(599, 30).mode()).isEqualTo(Mode.SR);
    assertThat(ride.runTo(601, 30).trip()).contains(TripReason.STAFF_RESPONSIBLE_DISTANCE);
  }

  @Test
  @Subset026({"5.8.3.6", "5.8.3.9"})
  void aSecondSelectionRenewsTheDistanceOverWhichNoTripComes() {
    Ride ride = Ride.from(proceed(900, national(Map.of(D_NVSTFF, 20)))).halt().act(OVERRIDE);
    ride.runTo(300, 30).halt().act(OVERRIDE);

    assertThat(ride.runTo(499, 30).mode()).isEqualTo(Mode.SR);
    assertThat(ride.runTo(502, 30).trip()).contains(TripReason.STAFF_RESPONSIBLE_DISTANCE);
  }

  @Test
  @Subset026("5.8.4.1")
  void itEndsWhereTheAntennaHasSurelyPassedTheFormerEnd() {
    Ride ride = Ride.from(proceed(100)).halt().act(OVERRIDE);

    assertThat(ride.runTo(211, 20).status().indications()).contains(Status.Indication.OVERRIDE);
    assertThat(ride.runTo(213, 20).status().indications()).isEmpty();
    assertThat(ride.mode()).isEqualTo(Mode.SR);
  }

  @ParameterizedTest
  @CsvSource({"UN,true", "SN,true", "SH,true", "SR,true", "NL,false", "RV,false", "TR,false"})
  @Subset026({"5.8.2.1", "5.8.3.1"})
  void theOtherModesKeepTheirsOrRefuseIt(Mode mode, boolean taken) {
    Ride ride = Journeys.in(mode).act(OVERRIDE).ride;

    assertThat(ride.mode()).isEqualTo(mode);
    assertThat(ride.status().indications().contains(Status.Indication.OVERRIDE)).isEqualTo(taken);
  }

  @Test
  @Subset026("3.18.2.11")
  void newNationalValuesChangeItsTimeButNotItsStart() {
    Ride ride =
        Ride.from()
            .halt()
            .act(OVERRIDE)
            .standFor(20)
            .group(131, 2, national(Map.of(T_NVOVTRP, 30)))
            .runTo(135, 14.4);

    assertThat(ride.standFor(8).status().indications()).contains(Status.Indication.OVERRIDE);
    assertThat(ride.standFor(2).status().indications()).isEmpty();
  }

  @Test
  @Subset026("5.8.3.1.1")
  void inStandByTheFormerEndIsWhereTheTrainStandsToo() {
    Ride ride = Journeys.byRadioIn(Mode.SB).act(OVERRIDE).ride.standFor(61);

    assertThat(ride.runTo(143, 10).trip()).contains(TripReason.END_OF_AUTHORITY);
  }

  @ParameterizedTest
  @EnumSource(names = {"UN", "SH", "SR"})
  @Subset026({"5.8.3.6", "3.11.10.1"})
  void itsSpeedHoldsInEveryModeThatSupervisesOne(Mode mode) {
    Air air = Journeys.pass(Journeys.in(mode), national(Map.of(V_NVSUPOVTRP, 3)));

    assertThat(air.act(OVERRIDE).ride.ceilingKmh()).isEqualTo(15);
  }
}
