package lineside.etcs.obu.train;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The interfaces between the on-board and the train's brakes and traction.
 *
 * @param serviceBrakeCommand whether it can command the full service brake (3.13.2.2.7.1)
 * @param tractionCutOffCommand whether it can cut traction off (3.13.2.2.8.1)
 * @param feedback how it sees the service brake applied, if it does (3.13.2.2.7.2)
 * @param specialBrakes the special brakes that have an interface (3.13.2.2.6.1)
 * @param additionalBrakeCounts whether a brake independent of adhesion may be counted on where the
 *     rails are slippery (3.13.2.2.6.4)
 */
public record Equipment(
    boolean serviceBrakeCommand,
    boolean tractionCutOffCommand,
    Optional<PressureFeedback> feedback,
    Map<SpecialBrake, SpecialBrake.Influence> specialBrakes,
    boolean additionalBrakeCounts) {
  /** Service brake and traction cut-off commands, and nothing else. */
  public static final Equipment STANDARD =
      new Equipment(true, true, Optional.empty(), Map.of(), false);

  public Equipment {
    specialBrakes = Map.copyOf(specialBrakes);
    for (SpecialBrake brake : SpecialBrake.values()) {
      SpecialBrake.Influence influence = specialBrakes.get(brake);
      Require.that(
          influence == null || brake.allows(influence),
          "the magnetic shoe brake can affect only the emergency brake, and the electro-pneumatic"
              + " brake only the service brake or both (Subset-026 3.13.2.2.6.1)");
    }
  }

  /** Those of the active brakes that count for the emergency brake (Table 4). */
  public Set<SpecialBrake> forEmergencyBrake(Set<SpecialBrake> active) {
    return connected(active, SpecialBrake.Influence.SERVICE);
  }

  /** Those of the active brakes that count for the service brake (Table 4). */
  public Set<SpecialBrake> forServiceBrake(Set<SpecialBrake> active) {
    return connected(active, SpecialBrake.Influence.EMERGENCY);
  }

  private Set<SpecialBrake> connected(Set<SpecialBrake> active, SpecialBrake.Influence except) {
    Set<SpecialBrake> counted = EnumSet.noneOf(SpecialBrake.class);
    for (SpecialBrake brake : active) {
      if (specialBrakes.getOrDefault(brake, except) != except) {
        counted.add(brake);
      }
    }
    return counted;
  }
}
