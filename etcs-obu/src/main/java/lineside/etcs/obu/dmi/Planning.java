package lineside.etcs.obu.dmi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lineside.etcs.obu.monitoring.Authority;
import lineside.etcs.obu.monitoring.SpeedProfile;
import lineside.etcs.obu.position.Front;
import lineside.etcs.obu.track.Segment;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.track.TrackDescription;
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

  /** The view from a front end. */
  public static Planning of(
      Front front, Authority authority, SpeedProfile profile, TrackDescription track) {
    double endM =
        authority.endM() - (authority.speedAtEndMps() > 0 ? front.maxSafeM() : front.estimatedM());
    List<Step> speeds = new ArrayList<>();
    double limitM = authority.endM();
    double beforeMps = 0;
    for (SpeedProfile.Element element : profile.elements()) {
      if (element.toM() > front.minSafeM() && element.fromM() < limitM) {
        double frontM = element.speedMps() < beforeMps ? front.maxSafeM() : front.minSafeM();
        speeds.add(new Step(Math.max(0, element.fromM() - frontM), element.speedMps()));
        beforeMps = element.speedMps();
        limitM = beforeMps == 0 ? element.fromM() : limitM;
      }
    }
    List<Step> gradients = new ArrayList<>();
    for (Segment<Double> s : track.gradients().profile().segments()) {
      if (s.to().estimatedM() > front.estimatedM() && s.from().estimatedM() < limitM) {
        gradients.add(new Step(Math.max(0, s.from().estimatedM() - front.estimatedM()), s.value()));
      }
    }
    List<Ahead> conditions = new ArrayList<>();
    for (Segment<TrackFeature> s : track.features()) {
      double aheadM =
          s.value() == TrackCondition.SOUND_HORN
              ? s.from().estimatedM() - front.estimatedM()
              : s.from().againstMaxM() - front.maxSafeM();
      if (aheadM > 0
          && s.from().estimatedM() < limitM
          && s.value() != TrackCondition.TUNNEL_STOPPING_AREA) {
        conditions.add(new Ahead(aheadM, s.value()));
      }
    }
    conditions.sort(Comparator.comparingDouble(Ahead::distanceM));
    return new Planning(
        List.copyOf(gradients),
        List.copyOf(speeds),
        List.copyOf(conditions),
        new Step(Math.max(0, endM), authority.speedAtEndMps()));
  }
}
