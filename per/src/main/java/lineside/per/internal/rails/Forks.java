package lineside.per.internal.rails;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.per.internal.camera.Pixel;

/**
 * Looks beside a trace for the other leg of a facing switch. The legs part so gently that a trace
 * slides onto either without noticing, and both are real track: only the map can say which is ours.
 */
final class Forks {
  private static final double[] RADII_M = {190, 300, 450, 700, 1100, 1700, 2600};

  /** Nearer than this the rails of the two legs merge, in widths of a rail's head. */
  private static final double MIN_HEADS = 1.5;

  private static final double MAX_ASIDE_M = 2.2;

  /** A rail that is cut at a slant looks wider. */
  private static final double WIDER = 1.2;

  /** A leg must show at this many stations with both its rails. */
  private static final int MIN_PAIRS = 3;

  private static final int SURE_PAIRS = 7;

  /** The share of a trace's score that a leg which could not be followed is given. */
  private static final double UNFOLLOWED = 0.7;

  /** The search is wide, so the faint lines that a trace accepts would pair up by chance. */
  private static final double MIN_STRENGTH = 2.2;

  /** Two lines, a gauge apart, so far to the right of the traced rails. */
  private record Pair(Station station, double rightM, double toleranceM) {}

  private Forks() {}

  /** The leg to the left and the leg to the right, where one shows. */
  static List<Trace> legs(Greys greys, Trace trace) {
    Geometry geometry = trace.fit().geometry();
    List<Pair> pairs = new ArrayList<>();
    for (Station station : Station.along(geometry)) {
      addPairs(greys, trace.shade(), station, pairs);
    }
    List<Trace> legs = new ArrayList<>();
    for (Side side : Side.values()) {
      List<Pair> leg = leg(pairs.stream().filter(pair -> pair.rightM() * side.sign() > 0).toList());
      if (leg.size() >= MIN_PAIRS) {
        Seed seed = seed(trace, leg);
        Optional<Trace> followed = Tracer.trace(greys, geometry.prior(), seed);
        followed.ifPresent(legs::add);
        if (leg.size() >= SURE_PAIRS && followed.filter(trace::contradicts).isEmpty()) {
          // The leg is there, though it cannot be followed from the train.
          Fit fit = Fit.of(geometry, seed.sightings());
          legs.add(new Trace(fit, seed.sightings(), trace.shade(), trace.score() * UNFOLLOWED));
        }
      }
    }
    return legs;
  }

  private static void addPairs(Greys greys, Shade shade, Station station, List<Pair> pairs) {
    Locus left = station.left();
    // The strip runs along a sleeper, so that it meets all four rails at one distance.
    double pxPerM = Math.sqrt(Vectors.dot(left.right(), left.right()));
    Pixel normal = new Pixel(left.right().x() / pxPerM, left.right().y() / pxPerM);
    double headPx = Strip.headPx(pxPerM);
    double apartPx = Vectors.dot(normal, Vectors.minus(station.right().pixel(), left.pixel()));
    // The other leg runs at an angle, so a long strip would smear it.
    Strip strip = new Strip(left.pixel(), normal, Math.max(1.5, headPx / 3), WIDER * headPx);
    double asidePx = MAX_ASIDE_M * pxPerM;
    List<Strip.Line> lines =
        strip.lines(greys, shade, -asidePx, apartPx + asidePx).stream()
            .filter(line -> line.strength() > MIN_STRENGTH)
            .toList();
    double tolerancePx = 0.5 * headPx + 0.05 * apartPx;
    for (Strip.Line first : lines) {
      double offsetPx = first.offsetPx();
      if (Math.abs(offsetPx) > MIN_HEADS * headPx
          && Math.abs(offsetPx) < asidePx
          && lines.stream()
              .anyMatch(second -> Math.abs(second.offsetPx() - offsetPx - apartPx) < tolerancePx)) {
        pairs.add(new Pair(station, offsetPx / pxPerM, 0.6 * headPx / pxPerM));
      }
    }
  }

  /** The most pairs that lie on one arc which leaves the trace, nearest first. */
  private static List<Pair> leg(List<Pair> pairs) {
    List<Pair> best = List.of();
    for (Pair through : pairs) {
      for (double radiusM : RADII_M) {
        double toeM =
            through.station().aheadM() - Math.sqrt(2 * radiusM * Math.abs(through.rightM()));
        List<Pair> on = new ArrayList<>();
        for (Pair pair : pairs) {
          double pastM = Math.max(0, pair.station().aheadM() - toeM);
          double asideM = pastM * pastM / (2 * radiusM);
          if (Math.abs(Math.abs(pair.rightM()) - asideM) < pair.toleranceM() + 0.08 * asideM) {
            on.add(pair);
          }
        }
        if (on.size() > best.size() && parts(on)) {
          best = on;
        }
      }
    }
    return best;
  }

  /** Rows of fastenings and a rail's shadow keep their distance; a leg does not. */
  private static boolean parts(List<Pair> leg) {
    Pair last = leg.get(leg.size() - 1);
    return Math.abs(last.rightM() - leg.get(0).rightM()) > 0.15 + 2 * last.toleranceM();
  }

  private static Seed seed(Trace trace, List<Pair> leg) {
    Pair first = leg.get(0);
    Pair last = leg.get(leg.size() - 1);
    // On an arc the root of the offset grows evenly from the toe.
    double root = Math.sqrt(Math.abs(first.rightM()));
    double perM =
        (Math.sqrt(Math.abs(last.rightM())) - root)
            / (last.station().aheadM() - first.station().aheadM());
    double toeM = first.station().aheadM() - root / perM;
    List<RailPixel> sightings = new ArrayList<>();
    trace.sightings().stream()
        .filter(shared -> shared.aheadM() < 0.8 * toeM)
        .forEach(sightings::add);
    for (Pair pair : leg) {
      for (Side side : Side.values()) {
        Locus rail = pair.station().rail(side);
        Pixel pixel = Vectors.plus(rail.pixel(), pair.rightM(), rail.right());
        double sigmaPx = pair.toleranceM() * Math.abs(Vectors.dot(rail.normal(), rail.right()));
        sightings.add(new RailPixel(pair.station().aheadM(), side, pixel, sigmaPx));
      }
    }
    return new Seed(sightings, trace.shade(), 0);
  }
}
