package lineside.per.internal.rails;

import java.util.ArrayList;
import java.util.List;

/**
 * Where to start looking for the rails.
 *
 * @param shake how far the whole picture may have turned since, in radians
 */
record Seed(List<RailPixel> sightings, Shade shade, double shake) {
  /** The rails of a fit, as the start for a later picture. */
  static Seed of(Geometry geometry, double fromM, double toM, Shade shade) {
    List<RailPixel> sightings = new ArrayList<>();
    double farM = Math.min(toM, 5 * fromM);
    for (double aheadM : new double[] {fromM, Math.sqrt(fromM * farM), farM}) {
      for (Side side : Side.values()) {
        Locus locus = geometry.rail(aheadM, side);
        double sigmaPx = 1 + 0.025 * Math.abs(Vectors.dot(locus.normal(), locus.right()));
        sightings.add(new RailPixel(aheadM, side, locus.pixel(), sigmaPx));
      }
    }
    return new Seed(sightings, shade, 0);
  }

  /** The same place after some time, in which the vehicle has pitched and swayed. */
  Seed after(double elapsedS) {
    return new Seed(sightings, shade, Math.toRadians(0.1 + 0.6 * Math.sqrt(elapsedS)));
  }
}
