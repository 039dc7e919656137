package lineside.etcs.obu.train;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A step function of speed or length, as in 3.13.2.2.3.1.3: each step includes its upper limit, and
 * the last is open-ended.
 */
public final class StepFunction {
  private final double[] limits;
  private final double[] values;

  private StepFunction(double[] limits, double[] values) {
    this.limits = limits;
    this.values = values;
  }

  /** One step, which holds everywhere until {@link #above} adds another. */
  public static StepFunction constant(double value) {
    return new StepFunction(new double[0], new double[] {value});
  }

  /**
   * This function up to {@code limit}, which lies beyond its earlier limits, then {@code value}.
   */
  public StepFunction above(double limit, double value) {
    int last = limits.length;
    Require.that(
        Double.isFinite(limit) && limit > (last == 0 ? 0 : limits[last - 1]),
        "each step must begin above the one before it");
    double[] moreLimits = Arrays.copyOf(limits, last + 1);
    double[] moreValues = Arrays.copyOf(values, last + 2);
    moreLimits[last] = limit;
    moreValues[last + 1] = value;
    return new StepFunction(moreLimits, moreValues);
  }

  /** The value at {@code x}. */
  public double at(double x) {
    int step = 0;
    while (step < limits.length && x > limits[step]) {
      step++;
    }
    return values[step];
  }

  /** The number of steps. */
  public int steps() {
    return values.length;
  }

  /** The value of a step, counted from 0. */
  public double value(int step) {
    return values[step];
  }

  /** Where a step begins; 0 for the first. */
  public double lowerLimit(int step) {
    return step == 0 ? 0 : limits[step - 1];
  }

  /** Where a step ends; infinite for the last. */
  public double upperLimit(int step) {
    return step < limits.length ? limits[step] : Double.POSITIVE_INFINITY;
  }

  /** The greatest value between 0 and {@code x}. */
  public double maxUpTo(double x) {
    double max = values[0];
    for (int step = 1; step < values.length && limits[step - 1] < x; step++) {
      max = Math.max(max, values[step]);
    }
    return max;
  }

  /** The same steps with changed values. */
  public StepFunction map(DoubleUnaryOperator change) {
    double[] changed = new double[values.length];
    Arrays.setAll(changed, step -> change.applyAsDouble(values[step]));
    return new StepFunction(limits, changed);
  }

  /** A function with the limits of both, and at each point the two values joined. */
  public StepFunction combine(StepFunction other, DoubleBinaryOperator join) {
    StepFunction result = constant(join.applyAsDouble(values[0], other.values[0]));
    int mine = 0;
    int theirs = 0;
    while (mine < limits.length || theirs < other.limits.length) {
      double limit = Math.min(upperLimit(mine), other.upperLimit(theirs));
      mine += upperLimit(mine) == limit ? 1 : 0;
      theirs += other.upperLimit(theirs) == limit ? 1 : 0;
      result = result.above(limit, join.applyAsDouble(values[mine], other.values[theirs]));
    }
    return result;
  }

  void requireValues(String what, double min, double max) {
    for (double value : values) {
      Require.between(what, value, min, max);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StepFunction that
        && Arrays.equals(limits, that.limits)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(limits) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values) + " up to " + Arrays.toString(limits);
  }
}
