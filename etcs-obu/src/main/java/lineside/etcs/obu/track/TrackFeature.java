package lineside.etcs.obu.track;

import lineside.etcs.obu.train.TractionSystem;

/** A track condition that the driver or the train must act on (3.12.1.3). */
public sealed interface TrackFeature
    permits TrackCondition, TrackFeature.Traction, TrackFeature.Current, TrackFeature.Platform {
  /** The traction system changes. */
  record Traction(TractionSystem system) implements TrackFeature {}

  /** The allowed current changes; it is infinite where there is no limit. */
  record Current(double amperes) implements TrackFeature {}

  /**
   * A station platform.
   *
   * @param height raw M_PLATFORM, since one of its values is a range
   */
  record Platform(int height, Side side) implements TrackFeature {}

  /** Seen in the train's orientation; in the order of Q_PLATFORM. */
  enum Side {
    LEFT,
    RIGHT,
    BOTH
  }
}
