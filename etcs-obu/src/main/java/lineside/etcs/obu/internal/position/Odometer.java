package lineside.etcs.obu.internal.position;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** The recent readings, so that a message can be placed where the train was at its own time. */
public final class Odometer {
  /** How far back the readings reach. */
  public static final double MEMORY_S = 30;

  /** Acceleration is a speed difference over this long: shorter would amplify speed noise. */
  private static final double ACCELERATION_SPAN_S = 1;

  /** No train gains speed faster; more is a step in the measurement. */
  private static final double HIGHEST_MPS2 = 2;

  /** What a train may do unobserved; it widens the bounds while readings are missing. */
  private static final double UNOBSERVED_MPS2 = 1.5;

  private final Deque<Reading> readings = new ArrayDeque<>();
  private double givenOverM;
  private double givenUnderM;

  /** Adds the newest reading. It replaces one of the same time. */
  public void add(Reading given) {
    Reading last = readings.peekLast();
    // A source that resets its bounds must not shrink the confidence interval.
    double overM =
        last == null ? 0 : last.overReadM() + Math.max(0, given.overReadM() - givenOverM);
    double underM =
        last == null ? 0 : last.underReadM() + Math.max(0, given.underReadM() - givenUnderM);
    givenOverM = given.overReadM();
    givenUnderM = given.underReadM();
    if (last != null && last.timeS() >= given.timeS()) {
      readings.removeLast();
    }
    readings.addLast(
        new Reading(
            given.timeS(), given.distanceM(), given.speedMps(), overM, underM, given.errorM()));
    Reading dropped = null;
    while (readings.getFirst().timeS() < given.timeS() - MEMORY_S) {
      dropped = readings.removeFirst();
    }
    if (dropped != null) {
      readings.addFirst(dropped);
    }
  }

  /** The reading at a time: interpolated, or carried on from the nearest with wider bounds. */
  public Reading at(double timeS) {
    Reading after = null;
    for (Iterator<Reading> back = readings.descendingIterator(); back.hasNext(); ) {
      Reading before = back.next();
      if (before.timeS() <= timeS) {
        return after == null ? carriedOn(before, timeS) : between(before, after, timeS);
      }
      after = before;
    }
    return after == null ? new Reading(timeS, 0, 0, 0, 0, 0) : carriedOn(after, timeS);
  }

  /** The rate at which the speed's magnitude changes. */
  public double accelerationMps2() {
    if (readings.size() < 2) {
      return 0;
    }
    Reading last = readings.getLast();
    Reading earlier = at(last.timeS() - ACCELERATION_SPAN_S);
    double gainedMps = Math.abs(last.speedMps()) - Math.abs(earlier.speedMps());
    return Math.min(gainedMps / ACCELERATION_SPAN_S, HIGHEST_MPS2);
  }

  private static Reading carriedOn(Reading from, double timeS) {
    double spanS = timeS - from.timeS();
    return new Reading(
        timeS,
        from.distanceM() + from.speedMps() * spanS,
        from.speedMps(),
        from.overReadM(),
        from.underReadM(),
        from.errorM() + UNOBSERVED_MPS2 * spanS * spanS / 2);
  }

  private static Reading between(Reading a, Reading b, double timeS) {
    double share = (timeS - a.timeS()) / (b.timeS() - a.timeS());
    return new Reading(
        timeS,
        mix(a.distanceM(), b.distanceM(), share),
        mix(a.speedMps(), b.speedMps(), share),
        mix(a.overReadM(), b.overReadM(), share),
        mix(a.underReadM(), b.underReadM(), share),
        mix(a.errorM(), b.errorM(), share));
  }

  private static double mix(double a, double b, double share) {
    return a + share * (b - a);
  }
}
