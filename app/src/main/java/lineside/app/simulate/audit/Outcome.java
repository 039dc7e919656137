package lineside.app.simulate.audit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.app.simulate.scenario.Hazard;
import lineside.signalling.aspect.SignalVector;
import lineside.simulator.train.Motion;

/**
 * How a run went, judged against the truth.
 *
 * @param readings one for each signal that the converter asked for, in order
 * @param unmet the expectations that failed, as sentences
 */
public record Outcome(
    List<Incident> incidents, List<Reading> readings, Motion end, List<String> unmet) {
  /** A hazard, where it first occurred at that signal. */
  public record Incident(Hazard hazard, String signal, double timeS, String detail) {}

  /**
   * What became of one signal.
   *
   * @param shown its aspect when it was passed, or at the end
   * @param read the aspect used at its VIP; if it was not passed, the last safe one
   * @param right whether that is one that it showed
   * @param firstSafeM the true distance at which that aspect first was safe
   * @param reason why it was not right
   */
  public record Reading(
      String signal,
      SignalVector shown,
      Optional<SignalVector> read,
      boolean right,
      OptionalDouble firstSafeM,
      Optional<String> reason) {}

  /** Whether the hazard occurred. */
  public boolean has(Hazard hazard) {
    return incidents.stream().anyMatch(it -> it.hazard == hazard);
  }

  /** What became of that signal, if it was approached. */
  public Optional<Reading> reading(String signal) {
    return readings.stream().filter(it -> it.signal.equals(signal)).findFirst();
  }
}
