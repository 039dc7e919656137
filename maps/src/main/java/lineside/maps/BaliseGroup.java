package lineside.maps;

import java.util.Optional;
import lineside.etcs.language.GroupId;

/**
 * A group of real balises. The one with N_PIG 0 lies at the position, and the others follow it in
 * the nominal direction. With a signal, it is switched by that signal and no camera is needed.
 */
public record BaliseGroup(
    String id,
    GroupId group,
    TrackPosition position,
    Optional<LightSignal> signal,
    Telegrams telegrams)
    implements InformationPoint {

  /** The distance between the balises of a group; Subset-040 4.1.1.2 allows up to 12 m. */
  public static final double SPACING_M = 3;

  @Override
  public BaliseGroup with(Telegrams other) {
    return new BaliseGroup(id, group, position, signal, other);
  }
}
