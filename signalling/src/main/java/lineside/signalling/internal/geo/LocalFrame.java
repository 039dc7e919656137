package lineside.signalling.internal.geo;

import lineside.signalling.geo.GeoPoint;

/**
 * East, north and up at an origin. The conversion is exact at any distance, so z is height above
 * the tangent plane: level ground lies 8 cm below it at 1 km, and 8 m at 10 km.
 */
public final class LocalFrame {
  private final GeoPoint origin;
  private final Vector3 centre;
  private final Vector3 east;
  private final Vector3 north;
  private final Vector3 up;

  /** The frame at this origin. */
  public LocalFrame(GeoPoint origin) {
    this.origin = origin;
    this.centre = Wgs84.earthCentred(origin);
    double latitude = Math.toRadians(origin.latitudeDeg());
    double longitude = Math.toRadians(origin.longitudeDeg());
    this.east = new Vector3(-Math.sin(longitude), Math.cos(longitude), 0);
    this.up =
        new Vector3(
            Math.cos(latitude) * Math.cos(longitude),
            Math.cos(latitude) * Math.sin(longitude),
            Math.sin(latitude));
    this.north = up.cross(east);
  }

  /** Where the frame is anchored. */
  public GeoPoint origin() {
    return origin;
  }

  /** The place in metres east, north and up. */
  public Vector3 toLocal(GeoPoint point) {
    Vector3 offset = Wgs84.earthCentred(point).minus(centre);
    return new Vector3(offset.dot(east), offset.dot(north), offset.dot(up));
  }

  /** The place that lies so many metres east, north and up. */
  public GeoPoint toGeo(Vector3 local) {
    return Wgs84.geodetic(
        centre.plus(east.times(local.x())).plus(north.times(local.y())).plus(up.times(local.z())));
  }
}
