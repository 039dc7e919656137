package lineside.etcs.obu.internal.procedure;

import static lineside.etcs.language.Variable.D_NVSTFF;
import static lineside.etcs.language.Variable.Q_SRSTOP;
import static lineside.etcs.language.Variable.V_NVALLOWOVTRP;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.message;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.step;
import static lineside.etcs.obu.Trackside.stop;
import static lineside.etcs.obu.Trackside.tsr;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.dmi.DataView;
import lineside.etcs.obu.internal.Speed;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.StartStep;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Start and end of mission, trip and override. */
class MissionTest {
  private static final Input OVERRIDE = new DriverAction.SelectOverride();
  private static final Packet STOP_IF_IN_SR = packet(137, new Values().set(Q_SRSTOP, 0));

  private static Optional<StartStep> step(Ride ride, Input input) {
    return ride.act(input).status().startOfMission();
  }

  /** Stands 50 m before the end of its authority, at 600 m. */
  private static Ride atRed() {
    return Ride.from(proceed(500)).runTo(550, 10).halt();
  }

  private static Ride postTrip() {
    return Ride.from(proceed(900)).group(500, 2, stop()).runTo(600, 30).halt().acknowledge();
  }

  @Test
  @Subset026("5.4.3.2")
  void startOfMissionAsksForItsDataInOrderAndThenForAnAcknowledgement() {
    Ride ride = new Ride(Settings.DEFAULT);

    assertThat(step(ride, new Input.DeskOpened(Cab.A))).contains(StartStep.DRIVER_ID);
    assertThat(step(ride, new DriverAction.EnterLevel(Level.L1))).contains(StartStep.DRIVER_ID);
    assertThat(step(ride, new DriverAction.EnterDriverId("7"))).contains(StartStep.LEVEL);
    assertThat(step(ride, new DriverAction.EnterLevel(Level.L1))).contains(StartStep.TRAIN_DATA);
    assertThat(ride.act(new DriverAction.Start()).status().acknowledgement()).isEmpty();
    assertThat(step(ride, new DriverAction.EnterTrainData(TrainData.FREIGHT)))
        .contains(StartStep.RUNNING_NUMBER);
    assertThat(step(ride, new DriverAction.EnterRunningNumber("4711"))).contains(StartStep.START);
    assertThat(ride.act(new DriverAction.Start()).mode()).isEqualTo(Mode.SB);
    assertThat(ride.acknowledge().mode()).isEqualTo(Mode.SR);
    assertThat(ride.events(Event.ActionRefused.class)).hasSize(2);
  }

  @Test
  @Subset026("4.4.7.1.4")
  void aClosedDeskTakesNoInput() {
    Ride ride = new Ride(Settings.DEFAULT).act(new DriverAction.EnterDriverId("7"));

    assertThat(step(ride, new Input.DeskOpened(Cab.A))).contains(StartStep.DRIVER_ID);
  }

  @Test
  @Subset026({"5.5.3.1.1", "5.4.3.2"})
  void closingTheDeskEndsTheMissionAndKeepsThePositionAndTheLevel() {
    Ride ride = Ride.from(proceed(900, tsr(1, 0, 900, 10))).halt().act(new Input.DeskClosed());
    assertThat(ride.status().distanceToEndM()).isEmpty();
    assertThat(ride.lrbg()).isEqualTo(1);

    assertThat(step(ride, new Input.DeskOpened(Cab.A))).contains(StartStep.DRIVER_ID);
    assertThat(step(ride, new DriverAction.EnterDriverId("8"))).contains(StartStep.TRAIN_DATA);
    ride.act(new ScriptedDriver(TrainData.PASSENGER).startOfMission());
    assertThat(ride.ceilingKmh()).isEqualTo(40);
  }

