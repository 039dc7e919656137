package lineside.app.live.config;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import lineside.app.journal.Entry;
import lineside.app.logs.BaliseCsv;
import lineside.app.sensors.ExpectedPlayer;
import lineside.app.sensors.GnssSource;
import lineside.app.sensors.LogPlayer;
import lineside.localization.logs.OdometryLog;
import lineside.localization.logs.PositionLog;
import lineside.localization.logs.Timestamps;
import lineside.maps.DigitalMap;
import lineside.per.internal.sensing.Playback;
import lineside.per.internal.video.VideoSource;
import lineside.per.internal.video.live.CameraSource;

/**
 * The {@code playback} section of CONFIG, for a ride whose files are played in place of sensors.
 *
 * @param origin the ride's instant at which playing begins; empty if the positions are live
 * @param players each makes the source of one file's entries, given when playing begins
 * @param expectedAt the signals that have an expected aspect in those files
 */
public record PlaybackConfig(
    Optional<Instant> origin,
    List<Function<Playback, DoubleFunction<List<Entry>>>> players,
    Set<String> expectedAt) {
  private static final double DAY_S = 86_400;

  static PlaybackConfig read(
      Section section, DigitalMap map, GnssConfig gnss, Optional<PerceptionConfig> perception) {
    section.with("video_start", "odometry", "balises", "expected");
    if (!(gnss.source() instanceof GnssSource.Log file)) {
      if (section.node().isPresent()) {
        throw section.node().error("is only for a ride whose gnss.source is a log");
      }
      return new PlaybackConfig(Optional.empty(), List.of(), Set.of());
    }
    Instant origin =
        origin(section, file.path(), perception.flatMap(PerceptionConfig::firstPlayed));
    List<Function<Playback, DoubleFunction<List<Entry>>>> players = new ArrayList<>();
    section
        .optional("odometry")
        .map(it -> OdometryLog.read(it.existing()))
        .ifPresent(log -> players.add(when -> LogPlayer.odometry(log, origin, when)::poll));
    section
        .optional("balises")
        .map(it -> BaliseCsv.read(it.existing()))
        .ifPresent(log -> players.add(when -> LogPlayer.balises(log, origin, when)::poll));
    Optional<Function<Playback, ExpectedPlayer>> expected =
        section
            .optional("expected")
            .map(it -> when -> new ExpectedPlayer(it.existing(), map, origin, when));
    expected.ifPresent(it -> players.add(when -> it.apply(when)::poll));
    return new PlaybackConfig(
        Optional.of(origin),
        List.copyOf(players),
        expected.map(it -> it.apply(Playback.once(0)).signals()).orElse(Set.of()));
  }

  /** As in {@code run}: the video's start on the positions' clock, or else the first fix. */
  private static Instant origin(
      Section section, Path logFile, Optional<PerceptionConfig.Cabin> filmed) {
    PositionLog log = PositionLog.read(logFile);
    Instant start =
        section
            .optional("video_start")
            .map(PlaybackConfig::instant)
            .or(() -> filmed.flatMap(PlaybackConfig::videoStart))
            .orElse(log.start());
    if (!log.dated()) {
      start =
          start.minus(
              Math.round(Duration.between(log.start(), start).toSeconds() / DAY_S),
              ChronoUnit.DAYS);
    }
    double offsetS = filmed.map(it -> it.camera().camera().clockOffsetS()).orElse(0.0);
    Instant origin = start.plusNanos(Math.round(1e9 * offsetS));
    if (origin.isAfter(log.end()) || origin.isBefore(log.start().minus(Duration.ofMinutes(10)))) {
      throw section
          .node()
          .get("video_start")
          .error(
              "the video starts at %s, but %s runs from %s to %s; give the first picture's time here"
                  .formatted(
                      Timestamps.format(origin),
                      logFile,
                      Timestamps.format(log.start()),
                      Timestamps.format(log.end())));
    }
    return origin;
  }

  private static Instant instant(Section value) {
    try {
      return Timestamps.parse(value.node().text());
    } catch (DateTimeException e) {
      throw value.node().error(String.valueOf(e.getMessage()));
    }
  }

  private static Optional<Instant> videoStart(PerceptionConfig.Cabin cabin) {
    Path file = ((CameraSource.File) cabin.source()).path();
    try (VideoSource video = VideoSource.open(file, OptionalDouble.empty())) {
      return video.info().start();
    }
  }
}
