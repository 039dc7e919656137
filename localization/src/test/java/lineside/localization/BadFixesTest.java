package lineside.localization;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lineside.localization.Ride.Gives;
import lineside.localization.Ride.Sample;
import lineside.maps.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BadFixesTest {
  private final Route line = Railway.singleLine().route("main");

  @ParameterizedTest
  @EnumSource(Gives.class)
  void singleWildFixesArePassedOver(Gives gives) {
    List<Sample> samples =
        new Ride(line, 100, 20)
            .holds(100)
            .receiver(gives)
            .displaced(t -> t % 10 == 9 ? 80 : 0, t -> t % 20 == 15 ? -300 : 0)
            .recorded();

    assertThat(samples).allMatch(it -> it.errorM() < 4 && it.status() == Status.OK);
  }

  @ParameterizedTest
  @EnumSource(names = {"NOTHING", "SPEED"})
  void aPhoneThatRepeatsItsLastFixInATunnelHasNotStopped(Gives gives) {
    List<Sample> samples =
        new Ride(line, 100, 20)
            .holds(100)
            .receiver(gives)
            .repeatsWhen(t -> t > 20 && t < 80)
            .live();

    assertThat(Ride.between(samples, 26, 79)).noneMatch(it -> it.status() == Status.OK);
    assertThat(samples).allMatch(Sample::isWithinBounds);
    assertThat(Ride.between(samples, 92, 100)).allMatch(it -> it.status() == Status.OK);
  }

  @Test
  void aLoggerThatWritesEachFixTenTimesIsFollowedSmoothly() {
    Ride ride =
        new Ride(line, 100, 20)
            .holds(40)
            .receiver(Gives.NOTHING)
            .fixEvery(0.1)
            .repeatsWhen(t -> t % 1 != 0);

    assertThat(Ride.between(ride.live(), 2, 40))
        .allMatch(it -> it.status() == Status.OK && it.errorM() < 3);
  }

  @Test
  void aReceiverThatHoldsItsPositionAtRestIsBelieved() {
    Ride ride =
        new Ride(line, 100, 10)
            .reaches(0, 15)
            .holds(60)
            .receiver(Gives.NOTHING)
            .repeatsWhen(t -> t > 15);

    assertThat(Ride.between(ride.live(), 20, 75))
        .allMatch(it -> it.status() == Status.OK && it.speedMps() == 0);
  }

  @Test
  void aWildFirstFixIsSoonForgotten() {
    Ride ride = new Ride(line, 1000, 20).holds(60).displaced(t -> t == 0 ? -200 : 0, t -> 0);

    assertThat(Ride.between(ride.recorded(), 20, 60))
        .allMatch(it -> it.errorM() < 4 && it.status() == Status.OK);
  }

  @ParameterizedTest
  @EnumSource(names = {"NOTHING", "SPEED_AND_COURSE"})
  void rtkFixesThatDriftInAnUnmappedTunnelGiveDeadReckoning(Gives gives) {
    List<Sample> samples = drifting(new Ride(line, 100, 20), 0.6, 0.8).receiver(gives).recorded();

    assertThat(Ride.between(samples, 50, 160)).noneMatch(it -> it.status() == Status.OK);
    assertThat(Ride.between(samples, 50, 220)).allMatch(Sample::isWithinBounds);
    assertThat(Ride.between(samples, 185, 220))
        .allMatch(it -> it.status() == Status.OK && it.errorM() < 2);
    assertNoImpossibleMove(samples);
  }

  @Test
  void inAMappedTunnelEvenADriftAlongTheTrackIsCovered() {
    Railway railway =
        new Railway()
            .track("west", 0, 0, 900, 0)
            .tunnel("tunnel", 900, 0, 3300, 0)
            .track("east", 3300, 0, 6000, 0)
            .join("west", "tunnel", "east");
    List<Sample> samples =
        drifting(new Ride(railway.route("west", "tunnel", "east"), 100, 20), -1, 0)
            .receiver(Gives.NOTHING)
            .recorded();

    assertThat(Ride.between(samples, 46, 160)).noneMatch(it -> it.status() == Status.OK);
    assertThat(samples).allMatch(Sample::isWithinBounds);
    assertThat(Ride.between(samples, 185, 220))
        .allMatch(it -> it.status() == Status.OK && it.errorM() < 2);
    assertNoImpossibleMove(samples);
  }

  @Test
  void anOdometerCarriesTheTrainThroughTheDrift() {
    List<Sample> samples =
        drifting(new Ride(line, 100, 20), 0.6, 0.8).odometer(t -> 1.03, true).live();

    assertThat(Ride.between(samples, 50, 220))
        .allMatch(it -> it.isWithinBounds() && it.errorM() < 60);
    assertThat(Ride.between(samples, 50, 75)).allMatch(it -> it.status() == Status.DEAD_RECKONING);
    assertNoImpossibleMove(samples);
  }

  @Test
  void boundsGrowThroughAnOutageAndCoverAnEmergencyStop() {
    List<Sample> samples =
        new Ride(line, 100, 36)
            .holds(20)
            .reaches(0, 30)
            .holds(70)
            .silentWhen(t -> t > 20 && t < 50)
            .live();

    assertThat(Ride.between(samples, 21, 49)).extracting(Sample::boundM).isSorted();
    assertThat(Ride.between(samples, 26, 49)).noneMatch(it -> it.status() == Status.OK);
    assertThat(samples).allMatch(Sample::isWithinBounds);
    assertThat(Ride.between(samples, 110, 120))
        .allMatch(it -> it.status() == Status.OK && it.errorM() < 5);
  }

  @Test
  void aSwitchPassedUnseenLeavesTheTrackInDoubtUntilTheNextFixes() {
    List<Sample> samples =
        new Ride(Railway.passingLoop().route("in", "loop", "out"), 500, 20)
            .holds(70)
            .odometer(t -> 0.98, true)
            .silentWhen(t -> t > 20 && t < 45)
            .live();

    assertThat(Ride.between(samples, 26, 44.9)).allMatch(it -> it.status() == Status.AMBIGUOUS);
    assertThat(Ride.between(samples, 55, 70))
        .allMatch(it -> it.status() == Status.OK && it.track().equals("loop"));
  }

  @Test
  void aSlidingWheelDoesNotTakeThePositionWithIt() {
    List<Sample> samples =
        new Ride(line, 100, 35)
            .holds(30)
            .reaches(10, 25)
            .holds(30)
            .odometer(t -> t > 35 && t < 45 ? 0.7 : 1, true)
            .live();

    assertThat(samples).allMatch(it -> it.isWithinBounds() && it.errorM() < 6);
  }

  /** From 40 s the fixes drift 300 m in this direction; at 160 s they jump back. */
  private static Ride drifting(Ride ride, double east, double north) {
    return ride.holds(220)
        .noise(0.05, 0.1, 1)
        .claims(FixQuality.RTK_FIXED)
        .displaced(t -> east * driftM(t), t -> north * driftM(t));
  }

  private static double driftM(double timeS) {
    return timeS > 40 && timeS <= 160 ? 2.5 * (timeS - 40) : 0;
  }

  private static void assertNoImpossibleMove(List<Sample> samples) {
    for (int i = 1; i < samples.size(); i++) {
      double movedM =
          samples.get(i).estimate().odometry().distanceM()
              - samples.get(i - 1).estimate().odometry().distanceM();
      double shownM =
          samples
              .get(i)
              .estimate()
              .pose()
              .position()
              .horizontalDistanceM(samples.get(i - 1).estimate().pose().position());
      assertThat(movedM).isBetween(0.0, 5.0);
      assertThat(shownM).isLessThan(5);
    }
  }
}