  @Test
  void closingTheDeskDuringStartOfMissionAsksForTheDataAgain() {
    List<Input> start = new ScriptedDriver(TrainData.PASSENGER).startOfMission();
    Ride ride = new Ride(Settings.DEFAULT).act(start.subList(0, start.size() - 1));

    ride.act(new Input.DeskClosed());

    assertThat(step(ride, new Input.DeskOpened(Cab.A))).contains(StartStep.DRIVER_ID);
    assertThat(ride.status().acknowledgement()).isEmpty();
  }

  @Test
  @Subset026({
    "4.4.13.1.2",
    "4.4.13.1.3",
    "4.4.13.1.4",
    "4.4.14.1.1",
    "4.4.14.1.2",
    "3.14.1.3",
    "5.11.2.2"
  })
  void theEmergencyBrakeOfATripHoldsUntilItIsAcknowledgedAtStandstill() {
    Ride ride = Ride.from(proceed(900)).group(500, 2, stop()).group(550, 3, proceed(900));
    ride.runTo(600, 30).act(new DriverAction.Acknowledge(Acknowledgement.TRIP));
    assertThat(ride.trip()).contains(TripReason.TRIP_ORDER);
    assertThat(ride.status().acknowledgement()).isEmpty();
    assertThat(ride.status().distanceToEndM()).isEmpty();

    ride.standFor(60).act(new DriverAction.Acknowledge(Acknowledgement.BRAKE), OVERRIDE);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.EMERGENCY);
    assertThat(ride.status().brakeAwaitsStandstill()).isFalse();

