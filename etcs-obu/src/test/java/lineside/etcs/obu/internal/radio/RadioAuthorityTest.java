package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.D_REF;
import static lineside.etcs.language.Variable.D_SECTIONTIMERSTOPLOC;
import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.D_TAFDISPLAY;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.L_TAFDISPLAY;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_LTRBG;
import static lineside.etcs.language.Variable.Q_EMERGENCYSTOP;
import static lineside.etcs.language.Variable.Q_MARQSTREASON;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.etcs.language.Variable.T_TRAIN;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.obu.Trackside.id;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.tsr;
import static lineside.etcs.obu.internal.radio.Messages.conditionalStop;
import static lineside.etcs.obu.internal.radio.Messages.radioMa;
import static lineside.etcs.obu.internal.radio.Messages.requesting;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lineside.etcs.language.Direction;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.Monitoring;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class RadioAuthorityTest {
  private static List<Integer> reasons(Air air) {
    return air.all(132).stream().map(m -> m.get(Q_MARQSTREASON)).toList();
  }

  private static List<Integer> outcomes(Air air) {
    return air.all(147).stream().map(m -> m.get(Q_EMERGENCYSTOP)).toList();
  }

  private static Values question(double afterM, double lengthM) {
    return new Values()
        .set(D_REF, 0)
        .direction(Direction.NOMINAL)
        .metres(D_TAFDISPLAY, afterM)
        .metres(L_TAFDISPLAY, lengthM);
  }

  @Test
  @Subset026({"3.8.2.1", "3.8.2.6", "3.8.2.7", "3.8.2.8"})
  void startAsksEveryMinuteUntilItIsAnswered() {
    Air air = Air.standingBy().act(new DriverAction.Start());
    air.ride.standFor(125);
    air.say(2, new Values().set(D_SR, 500)).ride.standFor(125);

    assertThat(reasons(air)).containsExactly(1, 1, 1);
    assertThat(air.last(132).seconds(T_TRAIN) - air.all(132).get(0).seconds(T_TRAIN))
        .isBetween(119.5, 121.0);
  }

  @Test
  @Subset026({"3.8.2.2", "3.8.2.3", "3.8.2.3.1", "3.8.2.4", "3.8.2.5", "3.8.2.8"})
  void theTrainAsksBeforeItHasToBrakeAndStopsAskingOnceItHasMore() {
    Air air = Air.inLevel2(route(6000, requesting(20, 1023, 10)));
    air.ride.cycleEvery(0.5).runTo(1500, 160);
    assertThat(reasons(air)).isEmpty();

    for (int atM = 1520;
        air.ride.status().supervision().orElseThrow().monitoring() == Monitoring.CEILING;
        atM += 20) {
      air.ride.runTo(atM, 160);
    }
    assertThat(air.ride.timeS() - air.all(132).get(0).seconds(T_TRAIN)).isBetween(20.0, 30.0);
    assertThat(reasons(air)).containsExactly(2, 2, 2);
    air.say(3, route(20_000)).forget().ride.runTo(6000, 160);
    assertThat(reasons(air)).isEmpty();
  }

  @Test
  @Subset026({"3.8.2.3", "3.8.2.3.1", "3.8.2.4", "3.8.2.8"})
  void theTrainAsksOnceBeforeASectionTimesOut() {
    Air air =
        Air.inLevel2(
            route(
                radioMa(2000).set(T_SECTIONTIMER, 60).set(D_SECTIONTIMERSTOPLOC, 1000),
                requesting(255, 20, 255)));
    air.ride.standFor(39);
    assertThat(reasons(air)).isEmpty();

    air.ride.standFor(19);
    assertThat(reasons(air)).containsExactly(4);
  }

  @Test
  @Subset026({"3.8.2.7.1", "3.8.2.7.2", "3.8.2.8"})
  void aFreeTrackUpToTheBorderIsPassedOnToTheRbc() {
    Air air = Air.inLevel1();
    air.ride
        .group(100, 1, session(Messages.RBC, true))
        .group(
            200,
            2,
            packet(41, levelOrder(Level.L2, 500, 0)),
            packet(90, new Values().set(NID_BG, 7)))
        .runTo(250, 40);

    assertThat(reasons(air)).containsExactly(16);
    assertThat(air.last(132).packet(9).orElseThrow().get(NID_LTRBG)).isEqualTo(id(7).raw());
  }

  @Test
  @Subset026({"3.8.6.1", "3.8.6.2", "3.7.2.4"})
  void anAuthorityIsGivenBackOnlyIfTheTrainNeedNotBrakeForThat() {
    Air air = Air.inLevel2(route(9000));
    air.ride.runTo(500, 140);
    assertThat(air.say(9, packet(15, radioMa(1000))).ride.endM()).isEqualTo(9100);
    assertThat(air.say(9, packet(15, radioMa(5000))).ride.endM()).isEqualTo(5100);

    assertThat(air.numbers()).containsExactly(138, 137);
    assertThat(air.say(3, packet(15, radioMa(9000))).ride.endM())
        .as("the track beyond is forgotten")
        .isEqualTo(5100);
  }

  @Test
  void anAuthorityFromAShiftedReferenceMayStartBehindTheGroup() {
    Air air = Air.inLevel2().say(33, new Values().set(D_REF, -60 & 0xFFFF), route(1000));

    assertThat(air.ride.endM()).isEqualTo(1040);
  }

  @Test
  @Subset026({"3.10.1.4", "3.10.2.1", "3.10.2.2", "3.7.2.4"})
  void aConditionalStopShortensTheAuthorityButNeverLengthensIt() {
    Air air = Air.inLevel2(route(2000)).say(15, conditionalStop(3, 2500));
    assertThat(air.ride.endM()).isEqualTo(2100);

    assertThat(air.say(15, conditionalStop(4, 900)).ride.endM()).isEqualTo(1000);
    assertThat(outcomes(air)).containsExactly(1, 0);
    assertThat(air.last(147).get(NID_EM)).isEqualTo(4);
  }

  @Test
  @Subset026("3.10.2.2")
  void aConditionalStopBehindTheMinSafeFrontEndIsRejectedAndReported() {
    Air air = Air.inLevel2(route(2000)).say(15, conditionalStop(1, 17));
    assertThat(air.ride.mode()).isEqualTo(Mode.FS);
    assertThat(air.say(3, route(3000)).ride.endM()).isEqualTo(3100);

    assertThat(outcomes(air.say(15, conditionalStop(1, 19)))).containsExactly(3, 0);
  }

  @Test
  @Subset026({"3.10.1.3.1", "3.10.2.4", "3.10.3.1", "3.10.3.3"})
  void noAuthorityIsTakenUntilEveryStopIsRevoked() {
    Air air =
        Air.inLevel2(route(2000))
            .say(15, conditionalStop(1, 950))
            .say(15, conditionalStop(1, 900))
            .say(15, conditionalStop(2, 1500));

    assertThat(air.say(18, new Values().set(NID_EM, 1)).say(3, route(3000)).ride.endM())
        .isEqualTo(1000);
    assertThat(air.say(18, new Values().set(NID_EM, 2)).say(3, route(3000)).ride.endM())
        .isEqualTo(3100);
  }

  @Test
  @Subset026({"3.10.2.3", "3.10.1.4", "3.10.2.1"})
  void anUnconditionalStopTripsAtOnce() {
    Air air = Air.inLevel2(route(2000)).say(16, new Values().set(NID_EM, 5));

    assertThat(air.ride.trip()).contains(TripReason.EMERGENCY_STOP);
    assertThat(outcomes(air)).containsExactly(2);
  }

  @Test
  @Subset026({"3.15.5.2", "3.15.5.4", "3.15.5.6"})
  void theDriverIsAskedAboutTheTrackAheadOnlyWhereTheLastRequestSays() {
    Air air = Air.inLevel2().say(34, question(0, 900)).say(34, question(100, 100));
    assertThat(air.act(new DriverAction.ConfirmTrackAheadFree()).numbers()).isEmpty();
    assertThat(air.ride.runTo(210, 30).status().indications())
        .contains(Status.Indication.TRACK_AHEAD_FREE_REQUEST);
    assertThat(air.ride.runTo(310, 30).status().indications()).isEmpty();

    assertThat(
            air.say(34, question(0, 900)).act(new DriverAction.ConfirmTrackAheadFree()).numbers())
        .containsExactly(149);
    assertThat(air.ride.status().indications()).isEmpty();
  }

  @Test
  @Subset026({"3.11.5.12", "3.11.5.13", "3.11.5.14", "4.8.3.1.1", "3.7.2.4"})
  void theRbcMayHaveRevocableRestrictionsFromBalisesIgnoredWhileItsSessionLasts() {
    Air air = Air.inLevel2(route(3000, packet(64, new Values())));
    air.ride
        .group(200, 2, tsr(1, 0, 900, 40), tsr(255, 0, 900, 80))
        .group(300, 3, tsr(1, 0, 900, 40));
    assertThat(air.ride.runTo(250, 30).ceilingKmh()).isEqualTo(80);

    assertThat(air.say(24, session(Messages.RBC, false)).ride.runTo(350, 30).ceilingKmh())
        .isEqualTo(40);
  }

  @Test
  @Subset026("4.9.1.3")
  void level1ForgetsWhenToAskForAnAuthorityAndWhatToAskTheDriver() {
    Input level1 = new DriverAction.EnterLevel(Level.L1);
    Values timed = radioMa(2000).set(T_SECTIONTIMER, 60).set(D_SECTIONTIMERSTOPLOC, 1000);
    Air air = Air.inLevel2(route(timed, requesting(255, 20, 255)));
    air.act(level1, new DriverAction.EnterLevel(Level.L2)).ride.standFor(50);

    assertThat(reasons(air)).isEmpty();
    assertThat(Air.inLevel2().say(34, question(0, 900)).act(level1).ride.status().indications())
        .isEmpty();
  }

  @Test
  @Subset026({"3.10.2.4", "4.8.3.1.1"})
  void afterAnUnconditionalStopNoAuthorityIsTakenUntilItIsRevoked() {
    Air air = Air.inLevel2(route(2000)).say(16, new Values().set(NID_EM, 5));
    air.act(new DriverAction.Acknowledge(Acknowledgement.TRIP)).say(6);

    assertThat(air.say(3, route(2000)).ride.mode()).isEqualTo(Mode.PT);
    assertThat(air.say(18, new Values().set(NID_EM, 5)).say(3, route(2000)).ride.mode())
        .isEqualTo(Mode.FS);
  }

  @Test
  @Subset026("3.8.6.1")
  void aRequestToShortenCannotLengthen() {
    Air air = Air.inLevel2(route(2000)).say(9, packet(15, radioMa(5000)));

    assertThat(air.ride.endM()).isEqualTo(2100);
    assertThat(air.numbers()).containsExactly(138);
  }

  @Test
  @Subset026({"3.8.2.3", "3.8.2.5"})
  void theLastParametersSayHowEarlyToAskBeforeATargetSpeedTimesOut() {
    Values limit = new Values().kmh(V_EMA, 60).set(T_EMA, 60).metres(L_ENDSECTION, 2000);
    Air air =
        Air.inLevel2(route(limit, requesting(255, 40, 255))).say(24, requesting(255, 20, 255));

    air.ride.standFor(39);
    assertThat(reasons(air)).isEmpty();
    air.ride.standFor(2);
    assertThat(reasons(air)).containsExactly(4);
  }

  @Test
  @Subset026("3.8.2.7.3")
  void whatTheRbcShortensItselfIsNotAskedForAgainButATimeOutIs() {
    Values timed =
        radioMa(2000)
            .set(T_SECTIONTIMER, 60)
            .set(D_SECTIONTIMERSTOPLOC, 10)
            .iteration(new Values().set(L_SECTION, 400));
    Air air =
        Air.inLevel2(route(9000))
            .say(3, route(8000))
            .say(9, packet(15, radioMa(7000)))
            .say(15, conditionalStop(1, 6000));
    Air waiting = Air.inLevel2(route(timed));
    waiting.ride.standFor(61);

    assertThat(air.ride.shortenings()).hasSize(3);
    assertThat(reasons(air)).isEmpty();
    assertThat(reasons(waiting)).containsExactly(8);
  }

  @Test
  @Subset026("3.8.6.1")
  void aProposedOnSightAreaCountsAndIsTakenWithTheAuthority() {
    Air air = Air.inLevel2(route(9000));
    air.ride.runTo(500, 140);

    air.say(9, packet(15, radioMa(5000)), modeArea(Mode.OS, 1000, 100, 0))
        .say(9, packet(15, radioMa(5000)), modeArea(Mode.OS, 4000, 100, 0));

    assertThat(air.numbers()).containsExactly(138, 137);
    assertThat(air.ride.screen().planning().orElseThrow().end().distanceM())
        .isCloseTo(3600, within(0.1));
  }

  @Test
  @Subset026({"A.3.5.1", "3.15.5.2"})
  void settingBackNeitherEndsTheQuestionNorBringsItBack() {
    Ride ride = Air.inLevel2().say(34, question(100, 100)).ride;

    assertThat(ride.runTo(199, 30).status().indications()).isEmpty();
    assertThat(ride.runTo(200.5, 30).runTo(199.5, 5).status().indications()).isNotEmpty();
    assertThat(ride.runTo(299, 30).status().indications()).isNotEmpty();
    assertThat(ride.runTo(300.5, 30).runTo(299.5, 5).status().indications()).isEmpty();
  }

  @Test
  @Subset026("3.8.2.7.1")
  void aFreeTrackThatIsToldBeforeTheSessionIsNotPassedOn() {
    Air air = Air.inLevel1();

    air.ride
        .group(
            100,
            1,
            packet(41, levelOrder(Level.L2, 500, 0)),
            packet(90, new Values().set(NID_BG, 7)))
        .group(200, 2, session(Messages.RBC, true))
        .runTo(250, 40);

    assertThat(air.numbers()).contains(159).doesNotContain(132);
  }
}
