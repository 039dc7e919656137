package lineside.etcs.obu.internal.monitoring;

import static lineside.etcs.obu.internal.Speed.mps;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lineside.etcs.obu.internal.braking.Motion;
import lineside.etcs.obu.internal.braking.PermittedBrakingDistance;
import lineside.etcs.obu.internal.braking.Target;
import lineside.etcs.obu.internal.braking.Trains;
import lineside.etcs.obu.internal.monitoring.SpeedRestriction.Kind;
import lineside.etcs.obu.internal.national.BrakingValues;
import lineside.etcs.obu.monitoring.TargetKind;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class SpeedProfileTest {
  private static final double FAR = Double.POSITIVE_INFINITY;

  @Test
  @Subset026({"3.13.7.1", "3.13.7.2", "3.13.2.2.13.1", "3.13.2.3.2.1", "3.13.2.2.11.1"})
  void theLowestSpeedWinsAndSomeHoldUntilTheRearHasLeft() {
    var profile =
        SpeedProfile.of(
            List.of(
                new SpeedRestriction(Kind.STATIC, 1000, 3000, 70, false),
                new SpeedRestriction(Kind.STATIC, 0, 1000, 30, true),
                new SpeedRestriction(Kind.AXLE_LOAD, 400, 700, 25, false),
                new SpeedRestriction(Kind.TEMPORARY, 300, 500, 20, true)),
            Trains.PLAIN);

    assertThat(profile.elements())
        .containsExactly(
            new SpeedProfile.Element(-FAR, 0, 60, Kind.TRAIN),
            new SpeedProfile.Element(0, 300, 30, Kind.STATIC),
            new SpeedProfile.Element(300, 600, 20, Kind.TEMPORARY),
            new SpeedProfile.Element(600, 700, 25, Kind.AXLE_LOAD),
            new SpeedProfile.Element(700, 1100, 30, Kind.STATIC),
            new SpeedProfile.Element(1100, FAR, 60, Kind.TRAIN));
    assertThat(profile.decreases())
        .containsExactly(
            new Target(TargetKind.SPEED_DECREASE, 0, 30),
            new Target(TargetKind.TEMPORARY_RESTRICTION, 300, 20));
  }

  @Test
  void aRoundingErrorBetweenTwoElementsMakesNoTarget() {
    var ride = new Ride().restrict(-FAR, 0.3, 20).restrict(0.1 + 0.2, FAR, 30);

    assertThat(SpeedProfile.of(ride.restrictions, Trains.PLAIN).decreases()).isEmpty();
  }

  @Test
  void itAgreesWithAPlainSearchOnRandomRestrictions() {
    var random = new Random(7);
    var ride = new Ride();
    for (int i = 0; i < 60; i++) {
      int fromM = random.nextInt(1000);
      ride.restrict(fromM, fromM + random.nextInt(100), 5 * random.nextInt(14));
    }
    SpeedProfile profile = SpeedProfile.of(ride.restrictions, Trains.PLAIN);

    for (int metre = 0; metre < 1200; metre++) {
      int atM = metre;
      double lowest =
          ride.restrictions.stream()
              .filter(each -> each.fromM() <= atM && atM < each.toM())
              .mapToDouble(SpeedRestriction::speedMps)
              .reduce(60, Math::min);
      assertThat(profile.lowestMps(atM, atM)).isEqualTo(lowest);
    }
  }

  @Test
  @Subset026({"3.13.7.3", "3.11.11.3"})
  void itFollowsEveryChangeOfWhatItIsBuiltOf() {
    var ride = new Ride();
    assertThat(ride.at(0, 0).ceilingMps()).isEqualTo(60);
    assertThat(ride.lineSpeed(40).at(0, 0).ceilingMps()).isEqualTo(40);
    ride.train = ride.train.toBuilder().maxSpeedMps(30).build();
    assertThat(ride.at(0, 0).ceilingMps()).isEqualTo(30);
    ride.brakingDistances.add(new PermittedBrakingDistance(-10, 10, 297, false, 0));
    assertThat(ride.at(0, 0).ceilingMps()).isEqualTo(mps(70));
    ride.reference = new Reference(0, 0, 5, true);
    assertThat(ride.at(0, 0).ceilingMps()).isEqualTo(mps(65));
    ride.track = ride.track.withSlipperyRail(true);
    assertThat(ride.at(0, 0).ceilingMps()).isEqualTo(mps(55));
    assertThat(ride.monitor.speedProfile().elements()).hasSize(3);
    ride.national = BrakingValues.DEFAULT;
    ride.track = ride.track.withSlipperyRail(false);
    ride.reference = new Reference(0, 0, 0, true);
    assertThat(ride.at(0, 0).ceilingMps()).isEqualTo(mps(65));
    ride.national = Trains.EXACT_SPEED;
    assertThat(ride.at(0, 0).ceilingMps()).isEqualTo(mps(70));
  }

  @Test
  void curvesAreKeptUntilWhatTheyRestOnChanges() {
    var ride = new Ride().stopAt(1000, 1100, ReleaseSpeed.NONE);
    ride.train = Trains.FITTED;
    Plan first = Plan.of(ride.input(0, Motion.exact(20)), null);

    assertThat(Plan.of(ride.pressure(480).input(50, Motion.exact(21)), first)).isSameAs(first);
    assertThat(Plan.of(ride.restrict(500, 600, 10).input(50, Motion.exact(21)), first).targets())
        .hasSize(3)
        .containsAll(first.targets());
    ride.brakes = Trains.using(SpecialBrake.REGENERATIVE);
    assertThat(Plan.of(ride.input(50, Motion.exact(21)), first).targets())
        .doesNotContainAnyElementsOf(first.targets());
  }

  @Test
  void aTsrAsSlowAsTheLineStillGetsItsOwnKindOfTarget() {
    var ride = new Ride().restrict(100, 900, 20);
    ride.restrictions.add(new SpeedRestriction(Kind.TEMPORARY, 100, 300, 20, false));

    assertThat(SpeedProfile.of(ride.restrictions, Trains.PLAIN).decreases())
        .containsExactly(new Target(TargetKind.TEMPORARY_RESTRICTION, 100, 20));
  }
}
