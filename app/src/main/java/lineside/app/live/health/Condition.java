package lineside.app.live.health;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How one component fares.
 *
 * @param component its name in events, health and metrics
 * @param detail what the component itself says of the trouble; may be empty
 */
public record Condition(
    String component, Optional<Trouble> trouble, String detail, OptionalDouble latencyMs) {
  /** The grades of health. */
  public enum State {
    OK,
    DEGRADED,
    FAILED
  }

  public static Condition ok(String component) {
    return new Condition(component, Optional.empty(), "", OptionalDouble.empty());
  }

  public static Condition of(String component, Trouble trouble) {
    return of(component, trouble, "");
  }

  public static Condition of(String component, Trouble trouble, String detail) {
    return new Condition(component, Optional.of(trouble), detail, OptionalDouble.empty());
  }

  public Condition withLatency(OptionalDouble ms) {
    return new Condition(component, trouble, detail, ms);
  }

  public boolean is(Trouble which) {
    return trouble.equals(Optional.of(which));
  }

  public State state() {
    return trouble.map(it -> it.isFailure ? State.FAILED : State.DEGRADED).orElse(State.OK);
  }

  public String text() {
    return trouble.map(it -> it.explanation + (detail.isEmpty() ? "" : ": " + detail)).orElse("");
  }
}
