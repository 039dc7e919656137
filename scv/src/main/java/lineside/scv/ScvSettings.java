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
      new ScvSettings(6, 60, ConfidenceRule.PERCEIVED, Set.of(), Double.POSITIVE_INFINITY, 30);

  final double validityS;
  final double validityM;
  final ConfidenceRule rule;
  private final Set<String> expectedAt;
  private final double confirmationS;
  private final double blindM;

  private ScvSettings(
      double validityS,
      double validityM,
      ConfidenceRule rule,
      Set<String> expectedAt,
      double confirmationS,
      double blindM) {
    if (!(validityS > 0 && validityM > 0)) {
      throw new IllegalArgumentException("the validity of an aspect must be more than 0");
    }
    if (!(confirmationS > 0 && blindM >= 0)) {
      throw new IllegalArgumentException(
          "the confirmation needs a time above 0, and a distance from 0");
    }
    this.confirmationS = confirmationS;
    this.blindM = blindM;
    this.validityS = validityS;
    this.validityM = validityM;
    this.rule = rule;
    this.expectedAt = Set.copyOf(expectedAt);
  }

  /** How long and how far a safe aspect holds after it was last reported. */
  public ScvSettings withValidity(double seconds, double metres) {
    return new ScvSettings(seconds, metres, rule, expectedAt, confirmationS, blindM);
  }

  /**
   * Ends the authority at a main signal that has had no safe aspect for so many seconds inside its
   * visibility area. That guards against a drop that goes unseen, and brakes the train for any
   * signal that is read late. By default there is no such limit.
   *
   * @param blindMetres the last metres before the signal, in which it has left the picture
   */
  public ScvSettings withConfirmation(double seconds, double blindMetres) {
    return new ScvSettings(validityS, validityM, rule, expectedAt, seconds, blindMetres);
  }

  /** When the target aspect is safe where Q_ACQUIRE is 1. */
  public ScvSettings withRule(ConfidenceRule newRule) {
    return new ScvSettings(validityS, validityM, newRule, expectedAt, confirmationS, blindM);
  }

  /** Sets Q_ACQUIRE to 1 for these signals too, whatever the map says. */
  public ScvSettings withExpectedAspectsAt(Set<String> signalIds) {
    return new ScvSettings(validityS, validityM, rule, signalIds, confirmationS, blindM);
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

  /** How long a main signal may go without a safe aspect; infinite if there is no limit. */
  public double confirmationS() {
    return confirmationS;
  }

  /** The last metres before a signal, in which that limit does not apply while PER works. */
  public double blindM() {
    return blindM;
  }

  /** The signals for which Q_ACQUIRE is 1, whatever the map says. */
  public Set<String> expectedAspectsAt() {
    return expectedAt;
  }

  boolean needsExpectedAspect(LightSignal signal) {
    return signal.needsExpectedAspect() || expectedAt.contains(signal.id());
  }
}
