package lineside.localization;

import java.util.Arrays;
import lineside.maps.Track;
import lineside.maps.TrackProperties;

/**
 * How far the fixes lie beside one way through the network, as an immutable filter. An offset that
 * stays the same is weak evidence however long it lasts, since map and receiver can both be off; an
 * offset that changes as a switch's leg does is strong evidence.
 */
final class Sideways {
  private static final int CONSTANT = 0;
  private static final int MAP = 1;
  private static final int RECEIVER = 2;
  private static final double[] SUM = {1, 1, 1};

  /** Receivers are often better than they claim: one filter for each share of the claim. */
  private static final double[] SHARES = {0.25, 0.5, 1};

  private static final double MIN_SHARE_WEIGHT = 1e-3;
  private static final double CONSTANT_SHARE = 0.45;
  private static final double CONSTANT_LASTS_M = 30_000;
  private static final double MAP_LASTS_M = 400;
  private static final double RECEIVER_LASTS_S = 60;

  /** Cant leans a roof antenna out by up to half a metre, so no map seems better than this. */
  private static final double MIN_MAP_M = 0.5;

  /** An infrastructure manager's own network has been seen to lie 1 to 3 m from RTK fixes. */
  private static final double UNSTATED_MAP_M = 1;

  private static final double GATE_SIGMAS = 4;

  private final Gaussian[] filters;
  private final double[] weights;
  private final double timeS;
  private final double distanceM;
  private final double slowM;

  /** A filter after a measurement, with the logarithm of that measurement's density. */
  record Updated(Sideways sideways, double logDensity) {}

  private Sideways(
      Gaussian[] filters, double[] weights, double timeS, double distanceM, double slowM) {
    this.filters = filters;
    this.weights = weights;
    this.timeS = timeS;
    this.distanceM = distanceM;
    this.slowM = slowM;
  }

  /** Before any fix. */
  static Sideways unknown() {
    Gaussian[] filters = new Gaussian[SHARES.length];
    Arrays.fill(filters, new Gaussian(1, 1, 1));
    double[] weights = new double[SHARES.length];
    Arrays.fill(weights, 1.0 / SHARES.length);
    return new Sideways(filters, weights, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 1);
  }

  /** The standard deviation of a mapped track's place, which its accuracy bounds. */
  static double mapErrorM(Track track) {
    boolean assumed = track.properties().assumed().contains(TrackProperties.Assumed.ACCURACY);
    return Math.max(assumed ? UNSTATED_MAP_M : MIN_MAP_M, track.properties().accuracyM() / 2);
  }

  /** Whether a sound fix can lie that far from the track, however slowly it got there. */
  static boolean allows(double rightM, FixError error, Track track) {
    return Math.abs(rightM) <= GATE_SIGMAS * Math.hypot(error.totalM(), mapErrorM(track));
  }

  /** With a fix that far right of the axis, at this time and distance. */
  Updated with(double rightM, FixError error, Track track, double nowS, double atM) {
    double runM = Math.abs(atM - distanceM);
    double mapM = mapErrorM(track);
    double sameCause = Math.min(slowM, error.slowM()) / Math.max(slowM, error.slowM());
    Gaussian[] next = new Gaussian[SHARES.length];
    double[] shares = new double[SHARES.length];
    double density = Double.MIN_NORMAL;
    for (int i = 0; i < next.length; i++) {
      next[i] = filters[i].copy();
      next[i].relax(
          CONSTANT,
          Math.exp(-runM / CONSTANT_LASTS_M) * (sameCause < 0.5 ? 0.9 : 1),
          Math.hypot(0.8 * mapM, CONSTANT_SHARE * error.slowM()));
      next[i].relax(MAP, Math.exp(-runM / MAP_LASTS_M), 0.7 * mapM);
      next[i].relax(
          RECEIVER,
          Math.exp((timeS - nowS) / RECEIVER_LASTS_S) * sameCause,
          SHARES[i] * error.slowM());
      var surprise = next[i].update(rightM, error.fastM() * error.fastM(), SUM);
      shares[i] = weights[i] * Math.exp(surprise.logDensity());
      density += shares[i];
    }
    for (int i = 0; i < shares.length; i++) {
      shares[i] = Math.max(MIN_SHARE_WEIGHT, shares[i] / density);
    }
    return new Updated(new Sideways(next, shares, nowS, atM, error.slowM()), Math.log(density));
  }
}
