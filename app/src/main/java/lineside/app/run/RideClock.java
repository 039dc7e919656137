package lineside.app.run;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import lineside.files.BadInputException;
import lineside.localization.logs.PositionLog;
import lineside.localization.logs.Timestamps;
import lineside.per.internal.video.VideoInfo;

/** Ties the video's clock to that of the positions. */
final class RideClock {
  private static final double MAX_OFFSET_S = 400 * 86_400;

  private RideClock() {}

  /** The instant of the first picture, on the positions' clock. */
  static Instant origin(
      RideOptions options,
      VideoInfo video,
      PositionLog log,
      double cameraOffsetS,
      List<String> warnings) {
    Optional<Instant> stated =
        Optional.ofNullable(options.videoStart).map(RideClock::parse).or(video::start);
    if (stated.isEmpty()) {
      warnings.add(
          options.video
              + " has no start time, so it is taken to start at the first fix; if it does not,"
              + " give --video-start");
    }
    double offsetS = options.clockOffsetS == null ? cameraOffsetS : options.clockOffsetS;
    if (!(Math.abs(offsetS) <= MAX_OFFSET_S)) {
      throw new BadInputException("--clock-offset: " + offsetS + " s is no offset of a clock");
    }
    Instant origin = plus(stated.map(it -> onDayOf(log, it)).orElse(log.start()), offsetS);
    requireOverlap(options.video, options.positions, origin, video, log);
    return origin;
  }

  static Instant plus(Instant instant, double seconds) {
    return instant.plusNanos(Math.round(seconds * 1e9));
  }

  private static Instant parse(String text) {
    try {
      return Timestamps.parse(text);
    } catch (DateTimeException e) {
      throw new BadInputException("--video-start: " + e.getMessage());
    }
  }

  /** A log without a date is matched by the time of day. */
  private static Instant onDayOf(PositionLog log, Instant start) {
    if (log.dated()) {
      return start;
    }
    long days = Math.round(Duration.between(log.start(), start).toSeconds() / 86_400.0);
    return start.minus(days, ChronoUnit.DAYS);
  }

  private static void requireOverlap(
      Path videoFile, Path positionsFile, Instant origin, VideoInfo video, PositionLog log) {
    Instant end = plus(origin, video.durationS().orElse(86_400));
    if (origin.isAfter(log.end()) || end.isBefore(log.start())) {
      throw new BadInputException(
          videoFile,
          "runs from %s%s, but %s from %s to %s; give the first picture's time with --video-start, or a --clock-offset"
              .formatted(
                  Timestamps.format(origin),
                  video.durationS().isPresent() ? " to " + Timestamps.format(end) : "",
                  positionsFile,
                  Timestamps.format(log.start()),
                  Timestamps.format(log.end())));
    }
  }
}
