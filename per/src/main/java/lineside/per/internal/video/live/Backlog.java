package lineside.per.internal.video.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The coded pictures that wait for the decoder. Each rests on those before it, so a decoder that
 * has fallen behind can catch up only at a key picture.
 */
final class Backlog {
  /** With more than this waiting, a key picture takes its place. */
  private static final double CATCH_UP_S = 0.2;

  /** More than this is useless, and is given up even with no key picture in sight. */
  private static final double MAX_S = 2;

  private static final int MAX_PICTURES = 256;
  private static final long MAX_BYTES = 32L << 20;

  private final Deque<Parcel> waiting = new ArrayDeque<>();
  private final Consumer<Parcel> skipped;
  private long bytes;
  private boolean awaitsKey;
  private boolean gap;
  private boolean ended;

  /** The next picture, and whether some before it were left out. */
  record Next(Parcel parcel, boolean afterGap) {}

  Backlog(Consumer<Parcel> skipped) {
    this.skipped = skipped;
  }

  synchronized void add(Parcel parcel) {
    Parcel oldest = waiting.peek();
    if (oldest != null) {
      double behindS = parcel.takenS() - oldest.takenS();
      boolean full = behindS > MAX_S || waiting.size() >= MAX_PICTURES || bytes > MAX_BYTES;
      if (full || (parcel.isKey() && behindS > CATCH_UP_S)) {
        clear();
      }
    }
    if (awaitsKey && !parcel.isKey()) {
      skip(parcel);
      return;
    }
    awaitsKey = false;
    bytes += parcel.packet().size();
    waiting.add(parcel);
    notifyAll();
  }

  /** Waits for a picture; null once all are taken and no more will come. */
  synchronized @Nullable Next take() throws InterruptedException {
    while (waiting.isEmpty() && !ended) {
      wait();
    }
    Parcel parcel = waiting.poll();
    if (parcel == null) {
      return null;
    }
    bytes -= parcel.packet().size();
    Next next = new Next(parcel, gap);
    gap = false;
    return next;
  }

  synchronized void clear() {
    waiting.forEach(this::skip);
    waiting.clear();
    bytes = 0;
    awaitsKey = true;
    gap = true;
  }

  synchronized void end() {
    ended = true;
    notifyAll();
  }

  private void skip(Parcel parcel) {
    skipped.accept(parcel);
    parcel.free();
  }
}
