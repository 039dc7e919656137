package lineside.per.internal.sensing;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a sensor is doing. No part of it holds a credential.
 *
 * @param <C> what it counts
 * @param ratePerS of usable pictures or fixes, over the last seconds
 * @param lastS when the last usable one arrived
 * @param ageS how long ago that one was taken
 * @param problem why it gives nothing now, with the mend
 * @param lastProblem the latest problem, even if it is over
 */
public record SourceStatus<C extends Enum<C>>(
    String source,
    State state,
    double ratePerS,
    OptionalDouble lastS,
    OptionalDouble ageS,
    Map<C, Long> counts,
    Optional<String> problem,
    Optional<String> lastProblem) {

  /** Only a file ends; any other source is tried again. */
  public enum State {
    STARTING,
    RECEIVING,
    FAILING,
    ENDED
  }

  /** One of the counts. */
  public long count(C what) {
    return counts.getOrDefault(what, 0L);
  }

  /** One line for a person. */
  public String summary() {
    return source
        + ": "
        + switch (state) {
          case STARTING -> "nothing has arrived yet";
          case RECEIVING ->
              String.format(
                  Locale.ROOT, "%.1f a second, the last %.2f s old", ratePerS, ageS.orElse(0));
          case FAILING -> problem.orElse("failing");
          case ENDED -> "played to its end";
        };
  }
}
