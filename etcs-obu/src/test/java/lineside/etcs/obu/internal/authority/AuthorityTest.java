package lineside.etcs.obu.internal.authority;

import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_ENDTIMERSTARTLOC;
import static lineside.etcs.language.Variable.D_OL;
import static lineside.etcs.language.Variable.D_SECTIONTIMERSTOPLOC;
import static lineside.etcs.language.Variable.D_STARTOL;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.T_ENDTIMER;
import static lineside.etcs.language.Variable.T_OL;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_NVREL;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.etcs.language.Variable.V_RELEASEOL;
import static lineside.etcs.obu.Trackside.authority;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.endOfSpeeds;
import static lineside.etcs.obu.Trackside.infillFor;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.slope;
import static lineside.etcs.obu.Trackside.speeds;
import static lineside.etcs.obu.Trackside.step;
import static lineside.etcs.obu.Trackside.tsr;
import static lineside.etcs.obu.Trackside.tsrValues;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.diagnosis.FilterVerdict;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.diagnosis.ShorteningCause;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Authorities from group 1 at 100 m, which is passed at 12 s and placed within 12 m. */
class AuthorityTest {
  private static Values section(double lengthM, int timeoutS, double stopM) {
    return timed(new Values().metres(L_SECTION, lengthM), timeoutS, stopM);
  }

  private static Values timed(Values section, int timeoutS, double stopM) {
    return section.set(T_SECTIONTIMER, timeoutS).metres(D_SECTIONTIMERSTOPLOC, stopM);
  }

  private static Values limit(double lengthM, double kmh, int timeoutS) {
    return new Values()
        .kmh(V_MAIN, 160)
        .kmh(V_EMA, kmh)
        .set(T_EMA, timeoutS)
        .metres(L_ENDSECTION, lengthM);
  }

  /** A danger point with 15 km/h, and an overlap with 35 km/h that starts 400 m before the end. */
  private static Values withOverlap(double lengthM, int timeoutS) {
    Values authority = ma(lengthM).metres(D_DP, 50).kmh(V_RELEASEDP, 15);
    return authority
        .metres(D_STARTOL, 400)
        .set(T_OL, timeoutS)
        .metres(D_OL, 200)
        .kmh(V_RELEASEOL, 35);
  }

  private static Values withEndTimer(double lengthM, int timeoutS) {
    return ma(lengthM).set(T_ENDTIMER, timeoutS).metres(D_ENDTIMERSTARTLOC, 600);
  }

  private static long releaseKmh(Ride ride) {
    return Math.round(ride.display().releaseMps().orElseThrow() * 3.6);
  }

