package lineside.etcs.obu.internal.condition;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lineside.etcs.obu.dmi.ConditionSign;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.track.Segment;
import lineside.etcs.obu.track.ConditionOrder;
import lineside.etcs.obu.track.TrackFeature;

/** Follows the train through every stored track condition. */
public final class ConditionSequences {
  private final Map<Identity, Passing> passings = new LinkedHashMap<>();

  /** The train in one cycle. */
  public record Train(double timeS, Front front, double minSafeRearM, double speedMps) {}

  private record Identity(Location from, TrackFeature feature) {}

  /** What is no longer stored is dropped, unless the train has only just left it. */
  public void advance(List<Segment<TrackFeature>> stored, Train train) {
    Set<Identity> current = new HashSet<>();
    for (Segment<TrackFeature> area : stored) {
      Identity identity = new Identity(area.from(), area.value());
      current.add(identity);
      passings.computeIfAbsent(identity, unused -> new Passing(area)).advance(area, train);
    }
    passings
        .entrySet()
        .removeIf(e -> !current.contains(e.getKey()) && !e.getValue().lingers(train.timeS()));
  }

  /** For the driver, without the non-stopping and tunnel stopping areas. */
  public List<ConditionSign> signs(double timeS, boolean automatic) {
    return passings.values().stream().flatMap(p -> p.sign(timeS, automatic).stream()).toList();
  }

  /** For the train's equipment. */
  public List<ConditionOrder> orders(Train train) {
    return passings.values().stream().flatMap(passing -> passing.order(train).stream()).toList();
  }
}
