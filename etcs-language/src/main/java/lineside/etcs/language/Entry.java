package lineside.etcs.language;

import java.util.List;

/** One step of a packet or header as it was read: a variable, or a counted list of iterations. */
sealed interface Entry permits Field, Entry.Iterations {
  /** The counter of {@code layout} and the elements that follow it. */
  record Iterations(Layout.Repeat layout, List<Fields> elements) implements Entry {}
}
