package lineside.etcs.language;

import static lineside.etcs.language.Variable.N_ITER;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One step in the declaration of a packet or header. The same steps read it and build it. */
sealed interface Layout {
  /** A variable. */
  record One(Variable variable) implements Layout {}

  /** Steps that are present only if the latest value of a qualifier is, or is not, among some. */
  record When(Variable qualifier, Set<Long> values, boolean among, List<Layout> body)
      implements Layout {}

  /** A counter, then the steps that many times. */
  record Repeat(Variable counter, List<Layout> body) implements Layout {
    /** Whether each element may hold the variable itself, and not only in a nested iteration. */
    boolean holds(Variable variable) {
      return Layout.holds(body, variable);
    }
  }

  /** Steps from variables, steps and lists of steps, so that a layout reads like its table. */
  static List<Layout> of(Object... parts) {
    List<Layout> steps = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Variable variable) {
        steps.add(new One(variable));
      } else if (part instanceof List<?> list) {
        steps.addAll(of(list.toArray()));
      } else {
        steps.add((Layout) part);
      }
    }
    return List.copyOf(steps);
  }

  static Layout when(Variable qualifier, long value, Object... body) {
    return new When(qualifier, Set.of(value), true, of(body));
  }

  static Layout whenEither(Variable qualifier, long one, long other, Object... body) {
    return new When(qualifier, Set.of(one, other), true, of(body));
  }

  static Layout unless(Variable qualifier, long value, Object... body) {
    return new When(qualifier, Set.of(value), false, of(body));
  }

  /** A one-bit qualifier, and what follows if it is set. */
  static List<Layout> optional(Variable qualifier, Object... body) {
    return of(qualifier, when(qualifier, 1, body));
  }

  static Layout repeat(Object... body) {
    return new Repeat(N_ITER, of(body));
  }

  /** The steps once, then N_ITER more times. */
  static List<Layout> oneOrMore(Object... body) {
    return of(of(body), repeat(body));
  }

  private static boolean holds(List<Layout> steps, Variable variable) {
    for (Layout step : steps) {
      if ((step instanceof One one && one.variable() == variable)
          || (step instanceof When when && holds(when.body(), variable))) {
        return true;
      }
    }
    return false;
  }
}
