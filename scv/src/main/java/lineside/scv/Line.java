package lineside.scv;

import java.nio.file.Path;
import java.util.List;
import lineside.files.BadInputException;
import lineside.maps.DigitalMap;
import lineside.maps.file.MapFile;
import lineside.maps.file.RouteFile;
import lineside.maps.routing.RouteFinder;
import lineside.maps.routing.Waypoint;

/** A Digital Map, as the source of journeys. It stands in for REP (TAURO 11.3). */
public final class Line {
  private final DigitalMap map;

  private Line(DigitalMap map) {
    this.map = map;
  }

  /**
   * Reads a map that {@code lineside map import} wrote.
   *
   * @throws BadInputException if the file cannot be used
   */
  public static Line read(Path mapFile) {
    return new Line(MapFile.read(mapFile));
  }

  /**
   * The journey of a file that {@code lineside map route} wrote.
   *
   * @throws BadInputException if it is no route of this map
   */
  public Journey journey(Path routeFile) {
    return new Journey(RouteFile.read(routeFile, map));
  }

  /**
   * The shortest journey over whole tracks that passes these places in order. Each is a signal's
   * id, a track's id with an optional {@code :forward} or {@code :backward}, or {@code
   * latitude,longitude}.
   *
   * @throws BadInputException if a place is unknown, or cannot be reached
   */
  public Journey journeyThrough(List<String> places) {
    if (places.isEmpty()) {
      throw new IllegalArgumentException("a journey needs at least one place");
    }
    return new Journey(
        RouteFinder.through(map, places.stream().map(it -> Waypoint.parse(map, it)).toList()));
  }
}
