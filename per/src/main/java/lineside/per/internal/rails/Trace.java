package lineside.per.internal.rails;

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
record Trace(Fit fit, List<RailPixel> sightings, Shade shade, double score) {
  private static final double MIN_LOG_ODDS = 5;
  private static final double MIN_GAIN_PER_RAIL = 25;
  private static final int MIN_SIGHTINGS_PER_RAIL = 10;

  /** Each rail must show at this share of the stations that the trace spans. */
  private static final double MIN_COVER = 0.4;

  /** The far end over the near end: a short piece of two lines could be anything. */
  private static final double MIN_SPAN = 1.7;

  private static final double MAX_SIGMAS = 4.5;
  private static final double SIGNAL_AHEAD_M = 150;
  private static final double SAME_PLACE_M = 1;

  /** Neighbouring sightings err together, so scores overstate the odds by about this power. */
  private static final double TEMPER = 8;

  /** Past this score a pair is surely track, and more of it does not make that track ours. */
  private static final double AMPLE_SCORE = 160;

  /** Where lines of both shades show, the dark ones are the webs and the shadows of the rails. */
  private static final double DARK_LOG_ODDS = 2;

  /** Maps and mounts err grossly more often than a normal distribution says. */
  private static final double HEAVY_TAIL = 0.5;

  /** A sketch may fit the wrong leg of a switch better, by log odds of up to about this. */
  private static final double SKETCH_ALLOWANCE = 6;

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
    List<RailPixel> sightings = Course.sightings(best);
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
    double logOdds = best.score() / TEMPER - fit.strain() / 2;
    if (logOdds < MIN_LOG_ODDS) {
      return Optional.empty();
    }
    // Weak rails may be clutter, and then the truth lies back where the prior has it.
    trace = trace.doubting(fit.geometry().state(), logOdds - MIN_LOG_ODDS / 2);
    if (shade == Shade.DARK) {
      // A dark line may be a rail's web, foot or shadow, and need not be the same one all along.
      trace = trace.loosened(Unknown.RIGHT, 0.12).loosened(Unknown.HEIGHT, 0.15);
      trace = trace.loosened(Unknown.PITCH, Math.toRadians(0.15));
    }
    for (Course.Step rival : ends.subList(1, ends.size())) {
      double[] apart = Vectors.plus(rival.change(), -1, best.change());
      trace = trace.doubting(apart, (best.score() - rival.score()) / TEMPER);
    }
    return Optional.of(trace);
  }

  private static boolean covers(List<RailPixel> sightings, Side side, List<Station> stations) {
    List<RailPixel> own = sightings.stream().filter(each -> each.side() == side).toList();
    if (own.size() < MIN_SIGHTINGS_PER_RAIL) {
      return false;
    }
    double fromM = own.get(0).aheadM();
    double toM = own.get(own.size() - 1).aheadM();
    long spanned =
        stations.stream().filter(at -> at.aheadM() >= fromM && at.aheadM() <= toM).count();
    return toM >= MIN_SPAN * fromM && own.size() >= MIN_COVER * spanned;
  }

  /** The log odds that these are the own rails, to be compared with another pair's. */
  double merit() {
    double evidence = AMPLE_SCORE * Math.tanh(score / AMPLE_SCORE) / TEMPER;
    return evidence - fit.strain() / 2 - (shade == Shade.DARK ? DARK_LOG_ODDS : 0);
  }

  private Trace loosened(Unknown unknown, double sigma) {
    return new Trace(fit.loosened(unknown, sigma), sightings, shade, score);
  }

  /** This, with an error wide enough for a rival that lies so far off, at such log odds against. */
  private Trace doubting(double[] apart, double logOdds) {
    double[][] covariance = Vectors.plusOuter(fit.covariance(), 1 / (1 + Math.exp(logOdds)), apart);
    return new Trace(new Fit(fit.geometry(), covariance), sightings, shade, score);
  }

  /** This, with an error wide enough for another trace under the same prior. */
  Trace doubting(Trace rival) {
    double[] apart = Vectors.plus(rival.fit.geometry().state(), -1, fit.geometry().state());
    double lead = merit() - rival.merit();
    if (fit.geometry().prior().survey() != Survey.SURVEYED && contradicts(rival)) {
      lead = Math.max(lead / 4, lead - SKETCH_ALLOWANCE);
    }
    return doubting(apart, HEAVY_TAIL * lead);
  }

  /** Whether the two would put a signal in different places, unlike a rail and its shadow. */
  boolean contradicts(Trace other) {
    Locus own = fit.geometry().rail(SIGNAL_AHEAD_M, Side.LEFT);
    double apartPx =
        own.pixel().distanceTo(other.fit.geometry().rail(SIGNAL_AHEAD_M, Side.LEFT).pixel());
    return apartPx > SAME_PLACE_M * Math.hypot(own.right().x(), own.right().y());
  }

  double seenFromM() {
    return sightings.get(0).aheadM();
  }

  double seenToM() {
    return sightings.get(sightings.size() - 1).aheadM();
  }

  Seed seed() {
    return Seed.of(fit.geometry(), seenFromM(), seenToM(), shade);
  }
}
