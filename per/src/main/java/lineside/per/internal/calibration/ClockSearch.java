package lineside.per.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The likelihood of each place of a video in a log, from speed and curvature. */
final class ClockSearch {
  private static final double COARSE_S = 1;
  private static final double FINE_S = 0.02;

  /** The best coarse places are looked at finely; the others count as they are. */
  private static final int REFINED = 24;

  private static final double MAX_GAP_S = 5;
  private static final double SMOOTHING_S = 1.2;

  /** Errors stay alike for a few seconds, so that each second counts for less than one. */
  private static final double INDEPENDENT_SHARE = 0.4;

  /** The loss of a difference of three spreads, and of an instant that the log lacks. */
  private static final double MISFIT = Math.log(10);

  /** A focal length from a data sheet may be this far off. */
  private static final double RATIO_SIGMA = 0.15;

  private static final double MIN_SPEED_SPREAD = 0.015;
  private static final double MIN_BEND_SPREAD_M = 0.15;
  private static final double STEADY_MPS = 8;

  /** A radius of about 700 m, which stands out from the noise of fixes. */
  private static final double CURVE_BEND_M = 0.45;

  private static final int MIN_CURVE_S = 10;

  private record Place(double startS, double widthS, double loss) {}

  private final List<Motion> video;
  private final List<Motion> log;
  private final double[] logTimesS;

  /** As a share of the speed plus {@link #STEADY_MPS}. */
  private double speedSpread = 2 * MIN_SPEED_SPREAD;

  private double bendSpreadM = MIN_BEND_SPREAD_M;

  ClockSearch(List<Motion> video, List<Motion> log) {
    this.video = video;
    this.log = IntStream.range(0, log.size()).mapToObj(i -> smoothed(log, i)).toList();
    logTimesS = log.stream().mapToDouble(Motion::timeS).toArray();
  }

  /**
   * Halfway between two raw fixes the noise is least, which would draw the result to that place.
   */
  private static Motion smoothed(List<Motion> log, int index) {
    return new Motion(
        log.get(index).timeS(),
        mean(log, index, Motion::speedMps),
        mean(log, index, Motion::bendM));
  }

  private static double mean(List<Motion> log, int index, ToDoubleFunction<Motion> value) {
    double sum = value.applyAsDouble(log.get(index));
    double weights = 1;
    for (int step = 1; step <= index && index + step < log.size(); step++) {
      Motion before = log.get(index - step);
      Motion after = log.get(index + step);
      double apart = (after.timeS() - before.timeS()) / 2 / SMOOTHING_S;
      double pair = value.applyAsDouble(before) + value.applyAsDouble(after);
      if (apart > 3 || Double.isNaN(pair)) {
        break;
      }
      double weight = Math.exp(-apart * apart / 2);
      sum += weight * pair;
      weights += 2 * weight;
    }
    return sum / weights;
  }

  ClockEstimate estimate() {
    // The first search tells how noisy the two are, which the second needs for honest odds.
    Motion[] logged = loggedAt(best(places()).startS());
    double ratio = ratio(logged);
    speedSpread = Math.max(MIN_SPEED_SPREAD, 1.3 * median(speedMisses(logged, ratio)));
    bendSpreadM = Math.max(MIN_BEND_SPREAD_M, 1.3 * median(bendMisses(logged, ratio)));
    List<Place> places = places();
    Place best = best(places);
    double total = 0;
    double squares = 0;
    for (Place place : places) {
      double weight = place.widthS() * Math.exp(best.loss() - place.loss());
      total += weight;
      squares += weight * Math.pow(place.startS() - best.startS(), 2);
    }
    Motion[] found = loggedAt(best.startS());
    double foundRatio = ratio(found);
    double[] missesMps = new double[found.length];
    Arrays.setAll(missesMps, i -> video.get(i).speedMps() / foundRatio - found[i].speedMps());
    boolean timed = Arrays.stream(missesMps).filter(Double::isFinite).count() > video.size() / 4;
    long covered = Arrays.stream(found).filter(each -> !Double.isNaN(each.speedMps())).count();
    return new ClockEstimate(
        best.startS(),
        Math.hypot(FINE_S, Math.sqrt(squares / total)),
        timed ? foundRatio : Double.NaN,
        timed ? median(missesMps) : Double.NaN,
        2 * covered >= video.size() && resembles(found, foundRatio, timed));
  }

  /** The best place is only the least bad one, if the log is of another ride. */
  private boolean resembles(Motion[] logged, double ratio, boolean timed) {
    double[] bends = bendMisses(logged, ratio);
    double[] curves =
        IntStream.range(0, logged.length)
            // Chosen by the video, since the noise of fixes looks like curves too.
            .filter(i -> Math.abs(video.get(i).bendM()) > CURVE_BEND_M)
            .mapToDouble(i -> bends[i] / video.get(i).bendM())
            .filter(Double::isFinite)
            .toArray();
    boolean curved = curves.length >= Math.max(MIN_CURVE_S, video.size() / 10);
    return (timed || curved)
        && (!curved || median(curves) < 0.7)
        && quantile(speedMisses(logged, ratio), 0.7) < 0.07
        && Math.abs(Math.log(ratio)) < 3 * RATIO_SIGMA;
  }

