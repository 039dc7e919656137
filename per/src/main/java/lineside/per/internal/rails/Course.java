package lineside.per.internal.rails;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way of following the rails from the train outwards.
 *
 * @param change from the state at which the stations were laid out
 * @param score the log of how much likelier the picture is with these rails than with clutter
 * @param last the furthest of its sightings, each linked to the course that led to it
 */
@SuppressWarnings("ArrayRecordComponent") // A vector and a matrix, never changed or compared.
record Course(double[] change, double[][] covariance, double score, @Nullable Step last) {
  /** A sighting, what it added to the score, and the change and the score that it led to. */
  record Step(
      RailPixel sighting, double gain, double[] change, double score, @Nullable Step before) {}

  /** The step at which the score was highest: what follows it is more likely clutter. */
  @Nullable Step peak() {
    Step best = last;
    for (Step step = last; step != null; step = step.before()) {
      if (best == null || step.score() > best.score()) {
        best = step;
      }
    }
    return best;
  }

  /** What one rail's sightings, up to a step, added to the score. */
  static double gain(Step end, Side side) {
    double sum = 0;
    for (Step step = end; step != null; step = step.before()) {
      sum += step.sighting().side() == side ? step.gain() : 0;
    }
    return sum;
  }

  /** The sightings up to a step, nearest first. */
  static List<RailPixel> sightings(Step end) {
    List<RailPixel> sightings = new ArrayList<>();
    for (Step step = end; step != null; step = step.before()) {
      sightings.add(step.sighting());
    }
    Collections.reverse(sightings);
    return sightings;
  }
}
