package lineside.signalling.geo;

import lineside.signalling.internal.geo.Wgs84;

/** A place in WGS84, with its height above the ellipsoid. */
public record GeoPoint(double latitudeDeg, double longitudeDeg, double heightM) {
  /** The distance to another place, as a straight line that ignores both heights. */
  public double horizontalDistanceM(GeoPoint other) {
    return Wgs84.earthCentred(withHeight(0))
        .minus(Wgs84.earthCentred(other.withHeight(0)))
        .length();
  }

  /** The same place at another height. */
  public GeoPoint withHeight(double newHeightM) {
    return new GeoPoint(latitudeDeg, longitudeDeg, newHeightM);
  }
}
