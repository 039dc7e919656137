package lineside.etcs.obu.internal.authority;

import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_ENDTIMERSTARTLOC;
import static lineside.etcs.language.Variable.D_LX;
import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.D_OL;
import static lineside.etcs.language.Variable.D_SECTIONTIMERSTOPLOC;
import static lineside.etcs.language.Variable.D_STARTOL;
import static lineside.etcs.language.Variable.D_SUITABILITY;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_LX;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.L_STOPLX;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_LX;
import static lineside.etcs.language.Variable.Q_LXSTATUS;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.Q_NVLOCACC;
import static lineside.etcs.language.Variable.Q_STOPLX;
import static lineside.etcs.language.Variable.Q_SUITABILITY;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.T_ENDTIMER;
import static lineside.etcs.language.Variable.T_OL;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_LX;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_MAMODE;
import static lineside.etcs.language.Variable.V_NVREL;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.etcs.language.Variable.V_RELEASEOL;
import static lineside.etcs.obu.Trackside.authority;
import static lineside.etcs.obu.Trackside.gradient;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.slope;
import static lineside.etcs.obu.Trackside.speeds;
import static lineside.etcs.obu.Trackside.step;
import static lineside.etcs.obu.internal.radio.Messages.conditionalStop;
import static lineside.etcs.obu.internal.radio.Messages.radioMa;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.diagnosis.ShorteningCause;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.internal.radio.Messages;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where an authority from group 1, at 100 m, is braked for and where it trips the train. */
class SupervisedEndTest {
  private static Values ending(double lengthM, double targetKmh) {
    return new Values().kmh(V_EMA, targetKmh).set(T_EMA, 1023).metres(L_ENDSECTION, lengthM);
  }

  private static Values withOverlap(Values authority) {
    return authority.metres(D_STARTOL, 400).set(T_OL, 1023).metres(D_OL, 40).set(V_RELEASEOL, 0);
  }

  private static Values withDangerPoint(double marginM, int release) {
    return ma(1000).metres(D_DP, marginM).set(V_RELEASEDP, release);
  }

  private static long toTargetM(Ride ride) {
    return Math.round(ride.display().target().orElseThrow().distanceM());
  }

  private static long releaseKmh(Values authority) {
    Ride ride = Ride.from(proceed(authority, national(Map.of(V_NVREL, 3)))).runTo(1000, 60);
    return Math.round(ride.display().releaseMps().orElseThrow() * 3.6);
  }

