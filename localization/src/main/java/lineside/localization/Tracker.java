package lineside.localization;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import lineside.localization.Generation.Member;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;
import lineside.signalling.geo.GeoPoint;
import org.jspecify.annotations.Nullable;

/**
 * Follows the antenna through the network with several hypotheses at once. Each moves only as a
 * train can. One that jumps is started only while the best fails to explain the fixes, and has to
 * do so much better, for several seconds, before it leads.
 */
final class Tracker {
  static final double JUMP_COST = 60;

  /** Faster fixes add nothing but work. */
  private static final double MIN_INTERVAL_S = 0.19;

  private static final double MAX_LAG_S = 2;
  private static final double AGAINST_HEADING_COST = 12;
  private static final double CRAWL_MPS = 1;

  /** A jump this near, by rail, keeps the count of distance. */
  private static final double NEAR_JUMP_M = 2000;

  private final Ways ways;
  private final boolean withLineage;
  private final NoiseGauge noise = new NoiseGauge();
  private final Repeats repeats = new Repeats();
  private final Wheel wheel = new Wheel();
  private List<Member> members = List.of();
  private double timeS = Double.NEGATIVE_INFINITY;
  private @Nullable PreparedFix last;
  private boolean counting;
  private int origins;

  Tracker(Ways ways, boolean withLineage) {
    this.ways = ways;
    this.withLineage = withLineage;
  }

  /** The hypotheses at {@link #timeS}, the likeliest first; none until a fix lay near a track. */
  List<Member> members() {
    return members;
  }

  double timeS() {
    return timeS;
  }

  /** Takes a fix, unless it is stale, or comes too soon after the last or too late. */
  Optional<PreparedFix> add(double fixS, Fix fix) {
    if (repeats.isStale(fixS, fix, leastSpeedMps())
        || (last != null && fixS - last.timeS() < MIN_INTERVAL_S)
        || fixS < timeS - MAX_LAG_S) {
      return Optional.empty();
    }
    moveOnTo(fixS);
    boolean absurd = !(fix.speedMps().orElse(0) <= Hypothesis.MAX_SPEED_MPS);
    PreparedFix seen = observe(fixS, absurd ? fix.withSpeed(OptionalDouble.empty()) : fix);
    last = seen;
    var next = new Generation();
    if (members.isEmpty()) {
      start(seen, next);
    } else {
      List<Hypothesis> accounts = new ArrayList<>();
      for (Member member : withReversals(seen)) {
        accounts.clear();
        member.hypothesis().explain(seen, ways, accounts);
        accounts.forEach(account -> next.add(account, member.lineage(), false));
      }
      if (members.get(0).hypothesis().credit().trust() != Trust.SOUND) {
        jump(seen, next);
      }
    }
    members = next.survivors(seen, withLineage);
    members.forEach(member -> member.hypothesis().place().step.forgetDistantPast());
    return Optional.of(seen);
  }

  void add(OdometerSample sample) {
    if (!wheel.wants(sample) || sample.timeS() < timeS - MAX_LAG_S) {
      return;
    }
    moveOnTo(sample.timeS());
    Optional<Wheel.Turn> taken = wheel.take(sample);
    if (taken.isEmpty() || !counting) {
      change(it -> it.with(it.motion().withCountStarted(), 0));
      counting = !members.isEmpty();
      return;
    }
    Wheel.Turn turn = taken.get();
    double say = Math.min(1, turn.intervalS());
    change(
        it ->
            (turn.turned() ? it.reversed(0) : it)
                .withOdometer(turn.countedM(), turn.speedMps(), say));
  }

  /** Gives every hypothesis a speed along its axis that is known from elsewhere. */
  void assumeSpeed(double speedMps, double deviationMps) {
    change(it -> it.with(it.motion().withSpeed(speedMps, deviationMps).motion(), 0));
  }

  private double leastSpeedMps() {
    if (members.isEmpty()) {
      return 0;
    }
    Motion motion = members.get(0).hypothesis().motion();
    return Math.abs(motion.speedMps()) - 3 * motion.speedDeviationMps();
  }

  private void moveOnTo(double nowS) {
    if (nowS > timeS) {
      double seconds = nowS - timeS;
      change(it -> it.with(it.motion().after(seconds), 0));
      timeS = nowS;
    }
  }

