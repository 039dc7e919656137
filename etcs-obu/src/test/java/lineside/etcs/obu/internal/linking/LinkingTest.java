package lineside.etcs.obu.internal.linking;

import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_LEVELTR;
import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.L_ACKLEVELTR;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.M_LEVELTR;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.etcs.language.Variable.Q_LINKREACTION;
import static lineside.etcs.language.Variable.Q_LOCACC;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.etcs.obu.Trackside.authority;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.id;
import static lineside.etcs.obu.Trackside.infillFor;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.stop;
import static lineside.etcs.obu.Trackside.tsr;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lineside.etcs.language.Direction;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.diagnosis.LinkingFault;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.diagnosis.Rejection;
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

/** Group 1 at 100 m announces what follows, and is itself placed within 12 m. */
class LinkingTest {
  private static Ride announcing(Values... links) {
    return Ride.from(proceed(5000, linking(links)));
  }

  private static Packet repositioning(double lengthM) {
    return packet(16, new Values().metres(L_SECTION, lengthM));
  }

  @ParameterizedTest
  @CsvSource({"585,false", "587,true", "613,true", "615,false"})
  @Subset026({"3.4.4.4.3", "3.16.2.3.1", "3.16.2.3.1.1", "3.4.4.2.1"})
  void theWindowIsAsWideAsBothGroupsAccuracies(double placeM, boolean found) {
    Ride ride = announcing(link(2, 500, Reaction.SERVICE_BRAKE)).group(placeM, 2).runTo(700, 60);

    assertThat(ride.brake()).isEqualTo(found ? BrakeCommand.NONE : BrakeCommand.SERVICE);
    if (placeM < 600) {
      assertThat(ride.lrbg()).isEqualTo(found ? 2 : 1);
    }
  }

  @Test
  @Subset026({"3.4.4.4.3", "3.4.4.2.1.1"})
  void theWindowIsForTheAntennaAndWidensWithTheOdometersDoubt() {
    TrainData train = TrainData.PASSENGER.toBuilder().baliseAntennaM(Cab.A, 40).build();
    Ride ride = Ride.inStaffResponsible(train, Settings.DEFAULT).odometer(1, 0.02);
    ride.group(100, 1, proceed(5000, linking(link(2, 490, Reaction.TRIP))));

    // 0.98 (d - 100 m) exceeds 490 m + 12 m + 2 m at 614.3 m.
    assertThat(ride.runTo(613, 36).mode()).isEqualTo(Mode.FS);
    assertThat(ride.runTo(615, 36).trip()).contains(TripReason.LINKING);
  }

  @Test
  @Subset026({"3.16.2.6.2", "3.14.1.6", "3.16.2.6.1", "3.4.4.2.3"})
  void theServiceBrakeReactionEndsTheAuthorityWhereTheTrainStops() {
    Values authority = ma(5000).metres(D_DP, 50).kmh(V_RELEASEDP, 30);
    Ride ride =
        Ride.from(proceed(authority, linking(link(2, 500, Reaction.SERVICE_BRAKE)))).runTo(700, 60);
    assertThat(ride.brakeReason()).contains(BrakeReason.LINKING);
    assertThat(ride.endM()).isEqualTo(5100);

    assertThat(ride.halt().brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.endM()).isEqualTo(700);
    assertThat(ride.display().releaseMps()).isEmpty();
  }

  @Test
  @Subset026({"3.4.4.4.2", "3.16.2.4.3", "3.6.2.2.2"})
  void aLinkedGroupThatWasNotAnnouncedIsIgnoredWhileAnUnlinkedOneCounts() {
    Ride ride = announcing(link(2, 2000, Reaction.TRIP)).group(300, 8, stop());

    ride.balises(400, balise(9, 0, 2)).unlinkedGroup(500, 10, tsr(1, 0, 500, 70)).runTo(600, 60);

    assertThat(ride.brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.passedGroups()).containsExactly(1, 10);
    assertThat(ride.ceilingKmh()).isEqualTo(70);
  }

  @Test
  @Subset026({"3.4.4.4.1", "3.4.4.2.1.1"})
  void afterTheLastAnnouncedWindowEveryGroupCounts() {
    Ride ride = announcing(link(2, 200, Reaction.NONE)).group(500, 8).runTo(600, 60);

    assertThat(ride.lrbg()).isEqualTo(8);
  }

