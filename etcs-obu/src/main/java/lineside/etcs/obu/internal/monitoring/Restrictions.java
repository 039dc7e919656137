package lineside.etcs.obu.internal.monitoring;

import java.util.List;
import lineside.etcs.obu.internal.braking.PermittedBrakingDistance;

/** All that limits the speed, except the train's own maximum (3.13.2.3.2.1). */
public record Restrictions(
    List<SpeedRestriction> speeds, List<PermittedBrakingDistance> brakingDistances) {
  public Restrictions {
    speeds = List.copyOf(speeds);
    brakingDistances = List.copyOf(brakingDistances);
  }

  /** Speed restrictions alone. */
  public static Restrictions of(List<SpeedRestriction> speeds) {
    return new Restrictions(speeds, List.of());
  }
}
