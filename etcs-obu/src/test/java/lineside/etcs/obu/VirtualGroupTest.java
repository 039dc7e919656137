package lineside.etcs.obu;

import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.Q_NVLOCACC;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.etcs.obu.Trackside.authority;
import static lineside.etcs.obu.Trackside.infillFor;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.message;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.onSight;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.stop;
import static lineside.etcs.obu.Trackside.tsr;
import static lineside.etcs.obu.Trackside.virtual;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.diagnosis.LinkingFault;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.diagnosis.ShorteningCause;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signals that are read by camera: S2 at 1100 m is a virtual information point. */
class VirtualGroupTest {
  private static final Packet[] TO_S2 =
      proceed(1000, linking(link(2, 1000, Reaction.TRIP)), virtual(2));
  private static final Packet[] BEYOND_S2 =
      proceed(3000, linking(link(2, 1000, Reaction.TRIP)), virtual(2));

  @Test
  void aMovingTrainIsPutIntoFullSupervisionInOneCycle() {
    OnBoard onBoard = new OnBoard(Settings.DEFAULT);
    List<Input> inputs =
        new ArrayList<>(
            new ScriptedDriver(TrainData.PASSENGER)
                .startOnTheMove(Input.Odometry.within(5000, 25, 3)));
    inputs.add(message(70, 1, false, BEYOND_S2));

    Status started = onBoard.cycle(70, inputs);
    Status later = onBoard.cycle(71, List.of(Input.Odometry.within(5025, 25, 3)));

    assertThat(started.events())
        .filteredOn(Event.ModeChanged.class::isInstance)
        .containsExactly(new Event.ModeChanged(70, Mode.FS, Level.L1, Optional.empty()));
    assertThat(later.brake().command()).isEqualTo(BrakeCommand.NONE);
    assertThat(later.distanceToEndM()).hasValue(2975);
  }

  @Test
  void aLateMessageIsPlacedWhereTheTrainWasAtItsTimeStamp() {
    Ride ride = Ride.inStaffResponsible().vip(100, 1, 0.9, proceed(1000)).runTo(200, 36);

    assertThat(ride.mode()).isEqualTo(Mode.FS);
    assertThat(ride.endM()).isEqualTo(1100);
  }

