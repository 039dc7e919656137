package lineside.maps;

import java.util.List;
import java.util.Optional;

/**
 * A signal that gives the train no telegram: a semaphore, one of unknown type, or one outside the
 * areas with signal detection. No movement authority passes a main one.
 *
 * @param frames those that are known, which PER must not take for another signal's
 */
public record UnreadSignal(
    String id, TrackPosition position, SignalRole role, List<SignalFrame> frames)
    implements Landmark {

  /** Copies the list. */
  public UnreadSignal {
    frames = List.copyOf(frames);
  }

  @Override
  public Optional<SignalRole> signalRole() {
    return Optional.of(role);
  }
}