  private void change(UnaryOperator<Hypothesis> change) {
    members =
        members.stream()
            .map(it -> new Member(change.apply(it.hypothesis()), it.lineage()))
            .toList();
  }

  private PreparedFix observe(double fixS, Fix fix) {
    var point = new GeoPoint(fix.latitudeDeg(), fix.longitudeDeg(), 0);
    FixError error = noise.next(fixS, point, fix);
    double intervalS = last == null ? 1 : fixS - last.timeS();
    OptionalDouble paceMps =
        fix.speedMps().isPresent() || last == null
            ? fix.speedMps()
            : OptionalDouble.of(fix.distanceM(last.fix()) / intervalS);
    return new PreparedFix(
        fixS,
        intervalS,
        timeS - fixS,
        fix,
        error,
        Projection.around(point, Hypothesis.sightM(error), ways),
        paceMps,
        wheel.isGivingSamples(fixS));
  }

  /** Speeds and counts have no sign, so a train at rest may be about to leave either way. */
  private List<Member> withReversals(PreparedFix seen) {
    if (seen.fix().speedMps().isEmpty() && !seen.withOdometer()) {
      return members;
    }
    Map<Hypothesis.Key, Integer> index = new HashMap<>();
    List<Member> all = new ArrayList<>(members);
    for (int i = 0; i < all.size(); i++) {
      index.put(all.get(i).hypothesis().key(), i);
    }
    for (Member member : members) {
      if (Math.abs(member.hypothesis().motion().speedMps()) < CRAWL_MPS
          && !member.hypothesis().credit().mayDrift()) {
        Hypothesis it = member.hypothesis();
        var twin =
            new Member(
                it.with(it.motion().mirrored(), 0).reversed(Hypothesis.REVERSAL_COST),
                member.lineage());
        Integer at = index.get(twin.hypothesis().key());
        if (at == null) {
          all.add(twin);
        } else if (all.get(at).hypothesis().weight() < twin.hypothesis().weight() - 1) {
          all.set(at, twin);
        }
      }
    }
    return all;
  }

  private void start(PreparedFix seen, Generation next) {
    for (Projection projection : seen.projections()) {
      for (Direction axis : Direction.values()) {
        DirectedTrack track = projection.track().towards(axis);
        var place = new Place(ways, new Step(track, -projection.travelledM(axis), null));
        double cost =
            ways.startCost(track) + (seen.facing(projection, axis) < 0 ? AGAINST_HEADING_COST : 0);
        for (Trust trust : List.of(Trust.SOUND, Trust.WANDERING)) {
          if (trust == Trust.SOUND && !Hypothesis.canBeSound(seen, projection)) {
            continue;
          }
          Credit credit = Credit.first(seen, trust, axis.sign() * projection.rightM());
          for (int sense : new int[] {1, -1}) {
            Hypothesis it = Hypothesis.seenAt(place, projection, seen, sense, credit, 0);
            next.add(
                it.with(it.motion(), -cost - (sense < 0 ? Hypothesis.REVERSAL_COST : 0)),
                null,
                false);
          }
        }
      }
    }
  }

  private void jump(PreparedFix seen, Generation next) {
    Member lead = members.get(0);
    Hypothesis best = lead.hypothesis();
    double expectedM = best.motion().distanceM();
    origins++;
    for (Projection projection : seen.projections()) {
      if (!Hypothesis.canBeSound(seen, projection)) {
        continue;
      }
      List<Step> steps = new ArrayList<>();
      best.place()
          .waysTo(projection, expectedM - NEAR_JUMP_M, expectedM + NEAR_JUMP_M)
          .forEach(arrival -> steps.add(arrival.step()));
      int origin = steps.isEmpty() ? origins : best.origin();
      if (steps.isEmpty()) {
        for (Direction axis : Direction.values()) {
          steps.add(
              new Step(
                  projection.track().towards(axis), expectedM - projection.travelledM(axis), null));
        }
      }
      for (Step step : steps) {
        Credit credit = Credit.afterJump(seen, step.track.direction().sign() * projection.rightM());
        Hypothesis it =
            Hypothesis.seenAt(
                new Place(ways, step), projection, seen, best.sense(), credit, origin);
        double gain = best.weight() - JUMP_COST - ways.startCost(step.track) / 2;
        next.add(it.with(it.motion(), gain), lead.lineage(), true);
      }
    }
  }
}
