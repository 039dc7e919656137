package lineside.localization;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import lineside.maps.Alignment;

/**
 * A hypothesis' way over a span of the axis: where it came from, and the likeliest way on.
 *
 * @param steps in the order of the axis
 * @param knownFromM up to {@code knownToM}, the span that needs no guess at a switch
 */
record Stretch(List<Step> steps, double knownFromM, double knownToM) {
  /** No span that is asked for holds more tracks, unless the train is lost on a loop. */
  private static final int MAX_STEPS = 2000;

  /** The way through a step that covers a span, as far as there are tracks. */
  static Stretch through(Step step, double fromM, double toM, Ways ways) {
    Deque<Step> steps = new ArrayDeque<>(List.of(step));
    double knownFromM = extend(steps, -1, fromM, ways);
    double knownToM = extend(steps, 1, toM, ways);
    return new Stretch(List.copyOf(steps), knownFromM, knownToM);
  }

  private static double extend(Deque<Step> steps, int side, double limitM, Ways ways) {
    double knownM = side * Double.POSITIVE_INFINITY;
    Step step = side > 0 ? steps.getLast() : steps.getFirst();
    for (int i = 0; i < MAX_STEPS && step.sideOf(limitM) == side; i++) {
      Step next = step.cameFrom(side);
      if (next == null) {
        List<Ways.Choice> choices = ways.from(step.track, side);
        if (choices.isEmpty()) {
          break;
        }
        next = step.onto(choices.get(0).track(), side);
        boolean given = ways.plan == Ways.Plan.GIVEN && ways.isPlanned(next.track.track());
        if (!given && ways.legs(step.track, side) > 1 && Double.isInfinite(knownM)) {
          knownM = step.endM(side);
        }
      }
      step = next;
      if (side > 0) {
        steps.addLast(step);
      } else {
        steps.addFirst(step);
      }
    }
    return knownM;
  }

  /** The step at a distance; beyond an end, the step there. */
  Step stepAt(double distanceM) {
    for (Step step : steps) {
      if (step.sideOf(distanceM) <= 0) {
        return step;
      }
    }
    return steps.get(steps.size() - 1);
  }

  boolean isGuessedAt(double distanceM) {
    return distanceM < knownFromM || distanceM > knownToM;
  }

  /** How far a distance lies beyond the last track. */
  double overrunM(double distanceM) {
    return Math.max(
        0, Math.max(startM() - distanceM, distanceM - steps.get(steps.size() - 1).endM(1)));
  }

  double startM() {
    return steps.get(0).startM;
  }

  /** Its geometry, whose distances count from {@link #startM}. */
  Alignment alignment() {
    return new Alignment(steps.stream().map(step -> step.track).toList());
  }
}
