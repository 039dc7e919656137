package lineside.localization;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lineside.maps.DirectedTrack;
import org.jspecify.annotations.Nullable;

/** The accounts of one fix, merged where they have the same future and cut to the likely ones. */
final class Generation {
  /** Far enough down to hold a jump while it gathers its evidence. */
  private static final double DEPTH = Tracker.JUMP_COST + 25;

  private static final int MAX_HYPOTHESES = 80;

  /**
   * A hypothesis this much less likely than its own mirror image only has the train turned round.
   */
  private static final double MIRROR_DEPTH = 4.5;

  private static final double MIN_SHARE = 1e-4;

  /** A hypothesis, with its past where that is kept. */
  record Member(Hypothesis hypothesis, @Nullable Lineage lineage) {}

  private record Account(Hypothesis hypothesis, @Nullable Lineage parent, boolean jumped) {
    double weight() {
      return hypothesis.weight();
    }
  }

  private final Map<Hypothesis.Key, List<Account>> accounts = new LinkedHashMap<>();

  void add(Hypothesis hypothesis, @Nullable Lineage parent, boolean jumped) {
    accounts
        .computeIfAbsent(hypothesis.key(), key -> new ArrayList<>())
        .add(new Account(hypothesis, parent, jumped));
  }

  /** The survivors, the likeliest first and with weight 0. */
  List<Member> survivors(PreparedFix seen, boolean withLineage) {
    List<Member> merged = new ArrayList<>();
    accounts.values().forEach(same -> merged.add(merge(same, seen, withLineage)));
    merged.sort(Comparator.comparingDouble(member -> -member.hypothesis().weight()));
    List<Member> kept = new ArrayList<>();
    Map<DirectedTrack, Double> bestOn = new HashMap<>();
    for (Member member : merged) {
      Hypothesis it = member.hypothesis();
      double top = merged.get(0).hypothesis().weight();
      if (it.weight() < top - DEPTH || kept.size() == MAX_HYPOTHESES) {
        break;
      }
      DirectedTrack track = it.place().step.track;
      bestOn.putIfAbsent(track, it.weight());
      double mirror = bestOn.getOrDefault(track.reversed(), Double.NEGATIVE_INFINITY);
      if (mirror - bestOn.getOrDefault(track, mirror) < MIRROR_DEPTH) {
        kept.add(new Member(it.with(it.motion(), -top), member.lineage()));
      }
    }
    return kept;
  }

  private static Member merge(List<Account> same, PreparedFix seen, boolean withLineage) {
    same.sort(Comparator.comparingDouble(account -> -account.weight()));
    Hypothesis best = same.get(0).hypothesis();
    double total = 0;
    for (Account account : same) {
      total += Math.exp(account.weight() - best.weight());
    }
    Lineage lineage = withLineage ? new Lineage(best, seen) : null;
    for (Account account : same) {
      double share = Math.exp(account.weight() - best.weight()) / total;
      if (lineage != null && account.parent() != null && share > MIN_SHARE) {
        lineage.parents.add(new Lineage.Parent(account.parent(), share, account.jumped()));
      }
    }
    return new Member(best.with(best.motion(), Math.log(total)), lineage);
  }
}
