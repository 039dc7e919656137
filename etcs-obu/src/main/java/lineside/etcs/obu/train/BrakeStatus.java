package lineside.etcs.obu.train;

import java.util.OptionalDouble;
import java.util.Set;

/**
 * What the train interface says of the brakes at this moment (3.13.2.2.1.2).
 *
 * @param active the special brakes whose status is "active"
 * @param additionalBrakeActive whether a brake independent of wheel/rail adhesion is active
 * @param pressureKpa of the main brake pipe or the cylinders, as {@link Equipment#feedback} says
 */
public record BrakeStatus(
    Set<SpecialBrake> active, boolean additionalBrakeActive, OptionalDouble pressureKpa) {
  /** Nothing is reported, so no special brake is counted on. */
  public static final BrakeStatus NONE = new BrakeStatus(Set.of(), false, OptionalDouble.empty());

  public BrakeStatus {
    active = Set.copyOf(active);
  }

  /** Whether the same brakes are active, whatever the pressure. */
  public boolean sameBrakesAs(BrakeStatus other) {
    return additionalBrakeActive == other.additionalBrakeActive && active.equals(other.active);
  }
}
