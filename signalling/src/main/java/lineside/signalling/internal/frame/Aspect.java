package lineside.signalling.internal.frame;

import java.util.List;
import lineside.signalling.aspect.SignalVector;

/** One thing that a frame can show. Lamps that are neither steady nor flashing are dark. */
public record Aspect(String name, SignalVector vector, List<Lamp> steady, List<Lamp> flashing) {
  /** Copies the lists. */
  public Aspect {
    steady = List.copyOf(steady);
    flashing = List.copyOf(flashing);
  }

  /** Whether the lamp is steady or flashing in this aspect. */
  public boolean lights(Lamp lamp) {
    return steady.contains(lamp) || flashing.contains(lamp);
  }
}