  @Test
  @Subset026({"3.13.10.2.7", "4.4.13.1.2"})
  void theTrainIsTrippedOnceItsAntennaIsSurelyPastTheEnd() {
    TrainData train = TrainData.PASSENGER.toBuilder().baliseAntennaM(Cab.A, 20).build();
    Ride ride = Ride.inStaffResponsible(train, Settings.DEFAULT).group(100, 1, proceed(500));

    assertThat(ride.runTo(611, 10).mode()).isEqualTo(Mode.FS);
    assertThat(ride.runTo(613, 10).trip()).contains(TripReason.END_OF_AUTHORITY);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.EMERGENCY);
  }

  @Test
  void anEmergencyBrakeForOverspeedOnlyWaitsForStandstillOnceTheSpeedIsRight() {
    Ride ride = Ride.from(proceed(5000, speeds(step(0, 80)))).runTo(500, 100);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.EMERGENCY);
    assertThat(ride.status().brakeAwaitsStandstill()).isFalse();

    assertThat(ride.runTo(600, 70).brake()).isEqualTo(BrakeCommand.EMERGENCY);
    assertThat(ride.status().brakeAwaitsStandstill()).isTrue();
    assertThat(ride.halt().events(Event.BrakeChanged.class))
        .extracting(Event.BrakeChanged::command, Event.BrakeChanged::reason)
        .containsExactly(
            tuple(BrakeCommand.EMERGENCY, BrakeReason.SPEED_MONITORING),
            tuple(BrakeCommand.NONE, BrakeReason.SPEED_MONITORING));
  }

  @ParameterizedTest
  @CsvSource({"1049,1100,SR", "1100,1049,SR", "1050,1050,FS"})
  @Subset026({"3.7.2.3", "3.7.2.3.1", "3.7.1.1", "3.6.3.2.2"})
  void speedsAndGradientsMustReachTheDangerPoint(double speedsM, double gradientsM, Mode mode) {
    Packet gradients =
        packet(21, new Values().sequence(List.of(slope(0, 0), slope(gradientsM, 255))));
    Values authority = ma(1000).metres(D_DP, 50).set(V_RELEASEDP, 126);

    Ride ride =
        Ride.from(proceed(authority, speeds(step(0, 160), endOfSpeeds(speedsM)), gradients));

    assertThat(ride.mode()).isEqualTo(mode);
  }

  @Test
  @Subset026({"3.7.2.3", "3.7.2.1"})
  void anAuthorityMayRelyOnTrackDataFromEarlierGroupsButNotGoBeyondIt() {
    Ride ride = Ride.from(proceed(500, speeds(step(0, 160), endOfSpeeds(2000))));
    ride.group(200, 2, authority(1800)).group(300, 3, authority(1900));

    assertThat(ride.runTo(400, 40).endM()).isEqualTo(2000);
    assertThat(ride.events(Event.InformationRejected.class))
        .extracting(Event.InformationRejected::reason)
        .containsExactly(FilterVerdict.REJECTED_AS_NOT_COVERED);
  }

  @Test
  @Subset026({"3.8.5.1", "3.8.5.1.3", "3.11.5.8", "A.3.4.1.3"})
  void aShorterAuthorityDeletesWhatLayBeyondItButKeepsTemporaryRestrictions() {
    Ride ride =
        Ride.from(
            proceed(
                5000,
                linking(link(2, 100, Reaction.TRIP), link(7, 2000, Reaction.TRIP)),
                tsr(1, 2500, 100, 60)));
    ride.group(200, 2, authority(1000)).group(300, 3, authority(4000));
    assertThat(ride.runTo(350, 40).endM()).isEqualTo(1200);

    ride.group(400, 4, proceed(4000)).runTo(2650, 50);

    assertThat(ride.linkingErrors()).isEmpty();
    assertThat(ride.ceilingKmh()).isEqualTo(60);
  }

  @Test
  void trackDataThatComesWithAShorterAuthorityIsKept() {
    Ride ride =
        Ride.from(proceed(5000)).group(200, 2, proceed(1000)).group(300, 3, authority(4000));

    assertThat(ride.runTo(350, 40).endM()).isEqualTo(4300);
  }

  @Test
  @Subset026({"3.8.4.2.1", "3.8.4.2.2"})
  void aSectionThatIsNotReachedInTimeIsWithdrawn() {
    Ride ride =
        Ride.from(
            proceed(
                timed(limit(500, 80, 1023), 60, 10)
                    .iteration(new Values().metres(L_SECTION, 400))));

    assertThat(ride.standFor(71.8 - ride.timeS()).endM()).isEqualTo(1000);
    assertThat(ride.standFor(0.4).endM()).isEqualTo(500);
    assertThat(releaseKmh(ride.runTo(480, 20))).isEqualTo(40);
    assertThat(ride.shortenings()).containsExactly(ShorteningCause.SECTION_TIMER);
  }

  @ParameterizedTest
  @CsvSource({"211,TR", "213,FS"})
  @Subset026({"3.8.4.2.3", "3.8.3.2"})
  void aSectionTimerStopsAtItsOwnStopLocation(double waitsAtM, Mode mode) {
    Ride ride = Ride.from(proceed(ma(500).iteration(section(400, 60, 100))));

    assertThat(ride.runTo(waitsAtM, 30).standFor(100).mode()).isEqualTo(mode);
  }

  @Test
  @Subset026({"3.8.4.1.1", "3.8.4.1.2", "3.8.3.3"})
  void theEndSectionTimerRunsFromItsStartAndEndsTheAuthorityAtTheTrain() {
    Ride ride = Ride.from(proceed(withEndTimer(1000, 30)));
    assertThat(ride.runTo(487, 36).standFor(60).endM()).isEqualTo(1100);

    assertThat(ride.runTo(489, 36).standFor(29).endM()).isEqualTo(1100);
    assertThat(ride.standFor(2).endM()).isEqualTo(489);
    assertThat(ride.mode()).isEqualTo(Mode.FS);
  }

  @Test
  @Subset026("3.8.4.1.3")
  void anEndSectionTimerWhoseStartWasMissedHasRunOut() {
    Ride ride = Ride.from(proceed(3000)).group(600, 2, proceed(withEndTimer(500, 900)));

    assertThat(ride.runTo(604, 20).halt().endM()).isLessThan(604);
  }

  @Test
  @Subset026("3.8.4.1.4")
  void aRunningEndSectionTimerKeepsItsStartAndTakesTheNewTimeOut() {
    Ride ride =
        Ride.from(proceed(withEndTimer(1000, 20))).group(588, 2, proceed(withEndTimer(512, 40)));

    assertThat(ride.runTo(598, 36).standFor(28).endM()).isEqualTo(1100);
    assertThat(ride.standFor(2).endM()).isEqualTo(598);
  }

  @Test
  @Subset026({"3.8.4.4.1", "3.8.4.4.2", "3.8.4.5.1", "3.8.3.3"})
  void theOverlapGivesWayToTheDangerPointWhenItsTimerRunsOut() {
    Ride ride = Ride.from(proceed(withOverlap(1000, 39)));

    assertThat(releaseKmh(ride.runTo(1070, 36))).isEqualTo(35);
    assertThat(releaseKmh(ride.runTo(1082, 36))).isEqualTo(15);
  }

  @Test
  @Subset026({"3.8.4.4.3", "3.8.4.4.1"})
  void standstillEndsAnOverlapOnlyOnceItsTimerHasStarted() {
    Ride ride = Ride.from(proceed(withOverlap(1000, 1023))).runTo(600, 30).halt();

    assertThat(releaseKmh(ride.runTo(1080, 14))).isEqualTo(35);
    assertThat(releaseKmh(ride.halt().runTo(1085, 14))).isEqualTo(15);
  }

  @Test
  @Subset026({"3.8.4.4.4", "3.8.4.4.5"})
  void anOverlapWhoseStartLiesBehindHoldsOnlyIfItsTimerWasRunning() {
    Packet[] repeated = proceed(withOverlap(200, 900));
    Ride running = Ride.from(proceed(withOverlap(1000, 30))).group(900, 2, repeated);
    Ride missed = Ride.from(proceed(1000)).group(900, 2, repeated);

    assertThat(releaseKmh(running.runTo(1080, 30))).isEqualTo(35);
    assertThat(releaseKmh(missed.runTo(1080, 30))).isEqualTo(15);
  }

  @Test
  @Subset026({"3.8.4.3.1", "3.8.4.3.2"})
  void aLimitOfAuthorityBecomesAnEndWhenItsSpeedTimesOut() {
    Ride ride = Ride.from(proceed(limit(1000, 60, 98)));

    assertThat(ride.runTo(1070, 36).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.runTo(1078, 36).brake()).isEqualTo(BrakeCommand.EMERGENCY);
    assertThat(ride.shortenings()).containsExactly(ShorteningCause.TARGET_SPEED_TIMER);
  }

  @Test
  @Subset026({"3.8.5.1.4", "3.8.5.2.4"})
  void anEndAfterALimitIsAShorteningButALimitNeverIs() {
    Ride toEnd = Ride.from(proceed(limit(1000, 60, 1023))).group(200, 2, authority(3000));
    Ride toLimit = Ride.from(proceed(3000)).group(200, 2, packet(12, limit(900, 60, 1023)));

    assertThat(toEnd.runTo(300, 30).shortenings()).hasSize(1);
    assertThat(toLimit.runTo(300, 30).shortenings()).isEmpty();
  }

  @Test
  @Subset026({"3.11.6.2", "3.11.6.3", "3.11.6.1"})
  void aSignalsSpeedHoldsAtOnceButThatOfInfillOnlyFromItsSignal() {
    Ride ride = Ride.from(proceed(ma(1000, 100), linking(link(2, 1000, Reaction.NONE))));
    ride.unlinkedGroup(500, 9, infillFor(2), packet(12, ma(2000, 60)));

    assertThat(ride.runTo(1087, 50).ceilingKmh()).isEqualTo(100);
    assertThat(ride.runTo(1089, 50).ceilingKmh()).isEqualTo(60);
    assertThat(ride.group(1500, 3, authority(2000)).runTo(1510, 50).ceilingKmh()).isEqualTo(160);
  }

  @Test
  @Subset026({"3.8.4.6.5", "3.8.5.1.2", "3.9.1.1", "3.9.1.2"})
  void anInfillSectionStartsAtItsSignalWithATimerFromTheInfillGroup() {
    Ride ride = Ride.from(proceed(1000, linking(link(2, 1000, Reaction.NONE))));
    ride.unlinkedGroup(500, 9, infillFor(2), packet(12, timed(ma(2000), 30, 10)));

    assertThat(ride.runTo(790, 36).endM()).isEqualTo(3100);
    assertThat(ride.runTo(805, 36).endM()).isEqualTo(1100);
  }

  @Test
  @Subset026("4.8.1.5")
  void infillSeesTheAuthorityAndLinkingOfItsOwnMessage() {
    Ride ride = Ride.inStaffResponsible();
    ride.balises(
        100,
        balise(1, 0, 2, infillFor(2), tsr(1, 0, 100, 50)),
        balise(1, 1, 2, proceed(1000, linking(link(2, 500, Reaction.NONE)))));

    assertThat(ride.runTo(580, 40).ceilingKmh()).isEqualTo(160);
    assertThat(ride.runTo(600, 40).ceilingKmh()).isEqualTo(50);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void everyDistanceFollowsTheScaleOfItsPacket(int scale) {
    Values speeds = new Values().set(Q_SCALE, scale).sequence(List.of(step(0, 160), step(600, 90)));
    Values links = new Values().set(Q_SCALE, scale).sequence(List.of(link(2, 300, Reaction.TRIP)));
    Values sections = ma(700).set(Q_SCALE, scale).iteration(new Values().metres(L_SECTION, 2000));
    Packet restriction = packet(65, tsrValues(1, 800, 100, 70).set(Q_SCALE, scale));
    Ride ride = Ride.from(proceed(sections, packet(27, speeds), packet(5, links), restriction));

    assertThat(ride.group(400, 2).runTo(690, 60).ceilingKmh()).isEqualTo(160);
    assertThat(ride.runTo(890, 60).ceilingKmh()).isEqualTo(90);
    assertThat(ride.runTo(1000, 60).ceilingKmh()).isEqualTo(70);
    assertThat(ride.runTo(1010, 60).ceilingKmh()).isEqualTo(90);
    assertThat(ride.endM()).isEqualTo(2800);
  }

  @Test
  @Subset026("3.8.4.4.5")
  void aRunningOverlapTimerKeepsItsStartAndTakesAShorterTimeOut() {
    Ride ride =
        Ride.from(proceed(withOverlap(1000, 900))).group(900, 2, proceed(withOverlap(200, 39)));

    assertThat(releaseKmh(ride.runTo(1070, 36))).isEqualTo(35);
    assertThat(releaseKmh(ride.runTo(1082, 36))).isEqualTo(15);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  @Subset026({"3.8.4.1.2", "3.8.4.3.2", "3.8.4.4.2", "A.3.4.1.3"})
  void theTrackBeyondIsForgottenWhicheverTimerRunsOut(int timer) {
    Values authority =
        List.of(withEndTimer(1000, 5), limit(1000, 60, 60), withOverlap(1000, 5)).get(timer);
    Ride ride = Ride.from(proceed(authority)).runTo(700, 200).standFor(60);

    assertThat(ride.shortenings()).hasSize(1);
    assertThat(ride.group(701, 2, authority(500)).runTo(705, 5).endM()).isLessThanOrEqualTo(1100);
  }

  @Test
  @Subset026("3.8.4.2.2")
  void aWithdrawnSectionLeavesNoMarginAndTheNationalReleaseSpeed() {
    Values sections =
        timed(withOverlap(500, 1023), 10, 10).iteration(new Values().metres(L_SECTION, 400));
    Ride ride =
        Ride.from(proceed(sections, national(Map.of(V_NVREL, 5)))).standFor(10).runTo(400, 60);

    assertThat(Math.round(ride.display().target().orElseThrow().distanceM())).isEqualTo(100 - 12);
    assertThat(releaseKmh(ride)).isEqualTo(25);
  }

  @Test
  @Subset026({"3.8.5.1", "3.8.4.6.5"})
  void infillKeepsTheTimersBeforeItsSignalAndStartsItsOwnAtTheFirstBalise() {
    Packet chain = linking(link(2, 1000, Reaction.NONE));
    Values sections = timed(ma(500), 60, 10).iteration(new Values().metres(L_SECTION, 500));
    Ride kept =
        Ride.from(proceed(sections, chain)).unlinkedGroup(140, 9, infillFor(2), authority(2000));
    Ride slow =
        Ride.from(proceed(1000, chain))
            .unlinkedGroup(140, 9, infillFor(2), packet(12, timed(ma(2000), 30, 10)));

    assertThat(kept.runTo(150, 30).endM()).isEqualTo(3100);
    assertThat(kept.standFor(60).endM()).isEqualTo(600);
    assertThat(slow.runTo(141, 30).standFor(20).runTo(150, 30).endM()).isEqualTo(3100);
    assertThat(slow.standFor(10).endM()).isEqualTo(1100);
  }
}