  @Test
  void theSameNumberInAnotherCountryIsAnotherGroup() {
    Telegram.Builder abroad = Telegram.builder(new GroupId(2, 2));
    Ride home = announcing(link(2, 500, Reaction.TRIP)).balises(600, abroad);
    Ride border =
        announcing(link(2, 500, Reaction.TRIP).set(NID_C, 2), link(3, 50, Reaction.TRIP))
            .balises(600, abroad)
            .balises(650, Telegram.builder(new GroupId(2, 3)));

    assertThat(home.runTo(700, 60).trip()).contains(TripReason.LINKING);
    assertThat(border.runTo(700, 60).position().lrbg()).isEqualTo(new GroupId(2, 3));
    assertThat(border.linkingErrors()).isEmpty();
  }

  @Test
  @Subset026({"3.16.2.3.2", "3.4.4.2.1"})
  void aGroupPassedTheWrongWayTripsWhateverItsReaction() {
    Ride ride = announcing(link(2, 500, Reaction.NONE));

    ride.balises(597, balise(2, 1, 2), balise(2, 0, 2)).runTo(700, 60);

    assertThat(ride.trip()).contains(TripReason.WRONG_DIRECTION);
    assertThat(ride.lrbg()).isEqualTo(1);
  }

  @Test
  @Subset026({"3.4.4.4.5", "3.4.4.4.6", "3.4.4.4.6.1", "3.16.2.3.1"})
  void aLaterGroupInsideTheWindowShowsThatTheExpectedOneWasMissed() {
    Ride ride = announcing(link(2, 500, Reaction.NONE), link(3, 6, Reaction.TRIP)).group(606, 3);

    ride.runTo(700, 60);

    assertThat(ride.linkingErrors()).containsExactly(LinkingFault.LATER_GROUP_FOUND);
    assertThat(ride.lrbg()).isEqualTo(3);
  }

  @Test
  @Subset026({"3.4.2.3.2.1", "3.4.2.3.2.2"})
  void linkingGivesASingleBaliseItsDirection() {
    Ride ride = announcing(link(2, 500, Reaction.TRIP)).balises(600, balise(2, 0, 1, proceed(900)));

    assertThat(ride.runTo(700, 60).endM()).isEqualTo(1500);
  }