  private static Place best(List<Place> places) {
    return places.stream().min(Comparator.comparingDouble(Place::loss)).orElseThrow();
  }

  private List<Place> places() {
    double middleS = video.get(video.size() / 2).timeS();
    List<Place> coarse = new ArrayList<>();
    double atS = logTimesS[0];
    for (double nextS : logTimesS) {
      // Skipping the gaps keeps a log with one wrong date from taking years of steps.
      atS = nextS - atS > 2 * middleS + MAX_GAP_S ? nextS : atS;
      for (; atS <= nextS; atS += COARSE_S) {
        coarse.add(new Place(atS - middleS, COARSE_S, loss(atS - middleS)));
      }
    }
    coarse.sort(Comparator.comparingDouble(Place::loss));
    int refined = Math.min(REFINED, coarse.size());
    List<Place> places = new ArrayList<>(coarse.subList(refined, coarse.size()));
    for (Place place : coarse.subList(0, refined)) {
      for (int step = 0; step < COARSE_S / FINE_S; step++) {
        double startS = place.startS() - COARSE_S / 2 + step * FINE_S;
        places.add(new Place(startS, FINE_S, loss(startS)));
      }
    }
    return places;
  }

  private double loss(double startS) {
    Motion[] logged = loggedAt(startS);
    double ratio = ratio(logged);
    double[] speeds = speedMisses(logged, ratio);
    double[] bends = bendMisses(logged, ratio);
    double sum = 0;
    for (int i = 0; i < logged.length; i++) {
      sum += Double.isNaN(video.get(i).speedMps()) ? 0 : cauchy(speeds[i] / speedSpread);
      // The log cannot tell the bend where it ends, or where the train never went on.
      boolean bendUnknown = Double.isNaN(bends[i]) && !Double.isNaN(logged[i].speedMps());
      sum += cauchy(bendUnknown ? 0.5 : bends[i] / bendSpreadM);
    }
    return 2 * INDEPENDENT_SHARE * sum + Math.pow(Math.log(ratio) / RATIO_SIGMA, 2) / 2;
  }

  private static double cauchy(double spreads) {
    return Double.isNaN(spreads) ? MISFIT : Math.log1p(spreads * spreads);
  }

  /** The ratio of the distances covered, without the seconds that disagree grossly. */
  private double ratio(Motion[] logged) {
    double ratio = 1;
    for (double tolerance : new double[] {1, 0.3, 0.1}) {
      double seen = 1;
      double truth = 1;
      for (int i = 0; i < logged.length; i++) {
        double miss = video.get(i).speedMps() / ratio - logged[i].speedMps();
        double off = miss / tolerance / (logged[i].speedMps() + STEADY_MPS);
        double weight = 1 / ((1 + off * off) * (1 + off * off));
        if (!Double.isNaN(weight)) {
          seen += weight * video.get(i).speedMps();
          truth += weight * logged[i].speedMps();
        }
      }
      ratio = seen / truth;
    }
    return ratio;
  }

  private double[] speedMisses(Motion[] logged, double ratio) {
    return IntStream.range(0, logged.length)
        .mapToDouble(
            i ->
                (video.get(i).speedMps() / ratio - logged[i].speedMps())
                    / (logged[i].speedMps() + STEADY_MPS))
        .toArray();
  }

  /** Distances ahead scale with the focal length, and the bend of a chord with their square. */
  private double[] bendMisses(Motion[] logged, double ratio) {
    return IntStream.range(0, logged.length)
        .mapToDouble(i -> video.get(i).bendM() * ratio * ratio - logged[i].bendM())
        .toArray();
  }

  /** The median size of those that are known, or 0. */
  private static double median(double[] misses) {
    return quantile(misses, 0.5);
  }

  private static double quantile(double[] misses, double share) {
    List<Double> known = Arrays.stream(misses).filter(Double::isFinite).boxed().toList();
    return known.isEmpty() ? 0 : Quantiles.of(known, Math::abs, share);
  }

  private Motion[] loggedAt(double startS) {
    Motion[] logged = new Motion[video.size()];
    int found = Arrays.binarySearch(logTimesS, startS + video.get(0).timeS());
    int after = found < 0 ? -found - 1 : found;
    for (int i = 0; i < logged.length; i++) {
      double timeS = startS + video.get(i).timeS();
      while (after < logTimesS.length && logTimesS[after] <= timeS) {
        after++;
      }
      if (after == 0
          || after == logTimesS.length
          || logTimesS[after] - logTimesS[after - 1] > MAX_GAP_S) {
        logged[i] = new Motion(timeS, Double.NaN, Double.NaN);
      } else {
        Motion a = log.get(after - 1);
        Motion b = log.get(after);
        double share = (timeS - a.timeS()) / (b.timeS() - a.timeS());
        logged[i] =
            new Motion(
                timeS,
                a.speedMps() + share * (b.speedMps() - a.speedMps()),
                a.bendM() + share * (b.bendM() - a.bendM()));
      }
    }
    return logged;
  }
}
