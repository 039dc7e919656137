package lineside.etcs.obu.dmi;

import java.util.List;
import lineside.etcs.obu.track.TrackFeature;

/**
 * The route ahead, up to the end of authority or the first speed of zero (3.15.10). Each distance
 * counts from the front end with which that element is supervised.
 *
 * @param gradientsPermille from the train on; uphill is positive
 * @param speedsMps the most restrictive speed profile, from the train on
 * @param conditions all but tunnel stopping areas
 * @param end the end or limit of authority, with its target speed in m/s
 */
public record Planning(
    List<Step> gradientsPermille, List<Step> speedsMps, List<Ahead> conditions, Step end) {
  /** A value that holds from a distance on. */
  public record Step(double distanceM, double value) {}

  /** A track condition that starts at a distance. */
  public record Ahead(double distanceM, TrackFeature feature) {}
}
