package lineside.maps.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import lineside.maps.DirectedTrack;
import lineside.maps.Move;
import lineside.maps.geometry.Plane;
import lineside.maps.site.Topology.JunctionKind;

/** Decides which moves a junction permits, from the headings of the tracks that leave it. */
final class Passages {
  /** Coarse drawing bends a plain joint; two legs of a switch are near 180° apart. */
  private static final double MAX_TURN_AT_JOINT_DEG = 90;

  private static final double MAX_TURN_AT_SWITCH_DEG = 50;

  /** Long enough that a misplaced vertex does not turn the heading. */
  private static final double BASE_M = 10;

  /** No real junction has more; a heap of copied lines would take very long. */
  private static final int MAX_TRACKS = 32;

  private record Pair(DirectedTrack a, DirectedTrack b) {
    double turnDeg() {
      return Math.abs(Plane.turnDeg(headingDeg(a) + 180, headingDeg(b)));
    }
  }

  private Passages() {}

  static void checkCount(String trackId, int tracksMeeting) {
    if (tracksMeeting > MAX_TRACKS) {
      throw new SiteFault(
          "track " + trackId,
          "more than " + MAX_TRACKS + " tracks meet at one point; remove the copies");
    }
  }

  /** The moves, both ways, between tracks that are each directed away from the junction. */
  static List<Move> among(List<DirectedTrack> leaving, JunctionKind kind) {
    double maxTurnDeg =
        leaving.size() == 2 && kind == JunctionKind.UNKNOWN
            ? MAX_TURN_AT_JOINT_DEG
            : MAX_TURN_AT_SWITCH_DEG;
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < leaving.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(new Pair(leaving.get(j), leaving.get(i)));
      }
    }
    pairs.removeIf(pair -> pair.turnDeg() > maxTurnDeg);
    List<Pair> straight = straightest(pairs);
    boolean crossing =
        kind == JunctionKind.CROSSING
            || (kind == JunctionKind.UNKNOWN && looksLikeCrossing(leaving, pairs, straight));
    return (crossing ? straight : pairs)
        .stream()
            .map(pair -> new Move(pair.a().reversed(), pair.b()))
            .flatMap(move -> Stream.of(move, move.reversed()))
            .toList();
  }

  /** Each track with one other, so that the lines cross and the turns are least. */
  private static List<Pair> straightest(List<Pair> pairs) {
    List<Pair> best =
        pairs.stream().min(Comparator.comparingDouble(Pair::turnDeg)).stream().toList();
    double least = Double.POSITIVE_INFINITY;
    for (Pair one : pairs) {
      for (Pair other : pairs) {
        // Squares, because in a curve both pairings turn by the same sum.
        double cost = Math.pow(one.turnDeg(), 2) + Math.pow(other.turnDeg(), 2);
        if (cost < least
            && Stream.of(one.a(), one.b(), other.a(), other.b()).distinct().count() == 4) {
          least = cost;
          best = List.of(one, other);
        }
      }
    }
    return best;
  }

  /** Four tracks, of which each has one clearly straight way on. */
  private static boolean looksLikeCrossing(
      List<DirectedTrack> leaving, List<Pair> pairs, List<Pair> straight) {
    double worstDeg = straight.stream().mapToDouble(Pair::turnDeg).max().orElse(0);
    return leaving.size() == 4
        && straight.size() == 2
        && pairs.stream().allMatch(it -> straight.contains(it) || it.turnDeg() > 2 * worstDeg);
  }

  private static double headingDeg(DirectedTrack leaving) {
    return new Plane(leaving.at(0).point()).bearingDeg(leaving.at(BASE_M).point());
  }
}
