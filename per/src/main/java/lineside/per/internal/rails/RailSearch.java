package lineside.per.internal.rails;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lineside.per.internal.camera.Pixel;

/**
 * Searches all that the prior allows for the own rails. Line pieces in rows of the {@link CabPlane}
 * vote for a shift of the expected rails and for a change of each one's slope.
 */
final class RailSearch {
  private static final int MAX_SEEDS_PER_SHADE = 3;
  private static final int ROWS = 36;
  private static final int PIECES_PER_ROW = 8;
  private static final int REACH = 3;
  private static final double SIGMAS = 3;
  private static final double MIN_RANGE = Math.toRadians(2.5);
  private static final double MAX_RANGE = Math.toRadians(25);
  private static final double SLOPE_STEP = 0.025;

  /** Rows nearer the horizon than this share of the ground depend too much on the map. */
  private static final double NEAR_HORIZON = 0.15;

  /** Each rail needs about five clear pieces. */
  private static final double MIN_VOTES = 12;

  private record Piece(double u, double v, Side side, Shade shade, double votes) {}

  private record Candidate(
      Shade shade, double du, double dv, double leftSlope, double rightSlope, double votes) {
    double slope(Side side) {
      return side == Side.LEFT ? leftSlope : rightSlope;
    }
  }

  private final Prior prior;
  private final CabPlane plane;
  private final double bottomV;
  private final double groundV;
  private final double rowV;
  private final double binU;
  private final double rangeU;
  private final double rangeV;
  private final int bins;
  private final int slopes;
  private final int spread;

  private RailSearch(Prior prior) {
    this.prior = prior;
    plane = new CabPlane(Geometry.expected(prior));
    bottomV = plane.bottomV();
    groundV = Math.max(bottomV, 0.3 * prior.lens().height() / prior.lens().fy());
    rowV = groundV / ROWS;
    binU = rowV / 2;
    double mapSlope = Math.sqrt(Vectors.dot(prior.sidewaysModes(20), prior.sidewaysModes(20))) / 20;
    rangeU = range(Math.hypot(prior.sigma(Unknown.YAW), mapSlope), 0.5 * prior.lens().width());
    rangeV = range(prior.sigma(Unknown.PITCH), 0.5 * prior.lens().height());
    bins = 2 * (int) Math.ceil(rangeU / binU) + 1;
    double heightM = prior.mount().heightM();
    double slope = Math.hypot(prior.sigma(Unknown.RIGHT) / heightM, prior.sigma(Unknown.ROLL));
    double opening = prior.track().railSpacingM() * prior.sigma(Unknown.HEIGHT) / heightM / heightM;
    spread = (int) Math.ceil(SIGMAS * opening / SLOPE_STEP);
    slopes = 2 * ((int) Math.ceil(SIGMAS * slope / SLOPE_STEP) + spread / 2) + 1;
  }

  private double range(double sigma, double halfPicturePx) {
    double most = Math.min(MAX_RANGE, 2 * halfPicturePx / prior.lens().fx());
    return Math.min(most, Math.max(MIN_RANGE, SIGMAS * sigma));
  }

