package lineside.localization;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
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

  private static final double UNSEEN_REVERSAL_S = 20;
  private static final double GAP_S = 30;
  private static final int MAX_LEFT_OUT = 40;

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

  private final Deque<Chain> chains = new ArrayDeque<>();
  private final Ways ways;

  Legs(List<Visit> visits, Ways ways) {
    this.ways = ways;
    for (Chain chain = bestChain(visits, ways); chain != null; chain = chain.before()) {
      chains.addFirst(chain);
    }
  }

  /** The visits that were not left out. */
  List<Visit> kept() {
    return chains.stream().map(Chain::visit).toList();
  }

  List<Journey.Leg> list() {
    List<Run> runs = runs();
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
    Deque<Chain> recent = new ArrayDeque<>();
    Chain best = null;
    int sinceBreak = 0;
    for (Visit visit : visits) {
      double beforeGapS = best == null ? 0 : best.worthS() - GAP_S;
      var chain =
          new Chain(
              visit,
              beforeGapS > 0 ? best : null,
              Visit.Link.JUMPED,
              List.of(visit.track),
              Math.max(0, beforeGapS) + visit.worthS);
      sinceBreak = visit.link == Visit.Link.RAN_ON ? sinceBreak + 1 : 0;
      int back = 0;
      for (Chain before : recent) {
        if (back == 0 || back >= sinceBreak) {
          chain = better(chain, before, visit, back == 0 ? visit.link : Visit.Link.JUMPED, ways);
        }
        back++;
      }
      recent.addFirst(chain);
      if (recent.size() > MAX_LEFT_OUT) {
        recent.removeLast();
      }
      best = best == null || chain.worthS() > best.worthS() ? chain : best;
    }
    return Objects.requireNonNull(best, "a tracked log has a visit");
  }

  /** The chain that reaches a visit from this one before it, if that is drivable and worth more. */
  private static Chain better(Chain known, Chain before, Visit visit, Visit.Link link, Ways ways) {
    Visit from = before.visit();
    double worthS = before.worthS() + visit.worthS;
    if (worthS <= known.worthS()) {
      return known;
    }
    if (link != Visit.Link.REVERSED) {
      var way = way(from.track, from.leftM, from.to, visit, link == Visit.Link.RAN_ON, ways);
      if (way.isPresent()) {
        return new Chain(
            visit, before, Visit.Link.RAN_ON, way.get().subList(1, way.get().size()), worthS);
      }
    }
    double turnedS = worthS - (link == Visit.Link.REVERSED ? REVERSAL_S : UNSEEN_REVERSAL_S);
    if (turnedS <= known.worthS()) {
      return known;
    }
    return way(
            from.track.reversed(), from.track.lengthM() - from.leftM, from.to, visit, false, ways)
        .or(() -> Optional.of(List.of(visit.track)).filter(way -> link == Visit.Link.REVERSED))
        .map(way -> new Chain(visit, before, Visit.Link.REVERSED, way, turnedS))
        .orElse(known);
  }

  /**
   * The tracks from a place up to a visit, if a train can run them in the time between.
   *
   * @param leaves whether the train is known to leave the track, as on a ring
   */
  private static Optional<List<DirectedTrack>> way(
      DirectedTrack from, double fromM, Instant time, Visit to, boolean leaves, Ways ways) {
    if (!leaves && from.equals(to.track) && to.enteredM > fromM - SLACK_M) {
      return Optional.of(List.of(from));
    }
    double limitM =
        fromM
            + SLACK_M
            + Hypothesis.MAX_SPEED_MPS * Duration.between(time, to.from).toMillis() / 1000;
    for (Reach.Arrival arrival :
        new Reach(ways, new Step(from, 0, null), 1).onto(to.track.track(), limitM)) {
      if (arrival.step().track.equals(to.track) && arrival.step().startM + to.enteredM <= limitM) {
        Deque<DirectedTrack> way = new ArrayDeque<>();
        for (Step step = arrival.step(); step != null; step = step.cameFrom(-1)) {
          way.addFirst(step.track);
        }
        return Optional.of(List.copyOf(way));
      }
    }
    return from.equals(to.track) && leaves ? Optional.of(List.of(from)) : Optional.empty();
  }

  private List<Run> runs() {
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