  @Test
  @Subset026({"3.16.2.4.1", "3.4.4.2.1", "3.4.4.2.3", "3.16.2.6.1"})
  void aFaultyAnnouncedGroupGetsItsLinkingReaction() {
    Ride trip = announcing(link(2, 500, Reaction.TRIP)).balises(600, balise(2, 0, 2));
    Ride none = announcing(link(2, 500, Reaction.NONE)).balises(600, balise(2, 0, 2, proceed(900)));

    assertThat(trip.runTo(700, 60).trip()).contains(TripReason.LINKING);
    assertThat(trip.linkingErrors()).containsExactly(LinkingFault.INCONSISTENT_MESSAGE);
    assertThat(none.runTo(700, 60).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(none.endM()).isEqualTo(5100);
  }

  @Test
  @Subset026({"3.16.2.3.3", "3.16.2.3.4", "3.16.2.4.2"})
  void aDuplicateTakesThePlaceOfAnUnreadLocationReference() {
    Ride ride = announcing(link(2, 500, Reaction.TRIP)).lay(599, Input.UndecodedBalise::new);

    ride.balises(602, balise(2, 1, 2, proceed(900)).duplicate(2)).runTo(700, 60);

    assertThat(ride.brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.endM()).isEqualTo(1502);
  }

  @Test
  @Subset026({"3.16.2.7.1.1", "3.6.3.2.6"})
  void twoMissedGroupsInARowBrakeTheTrainThoughNeitherAsksForIt() {
    Values[] links = {
      link(2, 200, Reaction.NONE), link(3, 200, Reaction.NONE),
      link(4, 200, Reaction.NONE), link(5, 200, Reaction.NONE)
    };
    Ride ride = announcing(links).group(500, 3);

    assertThat(ride.runTo(900, 60).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.runTo(920, 60).brake()).isEqualTo(BrakeCommand.SERVICE);
  }

  @Test
  @Subset026("3.7.3.1")
  void newLinkingReplacesAllButInfillOnlyWhatLiesBeyondItsSignal() {
    Ride main = announcing(link(2, 200, Reaction.TRIP), link(3, 200, Reaction.TRIP));
    main.group(300, 2, linking(link(4, 400, Reaction.NONE)));
    Ride infill = announcing(link(2, 200, Reaction.NONE), link(3, 200, Reaction.TRIP));
    infill.unlinkedGroup(200, 9, infillFor(2), linking(link(4, 300, Reaction.TRIP)));

    assertThat(main.group(700, 4).runTo(800, 60).linkingErrors()).isEmpty();
    infill.group(600, 4).runTo(800, 60);
    assertThat(infill.events(Event.LinkingFailed.class))
        .extracting(Event.LinkingFailed::group)
        .containsExactly(id(2));
    assertThat(infill.lrbg()).isEqualTo(4);
  }

  @Test
  @Subset026({"3.8.5.2.2", "3.4.4.4.4", "3.4.4.4.2.1", "3.8.5.2", "3.4.4.2.2"})
  void aRepositioningGroupAnywhereBeforeItsLimitSetsTheLengthOfTheSection() {
    Values twoSections = ma(300).iteration(new Values().metres(L_SECTION, 1200));
    Ride ride =
        Ride.from(proceed(twoSections, linking(link(GroupId.UNKNOWN_BG, 700, Reaction.TRIP))));
    ride.group(200, 20).balises(250, balise(21, 0, 1, repositioning(50)));

    ride.group(400, 22, repositioning(1100)).runTo(900, 60);

    assertThat(ride.passedGroups()).containsExactly(1, 22);
    assertThat(ride.endM()).isEqualTo(400 + 1100 + 300);
    assertThat(ride.linkingErrors()).isEmpty();
  }

  @Test
  @Subset026("3.8.5.2.2")
  void repositioningThatWasNotAnnouncedChangesNothing() {
    Ride ride = Ride.from(proceed(1000)).group(400, 22, repositioning(3000)).runTo(500, 60);

    assertThat(ride.endM()).isEqualTo(1100);
  }

  @ParameterizedTest
  @CsvSource({"500,SERVICE", "900,NONE"})
  @Subset026({"3.16.2.7.2.1", "3.16.2.7.2.2"})
  void aSecondRepositioningGroupInTheWindowMayBeCrossTalk(double placeM, BrakeCommand brake) {
    Ride ride = announcing(link(GroupId.UNKNOWN_BG, 700, Reaction.TRIP));

    ride.group(400, 22, repositioning(4000)).group(placeM, 23, repositioning(4000));

    assertThat(ride.runTo(1000, 60).brake()).isEqualTo(brake);
  }

  @Test
  void staffResponsibleChecksNoLinking() {
    Ride ride = Ride.from(linking(link(2, 200, Reaction.TRIP))).group(200, 8).runTo(500, 30);

    assertThat(ride.mode()).isEqualTo(Mode.SR);
    assertThat(ride.lrbg()).isEqualTo(8);
  }

  @Test
  @Subset026({"3.16.2.3.2.1", "3.4.4.4.2.1"})
  void aRepositioningGroupPassedTheWrongWayIsOnlyIgnored() {
    Packet eitherWay = packet(16, new Values().direction(Direction.BOTH).metres(L_SECTION, 100));
    Ride ride = announcing(link(GroupId.UNKNOWN_BG, 700, Reaction.TRIP));

    ride.balises(400, balise(22, 1, 2), balise(22, 0, 2, eitherWay)).runTo(600, 60);

    assertThat(ride.endM()).isEqualTo(5100);
  }

  /** A group at 600 m that would lengthen the authority, but for each fault in turn. */
  private static List<Ride> pastFaultyGroups(boolean linked) {
    Values spare = new Values().set(D_LEVELTR, 0).set(M_LEVELTR, 7).set(L_ACKLEVELTR, 0);
    List<Consumer<Ride>> secondBalises =
        List.of(
            ride -> {},
            ride -> ride.lay(603, Input.UndecodedBalise::new),
            ride -> ride.balises(603, balise(2, 1, 2, packet(41, spare)).linked(linked)),
            ride -> ride.balises(603, balise(2, 1, 2).messageCount(254).linked(linked)),
            ride -> ride.balises(603, balise(2, 1, 2).messageCount(8).linked(linked)));
    List<Ride> rides = new ArrayList<>();
    for (Consumer<Ride> second : secondBalises) {
      Ride ride = announcing(link(2, linked ? 500 : 2000, Reaction.SERVICE_BRAKE));
      second.accept(
          ride.balises(600, balise(2, 0, 2, proceed(6000)).messageCount(7).linked(linked)));
      rides.add(ride.runTo(650, 80));
    }
    return rides;
  }

  @ParameterizedTest
  @CsvSource({"true,LINKING", "false,BALISE_MESSAGE"})
  @Subset026({"3.16.2.4.1", "3.16.2.5.1"})
  void everyKindOfFaultRejectsTheMessageAndBrakes(boolean linked, BrakeReason reason) {
    assertThat(pastFaultyGroups(linked))
        .allSatisfy(
            ride -> {
              assertThat(ride.brakeReason()).contains(reason);
              assertThat(ride.endM()).isEqualTo(5100);
            });
  }

  @Test
  @Subset026({"3.16.2.7.2.1", "3.6.3.2.6"})
  void aNamedGroupEndsTheSearchForASecondRepositioningGroup() {
    Ride ride =
        announcing(link(GroupId.UNKNOWN_BG, 700, Reaction.TRIP), link(5, 100, Reaction.TRIP));
    ride.group(400, 22, repositioning(4000)).group(500, 5).group(600, 23, repositioning(4000));

    assertThat(ride.runTo(700, 60).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.passedGroups()).containsExactly(1, 22, 5, 23);
  }

  @Test
  @Subset026({"3.16.2.7.1.1", "3.16.2.7.2.2"})
  void twoMissedGroupsOrTwoRepositioningGroupsEndTheAuthorityWhereTheTrainStops() {
    Ride missed = announcing(link(2, 100, Reaction.NONE), link(3, 100, Reaction.NONE));
    Ride doubled = announcing(link(GroupId.UNKNOWN_BG, 700, Reaction.NONE));
    doubled.group(200, 22, repositioning(4000)).group(300, 23, repositioning(4000));

    for (Ride ride : List.of(missed, doubled)) {
      assertThat(ride.runTo(400, 60).brakeReason()).contains(BrakeReason.LINKING);
      assertThat(ride.halt().endM()).isEqualTo(400);
    }
  }

  @ParameterizedTest
  @CsvSource({"312,1", "316,8"})
  @Subset026("3.4.4.2.1.1")
  void linkingIsUsedUntilTheAntennaHasSurelyLeftTheLastWindow(double strangerAtM, int lrbg) {
    Ride ride = announcing(link(2, 200, Reaction.NONE)).balises(strangerAtM, balise(8, 0, 1));

    assertThat(ride.runTo(330, 30).lrbg()).isEqualTo(lrbg);
  }

  @ParameterizedTest
  @CsvSource({"585,5100", "600,1500", "615,5100"})
  @Subset026({"3.16.2.3.1.1", "3.16.1.1"})
  void anAuthorityFromAGroupOutsideItsWindowIsNotTaken(double placeM, double endM) {
    Ride ride = announcing(link(2, 500, Reaction.NONE), link(3, 900, Reaction.NONE));

    assertThat(ride.group(placeM, 2, proceed(900)).runTo(650, 60).endM()).isEqualTo(endM);
  }

  @Test
  @Subset026({"3.8.5.2.2", "3.8.5.2.4"})
  void repositioningChangesTheSectionThatTheFrontIsIn() {
    Values sections = ma(300).iteration(new Values().metres(L_SECTION, 200));
    sections.iteration(new Values().metres(L_SECTION, 600));
    Ride ride = Ride.from(proceed(sections, linking(link(GroupId.UNKNOWN_BG, 700, Reaction.TRIP))));

    assertThat(ride.group(400, 22, repositioning(250)).runTo(420, 40).endM())
        .isEqualTo(400 + 250 + 300);
    assertThat(ride.shortenings()).isEmpty();
  }

  @Test
  @Subset026({"3.16.2.3.1.1", "3.4.4.4.5", "3.4.4.4.6.1"})
  void aGroupThatComesBeforeItsTurnGivesNoAuthority() {
    Values[] links = {
      link(2, 500, Reaction.NONE), link(3, 100, Reaction.NONE), link(4, 100, Reaction.NONE)
    };
    Ride beforeAnyWindow = announcing(links).group(300, 3, proceed(900)).runTo(650, 60);
    Ride nextInThisWindow = announcing(links).group(600, 3, proceed(900)).runTo(650, 60);
    Ride lastInThisWindow = announcing(links).group(600, 4, proceed(900)).runTo(650, 60);

    assertThat(List.of(beforeAnyWindow, nextInThisWindow, lastInThisWindow))
        .allSatisfy(
            ride -> {
              assertThat(ride.endM()).isEqualTo(5100);
              assertThat(ride.rejections()).containsExactly(Rejection.OUTSIDE_WINDOW);
            });
    assertThat(nextInThisWindow.linkingErrors())
        .containsExactly(LinkingFault.LATER_GROUP_FOUND, LinkingFault.FOUND_TOO_EARLY);
  }

  @Test
  @Subset026({"3.4.2.3.2.1", "3.4.2.3.2.2", "3.4.4.2.1"})
  void linkingMayAlsoGiveASingleBaliseTheReverseDirection() {
    Values reverse =
        new Values()
            .metres(D_LINK, 500)
            .set(NID_BG, 2)
            .set(Q_LINKORIENTATION, 0)
            .set(Q_LINKREACTION, 0)
            .set(Q_LOCACC, 2);
    Ride ride = announcing(reverse).balises(600, balise(2, 0, 1, proceed(900))).runTo(700, 60);

    assertThat(ride.endM()).isEqualTo(5100);
    assertThat(ride.position().orientation()).contains(Orientation.REVERSE);
  }

  @ParameterizedTest
  @CsvSource({"1,FS", "2,TR"})
  @Subset026("3.4.2.3.2.3")
  void aSingleBaliseWithoutADirectionIsNoReferenceForLinking(int balises, Mode mode) {
    Packet chain =
        packet(
            5,
            new Values().direction(Direction.BOTH).sequence(List.of(link(3, 100, Reaction.TRIP))));
    Ride ride = Ride.from(proceed(5000));

    assertThat(
            (balises == 1 ? ride.balises(200, balise(2, 0, 1, chain)) : ride.group(200, 2, chain))
                .runTo(400, 60)
                .mode())
        .isEqualTo(mode);
  }

  @ParameterizedTest
  @CsvSource({"585,1", "587,2"})
  @Subset026("3.4.4.4.3")
  void theWindowAlsoOpensForTheAntenna(double placeM, int lrbg) {
    TrainData train = TrainData.PASSENGER.toBuilder().baliseAntennaM(Cab.A, 40).build();
    Ride ride =
        Ride.inStaffResponsible(train, Settings.DEFAULT)
            .group(100, 1, proceed(5000, linking(link(2, 500, Reaction.NONE))));

    assertThat(ride.group(placeM, 2).runTo(620, 60).lrbg()).isEqualTo(lrbg);
  }

  @Test
  @Subset026("3.4.4.4.2.1")
  void repositioningForTheOtherDirectionDoesNotMakeTheExpectedGroup() {
    Packet otherWay = packet(16, new Values().direction(Direction.REVERSE).metres(L_SECTION, 100));

    assertThat(
            announcing(link(GroupId.UNKNOWN_BG, 700, Reaction.TRIP))
                .group(400, 22, otherWay)
                .runTo(500, 60)
                .lrbg())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  @Subset026({"3.16.2.6.2", "3.16.2.5.2", "3.16.2.4.4.2", "3.16.2.7.1.1"})
  void afterAStopForAFaultTheTrackAheadIsUnknown(int fault) {
    List<Supplier<Ride>> faults =
        List.of(
            () -> announcing(link(2, 100, Reaction.SERVICE_BRAKE)),
            () -> Ride.from(proceed(5000)).balises(200, balise(2, 0, 2).linked(false)),
            () -> Ride.from(proceed(5000)).balises(200, balise(2, 0, 2)),
            () -> announcing(link(2, 50, Reaction.NONE), link(3, 50, Reaction.NONE)));
    Ride ride = faults.get(fault).get().runTo(300, 60).halt();

    assertThat(ride.group(301, 9, authority(900)).runTo(305, 5).endM()).isEqualTo(300);
  }
}