  private static void assertTrippedAt(Ride ride, double antennaAtM) {
    assertThat(ride.runTo(antennaAtM - 1, 10).mode()).isEqualTo(Mode.FS);
    assertThat(ride.runTo(antennaAtM + 1, 10).trip()).contains(TripReason.END_OF_AUTHORITY);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 40})
  @Subset026({"3.13.10.2.6", "3.13.10.2.7"})
  void anEndOrALimitTripsByTheAntennaInLevel1AndByTheFrontEndInLevel2(int targetKmh) {
    TrainData train = TrainData.PASSENGER.toBuilder().baliseAntennaM(Cab.A, 20).build();
    Packet[] byBalise = proceed(ending(100, targetKmh).kmh(V_MAIN, 160));
    Air air = Air.inLevel2().act(new DriverAction.EnterTrainData(train));

    assertTrippedAt(Ride.inStaffResponsible(train, Settings.DEFAULT).group(100, 1, byBalise), 212);
    assertTrippedAt(air.say(3, route(ending(100, targetKmh))).ride, 192);
  }

  @Test
  @Subset026({"3.8.4.5.1", "3.8.4.4.2", "3.8.3.3", "3.13.2.3.6.1", "3.13.8.2.1", "3.6.4.1"})
  void theSupervisedLocationIsTheOverlapsEndOrElseTheDangerPointOrElseTheEnd() {
    // With 63 m of doubt the supervised location is always the nearer target.
    Function<Values, Ride> nearing =
        end -> Ride.from(proceed(end, national(Map.of(Q_NVLOCACC, 63)))).runTo(1000, 60);
    Ride overlap = nearing.apply(withOverlap(withDangerPoint(20, 0)));

    assertThat(toTargetM(nearing.apply(ma(1000)))).isEqualTo(100 - 63);
    assertThat(toTargetM(nearing.apply(withDangerPoint(20, 0)))).isEqualTo(120 - 63);
    assertThat(toTargetM(overlap)).isEqualTo(140 - 63);
    assertThat(toTargetM(overlap.halt().runTo(1010, 60))).isEqualTo(110 - 63);
  }

  @Test
  @Subset026({"3.13.9.4.3", "3.13.2.3.7.8"})
  void aReleaseSpeedIsGivenOrNationalOrCalculatedFromTheRoomBeyondTheEnd() {
    assertThat(releaseKmh(withDangerPoint(200, 5))).isEqualTo(25);
    assertThat(releaseKmh(withDangerPoint(200, 127))).isEqualTo(15);
    assertThat(releaseKmh(withDangerPoint(50, 126))).isZero();
    assertThat(releaseKmh(withDangerPoint(400, 126))).isBetween(40L, 70L);
  }

  /** Something at 1000 m, well inside an authority that has a release speed of its own. */
  private static void assertEndsForTheTimeBeing(Packet obstacle, boolean supervised) {
    Values authority = ma(3000).metres(D_DP, 50).kmh(V_RELEASEDP, 30);
    Ride ride = Ride.from(proceed(authority, obstacle)).runTo(900, 60);

    assertThat(toTargetM(ride)).isEqualTo(supervised ? 100 - 12 : 100);
    assertThat(ride.display().releaseMps()).isEmpty();
  }

  @Test
  @Subset026({"5.16.1.1", "3.12.2.4"})
  void anOpenCrossingAndAnUnsuitableRouteAreSupervisedLocationsWithoutReleaseSpeed() {
    Values crossing = new Values().set(NID_LX, 1).metres(D_LX, 900).metres(L_LX, 20);
    crossing.set(Q_LXSTATUS, 1).kmh(V_LX, 20).set(Q_STOPLX, 1).metres(L_STOPLX, 50);
    Values weakBridge = new Values().set(Q_TRACKINIT, 0).metres(D_SUITABILITY, 900);

    assertEndsForTheTimeBeing(packet(88, crossing), true);
    assertEndsForTheTimeBeing(
        packet(70, weakBridge.set(Q_SUITABILITY, 1).set(M_AXLELOADCAT, 0)), true);
  }

  @ParameterizedTest
  @CsvSource({"0,true", "0,false", "1,true", "1,false", "2,true", "2,false"})
  @Subset026({"5.9.3.5", "5.7.3.4", "5.19.3.5"})
  void theStartOfAModeAreaIsASupervisedLocationIfTracksideSaysSo(int mode, boolean supervised) {
    Values area = new Values().metres(D_MAMODE, 900).set(M_MAMODE, mode).set(V_MAMODE, 127);
    area.metres(L_MAMODE, 300).metres(L_ACKMAMODE, 0).set(Q_MAMODE, supervised);

    assertEndsForTheTimeBeing(packet(80, area), supervised);
  }

  @Test
  @Subset026({"3.8.4.1.2", "3.8.4.4.2"})
  void aLimitBecomesAnEndWhenTheEndSectionOrTheOverlapTimesOut() {
    Values timed = ending(1000, 60).set(T_ENDTIMER, 30).metres(D_ENDTIMERSTARTLOC, 600);
    Ride section = Ride.from(proceed(timed.kmh(V_MAIN, 160))).runTo(500, 40).standFor(31);
    Ride overlap =
        Ride.from(proceed(withOverlap(ending(1000, 60).kmh(V_MAIN, 160)))).runTo(800, 40);

    assertThat(section.runTo(502, 20).brake()).isEqualTo(BrakeCommand.EMERGENCY);
    assertThat(overlap.halt().runTo(1080, 40).brake()).isEqualTo(BrakeCommand.EMERGENCY);
  }

  /** A train that gets this authority 20 s after the RBC has stamped it. */
  private static Ride afterDelay(Values authority) {
    Air air = Air.inLevel2();
    Bits message = air.compose(3, new Values(), route(authority));
    air.ride.standFor(20);
    return air.deliver(Messages.RBC, message, false).ride;
  }

  @Test
  @Subset026({"3.8.4.2.1", "3.8.4.3.1"})
  void timersFromTheRbcRunFromItsTimeStamp() {
    Values sections = radioMa(500).set(T_SECTIONTIMER, 60).metres(D_SECTIONTIMERSTOPLOC, 10);
    Ride section = afterDelay(sections.iteration(new Values().metres(L_SECTION, 400)));
    Ride limit = afterDelay(new Values().kmh(V_EMA, 60).set(T_EMA, 60).metres(L_ENDSECTION, 900));

    assertThat(section.standFor(39).endM()).isEqualTo(1000);
    assertThat(section.standFor(2).endM()).isEqualTo(500);
    assertThat(limit.standFor(39).shortenings()).isEmpty();
    assertThat(limit.standFor(2).shortenings()).containsExactly(ShorteningCause.TARGET_SPEED_TIMER);
  }

  @Test
  @Subset026("3.8.5.1.3")
  void itIsTheSupervisedLocationAndNotTheEndThatMakesAShortening() {
    Ride lessRoom = Ride.from(proceed(withDangerPoint(200, 0))).group(200, 2, authority(950));
    Ride nearerEnd = Ride.from(proceed(1200)).group(200, 2, proceed(withDangerPoint(200, 0)));

    assertThat(lessRoom.runTo(220, 30).shortenings()).hasSize(1);
    assertThat(nearerEnd.runTo(220, 30).shortenings()).isEmpty();
  }

  @Test
  @Subset026({"3.7.2.3", "3.7.2.3.1", "4.4.9.1.1", "4.4.19.1.6", "4.8.3.1.1"})
  void speedsAndGradientsMustBothBeKnownFromTheFrontEndOn() {
    Packet limited = modeArea(Mode.LS, 0, 900, 0);
    List<Packet[]> gaps =
        List.of(
            proceed(900, speeds(step(50, 160))),
            proceed(900, packet(21, slope(50, 0))),
            proceed(900, speeds(step(50, 160)), limited),
            new Packet[] {authority(900), gradient(0)},
            new Packet[] {authority(900), speeds(step(0, 160))});

    assertThat(gaps).map(packets -> Ride.from(packets).mode()).containsOnly(Mode.SR);
    assertThat(Ride.from(proceed(900, limited)).runTo(99, 5).trip())
        .contains(TripReason.NO_TRACK_DESCRIPTION);
  }

  @Test
  @Subset026("3.13.9.4.8.2")
  void aVagueGroupLowersTheCalculatedReleaseSpeed() {
    Function<Integer, Double> releaseMps =
        accuracyM ->
            Ride.from(proceed(withDangerPoint(300, 126), national(Map.of(Q_NVLOCACC, accuracyM))))
                .runTo(1000, 60)
                .display()
                .releaseMps()
                .orElseThrow();

    assertThat(releaseMps.apply(40)).isLessThan(releaseMps.apply(0) - 1);
  }

  @Test
  @Subset026("3.8.4.3.2")
  void aLimitThatHasTimedOutGetsItsDangerPointAndReleaseSpeed() {
    Values limit = new Values().kmh(V_MAIN, 160).kmh(V_EMA, 60).set(T_EMA, 20);

    assertThat(releaseKmh(limit.metres(L_ENDSECTION, 1000).metres(D_DP, 50).kmh(V_RELEASEDP, 25)))
        .isEqualTo(25);
  }

  @Test
  @Subset026("3.10.2.2")
  void aConditionalStopLeavesNoMarginNoReleaseSpeedAndNoTrackBeyondIt() {
    Air air = Air.inLevel2(route(radioMa(2000).metres(D_DP, 50).kmh(V_RELEASEDP, 30)));
    Ride ride = air.say(15, conditionalStop(1, 300)).ride.runTo(300, 60);

    assertThat(toTargetM(ride)).isEqualTo(100 - 12);
    assertThat(ride.display().releaseMps()).isEmpty();
    air.say(18, new Values().set(NID_EM, 1)).say(3, packet(15, radioMa(2000)));
    assertThat(ride.endM()).isEqualTo(400);
  }
}
