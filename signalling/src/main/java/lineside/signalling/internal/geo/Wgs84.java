package lineside.signalling.internal.geo;

import lineside.signalling.geo.GeoPoint;

/** The WGS84 ellipsoid. */
public final class Wgs84 {
  static final double SEMI_MAJOR_AXIS_M = 6_378_137.0;
  static final double FLATTENING = 1 / 298.257223563;
  static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

  private Wgs84() {}

  static double primeVerticalRadiusM(double latitudeRad) {
    double sin = Math.sin(latitudeRad);
    return SEMI_MAJOR_AXIS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  }

  /** Bowring's formula, good to well under a millimetre at any height that a railway has. */
  static GeoPoint geodetic(Vector3 earthCentred) {
    double minor = SEMI_MAJOR_AXIS_M * (1 - FLATTENING);
    double fromAxis = Math.hypot(earthCentred.x(), earthCentred.y());
    double reduced = Math.atan2(earthCentred.z() * SEMI_MAJOR_AXIS_M, fromAxis * minor);
    double sin = Math.sin(reduced);
    double cos = Math.cos(reduced);
    double second = ECCENTRICITY_SQUARED / (1 - ECCENTRICITY_SQUARED);
    double latitude =
        Math.atan2(
            earthCentred.z() + second * minor * sin * sin * sin,
            fromAxis - ECCENTRICITY_SQUARED * SEMI_MAJOR_AXIS_M * cos * cos * cos);
    double height =
        fromAxis * Math.cos(latitude)
            + earthCentred.z() * Math.sin(latitude)
            - SEMI_MAJOR_AXIS_M * SEMI_MAJOR_AXIS_M / primeVerticalRadiusM(latitude);
    return new GeoPoint(
        Math.toDegrees(latitude),
        Math.toDegrees(Math.atan2(earthCentred.y(), earthCentred.x())),
        height);
  }

  /** Earth-centred, earth-fixed coordinates in metres. */
  public static Vector3 earthCentred(GeoPoint point) {
    double latitude = Math.toRadians(point.latitudeDeg());
    double longitude = Math.toRadians(point.longitudeDeg());
    double radius = primeVerticalRadiusM(latitude);
    double fromAxis = (radius + point.heightM()) * Math.cos(latitude);
    return new Vector3(
        fromAxis * Math.cos(longitude),
        fromAxis * Math.sin(longitude),
        (radius * (1 - ECCENTRICITY_SQUARED) + point.heightM()) * Math.sin(latitude));
  }
}
