package lineside.localization;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import lineside.maps.CrossedVip;
import lineside.maps.Route;
import lineside.maps.geometry.Plane;
import lineside.signalling.geo.GeoPoint;
import org.assertj.core.api.Assertions;

/** A train's true motion along a route, and what imperfect sensors make of it. */
final class Ride {
  static final Instant START = Instant.parse("2024-05-14T08:00:00Z");
  private static final int TICKS_PER_S = 10;

  static {
    // A ride has thousands of samples; the first and last that fail tell the story.
    Assertions.setMaxElementsForPrinting(4);
  }

  /** What a receiver gives besides its position. */
  enum Gives {
    NOTHING,
    SPEED,
    SPEED_AND_COURSE,
    SPEED_AND_HEADING
  }

  /** An estimate beside the truth. */
  record Sample(
      double timeS,
      double trueM,
      double trueMps,
      String trueTrack,
      double errorM,
      Estimate estimate) {
    String track() {
      return estimate.navigation().position().track().id();
    }

    Status status() {
      return estimate.status();
    }

    double boundM() {
      return estimate.navigation().uncertaintyM();
    }

    double speedMps() {
      return estimate.navigation().speedMps();
    }

    boolean isWithinBounds() {
      return errorM <= boundM();
    }

    @Override
    public String toString() {
      return "%.1f s %s on %s, %.1f m off within %.1f, %.1f for %.1f m/s"
          .formatted(timeS, status(), track(), errorM, boundM(), speedMps(), trueMps);
    }
  }

  final Route route;
  private final List<double[]> ticks = new ArrayList<>();
  private Gives gives = Gives.SPEED_AND_COURSE;
  private double fastM = 0.3;
  private double slowM = 0.5;
  private long seed = 1;
  private int ticksPerFix = TICKS_PER_S;
  private FixQuality quality = FixQuality.UNKNOWN;
  private OptionalDouble accuracyM = OptionalDouble.of(1);
  private DoublePredicate silent = timeS -> false;
  private DoublePredicate repeats = timeS -> false;
  private DoubleUnaryOperator eastM = timeS -> 0;
  private DoubleUnaryOperator northM = timeS -> 0;
  private DoubleUnaryOperator odometerScale = timeS -> Double.NaN;
  private boolean odometerSigned = true;

  Ride(Route route, double startM, double speedMps) {
    this.route = route;
    ticks.add(new double[] {startM, speedMps});
  }

  Ride holds(double seconds) {
    return reaches(speedMps(), seconds);
  }

  Ride reaches(double speedMps, double seconds) {
    double fromMps = speedMps();
    long count = Math.round(seconds * TICKS_PER_S);
    for (int i = 1; i <= count; i++) {
      double nowMps = fromMps + (speedMps - fromMps) * i / count;
      ticks.add(new double[] {distanceM() + (speedMps() + nowMps) / 2 / TICKS_PER_S, nowMps});
    }
    return this;
  }

  double speedMps() {
    return ticks.get(ticks.size() - 1)[1];
  }

  double distanceM() {
    return ticks.get(ticks.size() - 1)[0];
  }

  double seconds() {
    return (ticks.size() - 1.0) / TICKS_PER_S;
  }

  Ride receiver(Gives what) {
    gives = what;
    return this;
  }

  /** Standard deviations per axis; the receiver states no accuracy. */
  Ride noise(double newFastM, double newSlowM, long newSeed) {
    fastM = newFastM;
    slowM = newSlowM;
    seed = newSeed;
    accuracyM = OptionalDouble.empty();
    return this;
  }

  Ride claims(FixQuality claim) {
    quality = claim;
    return this;
  }

  Ride fixEvery(double seconds) {
    ticksPerFix = (int) Math.round(seconds * TICKS_PER_S);
    return this;
  }

  Ride silentWhen(DoublePredicate when) {
    silent = when;
    return this;
  }

  /** The receiver gives its last fix again, with a new time. */
  Ride repeatsWhen(DoublePredicate when) {
    repeats = when;
    return this;
  }

  /** Moves the fixes, by time. */
  Ride displaced(DoubleUnaryOperator east, DoubleUnaryOperator north) {
    eastM = east;
    northM = north;
    return this;
  }

  /** Fits an odometer that counts so many metres per metre, by time. */
  Ride odometer(DoubleUnaryOperator scale, boolean signed) {
    odometerScale = scale;
    odometerSigned = signed;
    return this;
  }

