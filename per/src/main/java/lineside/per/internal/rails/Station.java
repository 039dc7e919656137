package lineside.per.internal.rails;

import java.util.ArrayList;
import java.util.List;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Pixel;

/**
 * A distance at which both rails are looked for.
 *
 * @param lengthPx the length of rail that it stands for
 */
record Station(double aheadM, Locus left, Locus right, double lengthPx) {
  private static final double NEAREST_M = 3;
  private static final double FURTHEST_M = 400;

  /** Stations lie evenly in the picture, whatever the state, so that scores can be compared. */
  private static final double PER_PICTURE_HEIGHT = 72;

  private static final double MIN_LENGTH_PX = 2.5;
  private static final double MAX_GROWTH = 0.12;

  /** Rails closer than this merge in a lens's blur. */
  private static final double MIN_APART_PX = 6;

  /** The stations from the bottom of the picture to where the rails can no longer be told apart. */
  static List<Station> along(Geometry geometry) {
    Lens lens = geometry.prior().lens();
    double limitM =
        Math.min(FURTHEST_M, geometry.prior().mappedAheadM() + CentreLine.OVERRUN_M / 2);
    double aheadM = NEAREST_M;
    while (aheadM < limitM && !lens.sees(geometry.viewpoint().project(geometry.centre(aheadM)))) {
      aheadM *= 1.05;
    }
    double evenPx = Math.min(lens.width(), lens.height()) / PER_PICTURE_HEIGHT;
    List<Station> stations = new ArrayList<>();
    while (aheadM < limitM) {
      Locus left = geometry.rail(aheadM, Side.LEFT);
      Locus right = geometry.rail(aheadM, Side.RIGHT);
      Pixel apart = Vectors.minus(right.pixel(), left.pixel());
      if (!(Vectors.dot(apart, left.normal()) > MIN_APART_PX) || left.depthM() < 1) {
        break;
      }
      double pxPerM = Math.sqrt(Vectors.dot(left.ahead(), left.ahead()));
      double lengthPx = Math.max(MIN_LENGTH_PX, Math.min(evenPx, MAX_GROWTH * aheadM * pxPerM));
      stations.add(new Station(aheadM, left, right, lengthPx));
      aheadM += Math.max(0.01 * aheadM, Math.min(lengthPx / pxPerM, 2 * MAX_GROWTH * aheadM));
    }
    return stations;
  }

  Locus rail(Side side) {
    return side == Side.LEFT ? left : right;
  }
}
