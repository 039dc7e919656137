package lineside.per.rails;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A pair of rails that was followed far enough to be believed.
 *
 * @param score as a {@link Course}'s
 */
record Trace(Fit fit, List<Sighting> sightings, Shade shade, double score) {
  private static final double MIN_MERIT = 5;
  private static final double MIN_GAIN_PER_RAIL = 25;
  private static final int MIN_SIGHTINGS_PER_RAIL = 10;

  /** Each rail must show at this share of the stations that the trace spans. */
  private static final double MIN_COVER = 0.4;

  /** The far end over the near end: a short piece of two lines could be anything. */
  private static final double MIN_SPAN = 1.7;

  private static final double MAX_SIGMAS = 4.5;
  private static final double SIGNAL_AHEAD_M = 100;
  private static final double SAME_PLACE_M = 1;

  /** Neighbouring sightings err together, so scores overstate the odds by about this power. */
  private static final double TEMPER = 8;

  /** The best of the courses, widened by its rivals, if it passes for rails. */
  static Optional<Trace> of(
      Geometry start, List<Station> stations, List<Course> courses, Shade shade) {
    List<Course.Step> ends =
        courses.stream()
            .map(Course::peak)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingDouble(end -> -end.score()))
            .toList();
    if (ends.isEmpty()) {
      return Optional.empty();
    }
    Course.Step best = ends.get(0);
    List<Sighting> sightings = Course.sightings(best);
    for (Side side : Side.values()) {
      if (Course.gain(best, side) < MIN_GAIN_PER_RAIL || !covers(sightings, side, stations)) {
        return Optional.empty();
      }
    }
    Geometry guess = new Geometry(start.prior(), Vectors.plus(start.state(), 1, best.change()));
    Fit fit = Fit.of(guess, sightings);
    if (!Arrays.stream(fit.geometry().state()).allMatch(value -> Math.abs(value) < MAX_SIGMAS)) {
      return Optional.empty();
    }
    Trace trace = new Trace(fit, sightings, shade, best.score());
    if (trace.merit() < MIN_MERIT) {
      return Optional.empty();
    }
    // Weak rails may be clutter, and then the truth lies back where the prior has it.
    trace = trace.doubting(fit.geometry().state(), trace.merit() - MIN_MERIT / 2);
    for (Course.Step rival : ends.subList(1, ends.size())) {
      double[] apart = Vectors.plus(rival.change(), -1, best.change());
      trace = trace.doubting(apart, (best.score() - rival.score()) / TEMPER);
    }
    return Optional.of(trace);
  }

  private static boolean covers(List<Sighting> sightings, Side side, List<Station> stations) {
    List<Sighting> own = sightings.stream().filter(each -> each.side() == side).toList();
    if (own.size() < MIN_SIGHTINGS_PER_RAIL) {
      return false;
    }
    double fromM = own.get(0).aheadM();
    double toM = own.get(own.size() - 1).aheadM();
    long spanned =
        stations.stream().filter(at -> at.aheadM() >= fromM && at.aheadM() <= toM).count();
    return toM >= MIN_SPAN * fromM && own.size() >= MIN_COVER * spanned;
  }

  /** The log odds of this pair: its evidence, tempered, less what it costs the prior. */
  double merit() {
    return score / TEMPER - fit.strain() / 2;
  }

  /** This, with an error wide enough for a rival that lies so far off, at such log odds against. */
  private Trace doubting(double[] apart, double logOdds) {
    double[][] covariance = Vectors.copy(fit.covariance());
    Vectors.addOuter(covariance, 1 / (1 + Math.exp(logOdds)), apart);
    return new Trace(new Fit(fit.geometry(), covariance), sightings, shade, score);
  }

  /** This, with an error wide enough for another trace under the same prior. */
  Trace doubting(Trace rival) {
    double[] apart = Vectors.plus(rival.fit.geometry().state(), -1, fit.geometry().state());
    return doubting(apart, merit() - rival.merit());
  }

  /** Whether the two would put a signal in different places, unlike a rail and its shadow. */
  boolean contradicts(Trace other) {
    Locus own = fit.geometry().rail(SIGNAL_AHEAD_M, Side.LEFT);
    double apartPx = own.pixel().distanceTo(other.fit.geometry().rail(SIGNAL_AHEAD_M, Side.LEFT).pixel());
    return apartPx > SAME_PLACE_M * Math.hypot(own.right().x(), own.right().y());
  }

  double seenToM() {
    return sightings.get(sightings.size() - 1).aheadM();
  }

  Seed seed() {
    return Seed.of(fit.geometry(), sightings.get(0).aheadM(), seenToM(), shade);
  }
}
