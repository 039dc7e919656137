package lineside.maps.file;

import java.nio.file.Path;
import lineside.files.BadInputException;
import lineside.files.Node;
import lineside.maps.DigitalMap;

/** The Digital Map's file, which {@code docs/digital-map.md} and its JSON Schema describe. */
public final class MapFile {
  static final String FORMAT = "lineside-map";
  static final int VERSION = 1;

  private MapFile() {}

  /** Whether parsed JSON says that it is a Digital Map. */
  public static boolean isMap(Node root) {
    return root.get("format").isPresent() && root.get("format").text("").equals(FORMAT);
  }

  /**
   * Reads a map. It needs no other file, as it holds its frame types.
   *
   * @throws BadInputException if it is no map, or refers to something that it lacks
   */
  public static DigitalMap read(Path file) {
    if (SourceKind.of(file) == SourceKind.JSON) {
      Node root = Node.json(file);
      if (isMap(root)) {
        checkVersion(root, VERSION);
        return new MapReader(root).map();
      }
    }
    throw new BadInputException(
        file,
        "is not a Digital Map; make one from GeoJSON or OpenStreetMap with"
            + " \"lineside map import SOURCE -o MAP\"");
  }

  /** Reads a map from its text; the path only names it in errors. */
  public static DigitalMap parse(Path name, String text) {
    Node root = Node.json(name, text);
    checkVersion(root, VERSION);
    return new MapReader(root).map();
  }

  /** Writes a map, whole or not at all. The same map always gives the same bytes. */
  public static void write(DigitalMap map, Path file) {
    JsonLines.write(file, MapWriter.members(map));
  }

  static void checkVersion(Node root, int version) {
    if (root.get("version").number() != version) {
      throw root.get("version").error("this Lineside reads version " + version + "; update it");
    }
  }
}
