package lineside.localization;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lineside.maps.DirectedTrack;
import lineside.maps.Route;
import org.jspecify.annotations.Nullable;

/**
 * Makes drivable routes of a log's visits. Where drifting fixes led the tracker astray, the visits
 * that are worth least are left out, and the gap is closed by the likeliest way.
 */
final class Legs {
  /** In seconds of sound fixes: what must be gained by believing in a reversal, or in a gap. */
  private static final double REVERSAL_S = 3;

  private static final double GAP_S = 30;
  private static final int MAX_LEFT_OUT = 40;
  private static final double MAX_SPEED_MPS = 100;
  private static final double SLACK_M = 300;

  /**
   * The best chain of visits that ends in one, and the tracks that lead to it from the one before.
   */
  private record Chain(
      Visit visit,
      @Nullable Chain before,
      Visit.Link link,
      List<DirectedTrack> way,
      double worthS) {}

  /** Visits in one direction of movement. */
  private static final class Run {
    final List<DirectedTrack> tracks = new ArrayList<>();
    final Instant from;
    final boolean joined;
    Instant to;
    boolean forward;
    int headingVotes;
    double lengthM;

    Run(Visit first, boolean joined, boolean forward) {
      this.from = first.from;
      this.to = first.to;
      this.joined = joined;
      this.forward = forward;
    }
  }

  private Legs() {}

  static List<Journey.Leg> of(List<Visit> visits, Ways ways) {
    List<Run> runs = runs(bestChain(visits, ways));
    // With no heading in the log, the cab is the end that leads for most of the way.
    boolean turned =
        runs.stream().mapToDouble(run -> run.forward ? run.lengthM : -run.lengthM).sum() < 0;
    List<Journey.Leg> legs = new ArrayList<>();
    for (Run run : runs) {
      boolean forward = run.headingVotes == 0 ? run.forward != turned : run.headingVotes > 0;
      turned = run.forward != forward;
      List<DirectedTrack> tracks = run.tracks;
      if (!forward) {
        tracks = new ArrayList<>(tracks.stream().map(DirectedTrack::reversed).toList());
        Collections.reverse(tracks);
      }
      Journey.Leg last = legs.isEmpty() ? null : legs.get(legs.size() - 1);
      var both =
          last != null && run.joined
              ? overlay(last.route().tracks(), tracks)
              : Optional.<List<DirectedTrack>>empty();
      if (last != null && both.isPresent()) {
        legs.set(
            legs.size() - 1,
            new Journey.Leg(last.from(), run.to, Route.over(ways.map, both.get()), last.joined()));
      } else {
        legs.add(new Journey.Leg(run.from, run.to, Route.over(ways.map, tracks), run.joined));
      }
    }
    return legs.stream()
        .map(
            leg ->
                new Journey.Leg(
                    leg.from(), leg.to(), leg.route().extendedToNextSwitch(), leg.joined()))
        .toList();
  }

  private static Chain bestChain(List<Visit> visits, Ways ways) {
    List<Chain> chains = new ArrayList<>();
    List<Reach> reaches = new ArrayList<>();
    Chain best = null;
    int lastBreak = 0;
    for (int j = 0; j < visits.size(); j++) {
      Visit visit = visits.get(j);
      Chain chain = new Chain(visit, null, Visit.Link.JUMPED, List.of(visit.track), visit.worthS);
      if (best != null) {
        chain =
            better(
                chain,
                new Chain(
                    visit,
                    best,
                    Visit.Link.JUMPED,
                    List.of(visit.track),
                    best.worthS() + visit.worthS - GAP_S));
      }
      lastBreak = visit.link == Visit.Link.RAN_ON ? lastBreak : j;
      for (int i = j - 1; i >= Math.max(0, j - MAX_LEFT_OUT); i--) {
        Chain before = chains.get(i);
        double worthS = before.worthS() + visit.worthS;
        if ((i == j - 1 || i < lastBreak) && worthS > chain.worthS()) {
          Optional<List<DirectedTrack>> way = way(visits.get(i), visit, reaches.get(i));
          if (way.isPresent()) {
            chain = new Chain(visit, before, Visit.Link.RAN_ON, way.get(), worthS);
          } else if (i == j - 1 && visit.link == Visit.Link.REVERSED) {
            chain =
                better(
                    chain,
                    new Chain(
                        visit,
                        before,
                        Visit.Link.REVERSED,
                        List.of(visit.track),
                        worthS - REVERSAL_S));
          }
        }
      }
      chains.add(chain);
      reaches.add(new Reach(ways, new Step(visit.track, 0, null), 1));
      best = best == null ? chain : better(best, chain);
    }
    if (best == null) {
      throw new IllegalStateException("a tracked log has a visit");
    }
    return best;
  }

