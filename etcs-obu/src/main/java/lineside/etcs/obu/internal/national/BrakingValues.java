package lineside.etcs.obu.internal.national;

import java.util.HashSet;
import java.util.Set;

/** The National Values for speed and distance monitoring (3.13.2.3.7). */
public record BrakingValues(
    Set<Permission> permissions, Adhesion adhesion, CorrectionFactors factors) {
  /** The default values of A.3.2. */
  public static final BrakingValues DEFAULT =
      new BrakingValues(
          Set.of(Permission.SERVICE_BRAKE_TO_TARGET), Adhesion.DEFAULT, CorrectionFactors.DEFAULT);

  /** What an infrastructure manager may allow. */
  public enum Permission {
    /** Q_NVSBTSMPERM: command the service brake in target speed monitoring. */
    SERVICE_BRAKE_TO_TARGET,
    /** Q_NVEMRRLS: revoke the emergency brake at the permitted speed, before standstill. */
    EARLY_EMERGENCY_RELEASE,
    /** Q_NVGUIPERM. */
    GUIDANCE_CURVE,
    /** Q_NVSBFBPERM. */
    SERVICE_BRAKE_FEEDBACK,
    /** Q_NVINHSMICPERM: leave the inaccuracy of the measured speed uncompensated. */
    IGNORE_SPEED_INACCURACY
  }

  public BrakingValues {
    permissions = Set.copyOf(permissions);
  }

  /** Whether the permission is given. */
  public boolean permits(Permission permission) {
    return permissions.contains(permission);
  }

  /** These values with one permission given or withheld. */
  public BrakingValues with(Permission permission, boolean given) {
    Set<Permission> changed = new HashSet<>(permissions);
    if (given) {
      changed.add(permission);
    } else {
      changed.remove(permission);
    }
    return new BrakingValues(changed, adhesion, factors);
  }
}
