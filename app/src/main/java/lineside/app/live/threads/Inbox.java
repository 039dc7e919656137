package lineside.app.live.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** A bounded queue between threads. Nobody waits for it: when it is full, the oldest gives way. */
public final class Inbox<T> {
  private final Queue<T> items = new ConcurrentLinkedQueue<>();
  private final AtomicInteger size = new AtomicInteger();
  private final AtomicLong lost = new AtomicLong();
  private final int capacity;

  public Inbox(int capacity) {
    this.capacity = capacity;
  }

  public void add(T item) {
    items.add(item);
    if (size.incrementAndGet() > capacity && items.poll() != null) {
      size.decrementAndGet();
      lost.incrementAndGet();
    }
  }

  /** Takes what is there, oldest first. A sender that never pauses cannot hold the caller. */
  public List<T> drain() {
    List<T> taken = new ArrayList<>();
    for (int i = 0; i < capacity; i++) {
      T item = items.poll();
      if (item == null) {
        break;
      }
      size.decrementAndGet();
      taken.add(item);
    }
    return taken;
  }

  /** How many gave way. */
  public long lost() {
    return lost.get();
  }
}
