package lineside.etcs.obu.internal.braking;

import java.util.OptionalDouble;

/** Learns p0, the pressure of the main brake pipe with the brake released (A.3.10.4). */
final class ReferencePressure {
  private static final double MIN_KPA = 400;
  private static final double MAX_KPA = 550;
  private static final double STABLE_KPA = 20;
  private static final double STABLE_S = 3;
  private static final double BRAKING_KPA = 30;
  private static final double RISE_KPA_PER_S = 1.5;
  private static final double FALL_KPA_PER_S = 0.5;

  private OptionalDouble referenceKpa = OptionalDouble.empty();
  private double candidateKpa = Double.NEGATIVE_INFINITY;
  private double sinceS;

  /** Takes a reading; p0 is unknown until the pressure has once been stable. */
  OptionalDouble update(double timeS, double readKpa) {
    double kpa = Math.min(readKpa, MAX_KPA);
    if (referenceKpa.isPresent()) {
      // The standard adapts once a second, so a gap in the readings counts as no more.
      double elapsedS = Math.min(1, timeS - sinceS);
      referenceKpa = OptionalDouble.of(adapted(referenceKpa.getAsDouble(), kpa, elapsedS));
      sinceS = timeS;
    } else if (kpa < MIN_KPA || Math.abs(kpa - candidateKpa) > STABLE_KPA) {
      candidateKpa = kpa;
      sinceS = timeS;
    } else if (timeS - sinceS >= STABLE_S) {
      referenceKpa = OptionalDouble.of(kpa);
      sinceS = timeS;
    }
    return referenceKpa;
  }

  private static double adapted(double referenceKpa, double kpa, double elapsedS) {
    if (kpa > referenceKpa) {
      return Math.min(kpa, referenceKpa + RISE_KPA_PER_S * elapsedS);
    }
    return kpa > referenceKpa - BRAKING_KPA
        ? Math.max(kpa, referenceKpa - FALL_KPA_PER_S * elapsedS)
        : referenceKpa;
  }
}
