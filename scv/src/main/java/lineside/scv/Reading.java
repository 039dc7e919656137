package lineside.scv;

import java.util.Optional;
import lineside.signalling.aspect.SignalVector;

/**
 * A perceived or target signal aspect.
 *
 * @param doubt empty exactly when its confidence is 1
 */
record Reading(SignalVector vector, Optional<Withheld> doubt) {
  static Reading of(SignalVector vector, boolean safe) {
    return new Reading(vector, safe ? Optional.empty() : Optional.of(Withheld.NOT_SAFE));
  }

  static Reading none(Withheld reason) {
    return new Reading(SignalVector.NOT_DETECTED, Optional.of(reason));
  }

  boolean isSafe() {
    return doubt.isEmpty();
  }

  boolean exists() {
    return vector.isComplete();
  }
}
