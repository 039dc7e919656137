package lineside.maps.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import lineside.signalling.geo.GeoPoint;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the lines that pass near a point, in logarithmic time. */
public final class LineIndex<T> {
  private static final int SEGMENTS_PER_BOX = 8;

  private final STRtree tree = new STRtree();
  private final List<T> items;
  private final Function<T, Polyline> lineOf;

  /** An item and its place nearest to the point asked for. */
  public record Hit<T>(T item, Polyline.Foot foot) {}

  private record Chunk(int item, int firstVertex, int lastVertex) {}

  /** Indexes the line of each item. */
  public LineIndex(List<T> items, Function<T, Polyline> lineOf) {
    this.items = List.copyOf(items);
    this.lineOf = lineOf;
    for (int item = 0; item < this.items.size(); item++) {
      List<GeoPoint> vertices = lineOf.apply(this.items.get(item)).vertices();
      for (int first = 0; first < vertices.size() - 1; first += SEGMENTS_PER_BOX) {
        int last = Math.min(first + SEGMENTS_PER_BOX, vertices.size() - 1);
        var box = new Envelope();
        for (GeoPoint vertex : vertices.subList(first, last + 1)) {
          box.expandToInclude(vertex.longitudeDeg(), vertex.latitudeDeg());
        }
        tree.insert(box, new Chunk(item, first, last));
      }
    }
    tree.build();
  }

  /** Each item within the horizontal radius, once, nearest first. */
  public List<Hit<T>> near(GeoPoint point, double radiusM) {
    var plane = new Plane(point);
    Map<Integer, Hit<T>> nearest = new TreeMap<>();
    tree.query(
        plane.box(radiusM),
        found -> {
          Chunk chunk = (Chunk) found;
          T item = items.get(chunk.item());
          var hit =
              new Hit<>(
                  item, lineOf.apply(item).foot(plane, chunk.firstVertex(), chunk.lastVertex()));
          if (distanceM(hit) <= radiusM) {
            nearest.merge(chunk.item(), hit, (a, b) -> distanceM(b) < distanceM(a) ? b : a);
          }
        });
    return nearest.values().stream()
        .sorted(Comparator.comparingDouble(LineIndex::distanceM))
        .toList();
  }

  private static double distanceM(Hit<?> hit) {
    return Math.abs(hit.foot().rightM());
  }
}
