package lineside.localization;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import lineside.maps.DigitalMap;
import lineside.signalling.geo.GeoPoint;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AnyInputTest {
  /** A ring with a passing loop, a 9 cm track, and a siding that ends. */
  private final DigitalMap map =
      new Railway()
          .track("in", 0, 0, 300, 0)
          .track("tiny", 300, 0, 300.09, 0)
          .track("main", 300.09, 0, 600, 0)
          .track("loop", 300.09, 0, 360, 4, 540, 4, 600, 0)
          .track("round", 600, 0, 700, 50, 600, 100, 0, 100, -100, 50, 0, 0)
          .track("siding", 600, 0, 800, -10)
          .join("in", "tiny", "main", "round", "in")
          .join("tiny", "loop", "round")
          .join("main", "siding")
          .vip("A", "in", 300)
          .map();

  @Property(tries = 40, seed = "5")
  void nonsenseNeverBreaksThePromisesOfAnEstimate(@ForAll long seed) {
    var random = new Random(seed);
    List<Fix> fixes = nonsense(random);
    Optional<Journey> journey = Journey.find(map, fixes);
    Localizer localizer =
        journey
            .filter(it -> random.nextBoolean())
            .map(it -> Localizer.along(it, 20))
            .orElse(Localizer.on(map, 20));
    boolean odometer = random.nextBoolean();
    double driftM = 0;
    for (Fix fix : fixes) {
      double timeS = fix.secondsSince(Ride.START);
      if (odometer) {
        localizer.add(
            new OdometerSample(timeS, random.nextInt(3) * timeS, 10 * random.nextGaussian()));
      }
      localizer.add(timeS, fix);
      Optional<Estimate> estimate = localizer.advanceTo(timeS);
      if (estimate.isPresent()) {
        assertThat(estimate.get().toString()).doesNotContain("NaN", "Infinity");
        assertThat(estimate.get().navigation().uncertaintyM()).isPositive();
        assertThat(estimate.get().odometry().driftM()).isGreaterThanOrEqualTo(driftM);
        driftM = estimate.get().odometry().driftM();
      }
    }
  }

  @Test
  void aVipOnARingIsCrossedOnEveryLap() {
    Railway ring =
        new Railway()
            .curve("ring", 1000 / Math.PI, 2000)
            .join("ring", "ring")
            .vip("A", "ring", 500);
    Ride ride = new Ride(ring.route("ring", "ring", "ring"), 100, 20).holds(280);

    assertThat(Ride.tracks(ride.journey().route())).startsWith("ring", "ring", "ring");
    assertThat(Ride.crossings(ride.recorded())).hasSize(3);
    assertThat(ride.recorded())
        .allMatch(
            it ->
                it.status() == Status.OK
                    && Math.abs(it.estimate().routeDistanceM().orElseThrow() - it.trueM()) < 5);
  }

  @Test
  void theSameInputsGiveTheSameEstimates() {
    Ride ride =
        new Ride(Railway.passingLoop().route("in", "loop", "out"), 800, 20)
            .holds(80)
            .noise(2, 2, 1);

    assertThat(ride.live()).isEqualTo(ride.live());
  }

  private static List<Fix> nonsense(Random random) {
    List<Fix> fixes = new ArrayList<>();
    long timeMs = 0;
    double eastM = 0;
    for (int i = 0; i < 60; i++) {
      timeMs +=
          new long[] {0, 1, 200, 1000, 1000, 1000, 1000, 1000, 30_000, 86_400_000}
              [random.nextInt(10)];
      eastM =
          random.nextInt(12) == 0 ? 900 * random.nextDouble() : eastM + 10 * random.nextDouble();
      GeoPoint at =
          Railway.GROUND.at(eastM, random.nextInt(5) == 0 ? 100 : 3 * random.nextGaussian(), 0);
      fixes.add(
          new Fix(
              Ride.START.plusMillis(timeMs),
              at.latitudeDeg(),
              at.longitudeDeg(),
              any(random),
              any(random),
              any(random),
              any(random),
              any(random),
              FixQuality.values()[random.nextInt(FixQuality.values().length)]));
    }
    return fixes;
  }

  private static OptionalDouble any(Random random) {
    return random.nextBoolean()
        ? OptionalDouble.empty()
        : OptionalDouble.of(new double[] {0, 1e-9, 1, 5, 90, 270, 1e300}[random.nextInt(7)]);
  }
}
