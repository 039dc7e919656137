package lineside.maps;

import java.util.List;
import java.util.stream.IntStream;
import lineside.maps.geometry.Plane;
import lineside.signalling.geo.GeoPoint;

/** Lays test railways out in metres east and north of one place. */
public final class Ground {
  public static final Plane PLANE = new Plane(new GeoPoint(50, 7, 100));

  private Ground() {}

  public static GeoPoint at(double eastM, double northM) {
    return PLANE.at(eastM, northM, 0);
  }

  /** Vertices from pairs of east and north. */
  public static List<GeoPoint> line(double... eastNorth) {
    return IntStream.range(0, eastNorth.length / 2)
        .mapToObj(i -> at(eastNorth[2 * i], eastNorth[2 * i + 1]))
        .toList();
  }

  /** A curve that starts northwards at the origin and bends right. */
  public static List<GeoPoint> curve(double radiusM, double stepM, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> i * stepM / radiusM)
        .map(angle -> at(radiusM * (1 - Math.cos(angle)), radiusM * Math.sin(angle)))
        .toList();
  }
}
