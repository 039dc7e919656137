package lineside.etcs.obu.internal.condition;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lineside.etcs.obu.dmi.ConditionSign;
import lineside.etcs.obu.internal.monitoring.SpeedMonitor;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.track.Segment;
import lineside.etcs.obu.track.TrackCondition;

/** The indications that depend on where the full service brake would stop the train. */
public record StoppingAreas(
    List<Segment<TrackCondition>> stored, SpeedMonitor monitor, Front front) {
  /** 5.18.4. */
  public List<ConditionSign> nonStopping(double trainLengthM) {
    return of(TrackCondition.NON_STOPPING_AREA)
        .filter(s -> front.maxSafeM() > monitor.serviceBrakeLimitM(s.from().againstMaxM()))
        .filter(
            s -> front.minSafeM() < monitor.serviceBrakeLimitM(s.to().againstMinM() + trainLengthM))
        .map(s -> sign(s, front.maxSafeM() >= s.from().againstMaxM(), OptionalDouble.empty()))
        .toList();
  }

  /** The nearest tunnel stopping area in which the driver can still stop (5.18.8). */
  public Optional<ConditionSign> tunnel() {
    return of(TrackCondition.TUNNEL_STOPPING_AREA)
        .filter(s -> front.estimatedM() < monitor.serviceBrakePermittedM(s.to().estimatedM()))
        .findFirst()
        .map(
            s -> {
              double aheadM = s.from().estimatedM() - front.estimatedM();
              return sign(
                  s, aheadM <= 0, aheadM > 0 ? OptionalDouble.of(aheadM) : OptionalDouble.empty());
            });
  }

  private Stream<Segment<TrackCondition>> of(TrackCondition kind) {
    return stored.stream().filter(segment -> segment.value() == kind);
  }

  private static ConditionSign sign(
      Segment<TrackCondition> area, boolean inside, OptionalDouble distanceM) {
    return new ConditionSign(
        area.value(),
        inside ? ConditionSign.Phase.ACTIVE : ConditionSign.Phase.ANNOUNCED,
        false,
        distanceM);
  }
}
