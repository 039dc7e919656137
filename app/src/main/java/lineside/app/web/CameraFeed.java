package lineside.app.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.Observation;
import org.jspecify.annotations.Nullable;

/**
 * The newest picture for browsers. The camera's thread copies one only while a browser asks, and at
 * a capped rate; the browser's request then pays for the encoding, once for all browsers.
 */
final class CameraFeed implements AutoCloseable {

  static final long INTERVAL_MS = 95;
  static final long WATCHED_MS = 1500;

  /** A picture that PER skipped as a repeat keeps the marks of one this much earlier. */
  private static final double MARKS_HOLD_S = 0.15;

  private final LongSupplier clockMs;
  private final AtomicReference<@Nullable Still> pending = new AtomicReference<>();
  private volatile long askedMs = -WATCHED_MS;
  private volatile long takenMs = -INTERVAL_MS;
  private volatile boolean exists;
  private volatile boolean closed;
  private volatile Optional<Observation> lastSeen = Optional.empty();
  private Optional<ObjectNode> encoded = Optional.empty();

  CameraFeed(LongSupplier clockMs) {
    this.clockMs = clockMs;
  }

  /** Whether the run has a camera. */
  boolean exists() {
    return exists;
  }

  boolean wantsPicture() {
    exists = true;
    long nowMs = clockMs.getAsLong();
    return !closed && nowMs - askedMs < WATCHED_MS && nowMs - takenMs >= INTERVAL_MS;
  }

  void offer(Picture picture, Optional<Observation> seen) {
    if (seen.isPresent()) {
      lastSeen = seen;
    }
    if (wantsPicture()) {
      takenMs = clockMs.getAsLong();
      Optional<Observation> marks =
          lastSeen.filter(it -> Math.abs(picture.timeS() - it.timeS()) <= MARKS_HOLD_S);
      replace(new Still(takenMs, picture, marks));
      if (closed) {
        replace(null);
      }
    }
  }

  /** The newest picture with its marks, unless it is the one with this stamp. */
  synchronized Optional<ObjectNode> newest(long knownStamp) {
    askedMs = clockMs.getAsLong();
    try (Still still = pending.getAndSet(null)) {
      if (still != null) {
        encoded = Optional.of(still.json());
      }
    }
    return encoded
        .filter(it -> it.path("stamp").asLong() != knownStamp)
        .map(it -> it.deepCopy().put("age_ms", clockMs.getAsLong() - it.path("stamp").asLong()));
  }

  @Override
  public void close() {
    closed = true;
    replace(null);
  }

  private void replace(@Nullable Still next) {
    Still unseen = pending.getAndSet(next);
    if (unseen != null) {
      unseen.close();
    }
  }
}
