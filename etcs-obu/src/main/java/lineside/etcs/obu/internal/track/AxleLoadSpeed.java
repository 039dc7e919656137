package lineside.etcs.obu.internal.track;

import java.util.Map;
import java.util.OptionalDouble;
import lineside.etcs.obu.train.TrainData;

/**
 * An element of the axle load speed profile (3.11.4).
 *
 * @param byCategory the speed for trains of at least that M_AXLELOADCAT
 */
@SuppressWarnings("EnumOrdinal") // the enum is in the order of the variable's values
public record AxleLoadSpeed(boolean trainLengthDelay, Map<Integer, Double> byCategory) {

  /** The speed for one train; empty if it is too light to be restricted (3.11.4.3, 3.11.4.4). */
  public OptionalDouble speedMps(TrainData train) {
    return byCategory.entrySet().stream()
        .filter(entry -> entry.getKey() <= train.axleLoad().ordinal())
        .mapToDouble(Map.Entry::getValue)
        .min();
  }
}
