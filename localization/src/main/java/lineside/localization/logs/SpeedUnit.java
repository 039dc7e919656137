package lineside.localization.logs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.localization.Fix;

/** The units in which logs give speed. The positions show which one a log uses. */
enum SpeedUnit {
  METRES_A_SECOND("m/s", 1),
  KILOMETRES_AN_HOUR("km/h", 1 / 3.6),
  KNOTS("knots", 1852.0 / 3600),
  MILES_AN_HOUR("mph", 0.44704);

  /** Over this distance, the noise of the positions is a few per cent. */
  private static final double BASE_M = 50;

  /** Knots and miles an hour are 15 % apart. */
  private static final double TOLERANCE = 0.07;

  private final String label;
  private final double mps;

  SpeedUnit(String label, double mps) {
    this.label = label;
    this.mps = mps;
  }

  /**
   * Turns a log's speeds into m/s, or drops them where the positions contradict them.
   *
   * @param stated the unit that the log names, if it names one
   */
  static void settle(LogDraft log, Optional<SpeedUnit> stated) {
    if (log.fixes.stream().allMatch(fix -> fix.speedMps().isEmpty())) {
      return;
    }
    OptionalDouble ratio = metresPerUnit(log.fixes);
    Optional<SpeedUnit> unit =
        stated
            .filter(u -> Math.abs(ratio.orElse(u.mps) / u.mps - 1) < 0.3)
            .or(() -> matching(ratio));
    if (unit.isEmpty()) {
      log.note(
          ratio.isPresent()
              ? "the speeds do not fit the positions in any usual unit, and were left out"
              : "the speeds name no unit, and were left out; call their column speed_mps");
    } else if (!unit.equals(stated)) {
      log.note("the speeds were read as " + unit.get().label + ", which fits the positions");
    }
    log.fixes.replaceAll(
        fix ->
            fix.withSpeed(
                unit.isPresent() && fix.speedMps().isPresent()
                    ? OptionalDouble.of(fix.speedMps().getAsDouble() * unit.get().mps)
                    : OptionalDouble.empty()));
  }

  private static Optional<SpeedUnit> matching(OptionalDouble ratio) {
    return Arrays.stream(values())
        .filter(unit -> Math.abs(ratio.orElse(0) / unit.mps - 1) < TOLERANCE)
        .findFirst();
  }

  /** The median, over stretches of the log, of the distance covered per stated distance. */
  private static OptionalDouble metresPerUnit(List<Fix> fixes) {
    double[] ratios = new double[fixes.size()];
    int count = 0;
    int from = 0;
    double stated = 0;
    for (int i = 1; i < fixes.size(); i++) {
      Fix before = fixes.get(i - 1);
      Fix fix = fixes.get(i);
      double mean = (before.speedMps().orElse(Double.NaN) + fix.speedMps().orElse(Double.NaN)) / 2;
      stated += mean * fix.secondsSince(before.time());
      double coveredM = fix.distanceM(fixes.get(from));
      if (coveredM >= BASE_M || Double.isNaN(stated)) {
        if (!Double.isNaN(stated)) {
          ratios[count++] = coveredM / stated;
        }
        from = i;
        stated = 0;
      }
    }
    Arrays.sort(ratios, 0, count);
    return count < 3 ? OptionalDouble.empty() : OptionalDouble.of(ratios[count / 2]);
  }
}
