package lineside.simulator.scene;

import java.util.Optional;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.internal.frame.Aspect;
import lineside.signalling.internal.frame.FrameType;

/** What a frame shows over time. */
@FunctionalInterface
public interface Display {
  Display DARK = (type, timeS) -> Optional.empty();

  /** The aspect of that type at that time; empty if the frame is dark. */
  Optional<Aspect> at(FrameType type, double timeS);

  /** The frame's part of what its whole signal shows. */
  static Display of(SignalVector whole) {
    return (type, timeS) -> type.partOf(whole);
  }

  /** The aspect of that name, which the frame's type must have. */
  static Display named(String aspect) {
    return (type, timeS) ->
        Optional.of(
            type.aspect(aspect)
                .orElseThrow(
                    () -> new IllegalArgumentException(type.name() + " has no aspect " + aspect)));
  }

  /** This until that time, then the next. */
  default Display then(double changeS, Display next) {
    return (type, timeS) -> (timeS < changeS ? this : next).at(type, timeS);
  }
}
