package lineside.app.calibrate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import lineside.app.console.Progress;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.video.VideoInfo;
import lineside.per.internal.video.VideoSource;

/** A recording that is read several times, each time for some of its pictures. */
final class Footage {
  private final Path path;
  private final OptionalDouble ratePerS;
  private final PrintWriter err;
  private final VideoInfo info;
  private final Set<String> warned = new LinkedHashSet<>();

  Footage(Path path, OptionalDouble ratePerS, PrintWriter err) {
    this.path = path;
    this.ratePerS = ratePerS;
    this.err = err;
    try (VideoSource video = VideoSource.open(path, ratePerS)) {
      info = video.info();
    }
  }

  Path path() {
    return path;
  }

  VideoInfo info() {
    return info;
  }

  /** Up to so many pictures, spread over the whole recording. */
  void spread(String task, int count, Consumer<Picture> reader) {
    double durationS = info.durationS().orElse(count);
    every(task, durationS / count, durationS, reader);
  }

  /** A picture at least so long after the one before, up to a time. */
  void every(String task, double intervalS, double untilS, Consumer<Picture> reader) {
    long totalS = (long) Math.ceil(Math.min(untilS, info.durationS().orElse(untilS)));
    try (VideoSource video = VideoSource.open(path, ratePerS);
        Progress progress = Progress.start(err, task, totalS)) {
      double timeS = 0;
      while (timeS <= untilS) {
        video.skipTo(timeS);
        Optional<Picture> next = video.next();
        if (next.isEmpty()) {
          break;
        }
        try (Picture picture = next.get()) {
          reader.accept(picture);
          progress.stepTo((long) picture.timeS());
          timeS = picture.timeS() + intervalS;
        }
      }
      video.warnings().stream()
          .filter(warned::add)
          .forEach(line -> err.println("warning: " + line));
    }
  }
}
