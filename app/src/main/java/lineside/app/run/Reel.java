package lineside.app.run;

import java.util.Optional;
import java.util.function.Consumer;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.video.VideoSource;
import org.jspecify.annotations.Nullable;

/** A video played against the run's clock. Stretches that nobody asks for are not decoded. */
final class Reel implements AutoCloseable {
  private final VideoSource source;
  private @Nullable Picture waiting;
  private double playedS = Double.NEGATIVE_INFINITY;
  private boolean ended;

  Reel(VideoSource source) {
    this.source = source;
  }

  /** Shows each picture from the first time up to, and without, the second. */
  void play(double fromS, double toS, Consumer<Picture> viewer) {
    if (fromS > playedS + 1e-6 && fromS > 0 && !ended) {
      if (waiting == null || waiting.timeS() < fromS) {
        close();
        source.skipTo(fromS);
      }
    }
    playedS = toS;
    while (!ended) {
      Optional<Picture> next = waiting == null ? source.next() : Optional.of(waiting);
      waiting = next.orElse(null);
      ended = waiting == null;
      if (waiting == null || waiting.timeS() >= toS) {
        return;
      }
      try (Picture picture = waiting) {
        waiting = null;
        viewer.accept(picture);
      }
    }
  }

  /** Passes over the rest, and gives the number of pictures in the video. */
  long finish() {
    close();
    source.skipTo(Double.POSITIVE_INFINITY);
    return source.framesPassed();
  }

  @Override
  public void close() {
    if (waiting != null) {
      waiting.close();
      waiting = null;
    }
  }
}
