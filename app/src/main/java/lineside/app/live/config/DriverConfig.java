package lineside.app.live.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.train.Train;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.train.Cab;
import lineside.files.Node;

/**
 * The {@code driver} section of CONFIG.
 *
 * @param cab the one that leads at the start
 * @param startOfMission what is entered for the driver; empty if the driver does it on the page
 */
public record DriverConfig(Cab cab, List<Input> startOfMission, Optional<StandIn> standIn) {
  private enum Start {
    AUTOMATIC,
    PAGE
  }

  private static final double MOST_KMH = 600;

  static DriverConfig read(Section section, Train train) {
    Node node = section.with("cab", "start_of_mission", "staff_responsible_kmh", "stand_in").node();
    Cab cab = node.has("cab") ? node.get("cab").choice(Cab.class) : Cab.A;
    var script = new ScriptedDriver(train.data()).inCab(cab);
    List<Input> inputs = new ArrayList<>();
    Node start = node.get("start_of_mission");
    Node limit = node.get("staff_responsible_kmh");
    if (!start.isPresent() || start.choice(Start.class) == Start.AUTOMATIC) {
      inputs.addAll(script.startOfMission());
      if (limit.isPresent()) {
        inputs.add(
            new DriverAction.EnterStaffResponsibleLimits(
                limit.numberIn(5, MOST_KMH) / 3.6, Double.POSITIVE_INFINITY));
      }
    } else if (limit.isPresent()) {
      throw limit.error(
          "is part of an automatic start of mission; the driver enters it on the page");
    }
    return new DriverConfig(
        cab,
        List.copyOf(inputs),
        node.get("stand_in").bool(false) ? Optional.of(new StandIn(script)) : Optional.empty());
  }
}
