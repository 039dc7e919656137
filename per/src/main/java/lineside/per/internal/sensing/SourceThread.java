package lineside.per.internal.sensing;

import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The thread that reads one sensor: its waits, its back-off, and its end. */
public final class SourceThread implements AutoCloseable {
  private static final double FIRST_RETRY_S = 0.1;
  private static final double LAST_RETRY_S = 2;

  /** The look-up of a host name cannot be interrupted; its thread is then left to end by itself. */
  private static final long JOIN_MS = 5000;

  /** The run's clock may be a simulated one, so it is read again this often. */
  private static final double GLANCE_S = 0.02;

  private volatile boolean closed;
  private volatile double retryS = FIRST_RETRY_S;
  private volatile @Nullable Thread thread;

  /** Runs the work on a daemon thread. */
  public void start(String name, Runnable work) {
    Thread started = new Thread(work, name);
    started.setDaemon(true);
    thread = started;
    started.start();
  }

  /** Whether the work should go on. */
  public boolean isOpen() {
    return !closed;
  }

  /** Waits before the next attempt, twice as long as the last time. */
  public void backOff() {
    double waitS = retryS;
    retryS = Math.min(LAST_RETRY_S, 2 * waitS);
    DoubleSupplier real = () -> System.nanoTime() / 1e9;
    waitUntil(real.getAsDouble() + waitS, real);
  }

  /** The source works, so the next back-off is short again. */
  public void succeeded() {
    retryS = FIRST_RETRY_S;
  }

  /** Waits for that time, and says whether the work should go on. */
  public boolean waitUntil(double timeS, DoubleSupplier clock) {
    while (!closed) {
      double leftS = timeS - clock.getAsDouble();
      if (leftS <= 0) {
        return true;
      }
      LockSupport.parkNanos((long) (1e9 * Math.min(leftS, GLANCE_S)));
    }
    return false;
  }

  /** Asks the work to end, and waits for that. */
  @Override
  public void close() {
    closed = true;
    Thread running = thread;
    if (running != null) {
      LockSupport.unpark(running);
      try {
        running.join(JOIN_MS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
