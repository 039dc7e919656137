package lineside.etcs.obu.internal.procedure;

import static lineside.etcs.language.Variable.D_ENDTIMERSTARTLOC;
import static lineside.etcs.language.Variable.D_LEVELTR;
import static lineside.etcs.language.Variable.L_ACKLEVELTR;
import static lineside.etcs.language.Variable.M_LEVELTR;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.T_ENDTIMER;
import static lineside.etcs.obu.Trackside.gradient;
import static lineside.etcs.obu.Trackside.levelNow;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.onSight;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.stop;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelTransitionTest {
  private static Packet announcement(Level level, double afterM) {
    return packet(41, levelOrder(level, afterM, 200));
  }

  @Test
  @Subset026({"5.10.1.3", "5.10.1.5", "5.10.4.1", "A.3.5.1"})
  void aTransitionThatIsAcknowledgedEarlyStillHappensAtTheBorder() {
    Ride ride = Ride.from(proceed(3000, announcement(Level.L0, 900)));
    assertThat(ride.runTo(787, 60).status().announcedLevel()).contains(Level.L0);
    assertThat(ride.status().acknowledgement()).isEmpty();

    ride.runTo(790, 60).acknowledge().runTo(999, 60);
    assertThat(ride.status().level()).isEqualTo(Level.L1);

    assertThat(ride.runTo(1001, 60).status().level()).isEqualTo(Level.L0);
    assertThat(ride.runTo(1300, 60).mode()).isEqualTo(Mode.UN);
    assertThat(ride.ceilingKmh()).isEqualTo(100);
    assertThat(ride.events(Event.BrakeChanged.class)).isEmpty();
  }

  @Test
  @Subset026({"5.10.4.2", "5.10.4.3"})
  void aTransitionThatIsNotAcknowledgedBrakesAfterFiveSeconds() {
    Ride ride = Ride.from(proceed(3000, announcement(Level.L0, 900)));

    assertThat(ride.runTo(1049, 36).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.runTo(1053, 36).brake()).isEqualTo(BrakeCommand.SERVICE);
    assertThat(ride.acknowledge().brake()).isEqualTo(BrakeCommand.NONE);
  }

  @Test
  @Subset026({"5.10.1.7", "4.8.5.5", "5.10.4.4"})
  void anAuthorityForLevel1WaitsInTheBufferUntilTheBorder() {
    Ride ride = Ride.unfitted().group(100, 1, proceed(3000, announcement(Level.L1, 400)));
    assertThat(ride.runTo(499, 60).status().distanceToEndM()).isEmpty();

    assertThat(ride.runTo(501, 60).mode()).isEqualTo(Mode.FS);
    assertThat(ride.endM()).isEqualTo(3100);
    assertThat(ride.status().acknowledgement()).isEmpty();
  }

  @Test
  @Subset026({"4.8.1.3.1", "3.18.4.2.3", "4.8.1.3"})
  void anAuthorityThatComesWithTheOrderAtTheBorderIsUsedAtOnce() {
    Ride ride = Ride.unfitted().group(100, 1, proceed(3000, levelNow(Level.L1))).runTo(105, 60);

    assertThat(ride.mode()).isEqualTo(Mode.FS);
  }

  @Test
  void withoutAnAnnouncementTheAuthorityIsRejectedAndTheBorderTrips() {
    Ride ride = Ride.unfitted().group(100, 1, proceed(3000)).group(200, 2, levelNow(Level.L1));
    Ride atRed = Ride.unfitted().group(200, 2, levelNow(Level.L1), stop());

    assertThat(ride.runTo(300, 60).trip()).contains(TripReason.NO_AUTHORITY);
    assertThat(atRed.runTo(300, 60).trip()).contains(TripReason.TRIP_ORDER);
  }

  @ParameterizedTest
  @CsvSource({"2,FS", "3,TR"})
  @Subset026({"4.8.5.1", "4.8.5.3"})
  void theBufferKeepsTheLastThreeSets(int laterSets, Mode mode) {
    Ride ride = Ride.unfitted().group(100, 1, proceed(3000, announcement(Level.L1, 400)));
    for (int i = 0; i < laterSets; i++) {
      ride.group(200 + 50 * i, 2 + i, gradient(i));
    }

    assertThat(ride.runTo(600, 60).mode()).isEqualTo(mode);
  }

  @Test
  @Subset026({"4.8.5.4", "5.10.1.6"})
  void anOrderForAnotherLevelEmptiesTheBuffer() {
    Ride ride = Ride.unfitted().group(100, 1, proceed(3000, announcement(Level.L1, 400)));
    ride.group(200, 2, announcement(Level.L0, 900)).group(600, 3, levelNow(Level.L1));

    assertThat(ride.runTo(550, 60).mode()).isEqualTo(Mode.UN);
    assertThat(ride.runTo(650, 60).trip()).contains(TripReason.NO_AUTHORITY);
  }

  @Test
  @Subset026("3.6.4.3")
  void linkingThatNamesAGroupAlreadyPassedLeavesItPassedAndRelocatesByIt() {
    Packet chain = linking(link(2, 1000, Reaction.TRIP), link(3, 500, Reaction.TRIP));
    Ride ride = Ride.unfitted().odometer(1.02, 0.03).group(1100, 2).group(1600, 3);
    ride.group(100, 1, proceed(3000, chain, announcement(Level.L1, 1120)));

    assertThat(ride.runTo(1300, 60).endM()).isEqualTo(3100 - 4);
    assertThat(ride.runTo(1700, 60).lrbg()).isEqualTo(3);
    assertThat(ride.linkingErrors()).isEmpty();
  }

  @Test
  @Subset026("5.10.2.4")
  void theFirstLevelThatTheTrainHasIsChosen() {
    List<Values> table =
        List.of(
            levelOrder(Level.L2, 400, 0),
            new Values().set(M_LEVELTR, 2).set(L_ACKLEVELTR, 0),
            new Values().set(M_LEVELTR, 0).set(L_ACKLEVELTR, 0));
    Ride ride = Ride.unfitted().group(100, 1, packet(41, new Values().sequence(table)));

    assertThat(ride.runTo(200, 60).status().announcedLevel()).contains(Level.L1);
  }

  @Test
  @Subset026("5.10.2.7")
  void aLevelThatTheTrainLacksIsEnteredAndStopsIt() {
    Values national = new Values().set(D_LEVELTR, 100).set(M_LEVELTR, 1).set(NID_NTC, 6);
    Ride ride = Ride.from(proceed(3000, packet(41, national.set(L_ACKLEVELTR, 0))));

    assertThat(ride.runTo(210, 60).mode()).isEqualTo(Mode.SN);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.EMERGENCY);
  }

  @ParameterizedTest
  @CsvSource({"2,L1", "0,L0"})
  @Subset026({"5.10.3.14.1", "5.10.3.14.2", "5.10.3.14.3"})
  void aConditionalOrderChangesOnlyALevelThatItDoesNotList(int second, Level level) {
    List<Values> table =
        List.of(new Values().set(M_LEVELTR, 0), new Values().set(M_LEVELTR, second));

    assertThat(Ride.from(packet(46, new Values().sequence(table))).status().level())
        .isEqualTo(level);
  }

  @Test
  @Subset026("4.8.1.6")
  void keptInformationIsRelocatedByItsLinkingBeforeItsTimersAreJudged() {
    // The odometer puts the max safe front end 25 m past the timer's start, linking 15 m before.
    Values timed = ma(3000).set(T_ENDTIMER, 600).metres(D_ENDTIMERSTARTLOC, 3000 - 1107);
    Ride ride = Ride.unfitted().odometer(1.04, 0).group(1100, 2);
    ride.group(
        100,
        1,
        proceed(timed, linking(link(2, 1000, Reaction.TRIP)), announcement(Level.L1, 1120)));

    assertThat(ride.runTo(1300, 60).mode()).isEqualTo(Mode.FS);
    assertThat(ride.shortenings()).isEmpty();
  }

  @Test
  @Subset026("5.9.4.2")
  void onSightFromTheBorderMustBeAcknowledged() {
    Packet area = packet(80, onSight(0, 900, 0));
    Ride ride = Ride.unfitted().group(100, 1, proceed(3000, area, announcement(Level.L1, 400)));

    assertThat(ride.runTo(510, 30).mode()).isEqualTo(Mode.OS);
    assertThat(ride.runTo(550, 30).brakeReason()).contains(BrakeReason.CHANGE_NOT_ACKNOWLEDGED);
  }

  @Test
  @Subset026({"5.10.1.3", "5.10.1.6"})
  void aSecondOrderMovesTheBorderAndOnlyAChangeIsAnnounced() {
    Ride ride =
        Ride.from(proceed(3000, announcement(Level.L0, 300)))
            .group(200, 2, announcement(Level.L0, 400));

    assertThat(ride.screen().shown()).contains(DriverOutput.LEVEL_ANNOUNCEMENT);
    assertThat(ride.runTo(598, 60).status().level()).isEqualTo(Level.L1);
    assertThat(ride.runTo(602, 60).status().level()).isEqualTo(Level.L0);
    assertThat(Ride.from(announcement(Level.L1, 300)).screen().shown())
        .doesNotContain(DriverOutput.LEVEL_ANNOUNCEMENT);
  }

  @Test
  @Subset026("5.10.4.1")
  void anOrderForNowIsAcknowledgedToo() {
    assertThat(Ride.from(levelNow(Level.L0)).status().acknowledgement())
        .contains(Acknowledgement.LEVEL);
  }

  @Test
  @Subset026("5.10.2.7")
  void ofSeveralLevelsThatTheTrainLacksTheLastIsEntered() {
    List<Values> table =
        List.of(levelOrder(Level.L3, 0, 0), new Values().set(M_LEVELTR, 3).set(L_ACKLEVELTR, 0));

    assertThat(Ride.from(packet(41, new Values().sequence(table))).status().level())
        .isEqualTo(Level.L2);
  }

  @Test
  @Subset026({"4.8.1.3.1", "5.10.3.14.3"})
  void anAuthorityThatComesWithAConditionalOrderIsUsedAtOnce() {
    Ride ride =
        Ride.unfitted().group(100, 1, proceed(3000, packet(46, new Values().set(M_LEVELTR, 2))));

    assertThat(ride.runTo(105, 60).mode()).isEqualTo(Mode.FS);
  }
}
