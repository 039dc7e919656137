package lineside.app.link;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a link is doing, for health, metrics and checks.
 *
 * @param up whether a peer has been heard within {@link Endpoint#SILENCE_S}
 * @param silentS the time since a peer was last heard; empty if none ever was
 * @param delayS the most that the last datagram can have been under way
 * @param counts every count, none of which ever falls
 * @param problem the reason for a recent refusal, with the mend
 */
public record LinkStatus(
    Purpose purpose,
    boolean keyed,
    boolean up,
    OptionalDouble silentS,
    OptionalDouble delayS,
    Map<Count, Long> counts,
    Optional<String> problem) {

  /** Copies the counts. */
  public LinkStatus {
    counts = Collections.unmodifiableMap(new EnumMap<>(counts));
  }

  /** One of the counts. */
  public long count(Count which) {
    return counts.getOrDefault(which, 0L);
  }

  /** One line for people: the state, and what to look at. */
  public String summary() {
    if (up) {
      return "up, "
          + count(Count.ACCEPTED)
          + " datagrams accepted, "
          + count(Count.LOST)
          + " lost"
          + problem.map(it -> "; " + it).orElse("");
    }
    String state =
        silentS.isEmpty()
            ? "nothing heard yet"
            : "silent for " + Math.round(silentS.getAsDouble()) + " s";
    return state
        + "; "
        + problem.orElse("check that the other end runs, with the same address and key");
  }
}
