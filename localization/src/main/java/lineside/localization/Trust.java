package lineside.localization;

/** What a hypothesis makes of a fix. */
enum Trust {
  /** It is as good as it claims. */
  SOUND,
  /** It follows the train, but wanders: reflections, or a receiver's own dead reckoning. */
  WANDERING,
  /** It says nothing of where the train is. */
  WILD;

  /** The negative logarithm of the chance that this follows the other. */
  double costAfter(Trust before) {
    if (this == before) {
      return 0;
    }
    return switch (before) {
      case SOUND -> this == WANDERING ? 7 : 6;
      case WANDERING -> 3;
      case WILD -> 2;
    };
  }
}
