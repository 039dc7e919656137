package lineside.app.live.threads;

import java.util.concurrent.locks.LockSupport;

/** The runtime's threads, none of which may keep the process from ending. */
public final class Threads {
  private Threads() {}

  /** A thread that is not yet started. */
  public static Thread daemon(String name, Runnable work) {
    var thread = new Thread(work, "live-" + name);
    thread.setDaemon(true);
    return thread;
  }

  /** Waits for a thread to end, but not for ever. */
  public static void await(Thread thread, long limitMs) {
    try {
      thread.join(limitMs);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Sleeps for about this long; it may wake early. */
  public static void pause(double seconds) {
    LockSupport.parkNanos(Math.round(1e9 * seconds));
  }
}
