package lineside.per.internal.calibration;

import java.util.Collection;
import java.util.function.ToDoubleFunction;

/** Statistics that a few wrong pictures do not move. */
final class Quantiles {
  private Quantiles() {}

  static <T> double median(Collection<T> items, ToDoubleFunction<T> value) {
    return of(items, value, 0.5);
  }

  /** The value that this share of one or more items does not exceed. */
  static <T> double of(Collection<T> items, ToDoubleFunction<T> value, double share) {
    double[] sorted = items.stream().mapToDouble(value).sorted().toArray();
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  /** How far from their median 95 % of the values lie at most. */
  static <T> double spread(Collection<T> items, ToDoubleFunction<T> value) {
    double median = median(items, value);
    return of(items, item -> Math.abs(value.applyAsDouble(item) - median), 0.95);
  }
}
