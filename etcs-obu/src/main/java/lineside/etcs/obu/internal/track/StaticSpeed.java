package lineside.etcs.obu.internal.track;

import java.util.List;
import java.util.Map;
import lineside.etcs.obu.train.TrainData;

/**
 * An element of the static speed profile, for all train categories (3.11.3).
 *
 * @param trainLengthDelay whether it holds until the rear of the train has left it (Q_FRONT = 0)
 * @param byCantDeficiency the specific speeds, by NC_CDDIFF
 */
@SuppressWarnings("EnumOrdinal") // the enum is in the order of the variable's values
public record StaticSpeed(
    double basicMps,
    boolean trainLengthDelay,
    Map<Integer, Double> byCantDeficiency,
    List<OtherSpeed> others) {

  /** The speed for the other international category {@code ncDiff}. */
  public record OtherSpeed(int ncDiff, boolean replacesCantDeficiency, double speedMps) {}

  /** The speed for one train (3.11.3.2.3, 3.11.3.2.6). */
  public double speedMps(TrainData train) {
    double cantDeficiencyMps =
        byCantDeficiency.entrySet().stream()
            .filter(entry -> entry.getKey() <= train.cantDeficiency().ordinal())
            .max(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .orElse(basicMps);
    double lowestMps = Double.POSITIVE_INFINITY;
    boolean replaced = false;
    for (OtherSpeed other : others) {
      if (train.otherCategories().stream().anyMatch(own -> own.ordinal() == other.ncDiff())) {
        lowestMps = Math.min(lowestMps, other.speedMps());
        replaced |= other.replacesCantDeficiency();
      }
    }
    return replaced ? lowestMps : Math.min(lowestMps, cantDeficiencyMps);
  }
}
