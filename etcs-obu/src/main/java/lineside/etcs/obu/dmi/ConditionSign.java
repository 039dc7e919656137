package lineside.etcs.obu.dmi;

import java.util.OptionalDouble;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.track.TrackFeature;

/**
 * A track condition as the driver sees it (5.18).
 *
 * @param automatic whether the train acts on it; otherwise the driver must
 * @param distanceM to the start of an announced tunnel stopping area (5.18.8.4)
 */
public record ConditionSign(
    TrackFeature feature, Phase phase, boolean automatic, OptionalDouble distanceM) {
  /** For a pantograph: lower it, it is lowered, raise it. */
  public enum Phase {
    ANNOUNCED,
    ACTIVE,
    ENDED
  }

  /** Whether it is the horn, or a non-stopping or tunnel stopping area. */
  public boolean concernsStopping() {
    return feature instanceof TrackCondition condition && condition.concernsStopping();
  }
}
