package lineside.app.live.health;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import lineside.app.link.vehicle.VehicleLink;

/** Notices when one of the vehicle's cyclic messages stops, while others keep the link up. */
public final class VehicleWatch {
  private static final String COMPONENT = "vehicle";
  private static final double SILENCE_S = 2;

  private static final List<VehicleLink.Kind> CYCLIC =
      List.of(VehicleLink.Kind.ODOMETRY, VehicleLink.Kind.CAB, VehicleLink.Kind.BALISE_READER);

  private VehicleWatch() {}

  /** A kind that never came is not fitted, and not missed. */
  public static Condition condition(Map<VehicleLink.Kind, Double> heardS, double nowS) {
    String silent =
        CYCLIC.stream()
            .filter(kind -> nowS - heardS.getOrDefault(kind, nowS) > SILENCE_S)
            .map(kind -> kind.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    return silent.isEmpty()
        ? Condition.ok(COMPONENT)
        : Condition.of(COMPONENT, Trouble.MESSAGES_STOPPED, silent);
  }
}
