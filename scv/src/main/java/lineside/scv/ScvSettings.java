package lineside.scv;

import java.util.Set;
import lineside.maps.LightSignal;

/** What TAURO leaves to be set (9.2.3.5.6, 9.2.3.5.10). */
public final class ScvSettings {
  /**
   * A safe aspect holds for 6 s and 60 m after it was last reported: enough to run through the
   * blind metres before a signal at walking pace, and too little to stop there and start again.
   */
  public static final ScvSettings DEFAULT =
      new ScvSettings(6, 60, ConfidenceRule.PERCEIVED, Set.of());

  final double validityS;
  final double validityM;
  final ConfidenceRule rule;
  private final Set<String> expectedAt;

  private ScvSettings(
      double validityS, double validityM, ConfidenceRule rule, Set<String> expectedAt) {
    if (!(validityS > 0 && validityM > 0)) {
      throw new IllegalArgumentException("the validity of an aspect must be more than 0");
    }
    this.validityS = validityS;
    this.validityM = validityM;
    this.rule = rule;
    this.expectedAt = Set.copyOf(expectedAt);
  }

  /** How long and how far a safe aspect holds after it was last reported. */
  public ScvSettings withValidity(double seconds, double metres) {
    return new ScvSettings(seconds, metres, rule, expectedAt);
  }

  /** When the target aspect is safe where Q_ACQUIRE is 1. */
  public ScvSettings withRule(ConfidenceRule newRule) {
    return new ScvSettings(validityS, validityM, newRule, expectedAt);
  }

  /** Sets Q_ACQUIRE to 1 for these signals too, whatever the map says. */
  public ScvSettings withExpectedAspectsAt(Set<String> signalIds) {
    return new ScvSettings(validityS, validityM, rule, signalIds);
  }

  /** How long a safe aspect holds after it was last reported. */
  public double validityS() {
    return validityS;
  }

  /** How far a safe aspect holds after it was last reported. */
  public double validityM() {
    return validityM;
  }

  /** When the target aspect is safe where Q_ACQUIRE is 1. */
  public ConfidenceRule rule() {
    return rule;
  }

  boolean needsExpectedAspect(LightSignal signal) {
    return signal.needsExpectedAspect() || expectedAt.contains(signal.id());
  }
}
