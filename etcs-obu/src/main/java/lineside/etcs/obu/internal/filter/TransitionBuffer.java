package lineside.etcs.obu.internal.filter;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import lineside.etcs.obu.diagnosis.InformationKind;

/** Information for the level that has been announced but not yet entered (4.8.5). */
public final class TransitionBuffer {
  private static final int SETS = 3;

  private final Deque<InformationSet> sets = new ArrayDeque<>();

  /** Keeps a set, in place of the oldest if three are kept (4.8.5.1, 4.8.5.3). */
  public void keep(InformationSet set) {
    if (sets.size() == SETS) {
      sets.removeFirst();
    }
    sets.addLast(set);
  }

  /** Empties the buffer and gives its sets in the order of their reception (4.8.5.5). */
  public List<InformationSet> release() {
    List<InformationSet> released = List.copyOf(sets);
    clear();
    return released;
  }

  /** 4.8.5.4. */
  public void clear() {
    sets.clear();
  }

  /** 4.8.5.4 c). */
  public void deleteFromRbc() {
    sets.removeIf(set -> set.origin().fromRbc());
  }

  /** Whether information of a kind waits here. */
  public boolean holds(InformationKind kind) {
    return sets.stream().anyMatch(set -> set.find(kind).isPresent());
  }
}
