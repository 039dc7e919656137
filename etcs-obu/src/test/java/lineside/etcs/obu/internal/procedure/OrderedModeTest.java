package lineside.etcs.obu.internal.procedure;

import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.Q_LSSMA;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.T_LSSMA;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_MAMODE;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.etcs.obu.Trackside.levelNow;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.tsr;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Shunting, Limited Supervision and On Sight by order of trackside (5.7, 5.9, 5.19). */
class OrderedModeTest {
  private static Ride approaching(Mode mode) {
    return Ride.from(proceed(2000, modeArea(mode, 500, 300, 200)));
  }

  private static void assertBrakedUntilAcknowledged(Ride ride, Mode mode) {
    assertThat(ride.mode()).isEqualTo(mode);
    assertThat(ride.standFor(2).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.standFor(3.5).brake()).isEqualTo(BrakeCommand.SERVICE);
    assertThat(ride.acknowledge().brake()).isEqualTo(BrakeCommand.NONE);
  }

  @ParameterizedTest
  @EnumSource(names = {"SH", "LS", "OS"})
  @Subset026({
    "3.12.4.1",
    "5.7.1.3",
    "5.7.2.3",
    "5.7.2.4",
    "5.19.1.1",
    "5.19.1.2",
    "5.19.2.1",
    "5.19.2.2",
    "5.19.2.3",
    "5.19.2.4",
    "5.9.2.2",
    "4.4.19.1.2",
    "4.4.12.1.2"
  })
  void anAreaUnderTheTrainIsEnteredAtOnce(Mode mode) {
    assertBrakedUntilAcknowledged(
        Journeys.pass(Journeys.in(Mode.FS), proceed(900, modeArea(mode, 0, 500, 0))).ride, mode);
    assertBrakedUntilAcknowledged(
        Air.inLevel2(route(2000)).say(3, route(900, modeArea(mode, 35, 500, 0))).ride, mode);
  }

  @ParameterizedTest
  @EnumSource(names = {"SH", "LS"})
  @Subset026({"5.7.3.2", "5.7.3.3", "5.7.3.5", "5.19.3.2", "5.19.3.4", "5.19.3.6"})
  void theDriverIsAskedWhenNearAndSlowAndStaysAsked(Mode mode) {
    Ride ride = approaching(mode);

    assertThat(ride.runTo(395, 20).status().acknowledgement()).isEmpty();
    assertThat(ride.runTo(420, 110).status().acknowledgement()).isEmpty();
    assertThat(ride.runTo(430, 20).runTo(450, 110).status().acknowledgement()).isPresent();
    assertThat(ride.halt().acknowledge().mode()).isEqualTo(mode);
  }

  @ParameterizedTest
  @EnumSource(names = {"SH", "LS", "OS"})
  @Subset026({"5.7.3.4", "5.7.3.6", "5.7.3.7", "5.19.3.5", "5.19.3.7", "5.19.3.8", "5.9.1.1"})
  void withoutAnAnswerTheAreaIsBrakedForAndThenEntered(Mode mode) {
    Ride ride = approaching(mode).runTo(585, 20);

    assertThat(ride.mode()).isEqualTo(Mode.FS);
    assertThat(ride.display().target().orElseThrow().speedMps()).isZero();
    assertThat(ride.display().releaseMps()).isEmpty();
    assertBrakedUntilAcknowledged(ride.halt().runTo(589, 5).halt(), mode);
  }

  @ParameterizedTest
  @CsvSource({"SB, SH", "PT, SH", "SB, LS", "PT, LS", "SB, OS", "PT, OS"})
  @Subset026({"5.7.4.1", "5.7.4.2", "5.19.5.1", "5.19.5.2", "5.9.5.1", "5.9.5.2"})
  void fromStandByOrPostTripTheDriverIsAskedFirst(Mode from, Mode mode) {
    Ride ride = Journeys.byRadioIn(from).say(3, route(900, modeArea(mode, 0, 500, 0))).ride;

    assertThat(ride.standFor(10).mode()).isEqualTo(from);
    assertThat(ride.acknowledge().mode()).isEqualTo(mode);
  }

  @Test
  @Subset026("5.19.4.2")
  void limitedSupervisionFromTheBorderMustBeAcknowledged() {
    Air air =
        Journeys.pass(
            Journeys.in(Mode.UN), proceed(900, levelNow(Level.L1), modeArea(Mode.LS, 0, 500, 0)));

    assertBrakedUntilAcknowledged(air.ride, Mode.LS);
  }

  @Test
  @Subset026({"5.19.2.7", "5.19.6.1.1", "4.4.19.1.3", "4.4.19.1.6"})
  void limitedSupervisionIsRenewedWithoutAskingBrakesForTargetsAndEndsBehindTheFront() {
    Ride ride =
        Journeys.pass(
                Journeys.in(Mode.LS),
                proceed(900, modeArea(Mode.LS, 0, 300, 0), tsr(1, 200, 10, 20)))
            .ride;

    assertThat(ride.status().acknowledgement()).isEmpty();
    assertThat(ride.runTo(250, 80).brakeReason()).contains(BrakeReason.SPEED_MONITORING);
    assertThat(ride.runTo(450, 20).mode()).isEqualTo(Mode.LS);
    assertThat(ride.runTo(454, 20).mode()).isEqualTo(Mode.FS);
  }

