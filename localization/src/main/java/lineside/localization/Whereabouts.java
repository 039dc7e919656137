package lineside.localization;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import lineside.maps.DigitalMap;
import lineside.signalling.geo.GeoPoint;

/** Whether a log and a map are of the same place, and what to tell the user if they are not. */
public final class Whereabouts {
  private Whereabouts() {}

  /** Whether any fix lies near enough to a track for a localizer to start. */
  public static boolean overlap(DigitalMap map, List<Fix> fixes) {
    return fixes.stream()
        .anyMatch(
            fix ->
                !map.network().near(point(fix), Hypothesis.sightM(new FixError(0, 0))).isEmpty());
  }

  /** Says how far the first fix lies from the map, and names the likely cause. */
  public static String apart(DigitalMap map, List<Fix> fixes) {
    GeoPoint first = point(fixes.get(0));
    double awayM = distanceM(map, first);
    boolean swapped =
        Math.abs(first.longitudeDeg()) <= 90
            && distanceM(map, new GeoPoint(first.longitudeDeg(), first.latitudeDeg(), 0))
                < awayM / 100;
    return String.format(
        Locale.ROOT,
        "no position lies near a track of the map: the first, at latitude %.5f and longitude %.5f, is %s from it; %s",
        first.latitudeDeg(),
        first.longitudeDeg(),
        awayM < 10_000 ? Math.round(awayM) + " m" : Math.round(awayM / 1000) + " km",
        swapped
            ? "latitude and longitude are swapped in one of them"
            : "give a map of the line that was ridden");
  }

  private static double distanceM(DigitalMap map, GeoPoint from) {
    return map.network().tracks().stream()
        .flatMap(track -> track.line().vertices().stream())
        .map(from::horizontalDistanceM)
        .min(Comparator.naturalOrder())
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static GeoPoint point(Fix fix) {
    return new GeoPoint(fix.latitudeDeg(), fix.longitudeDeg(), 0);
  }
}