  /** The likeliest places of the rails, best first. */
  static List<Seed> seeds(Greys greys, Prior prior) {
    RailSearch search = new RailSearch(prior);
    List<Piece> pieces = search.pieces(greys);
    List<Candidate> candidates = new ArrayList<>();
    for (Shade shade : Shade.values()) {
      List<Piece> own = pieces.stream().filter(piece -> piece.shade() == shade).toList();
      for (double dv = -search.rangeV; dv <= search.rangeV; dv += search.rowV) {
        search.vote(own, shade, dv, candidates);
      }
    }
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.votes()));
    List<Candidate> distinct = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (candidate.votes() < 0.45 * candidates.get(0).votes()) {
        break;
      }
      if (distinct.stream().filter(kept -> kept.shade() == candidate.shade()).count()
              < MAX_SEEDS_PER_SHADE
          && distinct.stream().noneMatch(kept -> search.alike(kept, candidate))) {
        distinct.add(candidate);
      }
    }
    return distinct.stream().map(search::seed).toList();
  }

  private List<Piece> pieces(Greys greys) {
    List<Piece> pieces = new ArrayList<>();
    for (double v = bottomV - rowV / 2; v > NEAR_HORIZON * groundV - rangeV; v -= rowV) {
      for (Side side : Side.values()) {
        readRow(greys, v, side, pieces);
      }
    }
    return pieces;
  }

  private void readRow(Greys greys, double v, Side side, List<Piece> pieces) {
    double belowV = Math.max(v, 0.3 * groundV);
    double railU = plane.railU(side, belowV);
    double slope = (plane.railU(side, belowV + rowV) - railU) / rowV;
    double headU = TrackAhead.RAIL_HEAD_M * belowV / prior.mount().heightM();
    double stepU = Math.max(headU, 2 / prior.lens().fx()) / 3;
    double halfU = rangeU + Math.abs(slope) * rangeV + SLOPE_STEP * slopes / 2 * belowV + 8 * stepU;
    Pixel down = Vectors.minus(plane.pixel(railU + slope * rowV, v + rowV), plane.pixel(railU, v));
    Pixel along = new Pixel(down.x() / (2 * REACH + 1), down.y() / (2 * REACH + 1));
    double firstU = railU - halfU;
    while (firstU < railU + halfU && !Profile.fits(greys, plane.pixel(firstU, v), along, REACH)) {
      firstU += 4 * stepU;
    }
    int count = Math.max(0, (int) ((railU + halfU - firstU) / stepU));
    Profile profile = new Profile(count);
    for (int i = 0; i < count; i++) {
      Pixel pixel = plane.pixel(firstU + i * stepU, v);
      if (!Profile.fits(greys, pixel, along, REACH)) {
        break;
      }
      profile.add(greys, pixel, along, REACH);
    }
    for (Shade shade : Shade.values()) {
      List<Profile.Ridge> ridges = new ArrayList<>(profile.ridges(1, shade));
      ridges.sort(Comparator.comparingDouble(ridge -> -ridge.strength()));
      for (Profile.Ridge ridge : ridges.subList(0, Math.min(PIECES_PER_ROW, ridges.size()))) {
        double votes = Math.min(ridge.strength(), 5) - 1;
        pieces.add(new Piece(firstU + ridge.at() * stepU, v, side, shade, votes));
      }
    }
  }

  /** Adds the pairs that stand out when the horizon lies at one height. */
  private void vote(List<Piece> pieces, Shade shade, double dv, List<Candidate> candidates) {
    float[][] left = new float[bins + 4][slopes];
    float[][] right = new float[bins + 4][slopes];
    for (Piece piece : pieces) {
      double belowV = piece.v() - dv;
      if (belowV < NEAR_HORIZON * groundV) {
        continue;
      }
      float[][] votes = piece.side() == Side.LEFT ? left : right;
      double centre = (piece.u() - plane.railU(piece.side(), belowV)) / binU + (bins + 3) / 2.0;
      double perSlope = SLOPE_STEP * belowV / binU;
      for (int slope = 0; slope < slopes; slope++) {
        double place = centre - (slope - (slopes - 1) / 2.0) * perSlope;
        if (place >= 1 && place < bins + 2) {
          int bin = (int) (place + 0.5);
          double off = place - bin;
          votes[bin - 1][slope] += (float) (piece.votes() * (0.5 - off) * 0.7);
          votes[bin][slope] += (float) piece.votes();
          votes[bin + 1][slope] += (float) (piece.votes() * (0.5 + off) * 0.7);
        }
      }
    }
    for (int bin = 2; bin < bins + 2; bin++) {
      pair(left[bin], right[bin], shade, (bin - (bins + 3) / 2.0) * binU, dv, candidates);
    }
  }

  private void pair(
      float[] left, float[] right, Shade shade, double du, double dv, List<Candidate> candidates) {
    double most = 0;
    int[] best = {0, 0};
    for (int l = 0; l < slopes; l++) {
      int end = left[l] < MIN_VOTES ? 0 : Math.min(slopes, l + spread + 1);
      for (int r = Math.max(0, l - spread); r < end; r++) {
        if (right[r] >= MIN_VOTES && left[l] * right[r] > most) {
          most = left[l] * right[r];
          best = new int[] {l, r};
        }
      }
    }
    if (most > 0) {
      double[] slope = Arrays.stream(best).mapToDouble(i -> i - (slopes - 1) / 2.0).toArray();
      candidates.add(
          new Candidate(
              shade, du, dv, slope[0] * SLOPE_STEP, slope[1] * SLOPE_STEP, Math.sqrt(most)));
    }
  }

  private double railU(Candidate candidate, Side side, double v) {
    double belowV = v - candidate.dv();
    return plane.railU(side, belowV) + candidate.du() + candidate.slope(side) * belowV;
  }

  /** Whether two candidates share both rails where the picture shows them best. */
  private boolean alike(Candidate a, Candidate b) {
    double v = (a.dv() + bottomV) / 2;
    return a.shade() == b.shade()
        && Arrays.stream(Side.values())
            .allMatch(side -> Math.abs(railU(a, side, v) - railU(b, side, v)) < 3 * binU);
  }

  private Seed seed(Candidate candidate) {
    List<RailPixel> sightings = new ArrayList<>();
    for (double share : new double[] {0.85, 0.55, 0.3}) {
      double belowV = share * Math.max(bottomV - candidate.dv(), 0.3 * groundV);
      double v = candidate.dv() + belowV;
      for (Side side : Side.values()) {
        sightings.add(
            new RailPixel(
                prior.mount().heightM() / belowV,
                side,
                plane.pixel(railU(candidate, side, v), v),
                binU * prior.lens().fx()));
      }
    }
    return new Seed(sightings, candidate.shade(), 0);
  }
}
