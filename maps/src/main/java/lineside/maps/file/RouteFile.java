package lineside.maps.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lineside.files.Node;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Route;

/** A journey profile's file: the tracks of a route, in the order run. */
public final class RouteFile {
  private static final String FORMAT = "lineside-route";
  private static final int VERSION = 1;

  private RouteFile() {}

  /**
   * Reads a route through a map.
   *
   * @throws BadInputException if it is no route, or cannot be driven in this map
   */
  public static Route read(Path file, DigitalMap map) {
    Node root = Node.json(file);
    if (!root.get("format").text("").equals(FORMAT)) {
      throw root.error("is not a route; make one with \"lineside map route\"");
    }
    MapFile.checkVersion(root, VERSION);
    return over(root.get("tracks"), map);
  }

  /** The route over a list of tracks, written as in the file. */
  public static Route over(Node list, DigitalMap map) {
    List<DirectedTrack> tracks = new ArrayList<>();
    for (Node node : list.items()) {
      DirectedTrack track = MapReader.directed(node, map);
      if (!tracks.isEmpty() && !map.network().next(tracks.get(tracks.size() - 1)).contains(track)) {
        throw node.error(
            "no train can run from "
                + tracks.get(tracks.size() - 1)
                + " to "
                + track
                + "; make the route again with this map");
      }
      tracks.add(track);
    }
    if (tracks.isEmpty()) {
      throw list.error("is empty; a route needs a track");
    }
    return Route.over(map, tracks);
  }

  /** Writes a route. Its length and its signals are there for people, and are not read back. */
  public static void write(Route route, Path file) {
    JsonLines.write(
        file,
        JsonLines.object(
            "format", FORMAT,
            "version", VERSION,
            "length_m", JsonLines.millimetres(route.lengthM()),
            "tracks", route.tracks().stream().map(MapWriter::directed),
            "signalling",
                route.landmarks().stream()
                    .map(
                        at ->
                            JsonLines.object(
                                "id", at.item().id(),
                                "kind", JsonLines.word(LandmarkKind.of(at.item())),
                                "distance_m", JsonLines.millimetres(at.distanceM())))));
  }
}
