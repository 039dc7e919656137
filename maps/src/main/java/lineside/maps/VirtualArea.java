package lineside.maps;

import java.util.List;
import lineside.signalling.geo.GeoPoint;

/**
 * A virtual ETCS area (TAURO 7.3).
 *
 * @param signalDetection whether its signals are read; only in level 1 (7.3.1.1.4)
 * @param rings its outlines; a point inside an odd number of them is in the area
 */
public record VirtualArea(
    String id, EtcsLevel level, boolean signalDetection, List<List<GeoPoint>> rings) {

  /** Copies the lists. */
  public VirtualArea {
    rings = rings.stream().<List<GeoPoint>>map(List::copyOf).toList();
  }
}