  @Test
  void aVirtualGroupIsCrossedByTheFrontEndWhereverTheAntennaIs() {
    TrainData train = TrainData.PASSENGER.toBuilder().baliseAntennaM(Cab.A, 12).build();
    Ride ride = Ride.inStaffResponsible(train, Settings.DEFAULT).vip(100, 1, 0.3, proceed(1000));

    assertThat(ride.runTo(200, 36).endM()).isEqualTo(1100);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.95})
  @Subset026("3.11.6.4")
  void aRedPassedAtSpeedTripsByItsOrderThoughTheAuthorityEndsThere(double delayS) {
    Ride ride = Ride.inStaffResponsible().readingsWithin(1);
    ride.vip(100, 1, 0, proceed(1000, national(Map.of(Q_NVLOCACC, 1)), TO_S2[1], TO_S2[2]));

    ride.vip(1100, 2, delayS, stop()).runTo(1200, 120);

    assertThat(ride.trip()).contains(TripReason.TRIP_ORDER);
    assertThat(ride.linkingErrors()).isEmpty();
  }

  @Test
  void aSignalThatWasNotReadTripsTheTrainOnceItsMessageIsOverdue() {
    Ride ride = Ride.from(TO_S2).runTo(1121, 36);
    assertThat(ride.mode()).isEqualTo(Mode.FS);

    // 12 m of location accuracy, and 10 m in the second of delay.
    assertThat(ride.runTo(1123, 36).trip()).contains(TripReason.END_OF_AUTHORITY);
  }

  @Test
  void aLateProceedMessageSavesTheTrainThatHasRolledPastItsEnd() {
    Ride ride = Ride.from(TO_S2).vip(1100, 2, 0.95, proceed(2000)).runTo(1200, 80);

    assertThat(ride.mode()).isEqualTo(Mode.FS);
    assertThat(ride.endM()).isEqualTo(3100);
  }

  @Test
  @Subset026("3.16.2.3.1")
  void aMissedVirtualGroupGetsItsLinkingReactionInsideALongerAuthority() {
    Ride ride = Ride.from(BEYOND_S2).runTo(1123, 36);
    assertThat(ride.mode()).isEqualTo(Mode.FS);

    assertThat(ride.runTo(1126, 36).trip()).contains(TripReason.LINKING);
  }

  @Test
  void aPhysicalGroupJustBehindTheSignalWaitsForTheSignalsMessage() {
    Packet chain = linking(link(2, 1000, Reaction.TRIP), link(3, 8, Reaction.TRIP));
    Ride ride = Ride.from(proceed(3000, chain, virtual(2)));
    ride.vip(1100, 2, 0.8, proceed(3000, linking(link(3, 8, Reaction.TRIP))));

    ride.group(1108, 3, proceed(4000)).runTo(1300, 120);

    assertThat(ride.passedGroups()).containsExactly(1, 2, 3);
    assertThat(ride.linkingErrors()).isEmpty();
    assertThat(ride.endM()).isEqualTo(5108);
  }

  @Test
  @Tauro("11.5.1.1.1")
  void aVirtualMessageCannotStandInForAPhysicalGroup() {
    Ride ride = Ride.from(proceed(3000, linking(link(2, 1000, Reaction.TRIP))));

    ride.vip(1100, 2, 0, proceed(5000)).runTo(1200, 100);

    assertThat(ride.rejections()).containsExactly(Rejection.NOT_ANNOUNCED);
    assertThat(ride.trip()).contains(TripReason.LINKING);
  }

  @Test
  void unreadDistantSignalsBrakeNothing() {
    Packet chain = linking(link(2, 300, Reaction.NONE), link(3, 300, Reaction.NONE));
    Ride ride = Ride.from(proceed(5000, chain, virtual(2, 3))).runTo(1000, 100);

    assertThat(ride.linkingErrors()).hasSize(2).containsOnly(LinkingFault.NOT_FOUND);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.NONE);
  }

  @Test
  @Subset026({"3.6.2.3.1", "3.8.5.1", "3.6.2.1.2", "3.8.4.6.3"})
  void infillExtendsTheAuthorityFromItsSignalAndIsNoPassedGroup() {
    Ride ride = Ride.from(TO_S2).runTo(900, 40).infill(2, proceed(2000));

    assertThat(ride.endM()).isEqualTo(3100);
    assertThat(ride.lrbg()).isEqualTo(1);
    assertThat(ride.passedGroups()).containsExactly(1);
  }

  @Test
  @Subset026({"3.11.6.5", "3.8.5.1.3"})
  void stopInfillShortensTheAuthorityToTheSignalAndProceedRestoresIt() {
    Ride ride = Ride.from(BEYOND_S2).runTo(900, 40).infill(2, stop());
    assertThat(ride.mode()).isEqualTo(Mode.FS);
    assertThat(ride.endM()).isEqualTo(1100);
    assertThat(ride.ceilingKmh()).isEqualTo(160);
    assertThat(ride.shortenings()).containsExactly(ShorteningCause.SHORTER_AUTHORITY);

    assertThat(ride.runTo(1000, 20).infill(2, proceed(2000)).endM()).isEqualTo(3100);
  }

  @Test
  void proceedInfillThatWasOvertakenByAStopIsDropped() {
    Ride ride = Ride.from(TO_S2).runTo(900, 40).infill(2, stop());

    ride.act(message(ride.timeS() - 1, 2, true, proceed(2000)));

    assertThat(ride.endM()).isEqualTo(1100);
    assertThat(ride.rejections()).containsExactly(Rejection.UNTIMELY);
  }

  @Test
  void staleInfillCountsOnlyIfItSaysStop() {
    Ride ride = Ride.from(BEYOND_S2).runTo(900, 40);
    double longAgoS = ride.timeS() - 40;

    assertThat(ride.act(message(longAgoS, 2, true, proceed(4000))).endM()).isEqualTo(3100);
    assertThat(ride.act(message(longAgoS, 2, true, stop())).endM()).isEqualTo(1100);
  }

  @Test
  void aCalculatedReleaseSpeedAllowsForTheLateTripAtAVirtualSignal() {
    Values ending = ma(1000).metres(D_DP, 250).set(V_RELEASEDP, 126);
    Ride physical = Ride.from(proceed(ending, TO_S2[1])).runTo(1080, 20);
    Ride camera = Ride.from(proceed(ending, TO_S2[1], virtual(2))).runTo(1080, 20);

    assertThat(camera.display().releaseMps().orElseThrow())
        .isLessThan(physical.display().releaseMps().orElseThrow());
  }

  @Test
  @Subset026("3.8.4.6.4")
  void infillForASignalThatHasBeenPassedIsIgnored() {
    Ride ride = Ride.from(TO_S2).vip(1100, 2, 0, proceed(500)).runTo(1150, 20);

    assertThat(ride.infill(2, proceed(2000)).endM()).isEqualTo(1600);
    assertThat(ride.rejections()).containsExactly(Rejection.NOT_ANNOUNCED);
  }

  @Test
  @Subset026({"3.8.4.6.2", "4.8.4.1.1"})
  void infillIsNotTakenOnSight() {
    Ride ride = Ride.from(proceed(1000, TO_S2[1], TO_S2[2], packet(80, onSight(0, 1000, 0))));

    assertThat(ride.acknowledge().infill(2, proceed(2000)).endM()).isEqualTo(1100);
  }

  @Test
  void infillDoesNotBridgeTheGapToASignalBeyondTheAuthority() {
    Ride ride = Ride.from(proceed(600, TO_S2[1], TO_S2[2])).infill(2, proceed(2000));

    assertThat(ride.endM()).isEqualTo(700);
    assertThat(ride.rejections()).containsExactly(Rejection.INFILL_BEYOND_AUTHORITY);
  }

  @Test
  @Subset026("3.16.1.1")
  void messagesFromAnotherClockOrSentTwiceAreRefused() {
    Ride ride = Ride.inStaffResponsible().standFor(40);
    double nowS = ride.timeS();

    ride.act(
        message(nowS + 18, 1, false, proceed(500)), message(nowS - 35, 1, false, proceed(500)));
    assertThat(ride.mode()).isEqualTo(Mode.SR);

    ride.act(message(nowS, 1, false, proceed(500)), message(nowS, 1, false, proceed(900)));
    assertThat(ride.endM()).isEqualTo(500);
    assertThat(ride.rejections()).hasSize(3).containsOnly(Rejection.UNTIMELY);
  }

  @Test
  void aStopThatArrivesAfterTheNextGroupStillTrips() {
    Ride ride = Ride.inStaffResponsible().vip(100, 1, 0.9, stop()).group(102, 2, proceed(900));

    assertThat(ride.runTo(130, 36).trip()).contains(TripReason.TRIP_ORDER);
  }

  @Test
  void overrideCoversARedWhoseMessageArrivesAfterTheFormerEndIsPassed() {
    Packet exact = national(Map.of(Q_NVLOCACC, 0));
    Ride ride = Ride.from(proceed(1000, TO_S2[1], TO_S2[2], exact)).runTo(1050, 10).halt();

    ride.act(new DriverAction.SelectOverride()).vip(1100, 2, 0.9, stop()).runTo(1200, 25);

    assertThat(ride.mode()).isEqualTo(Mode.SR);
  }

  @Test
  void aDistantSignalsInfillCountsFromItsMainSignalAndBringsNothingOfItsOwn() {
    Packet chain = linking(link(5, 300, Reaction.NONE), link(2, 700, Reaction.TRIP));
    Ride ride = Ride.from(proceed(1000, chain, virtual(5, 2)));

    ride.act(message(ride.timeS(), 5, true, tsr(1, 0, 500, 40), infillFor(2), authority(2000)));

    assertThat(ride.endM()).isEqualTo(3100);
    assertThat(ride.vip(1100, 2, 0).runTo(1200, 60).ceilingKmh()).isEqualTo(160);
  }

  @Test
  @Subset026({"3.8.4.6.2", "4.8.4.1.1"})
  void infillIsTakenInLimitedSupervision() {
    Ride ride = Ride.from(proceed(1000, TO_S2[1], TO_S2[2], modeArea(Mode.LS, 0, 1000, 0)));

    assertThat(ride.acknowledge().infill(2, proceed(2000)).endM()).isEqualTo(3100);
  }

  @Test
  @Subset026("3.11.6.5")
  void stopInfillSetsNoSpeedOfZeroAtItsSignal() {
    Ride ride = Ride.from(BEYOND_S2).runTo(900, 40).infill(2, stop());

    assertThat(ride.runTo(1095, 10).ceilingKmh()).isEqualTo(160);
  }
}