  private static Chain better(Chain one, Chain other) {
    return other.worthS() > one.worthS() ? other : one;
  }

  /** The tracks after one visit up to another, if a train can run them in the time between. */
  private static Optional<List<DirectedTrack>> way(Visit from, Visit to, Reach reach) {
    if (from.track.equals(to.track)
        && to.enteredM > from.leftM - SLACK_M
        && to.link != Visit.Link.RAN_ON) {
      return Optional.of(List.of());
    }
    double limitM =
        from.leftM + SLACK_M + MAX_SPEED_MPS * Duration.between(from.to, to.from).toMillis() / 1000;
    for (Reach.Arrival arrival : reach.onto(to.track.track(), limitM)) {
      if (arrival.step().track.equals(to.track) && arrival.step().startM + to.enteredM <= limitM) {
        Deque<DirectedTrack> way = new ArrayDeque<>();
        for (Step step = arrival.step();
            step != null && step.cameFrom(-1) != null;
            step = step.cameFrom(-1)) {
          way.addFirst(step.track);
        }
        return Optional.of(List.copyOf(way));
      }
    }
    return from.track.equals(to.track) && to.enteredM > from.leftM - SLACK_M
        ? Optional.of(List.of())
        : Optional.empty();
  }

  private static List<Run> runs(Chain last) {
    Deque<Chain> chains = new ArrayDeque<>();
    for (Chain chain = last; chain != null; chain = chain.before()) {
      chains.addFirst(chain);
    }
    List<Run> runs = new ArrayList<>();
    for (Chain chain : chains) {
      Visit visit = chain.visit();
      if (chain.link() != Visit.Link.RAN_ON) {
        boolean reversed = chain.link() == Visit.Link.REVERSED;
        boolean forward = runs.isEmpty() || runs.get(runs.size() - 1).forward != reversed;
        runs.add(new Run(visit, reversed || runs.isEmpty(), forward));
      }
      Run run = runs.get(runs.size() - 1);
      run.tracks.addAll(chain.way());
      run.to = visit.to;
      run.headingVotes += visit.headingVotes;
      run.lengthM += visit.leftM - visit.enteredM;
    }
    return runs;
  }

  /** One route that holds both, if they share a track and part nowhere. */
  private static Optional<List<DirectedTrack>> overlay(
      List<DirectedTrack> one, List<DirectedTrack> other) {
    for (int shared = 0; shared < other.size(); shared++) {
      int at = one.lastIndexOf(other.get(shared));
      if (at >= 0) {
        int shift = at - shared;
        List<DirectedTrack> both = new ArrayList<>();
        for (int i = Math.min(0, shift); i < Math.max(one.size(), shift + other.size()); i++) {
          boolean inOne = i >= 0 && i < one.size();
          boolean inOther = i >= shift && i < shift + other.size();
          if (inOne && inOther && !one.get(i).equals(other.get(i - shift))) {
            return Optional.empty();
          }
          both.add(inOne ? one.get(i) : other.get(i - shift));
        }
        return Optional.of(both);
      }
    }
    return Optional.empty();
  }
}
