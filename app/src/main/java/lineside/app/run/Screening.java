package lineside.app.run;

import java.util.Optional;
import lineside.app.pipeline.LocalPerception;
import lineside.app.report.Recorder;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.Observation;
import lineside.signalling.c39.ActiveCab;
import org.jspecify.annotations.Nullable;

/**
 * Shows a ride's pictures to PER and to the recorder. An annotated video is made from a reel of its
 * own, so that PER sees the same pictures with it as without.
 */
final class Screening {
  /** A picture that PER was not shown is drawn with what it saw at most this long before. */
  private static final double OVERLAY_LASTS_S = 0.2;

  private final LocalPerception perception;
  private final Reel sampled;
  private final @Nullable Reel whole;
  private final Recorder recorder;
  private final Stopwatch watch;
  private Optional<Observation> latest = Optional.empty();

  Screening(
      LocalPerception perception,
      Reel sampled,
      @Nullable Reel whole,
      Recorder recorder,
      Stopwatch watch) {
    this.perception = perception;
    this.sampled = sampled;
    this.whole = whole;
    this.recorder = recorder;
    this.watch = watch;
  }

  /** The pictures from the first time up to, and without, the second. */
  void show(double fromS, double toS) {
    if (perception.wantsPictures()) {
      watch.enter(Stopwatch.Stage.VIDEO);
      sampled.play(
          fromS,
          toS,
          picture -> {
            annotate(fromS, picture.timeS());
            read(picture);
            watch.enter(Stopwatch.Stage.VIDEO);
          });
    } else {
      latest = Optional.empty();
    }
    annotate(fromS, toS);
  }

  private void read(Picture picture) {
    watch.enter(Stopwatch.Stage.ALIGNMENT);
    Optional<Observation> seen = perception.see(ActiveCab.CAB_1, picture);
    watch.enter(Stopwatch.Stage.OUTPUT);
    recorder.read(picture, seen);
    latest = seen.isPresent() ? seen : latest;
  }

  private void annotate(double fromS, double toS) {
    if (whole != null) {
      watch.enter(Stopwatch.Stage.OUTPUT);
      whole.play(
          fromS,
          toS,
          picture ->
              recorder.film(
                  picture,
                  latest.filter(seen -> picture.timeS() - seen.timeS() < OVERLAY_LASTS_S)));
    }
  }
}
