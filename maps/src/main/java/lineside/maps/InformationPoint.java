package lineside.maps;

import java.util.List;
import java.util.Optional;
import lineside.etcs.language.GroupId;

/** A place where a train gets ETCS telegrams, from balises or from the map. */
public sealed interface InformationPoint extends Landmark permits Vip, BaliseGroup {
  /** The identity in telegram headers and in linking. */
  GroupId group();

  /** The signal whose aspect selects among the telegrams. */
  Optional<LightSignal> signal();

  /** All its telegrams. */
  Telegrams telegrams();

  /** The same point with other telegrams. */
  InformationPoint with(Telegrams telegrams);

  @Override
  default List<SignalFrame> frames() {
    return signal().map(LightSignal::frames).orElse(List.of());
  }

  @Override
  default Optional<SignalRole> signalRole() {
    return signal().map(LightSignal::role);
  }

  /** Whether a main signal stands here. */
  default boolean isMainSignal() {
    return signal().filter(signal -> signal.role() == SignalRole.MAIN).isPresent();
  }
}
