package lineside.per.internal.association;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import lineside.per.internal.lamps.SeenLamp;
import lineside.signalling.internal.frame.Lamp;
import lineside.signalling.internal.frame.LampColour;

/**
 * Tries every one-to-one assignment of lights to the target's frames and their neighbours. Any
 * frame may get no light, as it may be dark or hidden. A cost is -2 ln of a likelihood.
 */
public final class Association {
  /** The target takes a light up to 3.7 standard deviations off; a neighbour up to 5.5. */
  private static final double TARGET_GATE = 14;

  private static final double NEIGHBOUR_GATE = 30;

  /**
   * What it is worth that a frame is lit, and that one more light fits its pattern. The second is
   * the larger, or an indicator would take the small lamp beside it for its own digit.
   */
  private static final double LIT_REWARD = 15;

  private static final double FURTHER_LIGHT_REWARD = 18;

  /** An assignment within this of the best is nearly as good. */
  private static final double NEARLY = 2;

  private static final int MAX_LIGHTS = 40;
  private static final int MAX_ASSIGNMENTS = 20_000;

  private static final Claim NONE = new Claim(0, Map.of(), Claim.NO_SHIFT, 0, 0);

  /** The claims of the target's frames, and what neighbours took. */
  private record Assignment(List<Claim> own, long neighbours, Belief belief, double cost) {}

  private final int ownFrames;
  private final List<List<Claim>> claims = new ArrayList<>();
  private final List<Assignment> assignments = new ArrayList<>();
  private double referenceSpread;

  private Association(int ownFrames) {
    this.ownFrames = ownFrames;
  }

  /**
   * A match for each target frame; nothing if there are too many lights to try them all.
   *
   * @param patterns for each target frame, the sets of lamps that it can have lit
   */
  public static Optional<List<Match>> of(
      List<ExpectedFrame> target,
      List<List<Set<Lamp>>> patterns,
      List<ExpectedFrame> neighbours,
      List<SeenLamp> lights) {
    if (lights.size() > MAX_LIGHTS) {
      return Optional.empty();
    }
    var search = new Association(target.size());
    List<ExpectedFrame> frames = new ArrayList<>(target);
    long wanted = 0;
    for (int i = 0; i < target.size(); i++) {
      ExpectedFrame frame = target.get(i);
      List<Claim> possible =
          patterns.get(i).isEmpty()
              ? Claim.ofIndicator(frame, lights)
              : Claim.ofTarget(frame, patterns.get(i), lights);
      search.claims.add(gated(frame, possible, TARGET_GATE));
      wanted |= union(search.claims.get(i));
    }
    // A neighbour that can have none of the target's lights changes no lead.
    for (ExpectedFrame neighbour : neighbours) {
      List<Claim> all = new ArrayList<>(Claim.ofNeighbour(neighbour, lights));
      for (int i = 0; i < target.size(); i++) {
        for (Claim claim : search.claims.get(i)) {
          if (Long.bitCount(claim.lights()) > 1) {
            all.add(claim.movedTo(neighbour, target.get(i)));
          }
        }
      }
      List<Claim> possible = gated(neighbour, all, NEIGHBOUR_GATE);
      if ((union(possible) & wanted) != 0) {
        frames.add(neighbour);
        search.claims.add(possible);
      }
    }
    Belief prior = Belief.prior(frames, target.size());
    search.referenceSpread = prior.logSpread(0, NONE);
    search.extend(0, new Assignment(List.of(), 0, prior, 0));
    return search.assignments.size() > MAX_ASSIGNMENTS
        ? Optional.empty()
        : Optional.of(search.matches());
  }

  private static List<Claim> gated(ExpectedFrame frame, List<Claim> claims, double gate) {
    Belief alone = Belief.prior(List.of(frame), 1);
    return claims.stream().filter(claim -> alone.chiSquared(0, claim) <= gate).toList();
  }

  private static long union(List<Claim> claims) {
    return claims.stream().mapToLong(Claim::lights).reduce(0, (a, b) -> a | b);
  }

  private void extend(int frame, Assignment sofar) {
    if (frame == claims.size()) {
      assignments.add(sofar);
      return;
    }
    extend(frame + 1, with(sofar, frame, NONE, sofar.belief(), 0));
    long taken = union(sofar.own()) | sofar.neighbours();
    for (Claim claim : claims.get(frame)) {
      double chiSquared = sofar.belief().chiSquared(frame, claim);
      if ((claim.lights() & taken) == 0
          && chiSquared <= NEIGHBOUR_GATE
          && assignments.size() <= MAX_ASSIGNMENTS) {
        double cost =
            chiSquared
                + (sofar.belief().logSpread(frame, claim) - referenceSpread)
                - LIT_REWARD
                - FURTHER_LIGHT_REWARD * (Long.bitCount(claim.lights()) - 1);
        extend(frame + 1, with(sofar, frame, claim, sofar.belief().given(frame, claim), cost));
      }
    }
  }

  private Assignment with(Assignment sofar, int frame, Claim claim, Belief belief, double cost) {
    if (frame >= ownFrames) {
      return new Assignment(
          sofar.own(), sofar.neighbours() | claim.lights(), belief, sofar.cost() + cost);
    }
    List<Claim> own = new ArrayList<>(sofar.own());
    own.add(claim);
    return new Assignment(own, 0, belief, sofar.cost() + cost);
  }

  private List<Match> matches() {
    assignments.sort(Comparator.comparingDouble(Assignment::cost));
    Assignment best = assignments.get(0);
    List<Match> matches = new ArrayList<>();
    for (int i = 0; i < ownFrames; i++) {
      int frame = i;
      Claim claim = best.own().get(frame);
      long redsNotNeighbours = ~best.neighbours();
      matches.add(
          new Match(
              claim.lamps(),
              best.belief().shift(frame),
              lead(other -> (other.neighbours() & claim.lights()) != 0),
              lead(other -> differs(other.own().get(frame), claim)),
              claim.lights() == 0 && (union(claims.get(frame)) & best.neighbours()) != 0,
              claim.lights() != 0
                  && lead(other -> hasRed(other.own().get(frame), redsNotNeighbours)) <= NEARLY));
    }
    return matches;
  }

  /** Leaving out some of the best claim's lamps is no rival reading; it only explains less. */
  private static boolean differs(Claim other, Claim best) {
    if (best.lamps().entrySet().containsAll(other.lamps().entrySet())) {
      return false;
    }
    // The same lamps, with some of the same lights, are the same reading.
    if (other.lamps().keySet().equals(best.lamps().keySet())
        && (other.lights() & best.lights()) != 0) {
      return false;
    }
    return (other.lights() & ~best.lights()) != 0 || other.lights() == best.lights();
  }

  private static boolean hasRed(Claim claim, long allowed) {
    return (claim.lights() & ~allowed) == 0
        && claim.lamps().keySet().stream().anyMatch(lamp -> lamp.colour() == LampColour.RED);
  }

  private double lead(Predicate<Assignment> rival) {
    return assignments.stream()
        .filter(rival)
        .findFirst()
        .map(other -> other.cost() - assignments.get(0).cost())
        .orElse(Double.POSITIVE_INFINITY);
  }
}
