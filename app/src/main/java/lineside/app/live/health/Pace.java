package lineside.app.live.health;

import java.util.concurrent.atomic.AtomicLong;
import lineside.app.pipeline.Pipeline;

/**
 * The beat of the cycle, and how well it is held. A late cycle runs at the true time, so that all
 * that was known ages as it should, and the beats that it missed are counted but not made up.
 */
public final class Pace {
  public static final String COMPONENT = "cycle";

  /** A cycle counts as held if its outputs are out this soon after its beat. */
  public static final double HELD_S = 0.010;

  private static final double LATE_S = 2 * Pipeline.CYCLE_S;

  /** The converter, too, counts its partners as gone after this silence. */
  private static final double STALLED_S = 0.5;

  private static final double SHOWN_S = 2;

  /** From each beat to the end of the cycle that served it. */
  public final Timings delays = new Timings();

  private final AtomicLong missed = new AtomicLong();
  private volatile double dueS;
  private volatile double lateS = Double.NEGATIVE_INFINITY;
  private volatile double stalledS = Double.NEGATIVE_INFINITY;

  /** Puts the first beat at this time. */
  public void start(double nowS) {
    dueS = nowS;
  }

  /** When the next cycle is to begin. */
  public double dueS() {
    return dueS;
  }

  /** A cycle that began at the first time has ended at the second. */
  public void served(double beganS, double endedS) {
    lateS = endedS - dueS > LATE_S ? endedS : lateS;
    stalledS = endedS - dueS > STALLED_S ? endedS : stalledS;
    long beats = 1 + (long) Math.max(0, (beganS - dueS) / Pipeline.CYCLE_S);
    for (long beat = 0; beat < beats; beat++) {
      delays.add(endedS - dueS - beat * Pipeline.CYCLE_S);
    }
    missed.addAndGet(beats - 1);
    double nextS = dueS + beats * Pipeline.CYCLE_S;
    dueS = nextS;
  }

  /** The beats that had no cycle of their own. */
  public long missed() {
    return missed.get();
  }

  /** Any thread may ask, so that a cycle that is stuck is found out. */
  public Condition condition(double nowS) {
    Condition condition = Condition.ok(COMPONENT);
    if (nowS - dueS > STALLED_S || nowS - stalledS < SHOWN_S) {
      condition = Condition.of(COMPONENT, Trouble.CYCLE_STALLED);
    } else if (nowS - dueS > LATE_S || nowS - lateS < SHOWN_S) {
      condition = Condition.of(COMPONENT, Trouble.CYCLE_LATE);
    }
    return condition.withLatency(delays.latestMs());
  }
}
