package lineside.app.campaign;

/** The kind of approaches that a campaign draws. */
enum Profile {
  /** Rendered, over every frame type, condition and situation. */
  MIXED,
  /** Rendered, at TAURO's worst localization error, beside a neighbour with another aspect. */
  WORST_POSE,
  /** With a scripted PER that fails, and a driver who ignores signals. */
  FAULTS;

  Draft draw(long seed, int number) {
    String title =
        "Approach %d of the %s campaign with seed %d".formatted(number, Draft.label(this), seed);
    return this == FAULTS
        ? new FaultyApproach(seed, number).draft(title)
        : new RenderedApproach(new Dice(seed, number), this == WORST_POSE).draft(title);
  }
}
