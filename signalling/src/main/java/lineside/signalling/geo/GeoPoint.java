package lineside.signalling.geo;

/** A place in WGS84, with its height above the ellipsoid. */
public record GeoPoint(double latitudeDeg, double longitudeDeg, double heightM) {
  /** The distance to another place, as a straight line that ignores both heights. */
  public double horizontalDistanceM(GeoPoint other) {
    return withHeight(0).earthCentred().minus(other.withHeight(0).earthCentred()).length();
  }

  /** The same place at another height. */
  public GeoPoint withHeight(double newHeightM) {
    return new GeoPoint(latitudeDeg, longitudeDeg, newHeightM);
  }

  Vector3 earthCentred() {
    double latitude = Math.toRadians(latitudeDeg);
    double longitude = Math.toRadians(longitudeDeg);
    double radius = Wgs84.primeVerticalRadiusM(latitude);
    double fromAxis = (radius + heightM) * Math.cos(latitude);
    return new Vector3(
        fromAxis * Math.cos(longitude),
        fromAxis * Math.sin(longitude),
        (radius * (1 - Wgs84.ECCENTRICITY_SQUARED) + heightM) * Math.sin(latitude));
  }
}