  List<Fix> fixes() {
    var random = new Random(seed);
    double kept = Math.exp(-ticksPerFix / (60.0 * TICKS_PER_S));
    double[] slow = {slowM * random.nextGaussian(), slowM * random.nextGaussian()};
    List<Fix> fixes = new ArrayList<>();
    for (int i = 0; i < ticks.size(); i += ticksPerFix) {
      double timeS = (double) i / TICKS_PER_S;
      for (int axis = 0; axis < 2; axis++) {
        slow[axis] = kept * slow[axis] + slowM * Math.sqrt(1 - kept * kept) * random.nextGaussian();
      }
      double[] tick = ticks.get(i);
      GeoPoint at =
          new Plane(route.pointAt(tick[0]))
              .at(
                  slow[0] + fastM * random.nextGaussian() + eastM.applyAsDouble(timeS),
                  slow[1] + fastM * random.nextGaussian() + northM.applyAsDouble(timeS),
                  0);
      double speedMps = tick[1] + 0.1 * random.nextGaussian();
      double headingDeg = route.headingDegAt(tick[0]) + random.nextGaussian();
      OptionalDouble none = OptionalDouble.empty();
      if (repeats.test(timeS)) {
        fixes.add(fixes.get(fixes.size() - 1).withTime(START.plusMillis(1000L * i / TICKS_PER_S)));
      } else if (!silent.test(timeS)) {
        fixes.add(
            new Fix(
                START.plusMillis(1000L * i / TICKS_PER_S),
                at.latitudeDeg(),
                at.longitudeDeg(),
                none,
                gives == Gives.NOTHING ? none : OptionalDouble.of(Math.abs(speedMps)),
                gives == Gives.SPEED_AND_COURSE
                    ? OptionalDouble.of(headingDeg + (speedMps < 0 ? 180 : 0))
                    : none,
                gives == Gives.SPEED_AND_HEADING ? OptionalDouble.of(headingDeg) : none,
                accuracyM,
                quality));
      }
    }
    return fixes;
  }

  Journey journey() {
    return Journey.find(route.map(), fixes()).orElseThrow();
  }

  /** As on a vehicle, with no route. */
  List<Sample> live() {
    return through(Localizer.on(route.map(), 0));
  }

  /** As for a recording. */
  List<Sample> recorded() {
    return through(Localizer.along(journey(), 0));
  }

  /** Ten estimates a second. */
  List<Sample> through(Localizer localizer) {
    List<Fix> fixes = fixes();
    List<Sample> samples = new ArrayList<>();
    double countM = 5000;
    int next = 0;
    for (int i = 0; i < ticks.size(); i++) {
      double timeS = (double) i / TICKS_PER_S;
      double[] tick = ticks.get(i);
      double scale = odometerScale.applyAsDouble(timeS);
      if (!Double.isNaN(scale)) {
        double movedM = i == 0 ? 0 : tick[0] - ticks.get(i - 1)[0];
        countM += scale * (odometerSigned ? movedM : Math.abs(movedM));
        localizer.add(
            new OdometerSample(
                timeS, countM, scale * (odometerSigned ? tick[1] : Math.abs(tick[1]))));
      }
      if (next < fixes.size() && fixes.get(next).secondsSince(START) <= timeS + 1e-6) {
        localizer.add(timeS, fixes.get(next++));
      }
      localizer
          .advanceTo(timeS)
          .ifPresent(
              estimate ->
                  samples.add(
                      new Sample(
                          timeS,
                          tick[0],
                          tick[1],
                          route.positionAt(tick[0]).track().id(),
                          new Plane(route.pointAt(tick[0])).distanceM(estimate.pose().position()),
                          estimate)));
    }
    return samples;
  }

  static List<Sample> between(List<Sample> samples, double fromS, double toS) {
    return samples.stream().filter(it -> it.timeS() >= fromS && it.timeS() <= toS).toList();
  }

  static List<CrossedVip> crossings(List<Sample> samples) {
    return samples.stream().flatMap(it -> it.estimate().crossed().stream()).toList();
  }

  static List<String> tracks(Route route) {
    return route.tracks().stream()
        .map(it -> (it.direction().sign() < 0 ? "-" : "") + it.track().id())
        .toList();
  }
}
