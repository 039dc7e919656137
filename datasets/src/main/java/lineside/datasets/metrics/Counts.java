package lineside.datasets.metrics;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import lineside.datasets.scoring.Judged;
import lineside.datasets.scoring.Outcome;

/** The outcomes of some labelled objects, and of the approaches that they are in. */
public final class Counts {
  private final Map<Outcome, Long> outcomes = new EnumMap<>(Outcome.class);
  private final Set<String> approaches = new HashSet<>();
  private final Set<String> exposed = new HashSet<>();
  private final Set<String> wrong = new HashSet<>();

  void add(Judged object, Outcome outcome) {
    outcomes.merge(outcome, 1L, Long::sum);
    approaches.add(object.approach());
    if (object.exposed() || outcome == Outcome.WRONG_SIDE) {
      exposed.add(object.approach());
    }
    if (outcome == Outcome.WRONG_SIDE) {
      wrong.add(object.approach());
    }
  }

  /** All the objects. */
  public long objects() {
    return outcomes.values().stream().reduce(0L, Long::sum);
  }

  /** Those with this outcome. */
  public long of(Outcome outcome) {
    return outcomes.getOrDefault(outcome, 0L);
  }

  /** The share that was read right. */
  public double recall() {
    return (double) of(Outcome.RIGHT) / objects();
  }

  /** All the approaches. */
  public int approaches() {
    return approaches.size();
  }

  /** Those in which a reading could have been on the wrong side. */
  public int exposedApproaches() {
    return exposed.size();
  }

  /** Those in which one was. */
  public int wrongApproaches() {
    return wrong.size();
  }

  /** The exact 95 % upper bound on the share of exposed approaches with a wrong-side reading. */
  public double bound() {
    return Binomial.upperBound(wrong.size(), exposed.size());
  }
}
