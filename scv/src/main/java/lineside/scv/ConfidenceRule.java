package lineside.scv;

/**
 * When a target aspect is safe where Q_ACQUIRE is 1, which TAURO 9.2.3.5.10 leaves open. Under
 * every rule the perceived and the expected aspect must be equal.
 */
public enum ConfidenceRule {
  /** PER says safe. */
  PERCEIVED,
  /** Both PER and the trackside say safe. */
  BOTH,
  /** PER or the trackside says safe. */
  EITHER;

  boolean isSafe(boolean perceivedSafe, boolean expectedSafe) {
    return switch (this) {
      case PERCEIVED -> perceivedSafe;
      case BOTH -> perceivedSafe && expectedSafe;
      case EITHER -> perceivedSafe || expectedSafe;
    };
  }
}
