package lineside.etcs.language;

import static lineside.etcs.language.Variable.L_MESSAGE;
import static lineside.etcs.language.Variable.L_PACKET;
import static lineside.etcs.language.Variable.Q_NVSBTSMPERM;
import static lineside.etcs.language.Variable.Q_NVSRBKTRG;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;

/** Takes values from a list in transmission order. Lengths may be left out: they are computed. */
final class ListSource implements Source {
  private final Deque<Field> fields;

  private ListSource(List<Field> fields) {
    this.fields = new ArrayDeque<>(fields);
  }

  static Fields build(List<Layout> layout, List<Field> fields, SystemVersion version) {
    ListSource source = new ListSource(fields);
    Fields built = Walk.of(layout, source, version);
    if (!source.fields.isEmpty()) {
      throw new IllegalArgumentException(
          "there is no place for " + source.fields.getFirst().variable() + " at the end");
    }
    return built;
  }

  @Override
  public long next(Variable variable, int width) {
    Field next = fields.peekFirst();
    // Version 1 and version 2 have different names for this one qualifier.
    boolean renamed =
        next != null
            && EnumSet.of(variable, next.variable()).equals(EnumSet.of(Q_NVSRBKTRG, Q_NVSBTSMPERM));
    if (next != null && (next.variable() == variable || renamed)) {
      return fields.removeFirst().value();
    }
    if (variable == L_PACKET || variable == L_MESSAGE) {
      return 0;
    }
    throw new IllegalArgumentException(
        variable + " is missing" + (next == null ? " at the end" : " before " + next.variable()));
  }

  @Override
  public int count(Layout.Repeat repeat, int width) {
    return (int) Math.max(-1, Math.min(Integer.MAX_VALUE, next(repeat.counter(), width)));
  }
}