    assertThat(ride.acknowledge().mode()).isEqualTo(Mode.PT);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.NONE);
  }

  @Test
  @Subset026("4.4.13.1.6")
  void closingTheDeskIsNoWayOutOfTrip() {
    Ride ride = Ride.from(stop()).halt().act(new Input.DeskClosed());

    assertThat(ride.act(new DriverAction.Acknowledge(Acknowledgement.TRIP)).mode())
        .isEqualTo(Mode.TR);
  }

  @Test
  @Subset026({"4.4.14.1.6", "4.4.14.1.2.1"})
  void afterATripStartLeadsToStaffResponsible() {
    Ride ride = postTrip();
    assertThat(ride.trip()).contains(TripReason.TRIP_ORDER);

    assertThat(ride.act(new DriverAction.Start()).acknowledge().mode()).isEqualTo(Mode.SR);
    assertThat(ride.trip()).isEmpty();
  }

  @Test
  void theScriptedDriverRecoversFromATripOnlyIfToldTo() {
    ScriptedDriver driver = new ScriptedDriver(TrainData.PASSENGER);
    Ride ride = Ride.from(stop()).halt();
    assertThat(driver.react(ride.status())).isEmpty();

    for (int i = 0; i < 3; i++) {
      ride.act(driver.recoveringFromTrips().react(ride.status()));
    }

    assertThat(ride.mode()).isEqualTo(Mode.SR);
  }

  @Test
  @Subset026({"4.4.14.1.3", "4.4.14.1.3.2", "4.4.14.1.4", "3.14.1.7.4"})
  void postTripAllowsSettingBackOverTheRedForTheNationalDistance() {
    Bits laterVersion = Bits.ofBinary("10110000" + "0".repeat(202));
    Ride ride =
        postTrip().lay(450, passedS -> new Input.Balise(passedS, laterVersion)).runTo(401, 10);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.mode()).isEqualTo(Mode.PT);

    assertThat(ride.runTo(399, 10).halt().brakeReason()).contains(BrakeReason.POST_TRIP_DISTANCE);
    assertThat(ride.acknowledge().brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.runTo(398.8, 2).brake()).isEqualTo(BrakeCommand.SERVICE);
  }

  @Test
  @Subset026("4.4.14.1.9")
  void aFaultyGroupDoesNotBrakeATrainThatSetsBack() {
    Ride ride = postTrip().balises(570, balise(9, 0, 2)).runTo(520, 10);

    assertThat(ride.rejections()).containsExactly(Rejection.INCONSISTENT);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.NONE);
  }

  @Test
  @Subset026({"4.4.11.1.3", "4.4.11.1.3.1", "3.18.2.11"})
  void theStaffResponsibleDistanceIsBrakedForAndTrips() {
    Ride ride = Ride.from(national(Map.of(D_NVSTFF, 400)));

    assertThat(ride.runTo(399, 30).brake()).isEqualTo(BrakeCommand.EMERGENCY);
    assertThat(ride.mode()).isEqualTo(Mode.SR);
    assertThat(ride.runTo(401, 30).trip()).contains(TripReason.STAFF_RESPONSIBLE_DISTANCE);
  }

  @Test
  @Subset026({"4.4.11.1.5", "4.4.11.1.6.3", "4.4.11.1.6.4", "3.11.7.1.3", "4.4.11.1.3"})
  void theDriverMaySetOtherLimitsAtStandstill() {
    Input limits = new DriverAction.EnterStaffResponsibleLimits(Speed.mps(60), 300);
    Ride ride = Ride.inStaffResponsible().runTo(100, 20);

    assertThat(ride.act(limits).ceilingKmh()).isEqualTo(40);
    assertThat(ride.halt().act(limits).ceilingKmh()).isEqualTo(60);
    assertThat(ride.runTo(399, 20).mode()).isEqualTo(Mode.SR);
    assertThat(ride.runTo(401, 20).mode()).isEqualTo(Mode.TR);
  }

  @Test
  @Subset026({"4.4.11.1.6.5", "5.8.4.1"})
  void overrideRestoresTheNationalLimitsAndEndsAtTheFormerDistance() {
    Ride ride = Ride.inStaffResponsible();
    ride.act(new DriverAction.EnterStaffResponsibleLimits(Speed.mps(60), 100)).runTo(50, 5).halt();

    assertThat(ride.act(OVERRIDE).runTo(99, 20).ceilingKmh()).isEqualTo(30);
    assertThat(ride.runTo(101, 20).ceilingKmh()).isEqualTo(40);
  }

  @Test
  @Subset026("4.4.11.1.3")
  void stopIfInStaffResponsibleTripsInThatModeOnly() {
    assertThat(Ride.from(STOP_IF_IN_SR).trip()).contains(TripReason.STOP_IF_IN_STAFF_RESPONSIBLE);
    assertThat(Ride.from(packet(137, new Values().set(Q_SRSTOP, 1))).mode()).isEqualTo(Mode.SR);
    assertThat(Ride.from(proceed(900)).group(200, 2, STOP_IF_IN_SR).runTo(300, 30).mode())
        .isEqualTo(Mode.FS);
  }

  @Test
  @Subset026({"5.8.2.3", "5.8.3.1", "5.8.3.6", "5.8.3.7", "3.11.10.1", "5.8.1.4"})
  void overrideTakesTheTrainPastARedSignalInStaffResponsible() {
    Ride ride = atRed().group(595, 2, proceed(ma(5, 0), STOP_IF_IN_SR)).act(OVERRIDE);
    assertThat(ride.ceilingKmh()).isEqualTo(30);
    assertThat(ride.status().indications()).contains(Status.Indication.OVERRIDE);

    assertThat(ride.runTo(605, 20).ceilingKmh()).isEqualTo(40);
    assertThat(ride.runTo(800, 20).mode()).isEqualTo(Mode.SR);
  }

  @Test
  @Subset026("5.8.2.1")
  void overrideIsRefusedAboveTheNationalSpeedAndInStandBy() {
    Packet relaxed = national(Map.of(V_NVALLOWOVTRP, 6));
    List<Input> start = new ScriptedDriver(TrainData.PASSENGER).startOfMission();

    assertThat(Ride.from(proceed(900)).act(OVERRIDE).mode()).isEqualTo(Mode.FS);
    assertThat(Ride.from(proceed(900, relaxed)).runTo(150, 25).act(OVERRIDE).mode())
        .isEqualTo(Mode.SR);
    assertThat(new Ride(Settings.DEFAULT).act(start.subList(0, 5)).act(OVERRIDE).mode())
        .isEqualTo(Mode.SB);
  }

  @Test
  @Subset026({"5.8.3.1.1", "5.8.4.1"})
  void onceOverrideHasRunOutTheFormerEndTrips() {
    Ride late = atRed().act(OVERRIDE).standFor(61);
    Ride far = Ride.from(proceed(500)).halt().act(OVERRIDE);

    assertThat(late.runTo(611, 20).mode()).isEqualTo(Mode.SR);
    assertThat(late.runTo(613, 20).trip()).contains(TripReason.END_OF_AUTHORITY);
    assertThat(far.runTo(329, 30).ceilingKmh()).isEqualTo(30);
    assertThat(far.runTo(332, 30).ceilingKmh()).isEqualTo(40);
  }

  @Test
  @Subset026({"5.8.3.9", "5.8.4.1"})
  void overrideCanBeRenewedAndCoversOneSignalOnly() {
    Ride ride = atRed().act(OVERRIDE).standFor(55).act(OVERRIDE).standFor(20);
    ride.group(595, 2, stop()).group(640, 3, stop());

    assertThat(ride.runTo(630, 20).mode()).isEqualTo(Mode.SR);
    assertThat(ride.runTo(650, 20).trip()).contains(TripReason.TRIP_ORDER);
  }

  @Test
  @Subset026("5.8.4.1")
  void overrideDoesNotCoverARedThatFollowsAProceedSignalInTheSameCycle() {
    Ride ride = atRed().act(OVERRIDE).group(560, 2, proceed(900)).group(590, 3, stop());

    assertThat(ride.cycleEvery(30).runTo(600, 20).trip()).contains(TripReason.TRIP_ORDER);
  }

  @Test
  void acknowledgingAnotherBrakeInTheCycleOfATripDoesNotReleaseIt() {
    Ride ride = Ride.inStaffResponsible().runTo(-3, 2).halt();

    ride.act(
        new DriverAction.Acknowledge(Acknowledgement.BRAKE),
        message(ride.timeS(), 1, false, stop()));

    assertThat(ride.brake()).isEqualTo(BrakeCommand.EMERGENCY);
  }

  @Test
  @Subset026("5.8.4.1")
  void aProceedSignalEndsOverrideAndRestoresFullSupervision() {
    Ride ride = atRed().act(OVERRIDE).group(595, 2, proceed(900)).runTo(605, 20);

    assertThat(ride.mode()).isEqualTo(Mode.FS);
    assertThat(ride.status().indications()).doesNotContain(Status.Indication.OVERRIDE);
  }

  @Test
  @Subset026({"5.8.3.1.3", "5.8.4.1"})
  void stopIfInStaffResponsibleTakesThePlaceOfTheFormerEnd() {
    Ride ride = atRed().act(OVERRIDE).group(560, 2, STOP_IF_IN_SR).runTo(570, 20);
    assertThat(ride.status().indications()).doesNotContain(Status.Indication.OVERRIDE);

    assertThat(ride.runTo(700, 20).mode()).isEqualTo(Mode.SR);
  }

  @Test
  @Subset026({"3.11.5.10", "3.11.8.1"})
  void theOtherCabKnowsNoRestrictionButItsTrainsOwn() {
    TrainData slow = TrainData.PASSENGER.toBuilder().maxSpeedMps(Speed.mps(35)).build();
    Ride ride = Ride.from(tsr(1, 0, 900, 10), stop()).halt();

    ride.act(new Input.DeskOpened(Cab.B)).acknowledge().act(new DriverAction.Start()).acknowledge();

    assertThat(ride.runTo(-140, 20).ceilingKmh()).isEqualTo(40);
    assertThat(ride.halt().act(new DriverAction.EnterTrainData(slow)).ceilingKmh()).isEqualTo(35);
  }

  @Test
  @Subset026("4.4.11.1.5.2")
  void enteredLimitsGoUpTo600KmhAnd100KmInStepsOf5KmhAndAMetre() {
    Ride ride =
        Ride.inStaffResponsible()
            .act(
                new DriverAction.EnterStaffResponsibleLimits(Speed.mps(600), 100_000),
                new DriverAction.EnterStaffResponsibleLimits(0, 0));
    assertThat(ride.events(Event.ActionRefused.class)).isEmpty();

    ride.act(
        new DriverAction.EnterStaffResponsibleLimits(Speed.mps(29), 50.9),
        new DriverAction.EnterStaffResponsibleLimits(Speed.mps(605), 900),
        new DriverAction.EnterStaffResponsibleLimits(10, 100_001),
        new DriverAction.EnterStaffResponsibleLimits(Double.NaN, 900));

    assertThat(ride.ceilingKmh()).isEqualTo(25);
    assertThat(ride.runTo(49.8, 5).mode()).isEqualTo(Mode.SR);
    assertThat(ride.runTo(50.3, 5).mode()).isEqualTo(Mode.TR);
  }

  @Test
  @Subset026("5.4.3.2")
  void withoutAPositionTheLevelIsAskedForAgainAndTheNumberMayComeFirst() {
    Ride ride =
        Ride.inStaffResponsible()
            .act(
                new Input.DeskClosed(),
                new Input.DeskOpened(Cab.A),
                new DriverAction.EnterRunningNumber("5"));

    assertThat(step(ride, new DriverAction.EnterDriverId("8"))).contains(StartStep.LEVEL);
    ride.act(new DriverAction.EnterLevel(Level.L1));
    assertThat(step(ride, new DriverAction.EnterTrainData(TrainData.FREIGHT)))
        .contains(StartStep.START);
  }

  @ParameterizedTest
  @CsvSource({
    "L0,UNFITTED,UN",
    "NTC,NATIONAL_SYSTEM,SN",
    "L1,STAFF_RESPONSIBLE,SR",
    "L3,STAFF_RESPONSIBLE,SR"
  })
  @Subset026({"5.4.3.2", "5.4.5.3", "3.18.4.2.1", "3.18.4.2.5"})
  void startOffersTheModeOfTheLevel(Level level, Acknowledgement asked, Mode mode) {
    Ride ride = new Air().startIn(level).act(new DriverAction.Start()).ride;

    assertThat(ride.status().acknowledgement()).contains(asked);
    assertThat(ride.mode()).isEqualTo(Mode.SB);
    assertThat(ride.acknowledge().mode()).isEqualTo(mode);
  }

  @Test
  @Subset026("5.4.5.3")
  void beforeStartEveryEntryCanBeMadeAgainAndAnotherModeChosen() {
    Air air =
        new Air()
            .startIn(Level.L1)
            .act(
                new DriverAction.EnterDriverId("2"),
                new DriverAction.EnterRunningNumber("3"),
                new DriverAction.EnterTrainData(TrainData.FREIGHT),
                new DriverAction.SetCover(1, 3, 2),
                new DriverAction.RemoveCover(1, 3),
                new DriverAction.EnterRadioNetwork(0x11FFFF),
                new DriverAction.EnterLevel(Level.L2));

    assertThat(air.ride.screen().data())
        .isEqualTo(
            new DataView(
                Optional.of("2"),
                Optional.of("3"),
                Optional.of(TrainData.FREIGHT),
                Optional.empty(),
                0x11FFFF,
                List.of()));
    assertThat(air.call().radio().supervisor()).isPresent();
    assertThat(air.act(OVERRIDE).ride.mode()).isEqualTo(Mode.SR);
    assertThat(new Air().startIn(Level.L1).act(new DriverAction.SelectShunting()).ride.mode())
        .isEqualTo(Mode.SH);
    assertThat(
            new Air()
                .startIn(Level.L1)
                .act(new Input.NonLeading(true), new DriverAction.SelectNonLeading())
                .ride
                .mode())
        .isEqualTo(Mode.NL);
  }
}
