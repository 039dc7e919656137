package lineside.maps.osm;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import lineside.files.BadInputException;
import lineside.signalling.geo.GeoPoint;

/** The railway ways of an extract, and their nodes. */
record Extract(Map<Long, Way> ways, Map<Long, OsmNode> nodes) {
  /** Several times the railways of the whole of Europe. */
  private static final int MAX_NODES = 20_000_000;

  record Way(long id, List<Long> nodes, Map<String, String> tags) {}

  record OsmNode(long id, GeoPoint point, Map<String, String> tags) {}

  /** Reads the file twice: for the ways, then for the nodes that they need, and every signal. */
  static Extract read(Path file, BiConsumer<Path, OsmHandler> format) {
    var extract = new Extract(new TreeMap<>(), new HashMap<>());
    Set<Long> needed = new HashSet<>();
    for (boolean nodePass : List.of(false, true)) {
      format.accept(
          file,
          new OsmHandler() {
            @Override
            public boolean wantsNodes() {
              return nodePass;
            }

            @Override
            public void way(long id, List<Long> nodes, Map<String, String> tags) {
              if (tags.containsKey("railway")) {
                extract.ways.put(id, new Way(id, List.copyOf(nodes), Map.copyOf(tags)));
                needed.addAll(nodes);
              }
              if (needed.size() > MAX_NODES) {
                throw new BadInputException(
                    file, "has over 20 million railway nodes; cut out the region that you need");
              }
            }

            @Override
            public void node(
                long id, double latitudeDeg, double longitudeDeg, Map<String, String> tags) {
              if (!needed.contains(id) && !"signal".equals(tags.get("railway"))) {
                return;
              }
              if (!(Math.abs(latitudeDeg) < 89 && Math.abs(longitudeDeg) <= 180)) {
                throw new BadInputException(file, "node " + id, "has no valid lat and lon");
              }
              if (!tags.isEmpty() || !extract.nodes.containsKey(id)) {
                var point = new GeoPoint(latitudeDeg, longitudeDeg, 0);
                extract.nodes.put(id, new OsmNode(id, point, Map.copyOf(tags)));
              }
            }
          });
    }
    return extract;
  }
}
