package lineside.app.web;

import java.util.OptionalDouble;

/**
 * The health of one part of the system.
 *
 * @param name as the user reads it, such as "Camera A"
 * @param detail what it is doing, or what is wrong and how to mend it
 */
public record Component(String name, State state, String detail, OptionalDouble latencyMs) {

  /** From the best to the worst. */
  public enum State {
    OK,
    DEGRADED,
    FAILED
  }

  /** A part that has no latency. */
  public Component(String name, State state, String detail) {
    this(name, state, detail, OptionalDouble.empty());
  }

  /** This with a latency. */
  public Component withLatencyMs(double ms) {
    return new Component(name, state, detail, OptionalDouble.of(ms));
  }
}
