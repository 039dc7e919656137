package lineside.etcs.obu.internal.balise;

import static lineside.etcs.language.Variable.D_GRADIENT;
import static lineside.etcs.language.Variable.D_LEVELTR;
import static lineside.etcs.language.Variable.G_A;
import static lineside.etcs.language.Variable.L_ACKLEVELTR;
import static lineside.etcs.language.Variable.M_LEVELTR;
import static lineside.etcs.language.Variable.NID_XUSER;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.step;
import static lineside.etcs.obu.Trackside.stop;
import static lineside.etcs.obu.Trackside.tsrValues;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Direction;
import lineside.etcs.language.Flow;
import lineside.etcs.language.Packet;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Groups at 100 m, met in Staff Responsible, where no linking is used. */
class BaliseGroupTest {
  private static final Packet DEFAULT_TELEGRAM = packet(254, new Values());

  private static Ride past(Telegram.Builder... balises) {
    return Ride.inStaffResponsible().balises(100, balises).runTo(200, 30);
  }

  private static Packet slowFor(Direction direction, double kmh) {
    return packet(65, tsrValues(255, 0, 1000, kmh).direction(direction));
  }

  private static void assertBrakedAsInconsistent(Ride ride) {
    assertThat(ride.rejections()).containsOnly(Rejection.INCONSISTENT);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.SERVICE);
    assertThat(ride.brakeReason()).contains(BrakeReason.BALISE_MESSAGE);
    assertThat(ride.status().position()).isEmpty();
    assertThat(ride.screen().shown()).contains(DriverOutput.BRAKE_REASON);
  }

  @Test
  @Subset026({"3.4.2.2.2", "3.6.3.1.3", "3.6.3.1.1", "3.6.3.1.2"})
  void theOrderOfTheBalisesDecidesWhichPacketsHold() {
    Packet[] both = {slowFor(Direction.NOMINAL, 35), slowFor(Direction.REVERSE, 30)};

    assertThat(past(balise(1, 0, 2, both), balise(1, 1, 2)).ceilingKmh()).isEqualTo(35);
    assertThat(past(balise(1, 1, 2), balise(1, 0, 2, both)).ceilingKmh()).isEqualTo(30);
  }

  @Test
  @Subset026({"3.4.2.2.1", "3.6.2.1.1"})
  void distancesCountFromTheFirstBaliseEvenWhenItIsPassedLast() {
    Ride ride = past(balise(1, 2, 3), balise(1, 1, 3), balise(1, 0, 3));

    assertThat(ride.position().distanceM()).isCloseTo(94, within(0.01));
    assertThat(ride.position().orientation()).contains(Orientation.REVERSE);
  }

  @Test
  @Subset026({"3.6.3.1.4", "3.6.3.1.2"})
  void aSingleBaliseWithoutLinkingGivesOnlyWhatHoldsBothWays() {
    Ride ride = past(balise(1, 0, 1, slowFor(Direction.NOMINAL, 10), slowFor(Direction.BOTH, 35)));

    assertThat(ride.ceilingKmh()).isEqualTo(35);
    assertThat(ride.position().orientation()).isEmpty();
  }

  @Test
  @Subset026({"3.16.2.4.4", "3.16.2.2.2", "3.14.1.6", "3.16.2.4.4.3"})
  void aMissingBaliseBrakesTheTrainToAStand() {
    Ride ride = Ride.inStaffResponsible().balises(100, balise(1, 0, 2, proceed(900)));
    assertThat(ride.runTo(111, 30).brake()).isEqualTo(BrakeCommand.NONE);

    assertBrakedAsInconsistent(ride.runTo(116, 30));
    assertThat(ride.runTo(200, 5).brake()).isEqualTo(BrakeCommand.SERVICE);
    assertThat(ride.status().brakeAwaitsStandstill()).isTrue();
    assertThat(ride.halt().brake()).isEqualTo(BrakeCommand.NONE);
  }

  @Test
  void balisesThatDisagreeOnTheirNumberAreInconsistent() {
    assertBrakedAsInconsistent(past(balise(1, 0, 2, proceed(900)), balise(1, 1, 3)));
    assertBrakedAsInconsistent(past(balise(1, 0, 3, proceed(900)), balise(1, 1, 2)));
  }

  @ParameterizedTest
  @CsvSource({
    "7,7,true",
    "7,255,true",
    "255,255,true",
    "7,8,false",
    "254,254,false",
    "254,255,false"
  })
  @Subset026({"3.16.2.4.7", "3.16.2.4.6", "3.16.2.4.6.1", "3.16.2.4.5"})
  void messageCountersMustAgree(int first, int second, boolean consistent) {
    Ride ride =
        past(
            balise(1, 0, 2, proceed(900)).messageCount(first),
            balise(1, 1, 2).messageCount(second));

    assertThat(ride.mode()).isEqualTo(consistent ? Mode.FS : Mode.SR);
  }

  @Test
  @Subset026({"3.16.2.4.7.1", "3.16.2.4.4"})
  void aSingleBaliseThatFitsNoMessageIsInconsistent() {
    assertBrakedAsInconsistent(past(balise(1, 0, 1).messageCount(254)));
  }

  @Test
  @Subset026({"3.16.1.1", "3.16.2.4.4"})
  void aSpareValueSpoilsTheWholeMessage() {
    Packet spare =
        packet(41, new Values().set(D_LEVELTR, 0).set(M_LEVELTR, 7).set(L_ACKLEVELTR, 0));

    assertBrakedAsInconsistent(past(balise(1, 0, 2, proceed(900)), balise(1, 1, 2, spare)));
  }

  @Test
  @Subset026({"3.16.2.5.1", "3.16.2.5.2", "A.3.4.1.3"})
  void aFaultyUnlinkedGroupEndsTheAuthorityWhereTheTrainStops() {
    Ride ride = Ride.from(proceed(3000, linking(link(2, 2000, Reaction.NONE))));
    ride.balises(500, balise(9, 0, 2).linked(false)).runTo(600, 40);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.SERVICE);
    assertThat(ride.endM()).isEqualTo(3100);

    assertThat(ride.halt().endM()).isEqualTo(600);
  }

  @Test
  @Subset026("3.16.2.2.1")
  void balisesThatCannotBeReadCountAsAnUnlinkedGroup() {
    Ride ride = Ride.from(proceed(3000, linking(link(2, 2000, Reaction.NONE))));

    ride.lay(500, Input.UndecodedBalise::new).lay(503, Input.UndecodedBalise::new).runTo(600, 40);

    assertThat(ride.rejections()).containsExactly(Rejection.UNREADABLE);
    assertThat(ride.brakeReason()).contains(BrakeReason.BALISE_MESSAGE);
  }

  @Test
  @Subset026({"3.16.2.4.4.1", "4.8.2.2"})
  void tracksideCanInhibitTheBrakeForAMissingBaliseButNotForWrongValues() {
    Packet inhibition = packet(145, new Values().direction(Direction.BOTH));

    Ride missing = past(balise(1, 0, 2, inhibition));

    assertThat(missing.rejections()).containsExactly(Rejection.INCONSISTENT);
    assertThat(missing.brake()).isEqualTo(BrakeCommand.NONE);
    assertBrakedAsInconsistent(
        past(balise(1, 0, 2, inhibition).messageCount(254), balise(1, 1, 2)));
    assertBrakedAsInconsistent(past(balise(1, 0, 2, inhibition), balise(1, 1, 3)));
  }

  @Test
  @Subset026({"3.16.2.4.4.1", "3.4.2.4.1"})
  void aLoneDuplicateStandsInOnlyIfItNeedsNoDirection() {
    Ride undirected = past(balise(1, 0, 2, slowFor(Direction.BOTH, 35)).duplicate(1));

    assertThat(undirected.ceilingKmh()).isEqualTo(35);
    assertThat(undirected.position().orientation()).isEmpty();
    assertBrakedAsInconsistent(past(balise(1, 0, 2, slowFor(Direction.NOMINAL, 35)).duplicate(1)));
  }

  @Test
  @Subset026("3.16.2.4.4.1")
  void aGroupIsNotCutInTwoWhereADuplicatedBaliseInItsMiddleIsMissing() {
    Ride ride = Ride.inStaffResponsible().balises(100, balise(1, 0, 3, proceed(900)).duplicate(1));

    assertThat(ride.balises(124, balise(1, 2, 3)).runTo(200, 30).mode()).isEqualTo(Mode.FS);
  }

  @Test
  @Subset026({"3.16.2.4.8.2", "3.16.2.4.7"})
  void ofTwoDuplicatesTheLastIsUsed() {
    Ride ride =
        past(
            balise(1, 0, 2, proceed(900)).duplicate(1).messageCount(1),
            balise(1, 1, 2, proceed(700)).duplicate(2).messageCount(2));

    assertThat(ride.endM()).isEqualTo(800);
  }

  @Test
  @Subset026("3.16.2.4.8.1")
  void aDefaultTelegramGivesWayToItsHealthyDuplicate() {
    Ride ride =
        past(
            balise(1, 0, 2, proceed(900)).duplicate(1),
            balise(1, 1, 2, stop(), DEFAULT_TELEGRAM).duplicate(2));

    assertThat(ride.endM()).isEqualTo(1000);
    assertThat(ride.events(Event.DefaultInformation.class)).isEmpty();
  }

  @Test
  @Subset026("3.16.2.4.9")
  void theDriverIsToldOfADefaultTelegram() {
    Ride ride = past(balise(1, 0, 2, DEFAULT_TELEGRAM), balise(1, 1, 2));

    assertThat(ride.events(Event.DefaultInformation.class)).hasSize(1);
    assertThat(ride.screen().shown()).contains(DriverOutput.TRACKSIDE_MALFUNCTION);
  }

  @Test
  void twoGroupsInOneCycleAreBothTakenInOrder() {
    Ride ride = Ride.inStaffResponsible().cycleEvery(60);
    ride.group(100, 1, proceed(40, linking(link(2, 30, Reaction.TRIP))))
        .group(130, 2, proceed(900));

    ride.runTo(200, 30);

    assertThat(ride.events(Event.GroupPassed.class))
        .extracting(Event::timeS)
        .containsOnly(ride.timeS());
    assertThat(ride.passedGroups()).containsExactly(1, 2);
    assertThat(ride.endM()).isEqualTo(1030);
  }

  @Test
  void aTrainMayWaitBetweenTheBalisesOfAGroup() {
    Ride ride = Ride.inStaffResponsible().group(100, 1, proceed(900)).runTo(101, 20);

    assertThat(ride.standFor(120).runTo(200, 20).endM()).isEqualTo(1000);
  }

  @Test
  void aBaliseThatIsReportedTwiceCountsOnce() {
    Ride ride = Ride.inStaffResponsible().group(100, 1, proceed(900));

    ride.group(100.4, 1, proceed(900)).runTo(200, 30);

    assertThat(ride.passedGroups()).containsExactly(1);
    assertThat(ride.rejections()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0,SR", "3,TR"})
  @Subset026("3.17.3.5")
  void anOldVersionIsIgnoredAndANewerOneTrips(int x, Mode mode) {
    Bits known = balise(1, 0, 1).build().bits();
    Bits bits = Bits.writer().add(1, 1).add(x, 3).add(known.slice(4, known.length())).toBits();

    Ride ride = Ride.inStaffResponsible().lay(100, s -> new Input.Balise(s, bits)).runTo(200, 30);

    assertThat(ride.rejections()).containsExactly(Rejection.SYSTEM_VERSION);
    assertThat(ride.screen().shown().contains(DriverOutput.TRACKSIDE_NOT_COMPATIBLE))
        .isEqualTo(mode == Mode.TR);
    assertThat(ride.mode()).isEqualTo(mode);
  }

  @Test
  @Subset026({"3.17.2.1", "3.17.3.5"})
  void aVersion1GroupIsUnderstood() {
    Values level = new Values().set(D_GRADIENT, 0).set(Q_GDIR, 1).set(G_A, 0);
    Packet[] packets = {
      Packet.of(Flow.TO_TRAIN, 12, SystemVersion.V1_0, ma(900)),
      Packet.of(Flow.TO_TRAIN, 21, SystemVersion.V1_0, level),
      Packet.of(Flow.TO_TRAIN, 27, SystemVersion.V1_0, step(0, 80))
    };

    Ride ride =
        past(
            balise(1, 0, 2, packets).version(SystemVersion.V1_0),
            balise(1, 1, 2).version(SystemVersion.V1_0));

    assertThat(ride.endM()).isEqualTo(1000);
    assertThat(ride.ceilingKmh()).isEqualTo(80);
  }

  @Test
  @Subset026("3.16.2.4.4.2")
  void withoutLinkingAFaultyLinkedGroupEndsTheAuthorityWhereTheTrainStops() {
    Ride ride = Ride.from(proceed(3000)).balises(500, balise(2, 0, 2)).runTo(600, 40);

    assertThat(ride.halt().endM()).isEqualTo(600);
  }

  @ParameterizedTest
  @CsvSource({"1,SR", "2,FS"})
  @Subset026("3.17.3.11")
  void anUnknownPacketIsExcusedOnlyInALaterCompatibleVersion(int y, Mode mode) {
    Bits known = balise(1, 0, 2, proceed(900)).version(new SystemVersion(2, y)).build().bits();
    Bits.Writer bits = Bits.writer().add(known.slice(0, known.length() - 8));
    Bits telegram = bits.add(222, 8).add(2, 2).add(23, 13).add(255, 8).toBits();
    Ride ride = Ride.inStaffResponsible().lay(100, passedS -> new Input.Balise(passedS, telegram));

    assertThat(ride.balises(103, balise(1, 1, 2)).runTo(200, 30).mode()).isEqualTo(mode);
  }

  @Test
  @Subset026("3.16.2.2.2")
  void aBaliseIsMissedAsSoonAsTheOneAfterItIsPassed() {
    Ride ride = Ride.inStaffResponsible().balises(100, balise(1, 0, 3), balise(1, 2, 3));

    assertBrakedAsInconsistent(ride.runTo(105, 30));
  }

  @Test
  @Subset026("3.16.2.4.4.1")
  void aLoneDuplicateWithDataForOtherSystemsIsSound() {
    Packet data = packet(44, new Values().set(NID_XUSER, 7).otherData(Bits.ofHex("CAFE")));

    assertThat(past(balise(1, 0, 2, data).duplicate(1)).passedGroups()).containsExactly(1);
  }

  @Test
  @Subset026("3.4.1.1")
  void aGroupMayHaveEightBalises() {
    Ride ride =
        past(
            IntStream.range(0, 8)
                .mapToObj(i -> balise(1, i, 8, i == 7 ? proceed(900) : new Packet[0]))
                .toArray(Telegram.Builder[]::new));

    assertThat(ride.endM()).isEqualTo(1000);
  }

  @Test
  @Subset026({"3.16.2.4.8.1", "3.16.2.4.8.2"})
  void itIsTheOrderOfPassageThatCountsAndADefaultTelegramLosesInEither() {
    Packet slow = slowFor(Direction.BOTH, 25);
    Packet slower = slowFor(Direction.BOTH, 15);

    assertThat(
            past(balise(1, 1, 2, slower).duplicate(2), balise(1, 0, 2, slow).duplicate(1))
                .ceilingKmh())
        .isEqualTo(25);
    assertThat(
            past(
                    balise(1, 0, 2, slower, DEFAULT_TELEGRAM).duplicate(1),
                    balise(1, 1, 2, slow).duplicate(2))
                .ceilingKmh())
        .isEqualTo(25);
  }
}
