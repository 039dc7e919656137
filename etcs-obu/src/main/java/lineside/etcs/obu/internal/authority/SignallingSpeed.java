package lineside.etcs.obu.internal.authority;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.internal.position.Location;

/** The speed that the last signal allows, and the one that infill gives for the next (3.11.6). */
public final class SignallingSpeed {
  private final List<Step> steps = new ArrayList<>();

  /** A speed that holds until the next step; the first holds wherever the train is. */
  public record Step(Optional<Location> from, double speedMps) {}

  /** The steps, nearest first. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** A signal has been passed (3.11.6.2, 3.11.6.3). */
  public void replace(double speedMps) {
    steps.clear();
    steps.add(new Step(Optional.empty(), speedMps));
  }

  /** Infill for the signal at {@code reference}; a speed of zero sets nothing (3.11.6.5). */
  public void infill(Location reference, double speedMps) {
    steps.removeIf(step -> step.from().filter(from -> !reference.isBeyond(from)).isPresent());
    if (speedMps > 0) {
      steps.add(new Step(Optional.of(reference), speedMps));
    }
  }

  /** A.3.4. */
  public void deleteBeyond(Location limit) {
    steps.removeIf(step -> step.from().filter(from -> from.isBeyond(limit)).isPresent());
  }

  /** 4.10. */
  public void clear() {
    steps.clear();
  }
}
