package lineside.app.simulate.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lineside.files.BadInputException;
import lineside.files.Node;
import lineside.maps.DigitalMap;
import lineside.maps.Direction;
import lineside.maps.InformationPoint;
import lineside.maps.LightSignal;
import lineside.maps.Route;
import lineside.maps.engineering.Engineering;
import lineside.maps.routing.RouteFinder;
import lineside.maps.routing.Waypoint;
import lineside.simulator.scene.Survey;

/** A map, tied to the flat scene in which the train runs. It is for one thread. */
public final class Line {
  private final DigitalMap map;
  private final Survey survey;
  private final Map<List<String>, Itinerary> itineraries = new HashMap<>();

  Line(DigitalMap map, Survey survey) {
    this.map = map;
    this.survey = survey;
  }

  /** The line of a scenario's {@code line} section. */
  public static Line drawn(Node section) {
    return LineSection.read(section);
  }

  public DigitalMap map() {
    return map;
  }

  public Survey survey() {
    return survey;
  }

  /** The route through the places listed; without any, from the first track to the next switch. */
  Itinerary itinerary(Node places) {
    List<String> names = places.itemsOrNone().stream().map(Node::text).toList();
    if (names.size() == 1) {
      throw places.error("name at least two places, such as the first and the last signal");
    }
    try {
      return itineraries.computeIfAbsent(names, this::through);
    } catch (BadInputException e) {
      throw places.error(String.valueOf(e.getMessage()));
    }
  }

  /** The light signal that the node names. */
  LightSignal signal(Node id) {
    return map.landmark(id.text())
        .flatMap(it -> it instanceof InformationPoint point ? point.signal() : Optional.empty())
        .orElseThrow(() -> id.error("the line has no light signal " + id.text()));
  }

  private Itinerary through(List<String> names) {
    Route route =
        names.isEmpty()
            ? Route.toNextSwitch(map, map.network().tracks().get(0).towards(Direction.FORWARD))
            : RouteFinder.through(map, names.stream().map(it -> Waypoint.parse(map, it)).toList())
                .extendedToNextSwitch();
    return new Itinerary(Engineering.forRoute(route), survey.centreline(route));
  }
}
