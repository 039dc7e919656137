package lineside.app.pipeline;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lineside.per.Abstention;

/** The reasons for which PER abstained during one approach. */
public final class AbstentionTally {
  /** Every approach starts and ends with some of these, so they explain a failure only last. */
  private static final Set<Abstention> ROUTINE =
      EnumSet.of(Abstention.TOO_FAR, Abstention.OUT_OF_VIEW, Abstention.TOO_LITTLE_EVIDENCE);

  private static final double ROUTINE_WEIGHT = 0.1;

  private final Map<Abstention, Integer> cycles = new EnumMap<>(Abstention.class);

  /** Counts one cycle. */
  public void add(Abstention reason) {
    cycles.merge(reason, 1, Integer::sum);
  }

  /** The reasons that came up, the most telling first. */
  public List<Abstention> ranked() {
    return cycles.keySet().stream()
        .sorted(
            Comparator.comparingDouble(
                it -> -seconds(it) * (ROUTINE.contains(it) ? ROUTINE_WEIGHT : 1)))
        .toList();
  }

  /** For how long the reason held. */
  public double seconds(Abstention reason) {
    return cycles.getOrDefault(reason, 0) * Pipeline.CYCLE_S;
  }
}
