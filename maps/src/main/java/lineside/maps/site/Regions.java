package lineside.maps.site;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lineside.maps.EngineeringRules;
import lineside.maps.EtcsLevel;
import lineside.maps.VirtualArea;
import lineside.signalling.geo.GeoPoint;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;

/** Tells which virtual ETCS area a point lies in. Where areas overlap, the first one counts. */
final class Regions {
  private record Outlined(VirtualArea area, List<IndexedPointInAreaLocator> rings) {}

  private final List<Outlined> areas;
  private final EtcsLevel outside;

  Regions(List<VirtualArea> areas, EngineeringRules rules) {
    this.areas =
        areas.stream()
            .map(area -> new Outlined(area, area.rings().stream().map(Regions::ring).toList()))
            .toList();
    outside = rules.outsideLevel();
  }

  EtcsLevel levelAt(GeoPoint point) {
    return areas.isEmpty() ? EtcsLevel.ONE : areaAt(point).map(VirtualArea::level).orElse(outside);
  }

  boolean detectsSignalsAt(GeoPoint point) {
    return areas.isEmpty() || areaAt(point).filter(VirtualArea::signalDetection).isPresent();
  }

  /** Whether the point lies in level 1 outside every area, where signals switch real balises. */
  boolean hasBalisesAt(GeoPoint point) {
    return !areas.isEmpty() && outside.equals(EtcsLevel.ONE) && areaAt(point).isEmpty();
  }

  private Optional<VirtualArea> areaAt(GeoPoint point) {
    Coordinate at = coordinate(point);
    return areas.stream()
        .filter(
            it ->
                it.rings().stream().filter(r -> r.locate(at) != Location.EXTERIOR).count() % 2 == 1)
        .map(Outlined::area)
        .findFirst();
  }

  private static IndexedPointInAreaLocator ring(List<GeoPoint> points) {
    Coordinate[] closed =
        Stream.concat(points.stream(), points.stream().limit(1))
            .map(Regions::coordinate)
            .toArray(Coordinate[]::new);
    return new IndexedPointInAreaLocator(new GeometryFactory().createPolygon(closed));
  }

  private static Coordinate coordinate(GeoPoint point) {
    return new Coordinate(point.longitudeDeg(), point.latitudeDeg());
  }
}
