package lineside.localization;

import java.util.ArrayDeque;
import java.util.Deque;
import lineside.maps.geometry.Plane;
import lineside.signalling.geo.GeoPoint;

/**
 * Measures how much a receiver's positions scatter, whatever it claims. A train's path over a few
 * seconds is a parabola in time, so the third difference of four fixes is noise alone.
 */
final class NoiseGauge {
  private static final int POINTS = 4;
  private static final double MAX_SPAN_S = 6.5;
  private static final int MEMORY = 25;
  private static final double MIN_FAST_M = 0.15;
  private static final double MIN_SLOW_SHARE = 0.6;

  /** A fix that claims to be worse than this is of no use, and soon counts as wild. */
  private static final double MAX_ERROR_M = 100;

  /** A scatter this many times the usual variance is a wild fix, unless it goes on. */
  private static final double MAX_RATIO = 9;

  /** Two wild fixes in a row of four spoil this many differences. */
  private static final int MAX_EXCESSES = 2 * POINTS;

  private record Seen(double timeS, GeoPoint point) {}

  private final Deque<Seen> recent = new ArrayDeque<>();
  private double variance;
  private double claimedM;
  private int samples;
  private int excesses;

  /** The error of the next fix, judged by its claim and the fixes before it. */
  FixError next(double timeS, GeoPoint point, Fix fix) {
    // An estimate is smooth whatever its error, and shows nothing of the receiver's noise.
    if (fix.quality() == FixQuality.ESTIMATED) {
      return new FixError(Math.min(MAX_ERROR_M, fix.errorM()), MIN_FAST_M);
    }
    double errorM = Math.max(MIN_FAST_M, Math.min(MAX_ERROR_M, fix.errorM()));
    if (errorM > 2 * claimedM || errorM < claimedM / 2) {
      // Another kind of solution: what was learnt of the last one no longer holds.
      claimedM = errorM;
      variance = Math.pow(Math.max(MIN_FAST_M, 0.7 * errorM), 2);
      samples = 2;
      recent.clear();
    }
    double fastM = Math.max(Math.sqrt(variance), Math.max(MIN_FAST_M, 0.15 * errorM));
    recent.addLast(new Seen(timeS, point));
    if (recent.size() > POINTS) {
      recent.removeFirst();
    }
    if (recent.size() == POINTS && timeS - recent.getFirst().timeS() <= MAX_SPAN_S) {
      double scatter = scatter(point);
      double limit = MAX_RATIO * fastM * fastM;
      excesses = scatter > limit ? excesses + 1 : Math.max(0, Math.min(excesses, MAX_EXCESSES) - 2);
      if (scatter <= limit || excesses > MAX_EXCESSES) {
        samples = Math.min(MEMORY, samples + 1);
        variance += (Math.min(scatter, limit) - variance) / samples;
      }
    }
    // The claim is of the whole error, so what is measured to be fast is not slow as well.
    double slowM = Math.sqrt(Math.max(0, errorM * errorM - fastM * fastM * samples / MEMORY));
    return new FixError(Math.max(slowM, MIN_SLOW_SHARE * Math.max(errorM, fastM)), fastM);
  }

  private double scatter(GeoPoint origin) {
    var plane = new Plane(origin);
    double east = 0;
    double north = 0;
    double gain = 0;
    for (Seen seen : recent) {
      double weight = 1;
      for (Seen other : recent) {
        weight /= other.timeS() == seen.timeS() ? 1 : seen.timeS() - other.timeS();
      }
      east += weight * plane.eastM(seen.point());
      north += weight * plane.northM(seen.point());
      gain += weight * weight;
    }
    return (east * east + north * north) / (2 * gain);
  }
}
