package lineside.localization;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import lineside.localization.Ride.Gives;
import lineside.localization.Ride.Sample;
import lineside.maps.Route;
import org.junit.jupiter.api.Test;

/**
 * Random rides with TAURO's error level and outages of 30 s, on a curved line. The errors are not
 * drawn from the filter's own model: braking comes in steps, and part of the offset is constant.
 */
final class BoundsCampaign {
  private static final Route LINE = new Railway().curve("line", 6000, 30_000).route("line");

  /** Shares of all samples, and the median bound of those that are OK. */
  record Result(
      int samples, double within, double withinWhileReliable, double ok, double medianBoundM) {}

  /** Prints the table of docs/localization.md. It runs only when asked for by name. */
  @Test
  void theTruthLiesWithinTheBounds() {
    for (boolean odometer : new boolean[] {false, true}) {
      for (Gives gives : List.of(Gives.NOTHING, Gives.SPEED_AND_COURSE)) {
        Result result = run(100, 1000, gives, odometer);
        System.out.printf(
            Locale.ROOT,
            "%-16s odometer %-5b %d samples, within bounds %.3f %% (%.3f %% of reliable), ok %.1f %%, bound %.1f m%n",
            gives,
            odometer,
            result.samples(),
            100 * result.within(),
            100 * result.withinWhileReliable(),
            100 * result.ok(),
            result.medianBoundM());
        assertThat(result.within()).isGreaterThanOrEqualTo(0.999);
      }
    }
  }

  static Result run(int rides, int firstSeed, Gives gives, boolean odometer) {
    int samples = 0;
    int outside = 0;
    int reliable = 0;
    int reliableOutside = 0;
    double[] boundsM = new double[rides * 5000];
    int ok = 0;
    for (int seed = firstSeed; seed < firstSeed + rides; seed++) {
      for (Sample it : ride(seed, gives, odometer).live()) {
        boolean holds =
            Math.abs(it.estimate().navigation().position().offsetM() - it.trueM()) <= it.boundM();
        samples++;
        outside += holds ? 0 : 1;
        if (it.estimate().navigation().reliable()) {
          reliable++;
          reliableOutside += holds ? 0 : 1;
        }
        if (it.status() == Status.OK) {
          boundsM[ok++] = it.boundM();
        }
      }
    }
    Arrays.sort(boundsM, 0, ok);
    return new Result(
        samples,
        1 - (double) outside / samples,
        1 - (double) reliableOutside / reliable,
        (double) ok / samples,
        boundsM[ok / 2]);
  }

  static Ride ride(int seed, Gives gives, boolean odometer) {
    var random = new Random(seed * 7919L);
    var ride = new Ride(LINE, 200, 5 + 35 * random.nextDouble());
    while (ride.seconds() < 300) {
      double targetMps = random.nextInt(4) == 0 ? 0 : 44 * random.nextDouble();
      double limitMps2 = targetMps < ride.speedMps() ? 1.2 : 1;
      double rateMps2 = 0.4 + (limitMps2 - 0.4) * random.nextDouble();
      ride.reaches(targetMps, 1 + Math.abs(targetMps - ride.speedMps()) / rateMps2)
          .holds(40 * random.nextDouble());
    }
    // Together 2.5 m per axis, so that TAURO's 5 m is two standard deviations.
    double eastM = random.nextGaussian();
    double northM = random.nextGaussian();
    double firstOutageS = 30 + 90 * random.nextDouble();
    double scale = 0.95 + 0.1 * random.nextDouble();
    ride.receiver(gives)
        .noise(1, 2.06, seed)
        .displaced(t -> eastM, t -> northM)
        .silentWhen(t -> t > firstOutageS && (t - firstOutageS) % 150 < 30);
    return odometer ? ride.odometer(t -> scale, true) : ride;
  }
}
