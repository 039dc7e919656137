package lineside.maps.osm;

import java.util.List;
import java.util.Map;

/** Takes the elements of an extract as they are read. */
interface OsmHandler {
  /** Whether this pass needs nodes; if not, it needs ways. */
  boolean wantsNodes();

  void node(long id, double latitudeDeg, double longitudeDeg, Map<String, String> tags);

  void way(long id, List<Long> nodes, Map<String, String> tags);
}
