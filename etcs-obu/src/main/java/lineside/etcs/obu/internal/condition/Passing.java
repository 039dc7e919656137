package lineside.etcs.obu.internal.condition;

import java.util.Optional;
import java.util.OptionalDouble;
import lineside.etcs.obu.dmi.ConditionSign;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.track.Segment;
import lineside.etcs.obu.track.ConditionOrder;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.track.TrackFeature;

/** How far the train has come through one track condition. */
final class Passing {
  /** From point C to the start. The standard leaves this time to the on-board. */
  private static final double ANNOUNCEMENT_S = 10;

  /** A.3.1. */
  private static final double HORN_REACTION_S = 4;

  /** A.3.1: from the rear end leaving an area to its indication going. */
  private static final double LINGER_S = 5;

  private Segment<TrackFeature> area;
  private boolean announced;
  private boolean frontIn;
  private boolean frontOut;
  private boolean rearIn;
  private double rearOutS = Double.POSITIVE_INFINITY;

  Passing(Segment<TrackFeature> area) {
    this.area = area;
  }

  /** The area may have been shortened since the last cycle. */
  void advance(Segment<TrackFeature> current, ConditionSequences.Train train) {
    area = current;
    Front front = train.front();
    if (area.value() == TrackCondition.SOUND_HORN) { // 3.12.1.2.1.4
      announced |=
          area.from().estimatedM() - front.estimatedM() <= train.speedMps() * HORN_REACTION_S;
      frontOut |= front.estimatedM() >= area.to().estimatedM();
      return;
    }
    announced |= toStartM(train) <= train.speedMps() * ANNOUNCEMENT_S;
    frontIn |= toStartM(train) <= 0;
    frontOut |= front.minSafeM() >= area.to().againstMinM();
    rearIn |= train.minSafeRearM() >= area.from().againstMinM();
    if (train.minSafeRearM() >= area.to().againstMinM()) {
      rearOutS = Math.min(rearOutS, train.timeS());
    }
  }

  boolean lingers(double timeS) {
    return isLeft() && timeS - rearOutS < LINGER_S;
  }

  /** 5.18.2, 5.18.3, 5.18.5 to 5.18.7, 5.18.9, 5.18.10. */
  Optional<ConditionSign> sign(double timeS, boolean automatic) {
    TrackFeature feature = area.value();
    boolean shown = announced && (!isLeft() || lingers(timeS));
    ConditionSign.Phase phase =
        frontIn ? ConditionSign.Phase.ACTIVE : ConditionSign.Phase.ANNOUNCED;
    if (feature instanceof TrackCondition condition) {
      switch (condition) {
        case LOWER_PANTOGRAPH, OPEN_MAIN_POWER_SWITCH ->
            phase = frontOut ? ConditionSign.Phase.ENDED : phase;
        case AIR_TIGHTNESS -> phase = isLeft() ? ConditionSign.Phase.ENDED : phase;
        case RADIO_HOLE -> shown = frontIn && !isLeft();
        case SOUND_HORN -> {
          shown = announced && !frontOut;
          phase = ConditionSign.Phase.ACTIVE;
        }
        case NON_STOPPING_AREA, TUNNEL_STOPPING_AREA -> shown = false; // they follow braking curves
        default -> shown &= !isLeft();
      }
    } else {
      shown &= feature instanceof TrackFeature.Traction; // 3.12.1.5 a)
    }
    return shown
        ? Optional.of(
            new ConditionSign(feature, phase, automatic && isForTrain(), OptionalDouble.empty()))
        : Optional.empty();
  }

  /** 5.20. */
  Optional<ConditionOrder> order(ConditionSequences.Train train) {
    TrackFeature feature = area.value();
    if (!announced || isLeft() || !isForTrain()) {
      return Optional.empty();
    }
    OptionalDouble toStartM = OptionalDouble.of(toStartM(train));
    OptionalDouble none = OptionalDouble.empty();
    if (feature instanceof TrackFeature.Traction || feature instanceof TrackFeature.Current) {
      return Optional.of(new ConditionOrder(feature, toStartM, none));
    }
    boolean byFront = // 3.12.1.2.1.3
        feature == TrackCondition.LOWER_PANTOGRAPH
            || feature == TrackCondition.OPEN_MAIN_POWER_SWITCH
            || feature instanceof TrackFeature.Platform;
    double toEndM =
        area.to().againstMinM() - (byFront ? train.front().minSafeM() : train.minSafeRearM());
    return Optional.of(
        new ConditionOrder(
            feature, (byFront ? rearIn : frontIn) ? none : toStartM, OptionalDouble.of(toEndM)));
  }

  /** 3.12.1.5 b). */
  private boolean isForTrain() {
    return !(area.value() instanceof TrackCondition condition
        && (condition.concernsStopping() || condition == TrackCondition.RADIO_HOLE));
  }

  private boolean isLeft() {
    return Double.isFinite(rearOutS);
  }

  private double toStartM(ConditionSequences.Train train) {
    return area.from().againstMaxM() - train.front().maxSafeM();
  }
}
