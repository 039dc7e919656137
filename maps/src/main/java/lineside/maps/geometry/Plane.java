package lineside.maps.geometry;

import lineside.signalling.geo.GeoPoint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The ground around a point, taken as flat, with metres east and north. It needs no trigonometry
 * per point, and errs by about 1 mm at 100 m and 10 cm at 1 km.
 */
public final class Plane {
  private static final double WGS84_SEMI_MAJOR_AXIS_M = 6_378_137;
  private static final double WGS84_ECCENTRICITY_SQUARED = 6.694_379_990_14e-3;

  private final GeoPoint origin;
  private final double metresPerDegreeEast;
  private final double metresPerDegreeNorth;

  /** The plane that touches the ellipsoid under the origin. */
  public Plane(GeoPoint origin) {
    this.origin = origin;
    double latitude = Math.toRadians(origin.latitudeDeg());
    double sine = Math.sin(latitude);
    double w = 1 - WGS84_ECCENTRICITY_SQUARED * sine * sine;
    double primeVerticalM = WGS84_SEMI_MAJOR_AXIS_M / Math.sqrt(w);
    double meridianM = primeVerticalM * (1 - WGS84_ECCENTRICITY_SQUARED) / w;
    metresPerDegreeEast = Math.toRadians(primeVerticalM + origin.heightM()) * Math.cos(latitude);
    metresPerDegreeNorth = Math.toRadians(meridianM + origin.heightM());
  }

  /** How far east of the origin the point lies. */
  public double eastM(GeoPoint point) {
    return (point.longitudeDeg() - origin.longitudeDeg()) * metresPerDegreeEast;
  }

  /** How far north of the origin the point lies. */
  public double northM(GeoPoint point) {
    return (point.latitudeDeg() - origin.latitudeDeg()) * metresPerDegreeNorth;
  }

  /** The horizontal distance from the origin. */
  public double distanceM(GeoPoint point) {
    double east = eastM(point);
    double north = northM(point);
    return Math.sqrt(east * east + north * north);
  }

  /** The bearing from the origin, clockwise from north, from 0 up to 360. */
  public double bearingDeg(GeoPoint point) {
    return (Math.toDegrees(Math.atan2(eastM(point), northM(point))) + 360) % 360;
  }

  /** The point at that displacement from the origin. */
  public GeoPoint at(double eastM, double northM, double upM) {
    return new GeoPoint(
        origin.latitudeDeg() + northM / metresPerDegreeNorth,
        origin.longitudeDeg() + eastM / metresPerDegreeEast,
        origin.heightM() + upM);
  }

  /** The point to the right of the origin and above it, for someone facing the heading. */
  public GeoPoint beside(double headingDeg, double rightM, double upM) {
    double heading = Math.toRadians(headingDeg);
    return at(rightM * Math.cos(heading), -rightM * Math.sin(heading), upM);
  }

  /** The box of longitudes (x) and latitudes (y) that holds a circle around the origin. */
  public Envelope box(double radiusM) {
    var box = new Envelope(new Coordinate(origin.longitudeDeg(), origin.latitudeDeg()));
    box.expandBy(radiusM / metresPerDegreeEast, radiusM / metresPerDegreeNorth);
    return box;
  }

  /** The turn from one heading to another, clockwise, from -180 to 180. */
  public static double turnDeg(double fromDeg, double toDeg) {
    return Math.IEEEremainder(toDeg - fromDeg, 360);
  }
}
