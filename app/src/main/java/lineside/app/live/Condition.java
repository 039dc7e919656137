package lineside.app.live;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How one component fares.
 *
 * @param component its name in events, health and metrics
 * @param detail what the component itself says of the trouble; may be empty
 */
record Condition(
    String component, Optional<Trouble> trouble, String detail, OptionalDouble latencyMs) {
  /** The grades of health. */
  enum State {
    OK,
    DEGRADED,
    FAILED
  }

  static Condition ok(String component) {
    return new Condition(component, Optional.empty(), "", OptionalDouble.empty());
  }

  static Condition of(String component, Trouble trouble) {
    return of(component, trouble, "");
  }

  static Condition of(String component, Trouble trouble, String detail) {
    return new Condition(component, Optional.of(trouble), detail, OptionalDouble.empty());
  }

  Condition withLatency(OptionalDouble ms) {
    return new Condition(component, trouble, detail, ms);
  }

  boolean is(Trouble which) {
    return trouble.equals(Optional.of(which));
  }

  State state() {
    return trouble.map(it -> it.isFailure ? State.FAILED : State.DEGRADED).orElse(State.OK);
  }

  String text() {
    return trouble.map(it -> it.explanation + (detail.isEmpty() ? "" : ": " + detail)).orElse("");
  }
}
