package lineside.scv;

import java.util.List;
import lineside.maps.CrossedVip;
import lineside.maps.Navigation;
import lineside.maps.Route;
import lineside.maps.Vip;
import lineside.maps.engineering.Engineering;
import lineside.scv.internal.MapInput;
import lineside.signalling.VirtualPoint;
import lineside.signalling.geo.GeoPoint;

/**
 * A way through a {@link Line}. It makes the converter's inputs from what your localization knows.
 * Distances count from the start of its first track, and are those of the train's front end.
 *
 * <p>Its telegrams lead through its switches, so they hold only for a train that is known to be
 * given this way.
 */
public final class Journey {
  /** A VIP, and where the journey crosses it. */
  public record Point(VirtualPoint vip, double distanceM) {}

  private final Route route;

  Journey(Route route) {
    this.route = Engineering.forRoute(route);
  }

  /** The length of all its tracks. */
  public double lengthM() {
    return route.lengthM();
  }

  /** Its VIPs, in the order crossed. */
  public List<Point> points() {
    return route.vips().stream().map(at -> new Point(at.item(), at.distanceM())).toList();
  }

  /** The track centre at rail-top height. */
  public GeoPoint placeAt(double distanceM) {
    return route.pointAt(distanceM);
  }

  /** The direction of travel, clockwise from north. */
  public double headingDegAt(double distanceM) {
    return route.headingDegAt(distanceM);
  }

  /** Has the converter follow this journey, at first or in place of another of the same line. */
  public ScvInput follow() {
    return new MapInput.Routed(route);
  }

  /**
   * The navigation information of C20, which the converter needs at least once a second. A place
   * beyond either end of the journey counts as unreliable.
   *
   * @param speedMps negative while the train moves backwards
   * @param uncertaintyM the bound of the error along the track
   * @param reliable whether the train is known to be on this journey, within that bound
   */
  public ScvInput located(
      double timeS, double distanceM, double speedMps, double uncertaintyM, boolean reliable) {
    if (!Double.isFinite(timeS + distanceM + speedMps + uncertaintyM) || uncertaintyM < 0) {
      throw new IllegalArgumentException("a position must be finite, and its bound not negative");
    }
    boolean within = distanceM >= 0 && distanceM <= lengthM();
    return new MapInput.Located(
        new Navigation(
            timeS, route.positionAt(distanceM), speedMps, uncertaintyM, reliable && within));
  }

  /**
   * The Crossed VIP Message of C20. Give it once for each crossing, as soon as that is certain.
   *
   * @param timeS when the front end was at the point
   * @param reversing whether the train backed over it
   */
  public ScvInput crossed(double timeS, Point point, boolean reversing) {
    if (!Double.isFinite(timeS) || !(point.vip() instanceof Vip vip)) {
      throw new IllegalArgumentException("a crossing needs a finite time and a journey's point");
    }
    return new MapInput.Crossed(new CrossedVip(timeS, vip, reversing));
  }
}
