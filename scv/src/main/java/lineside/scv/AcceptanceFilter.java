package lineside.scv;

import java.util.List;
import java.util.Optional;
import lineside.signalling.aspect.Authority;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.internal.aspect.AspectCodes;

/** From frame aspects to the perceived signal aspect: the conditions of TAURO table 5. */
final class AcceptanceFilter {
  private AcceptanceFilter() {}

  static Reading perceived(List<FrameAspect> frames, List<SignalVector> possible) {
    if (!frames.stream().allMatch(frame -> frame.vector().isComplete())) {
      return stopOrNone(frames, Withheld.NOT_DETECTED);
    }
    Optional<SignalVector> merged = Optional.of(SignalVector.DARK);
    for (FrameAspect frame : frames) {
      merged = merged.flatMap(frame.vector()::merge);
    }
    if (merged.isEmpty()) {
      return stopOrNone(frames, Withheld.FRAMES_INCONSISTENT);
    }
    if (!possible.contains(merged.get())) {
      return stopOrNone(frames, Withheld.IMPOSSIBLE_ASPECT);
    }
    return Reading.of(merged.get(), frames.stream().allMatch(FrameAspect::safe));
  }

  /** The two codes of 9.2.4.2.4.2, and the shunting aspects, which are a stop to a train. */
  static boolean isStop(SignalVector vector) {
    return vector.isStop()
        || AspectCodes.basicOf(vector).filter(it -> it.authority() == Authority.SHUNT).isPresent();
  }

  /** Condition 4: one frame at STOP is enough, and its confidence is the signal's. */
  private static Reading stopOrNone(List<FrameAspect> frames, Withheld reason) {
    List<FrameAspect> stops = frames.stream().filter(frame -> isStop(frame.vector())).toList();
    return stops.isEmpty()
        ? Reading.none(reason)
        : Reading.of(SignalVector.STOP, stops.stream().anyMatch(FrameAspect::safe));
  }
}
