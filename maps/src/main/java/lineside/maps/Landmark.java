package lineside.maps;

import java.util.List;
import java.util.Optional;

/** Something in the signalling profile that stands at a place on a track. */
public sealed interface Landmark permits InformationPoint, UnreadSignal {
  /** The name that users know it by, unique in the map. */
  String id();

  /** Its place, facing as the trains that it applies to; for balises, their nominal direction. */
  TrackPosition position();

  /** The signal frames that stand there. */
  List<SignalFrame> frames();

  /** The role of the signal that stands there, if one does. */
  Optional<SignalRole> signalRole();
}
