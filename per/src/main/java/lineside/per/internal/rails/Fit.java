package lineside.per.internal.rails;

import java.util.List;
import lineside.per.internal.camera.Pixel;

/** The state that best explains some sightings, given the prior, and its covariance. */
@SuppressWarnings("ArrayRecordComponent") // A matrix, never changed or compared.
record Fit(Geometry geometry, double[][] covariance) {
  private static final int MAX_ROUNDS = 6;

  /** A step this small, in standard deviations, leaves nothing for another round. */
  private static final double SETTLED = 0.25;

  /** The fit to no sightings. */
  static Fit of(Prior prior) {
    return new Fit(Geometry.expected(prior), Vectors.identity(Unknown.STATE_SIZE));
  }

  /** Gauss-Newton from a first guess, taking one sighting at a time as a Kalman filter does. */
  static Fit of(Geometry guess, List<RailPixel> sightings) {
    Geometry at = guess;
    for (int round = 1; ; round++) {
      double[] state = new double[Unknown.STATE_SIZE];
      double[][] covariance = Vectors.identity(state.length);
      for (RailPixel sighting : sightings) {
        Locus locus = at.rail(sighting.aheadM(), sighting.side());
        Pixel normal = locus.normal();
        double[] row = locus.along(normal);
        double missPx =
            Vectors.dot(normal, Vectors.minus(sighting.pixel(), locus.pixel()))
                - Vectors.dot(row, state)
                + Vectors.dot(row, at.state());
        double[] gain = Vectors.times(covariance, row);
        double variance = Vectors.dot(row, gain) + sighting.sigmaPx() * sighting.sigmaPx();
        Vectors.add(state, missPx / variance, gain);
        Vectors.addOuter(covariance, -1 / variance, gain);
      }
      double[] step = Vectors.plus(state, -1, at.state());
      at = new Geometry(at.prior(), state);
      if (round == MAX_ROUNDS || Vectors.dot(step, step) < SETTLED * SETTLED) {
        return new Fit(at, covariance);
      }
    }
  }

  /** This, with a further error of one unknown, in that one's own unit. */
  Fit loosened(Unknown unknown, double sigma) {
    double[][] wider = Vectors.copy(covariance);
    wider[unknown.index()][unknown.index()] += Math.pow(sigma / geometry.prior().sigma(unknown), 2);
    return new Fit(geometry, wider);
  }

  /** The sum of the squared errors that this fit blames on camera, pose and map. */
  double strain() {
    return Vectors.dot(geometry.state(), geometry.state());
  }
}
