package lineside.per.rails;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A pair of rails that was followed far enough to be believed.
 *
 * @param score as a {@link Course}'s, less what the fit costs the prior
 */
record Trace(Fit fit, List<Sighting> sightings, Shade shade, double score) {
  private static final double MIN_SCORE = 25;
  private static final int MIN_SIGHTINGS_PER_RAIL = 10;

  /** Each rail must show at this share of the stations that the trace spans. */
  private static final double MIN_COVER = 0.4;

  /** The far end over the near end: a short piece of two lines could be anything. */
  private static final double MIN_SPAN = 1.7;

  private static final double MAX_SIGMAS = 4.5;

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
    if (ends.isEmpty() || ends.get(0).score() < MIN_SCORE) {
      return Optional.empty();
    }
    Course.Step best = ends.get(0);
    List<Sighting> sightings = Course.sightings(best);
    if (!covers(sightings, Side.LEFT, stations) || !covers(sightings, Side.RIGHT, stations)) {
      return Optional.empty();
    }
    Geometry guess = new Geometry(start.prior(), Vectors.plus(start.state(), 1, best.change()));
    Fit fit = Fit.of(guess, sightings);
    if (!Arrays.stream(fit.geometry().state()).allMatch(value -> Math.abs(value) < MAX_SIGMAS)) {
      return Optional.empty();
    }
    Trace trace = new Trace(fit, sightings, shade, best.score() - fit.strain() / 2);
    for (Course.Step rival : ends.subList(1, ends.size())) {
      double[] apart = Vectors.plus(rival.change(), -1, best.change());
      trace = trace.doubting(apart, best.score() - rival.score());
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

  /** This, with an error wide enough for a rival that lies so far off and scored so much less. */
  Trace doubting(double[] apart, double scoreBehind) {
    double chance = 1 / (1 + Math.exp(scoreBehind / TEMPER));
    double[][] covariance = Vectors.copy(fit.covariance());
    Vectors.addOuter(covariance, chance, apart);
    return new Trace(new Fit(fit.geometry(), covariance), sightings, shade, score);
  }

  /** This, with an error wide enough for another trace under the same prior. */
  Trace doubting(Trace rival) {
    double[] apart = Vectors.plus(rival.fit.geometry().state(), -1, fit.geometry().state());
    return doubting(apart, score - rival.score);
  }

  double seenToM() {
    return sightings.get(sightings.size() - 1).aheadM();
  }

  Seed seed() {
    return Seed.of(fit.geometry(), sightings.get(0).aheadM(), seenToM(), shade);
  }
}
