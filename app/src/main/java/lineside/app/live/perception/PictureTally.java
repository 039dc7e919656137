package lineside.app.live.perception;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import lineside.app.live.health.Timings;

/** What became of the pictures that PER was offered, and how long its responses took. */
public final class PictureTally {
  /** The goal from a picture's arrival to the response. */
  public static final double GOAL_S = 0.050;

  /** Ten seconds of pictures; older ones are counted with the time that they have waited. */
  private static final int MOST_WAITING = 256;

  /**
   * From the arrival of each picture, while a signal is requested, to the first response made from
   * it or from a newer one.
   */
  public final Timings latencies = new Timings();

  public final AtomicLong read = new AtomicLong();
  public final AtomicLong dropped = new AtomicLong();
  public final AtomicLong late = new AtomicLong();

  private final Deque<Double> waitingS = new ArrayDeque<>();

  /** A picture, and those that it displaced since the request, now wait for a response. */
  public synchronized void await(Eye.Arrival arrival, double requestedS, double nowS) {
    List<Double> droppedS = arrival.droppedS().stream().filter(s -> s >= requestedS).toList();
    dropped.addAndGet(droppedS.size());
    waitingS.addAll(droppedS);
    waitingS.add(arrival.arrivedS());
    while (waitingS.size() > MOST_WAITING) {
      latencies.add(nowS - waitingS.removeFirst());
    }
  }

  /** A response has left, or the request has ended with these pictures unanswered. */
  public synchronized void settle(double nowS) {
    while (!waitingS.isEmpty()) {
      latencies.add(nowS - waitingS.removeFirst());
    }
  }
}
