package lineside.localization;

import java.util.List;
import java.util.OptionalDouble;
import lineside.maps.CrossedVip;
import lineside.maps.Navigation;
import lineside.signalling.geo.Pose;

/**
 * What Localization says at one time, of the front end of the active cab.
 *
 * @param navigation for SCV; reliable while the status is OK or dead reckoning
 * @param pose for PER; its bounds across and in height are relative to the mapped track
 * @param routeDistanceM along the route; empty without one, or off it
 * @param crossed the VIPs crossed since the estimate before, in order
 */
public record Estimate(
    Status status,
    Navigation navigation,
    Pose pose,
    OptionalDouble routeDistanceM,
    List<CrossedVip> crossed,
    Odometry odometry) {

  /** Copies the list. */
  public Estimate {
    crossed = List.copyOf(crossed);
  }
}