  @Test
  @Subset026({"3.12.4.4", "4.4.8.1.3", "3.12.4.3"})
  void aNewShuntingProfileDeletesTheListOfTheOld() {
    Ride ride = Ride.from(proceed(2000, modeArea(Mode.SH, 500, 0, 0), packet(49, new Values())));
    ride.group(200, 2, proceed(2000, modeArea(Mode.SH, 0, 0, 0))).group(230, 3).runTo(240, 25);

    assertThat(ride.mode()).isEqualTo(Mode.SH);
    assertThat(ride.lrbg()).isEqualTo(3);
  }

  @Test
  @Subset026({"4.4.8.1.2", "3.18.4.2.1", "3.18.3.2"})
  void shuntingNeedsNoTrainDataButAMissionDoes() {
    Ride ride =
        new Ride(Settings.DEFAULT)
            .act(
                new Input.DeskOpened(Cab.A),
                new DriverAction.EnterDriverId("1"),
                new DriverAction.EnterLevel(Level.L1),
                new DriverAction.EnterRunningNumber("1"),
                new DriverAction.Start());

    assertThat(ride.status().acknowledgement()).isEmpty();
    assertThat(ride.act(new DriverAction.SelectShunting()).mode()).isEqualTo(Mode.SH);
  }

  private static Ride limited(double targetKmh, Packet... more) {
    List<Packet> packets = new ArrayList<>(List.of(more));
    packets.add(modeArea(Mode.LS, 0, 2000, 0));
    packets.add(tsr(1, 500, 100, 60));
    Values authority =
        new Values()
            .kmh(V_MAIN, 160)
            .kmh(V_EMA, targetKmh)
            .set(T_EMA, 1023)
            .metres(L_ENDSECTION, 1000);
    return Ride.from(proceed(authority, packets.toArray(Packet[]::new))).halt().acknowledge();
  }

  private static Packet lowestSpeedAfter(int delayS) {
    return packet(180, new Values().set(Q_LSSMA, 1).set(T_LSSMA, delayS));
  }

  private static boolean showsLowestSpeed(Ride ride) {
    return ride.screen().shown().contains(DriverOutput.LOWEST_SPEED);
  }

  @Test
  @Subset026({"4.4.19.1.4", "4.4.19.1.4.7"})
  void withoutAMarkerTheLowestSpeedIsShownBeforeARestrictiveEnd() {
    assertThat(limited(40).screen().lowestSpeedMps().orElseThrow())
        .isCloseTo(40 / 3.6, within(1e-9));
    assertThat(limited(80).screen().lowestSpeedMps().orElseThrow())
        .isCloseTo(60 / 3.6, within(1e-9));
    assertThat(showsLowestSpeed(limited(100))).isFalse();
  }

  @Test
  @Subset026({
    "4.4.19.1.4.2",
    "4.4.19.1.4.3",
    "4.4.19.1.4.4",
    "4.4.19.1.4.5",
    "4.4.19.1.4.6",
    "4.4.19.1.4.8"
  })
  void withAMarkerTracksideSwitchesItOnAndOff() {
    Packet marker = packet(181, new Values());
    Packet off = packet(180, new Values().set(Q_LSSMA, 0));
    assertThat(showsLowestSpeed(limited(40, marker))).isFalse();

    Ride ride = limited(40, marker, lowestSpeedAfter(10)); // the group was passed 3.7 s ago
    assertThat(showsLowestSpeed(ride.standFor(6))).isFalse();
    assertThat(showsLowestSpeed(ride.standFor(0.5))).isTrue();
    assertThat(showsLowestSpeed(ride.group(140, 2, off).runTo(150, 30))).isFalse();

    Ride recalled = limited(40, marker, lowestSpeedAfter(10)).group(140, 2, off).runTo(150, 30);
    assertThat(showsLowestSpeed(recalled.standFor(20))).isFalse();
    assertThat(
            showsLowestSpeed(
                recalled.group(160, 3, proceed(900, modeArea(Mode.LS, 0, 900, 0))).runTo(170, 30)))
        .isTrue();
  }

  @Test
  @Subset026("3.12.4.2")
  void aShuntingAreaGoesOnBeyondItsGivenLength() {
    Air air = Air.inLevel2(route(2000)).say(3, route(900, modeArea(Mode.SH, 0, 5, 0)));

    assertThat(air.ride.mode()).isEqualTo(Mode.SH);
  }

  @ParameterizedTest
  @EnumSource(names = {"SH", "LS", "OS"})
  @Subset026({"5.7.2.4", "5.7.3.7", "5.19.2.4", "5.19.3.8", "5.9.2.4", "5.9.3.8"})
  void theDriverHasFiveSecondsToAcknowledge(Mode mode) {
    Ride ride = Air.inLevel2(route(2000)).say(3, route(900, modeArea(mode, 35, 500, 0))).ride;

    assertThat(ride.standFor(4.9).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.standFor(0.2).brake()).isEqualTo(BrakeCommand.SERVICE);
  }

