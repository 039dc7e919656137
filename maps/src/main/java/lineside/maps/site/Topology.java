package lineside.maps.site;

import java.util.List;
import lineside.maps.Direction;
import lineside.signalling.geo.GeoPoint;

/** How a site's tracks are joined. */
public sealed interface Topology {
  /**
   * Wherever the end of one line touches another.
   *
   * @param slips the crossings at which a train may also turn
   */
  record Touching(List<GeoPoint> slips) implements Topology {}

  /** At these junctions and nowhere else. */
  record AtJunctions(List<Junction> junctions) implements Topology {}

  /** By these passages and no others. */
  record ByPassages(List<Passage> passages) implements Topology {}

  /** A place where lines meet. Which moves it permits follows from their headings. */
  record Junction(String id, JunctionKind kind, List<Touch> touches) {}

  /** What a source says of a junction. */
  enum JunctionKind {
    UNKNOWN,
    CROSSING,
    SWITCH
  }

  /** A line's part in a junction. */
  record Touch(String trackId, double offsetM) {}

  /** A train running one way on one line may run on over another. */
  record Passage(String fromId, Direction from, String toId, Direction to) {}
}
