package lineside.localization;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step, with the searches from it kept for as long as a hypothesis stays there. */
final class Place {
  final Step step;
  private final Ways ways;
  private @Nullable Reach ahead;
  private @Nullable Reach behind;

  Place(Ways ways, Step step) {
    this.ways = ways;
    this.step = step;
  }

  /** Each way to a projection that puts it between two distances on the axis. */
  List<Reach.Arrival> waysTo(Projection projection, double fromM, double toM) {
    List<Reach.Arrival> found = new ArrayList<>(2);
    if (projection.track().equals(step.track.track())) {
      found.add(new Reach.Arrival(step, 0));
    }
    if (toM >= step.endM(1)) {
      ahead = ahead == null ? new Reach(ways, step, 1) : ahead;
      found.addAll(ahead.onto(projection.track(), toM));
    }
    if (fromM <= step.endM(-1)) {
      behind = behind == null ? new Reach(ways, step, -1) : behind;
      found.addAll(behind.onto(projection.track(), fromM));
    }
    found.removeIf(
        it -> projection.distanceOn(it.step()) < fromM || projection.distanceOn(it.step()) > toM);
    return found;
  }

  /** This place if the step is its own, and otherwise a new one. */
  Place movedTo(Step other) {
    return other.equals(step) ? this : new Place(ways, other);
  }
}
