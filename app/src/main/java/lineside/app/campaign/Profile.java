package lineside.app.campaign;

import lineside.app.simulate.scenario.Hazard;

/** The kind of approaches that a campaign draws. */
enum Profile {
  /** Rendered, over every frame type, condition and situation. */
  MIXED,
  /** Rendered, at TAURO's worst localization error, beside a neighbour with another aspect. */
  WORST_POSE,
  /**
   * The same, often dark, and with the rails below the picture so that nothing corrects the pose.
   */
  NO_RAILS,
  /** Rendered, often dark or at stop, with the next track's clear signal on the same bracket. */
  BRACKET,
  /** As {@link #MIXED}, with a mast just before the signal that hides some of its lamps. */
  OBSTRUCTED,
  /** With a scripted PER that fails, and a driver who ignores signals. */
  FAULTS;

  Draft draw(long seed, int number) {
    String title =
        "Approach %d of the %s campaign with seed %d".formatted(number, Draft.label(this), seed);
    return this == FAULTS
        ? new FaultyApproach(seed, number).draft(title)
        : new RenderedApproach(new Dice(seed, number), this).draft(title);
  }

  /** Whether the system should have prevented the hazard. */
  boolean failsBy(Hazard hazard) {
    return switch (hazard) {
      case WRONG_SIDE, AUTHORITY_BEYOND_SIGNAL, OVERRUN -> true;
      // A driver who ignores a red passes it at the release speed; the danger point is for that.
      case PASSED_AT_DANGER -> this != FAULTS;
      default -> false;
    };
  }
}
