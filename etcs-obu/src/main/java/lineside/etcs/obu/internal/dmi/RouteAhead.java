package lineside.etcs.obu.internal.dmi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lineside.etcs.obu.dmi.Planning;
import lineside.etcs.obu.dmi.Planning.Ahead;
import lineside.etcs.obu.dmi.Planning.Step;
import lineside.etcs.obu.internal.monitoring.Authority;
import lineside.etcs.obu.internal.monitoring.SpeedProfile;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.track.Segment;
import lineside.etcs.obu.internal.track.TrackDescription;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.track.TrackFeature;

/** Makes the planning area from the stored data (3.15.10). */
public final class RouteAhead {
  private RouteAhead() {}

  /** The view from a front end. */
  public static Planning from(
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
