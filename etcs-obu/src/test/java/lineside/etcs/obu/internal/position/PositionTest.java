package lineside.etcs.obu.internal.position;

import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.etcs.language.Variable.Q_LINKREACTION;
import static lineside.etcs.language.Variable.Q_LOCACC;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.message;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.speeds;
import static lineside.etcs.obu.Trackside.step;
import static lineside.etcs.obu.Trackside.tsr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.Relocation;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.TrainPosition;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionTest {
  private static final Packet TO_GROUP_2 = linking(link(2, 1000, Reaction.TRIP));

  /** The odometer reads 2 % too much, and admits to 3 %. */
  private static Ride withWornWheels(Relocation rule, Packet... packets) {
    return Ride.inStaffResponsible(TrainData.PASSENGER, Settings.DEFAULT.withRelocation(rule))
        .odometer(1.02, 0.03)
        .group(100, 1, packets);
  }

  @Test
  @Subset026({"3.6.4.2", "3.6.4.2.3", "3.6.4.4"})
  void theIntervalGrowsFromTheGroupsAccuracyAndIsResetByTheNext() {
    Ride ride = withWornWheels(Relocation.STANDARD, proceed(3000, TO_GROUP_2)).group(1100, 2);

    TrainPosition before = ride.runTo(1000, 36).position();
    TrainPosition after = ride.runTo(1200, 36).position();

    assertThat(before.distanceM()).isCloseTo(918, within(0.01));
    assertThat(before.doubtOverM()).isCloseTo(12 + 27, within(0.01));
    assertThat(after.doubtUnderM()).isCloseTo(2 + 3, within(0.01));
  }

  @Test
  @Subset026("3.6.4.4")
  void overAndUnderReadingWidenTheirOwnSideWhicheverCabLeads() {
    for (Cab cab : Cab.values()) {
      int sign = cab == Cab.A ? 1 : -1;
      OnBoard onBoard = new OnBoard(Settings.DEFAULT);
      onBoard.cycle(0, new ScriptedDriver(TrainData.PASSENGER).inCab(cab).startOfMission());
      onBoard.cycle(1, List.of(Input.Odometry.exact(0, 0), message(1, 1, false)));

      Input odometry = new Input.Odometry(sign * 50, sign * 5, 7, 1, 0);
      TrainPosition position = onBoard.cycle(11, List.of(odometry)).position().orElseThrow();

      assertThat(position.distanceM()).isEqualTo(50);
      assertThat(position.doubtOverM()).isEqualTo(cab == Cab.A ? 19 : 13);
      assertThat(position.doubtUnderM()).isEqualTo(cab == Cab.A ? 13 : 19);
    }
  }

  @Test
  @Subset026("3.6.4.3")
  void linkingTakesTheOdometersErrorOutOfStoredDistances() {
    Ride ride = withWornWheels(Relocation.STANDARD, proceed(3000, TO_GROUP_2)).group(1100, 2);

    assertThat(ride.runTo(1090, 36).endM()).isEqualTo(3100 - 19.8);
    assertThat(ride.runTo(1110, 36).endM()).isEqualTo(3100 - 0.2);
  }

  @Test
  @Subset026("3.6.4.3")
  void acrossALinkingHoleTheEstimatedDistanceStays() {
    Ride ride = withWornWheels(Relocation.STANDARD, proceed(3000)).group(1100, 2).runTo(1110, 36);

    assertThat(ride.lrbg()).isEqualTo(2);
    assertThat(ride.endM()).isEqualTo(3100 - 20.2);
  }

  @Test
  @Subset026({"3.6.1.4", "3.6.4.7.1", "3.13.10.2.8", "3.6.2.2.2", "3.6.4.1"})
  void anUnlinkedGroupsRestrictionHasItsOwnInterval() {
    Ride ride = withWornWheels(Relocation.STANDARD, proceed(3000));
    ride.unlinkedGroup(1100, 9, tsr(1, 222, 100, 100));

    // From that group the max safe front end is 1.05 d + 12 m; from the LRBG it is 30 m further.
    assertThat(ride.runTo(1299, 36).ceilingKmh()).isEqualTo(160);
    assertThat(ride.runTo(1301, 36).ceilingKmh()).isEqualTo(100);
    assertThat(ride.lrbg()).isEqualTo(1);
  }

  @Test
  @Subset026("3.6.4.7.2")
  void aSecondUnlinkedGroupResetsThatInterval() {
    Ride ride = withWornWheels(Relocation.STANDARD, proceed(3000));
    ride.unlinkedGroup(200, 8, tsr(1, 1020 + 117, 100, 100)).unlinkedGroup(1200, 9);

    assertThat(ride.runTo(1299, 36).ceilingKmh()).isEqualTo(160);
    assertThat(ride.runTo(1301, 36).ceilingKmh()).isEqualTo(100);
  }

  @Test
  @Subset026("3.6.4.3")
  void anUnlinkedGroupsDataIsRelocatedByOdometryWhileTheRestFollowsLinking() {
    Ride ride = withWornWheels(Relocation.STANDARD, proceed(3000, TO_GROUP_2)).group(1100, 2);
    ride.unlinkedGroup(1000, 9, tsr(1, 102 + 107, 100, 100));

    assertThat(ride.runTo(1199, 36).ceilingKmh()).isEqualTo(160);
    assertThat(ride.runTo(1201, 36).ceilingKmh()).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource({"STANDARD,1040", "LEAST_RESTRICTIVE,1088"})
  void theOpenEtcsRuleDoesNotLetAVagueGroupBringARestrictionNearer(Relocation rule, double atM) {
    Values vague = new Values().metres(D_LINK, 500).set(NID_BG, 2).set(Q_LINKORIENTATION, 1);
    Packet chain = linking(vague.set(Q_LINKREACTION, 0).set(Q_LOCACC, 60));
    Ride ride = Ride.inStaffResponsible(TrainData.PASSENGER, Settings.DEFAULT.withRelocation(rule));
    ride.group(100, 1, proceed(3000, chain, speeds(step(0, 160), step(1000, 100)))).group(600, 2);

    assertThat(ride.runTo(atM - 1, 36).ceilingKmh()).isEqualTo(160);
    assertThat(ride.runTo(atM + 1, 36).ceilingKmh()).isEqualTo(100);
  }

  @Test
  void theOpenEtcsRuleFollowsLinkingWhereThatIsBetterAndKeepsTheDoubtAcrossAHole() {
    Packet profile = speeds(step(0, 160), step(1062, 100));
    Ride linked = withWornWheels(Relocation.LEAST_RESTRICTIVE, proceed(3000, TO_GROUP_2));
    Ride hole = withWornWheels(Relocation.LEAST_RESTRICTIVE, proceed(3000, profile)).group(600, 2);

    assertThat(linked.group(1100, 2).runTo(1110, 36).endM()).isEqualTo(3100 - 0.2);
    assertThat(hole.runTo(1099, 36).ceilingKmh()).isEqualTo(160);
    assertThat(hole.runTo(1101, 36).ceilingKmh()).isEqualTo(100);
  }

  @Test
  @Subset026({"5.12.2.3", "5.12.2.5", "3.6.1.5"})
  void afterAChangeOfCabTheTrainLeavesTheOtherWay() {
    TrainData train =
        TrainData.PASSENGER.toBuilder().baliseAntennaM(Cab.A, 4).baliseAntennaM(Cab.B, 16).build();
    Ride ride = Ride.inStaffResponsible(train, Settings.DEFAULT).group(100, 1, proceed(900));
    ride.runTo(500, 40).halt().act(new Input.DeskClosed());
    assertThat(ride.mode()).isEqualTo(Mode.SB);

    ride.act(new ScriptedDriver(train).inCab(Cab.B).startOfMission());
    assertThat(ride.position().distanceM()).isCloseTo(-400 + 16, within(0.01));
    assertThat(ride.position().orientation()).contains(Orientation.REVERSE);

    ride.balises(397, balise(5, 1, 2), balise(5, 0, 2, proceed(250))).runTo(300, 20);
    assertThat(ride.mode()).isEqualTo(Mode.FS);
    assertThat(ride.status().distanceToEndM().orElseThrow()).isCloseTo(150 - 16, within(0.01));
    assertThat(ride.events(Event.BrakeChanged.class)).isEmpty();
    assertThat(ride.runTo(130, 20).trip()).contains(TripReason.END_OF_AUTHORITY);
  }

  @Test
  void withoutOdometryTheTrainIsTakenToRunOnWithinWideningBounds() {
    OnBoard onBoard = new OnBoard(Settings.DEFAULT);
    onBoard.cycle(
        0, new ScriptedDriver(TrainData.PASSENGER).startOnTheMove(Input.Odometry.exact(0, 10)));
    onBoard.cycle(0, List.of(message(0, 1, false, proceed(2000))));

    TrainPosition position = onBoard.cycle(10, List.of()).position().orElseThrow();

    assertThat(position.distanceM()).isEqualTo(100);
    assertThat(position.doubtUnderM()).isEqualTo(12 + 75);
    assertThatThrownBy(() -> onBoard.cycle(9, List.of())).hasMessageContaining("time must run on");
  }

  @Test
  @Subset026({"3.6.4.2", "3.6.4.4"})
  void theErrorOfAReadingCountsAtTheGroupAndAgainNow() {
    Ride ride = Ride.inStaffResponsible().readingsWithin(3).group(100, 1).runTo(130, 30);

    assertThat(ride.position().doubtOverM()).isCloseTo(12 + 3 + 3, within(0.01));
    assertThat(ride.position().doubtUnderM()).isCloseTo(12 + 3 + 3, within(0.01));
  }
}