  @ParameterizedTest
  @EnumSource(names = {"SH", "LS", "OS"})
  @Subset026({"5.7.3.4", "5.9.3.5", "5.19.3.5"})
  void beforeAnAreaALimitOfAuthorityGivesItsDangerPointAsTheSupervisedLocation(Mode mode) {
    Values limit =
        new Values()
            .kmh(V_MAIN, 160)
            .kmh(V_EMA, 80)
            .set(T_EMA, 1023)
            .metres(L_ENDSECTION, 505)
            .metres(D_DP, 3)
            .set(V_RELEASEDP, 0);
    Ride ride = Ride.from(proceed(limit, modeArea(mode, 500, 5, 0))).runTo(500, 60);

    assertThat(ride.display().target().orElseThrow().distanceM()).isCloseTo(108 - 12, within(0.01));
  }

  @Test
  @Subset026({"4.4.19.1.4.2", "4.4.19.1.4.5"})
  void aNewOrderStartsTheDelayAgainAndOneFromTheBufferAtTheBorder() {
    Packet marker = packet(181, new Values());
    Ride again = limited(40, marker, lowestSpeedAfter(0));
    assertThat(showsLowestSpeed(again)).isTrue();
    Ride buffered =
        Ride.unfitted()
            .group(
                100,
                1,
                proceed(
                    900,
                    marker,
                    lowestSpeedAfter(10),
                    modeArea(Mode.LS, 0, 900, 0),
                    packet(41, levelOrder(Level.L1, 200, 0))))
            .runTo(301, 36);

    assertThat(showsLowestSpeed(again.group(140, 2, lowestSpeedAfter(10)).runTo(150, 30)))
        .isFalse();
    assertThat(showsLowestSpeed(buffered.standFor(9.5))).isFalse();
    assertThat(showsLowestSpeed(buffered.standFor(1))).isTrue();
  }

  @Test
  @Subset026("4.4.19.1.4.7")
  void aTrainThatCannotGoFasterIsNotShownTheLowestSpeed() {
    TrainData slow = TrainData.PASSENGER.toBuilder().maxSpeedMps(40 / 3.6).build();

    assertThat(showsLowestSpeed(limited(40).act(new DriverAction.EnterTrainData(slow)))).isFalse();
  }

  @Test
  @Subset026({"4.4.19.1.4.4", "4.4.19.1.4.6"})
  void anOrderToShowItEndsWithTheNextAndWithItsArea() {
    Packet marker = packet(181, new Values());
    Ride postponed = limited(40, marker, lowestSpeedAfter(10)).group(140, 2, lowestSpeedAfter(60));
    Ride back =
        limited(40, marker, lowestSpeedAfter(0))
            .group(140, 2, proceed(900))
            .group(160, 3, proceed(900, marker, modeArea(Mode.LS, 0, 900, 0)));

    assertThat(showsLowestSpeed(postponed.runTo(150, 30).standFor(20))).isFalse();
    assertThat(back.runTo(170, 30).mode()).isEqualTo(Mode.LS);
    assertThat(showsLowestSpeed(back)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0,OS", "2,LS"})
  @Subset026({"5.9.3.2", "5.19.3.2"})
  void theNextAreaOfThePresentModeIsNotAskedAbout(int code, Mode mode) {
    List<Values> areas =
        Stream.of(0, 300)
            .map(
                afterM ->
                    new Values()
                        .metres(D_MAMODE, afterM)
                        .set(M_MAMODE, code)
                        .set(V_MAMODE, 127)
                        .metres(L_MAMODE, 300)
                        .metres(L_ACKMAMODE, 200)
                        .set(Q_MAMODE, 0))
            .toList();
    Ride ride =
        Ride.from(proceed(900, packet(80, new Values().sequence(areas))))
            .acknowledge()
            .runTo(300, 20);

    assertThat(ride.mode()).isEqualTo(mode);
    assertThat(ride.status().acknowledgement()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"SH,30", "LS,100", "OS,30"})
  @Subset026({"5.7.3.2", "5.19.3.2", "5.9.3.2"})
  void theDriverIsAskedOnlyBelowTheModesSpeed(Mode mode, int kmh) {
    Ride ride = approaching(mode);

    assertThat(ride.runTo(410, kmh + 1).status().acknowledgement()).isEmpty();
    assertThat(ride.runTo(420, kmh - 1).status().acknowledgement()).isPresent();
  }

  @Test
  @Subset026("4.4.19.1.4")
  void theLowestSpeedCountsFromTheMinSafeFrontEnd() {
    Ride ride = limited(80);

    assertThat(ride.runTo(711, 50).screen().lowestSpeedMps().orElseThrow())
        .isCloseTo(60 / 3.6, within(1e-9));
    assertThat(ride.runTo(713, 50).screen().lowestSpeedMps().orElseThrow())
        .isCloseTo(80 / 3.6, within(1e-9));
  }
}
