package lineside.localization;

import java.time.Instant;
import java.util.OptionalDouble;

/**
 * One position of the GNSS antenna, on WGS 84.
 *
 * @param heightM above the ellipsoid
 * @param speedMps a magnitude
 * @param courseDeg where the antenna moves, clockwise from true north
 * @param headingDeg where the active cab faces; opposite to the course while the train reverses
 * @param accuracyM the standard deviation of each horizontal axis
 */
public record Fix(
    Instant time,
    double latitudeDeg,
    double longitudeDeg,
    OptionalDouble heightM,
    OptionalDouble speedMps,
    OptionalDouble courseDeg,
    OptionalDouble headingDeg,
    OptionalDouble accuracyM,
    FixQuality quality) {

  /** Checks that the position is on the Earth. */
  public Fix {
    if (!isOnEarth(latitudeDeg, longitudeDeg)) {
      throw new IllegalArgumentException("no position: " + latitudeDeg + ", " + longitudeDeg);
    }
  }

  /** Whether these are degrees of latitude and longitude. */
  public static boolean isOnEarth(double latitudeDeg, double longitudeDeg) {
    return Math.abs(latitudeDeg) <= 90 && Math.abs(longitudeDeg) <= 180;
  }

  /** A fix of which only time and place are known. */
  public static Fix at(Instant time, double latitudeDeg, double longitudeDeg) {
    OptionalDouble none = OptionalDouble.empty();
    return new Fix(
        time, latitudeDeg, longitudeDeg, none, none, none, none, none, FixQuality.UNKNOWN);
  }

  /** The same fix at another time. */
  public Fix withTime(Instant other) {
    return new Fix(
        other,
        latitudeDeg,
        longitudeDeg,
        heightM,
        speedMps,
        courseDeg,
        headingDeg,
        accuracyM,
        quality);
  }

  /** The same fix with another speed. */
  public Fix withSpeed(OptionalDouble otherMps) {
    return new Fix(
        time,
        latitudeDeg,
        longitudeDeg,
        heightM,
        otherMps,
        courseDeg,
        headingDeg,
        accuracyM,
        quality);
  }

  /** The same fix with the heading of the cab at the other end. */
  public Fix turnedRound() {
    return new Fix(
        time,
        latitudeDeg,
        longitudeDeg,
        heightM,
        speedMps,
        courseDeg,
        headingDeg.stream().map(deg -> (deg + 180) % 360).findFirst(),
        accuracyM,
        quality);
  }

  /** The stated accuracy, or else what is typical of the fix's quality. */
  public double errorM() {
    return accuracyM.orElse(quality.typicalErrorM());
  }

  /** Seconds from an origin to this fix. */
  public double secondsSince(Instant origin) {
    return (time.getEpochSecond() - origin.getEpochSecond())
        + (time.getNano() - origin.getNano()) / 1e9;
  }

  /** The distance to another fix on a sphere, good to 0.6 %. */
  public double distanceM(Fix other) {
    double north = Math.sin(Math.toRadians(other.latitudeDeg - latitudeDeg) / 2);
    double east = Math.sin(Math.toRadians(other.longitudeDeg - longitudeDeg) / 2);
    double narrowing =
        Math.cos(Math.toRadians(latitudeDeg)) * Math.cos(Math.toRadians(other.latitudeDeg));
    return 2
        * 6_371_000
        * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
  }
}
