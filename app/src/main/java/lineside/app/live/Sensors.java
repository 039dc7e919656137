package lineside.app.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lineside.app.journal.Entry;
import lineside.app.link.Key;
import lineside.app.live.config.ChainConfig;
import lineside.app.live.config.PerceptionConfig;
import lineside.app.live.perception.Eye;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.RunEvent;
import lineside.app.sensors.GnssReceiver;
import lineside.app.sensors.RunClock;
import lineside.etcs.obu.Input;
import lineside.localization.logs.Timestamps;
import lineside.per.internal.sensing.Playback;
import lineside.per.internal.sensing.SourceStatus;
import lineside.per.internal.video.live.CameraCount;
import lineside.per.internal.video.live.CodedPicture;
import lineside.per.internal.video.live.LiveCamera;

/** The run's clock, and the cameras and the receiver that run on it. */
final class Sensors {
  /** Files begin together, so long after the first of them is opened. */
  private static final double LEAD_S = 0.5;

  /** UTC has stepped if it moves against the clock by more than any delay varies. */
  private static final Duration STEP = Duration.ofMillis(500);

  private final RunClock clock;
  private final ZoneId zone;
  private ZoneOffset offsetTold = ZoneOffset.UTC;
  private double playsAtS = Double.NaN;
  private Optional<GnssReceiver> receiver = Optional.empty();
  private Optional<Instant> originTold = Optional.empty();

  Sensors(RunClock clock, ZoneId zone) {
    this.clock = clock;
    this.zone = zone;
  }

  double nowS() {
    return clock.nowS();
  }

  /** UTC at time 0, as far as it is known. */
  Instant origin() {
    return clock.utc(0);
  }

  Eye openCamera(Box box, PerceptionConfig.Cabin cabin, Optional<Consumer<CodedPicture>> tap) {
    LiveCamera camera = cabin.start(clock, playsAtS());
    tap.ifPresent(camera::tap);
    box.onClose(camera::close);
    measure(box, cabin.component(), camera::status);
    return new CameraEye(camera);
  }

  void openGnss(Box box, ChainConfig chain, Optional<Key> key, ChainWork work) {
    GnssReceiver started =
        chain.gnss().start(clock, key, chain.playback().origin(), playsAtS(), work::fix);
    receiver = Optional.of(started);
    box.onClose(started::close);
    measure(box, "gnss", started::status);
    chain.playback().players().forEach(it -> work.poll(it.apply(Playback.once(playsAtS()))));
    work.poll(
        timeS ->
            work.last().flatMap(Cycle::estimate).isPresent()
                ? timeOfDay(timeS, origin())
                : List.of());
  }

  String gnssProblem() {
    return receiver.map(it -> problem(it.status())).orElse("");
  }

  /**
   * Only the time of day follows a step of GNSS time, or summer time; the run's clock never does.
   */
  List<Entry> timeOfDay(double timeS, Instant origin) {
    var now = OffsetDateTime.ofInstant(origin.plusNanos(Math.round(1e9 * timeS)), zone);
    List<Entry> entries = new ArrayList<>();
    if (originTold
        .filter(told -> Duration.between(told, origin).abs().compareTo(STEP) < 0)
        .isEmpty()) {
      originTold = Optional.of(origin);
      entries.add(
          new Entry.Noted(RunEvent.of(timeS, "clock").with("origin", Timestamps.format(origin))));
    }
    if (!entries.isEmpty() || !now.getOffset().equals(offsetTold)) {
      offsetTold = now.getOffset();
      entries.add(new Entry.ToOnBoard(new Input.Clock(now)));
    }
    return entries;
  }

  private double playsAtS() {
    playsAtS = Double.isNaN(playsAtS) ? nowS() + LEAD_S : playsAtS;
    return playsAtS;
  }

  private static String problem(SourceStatus<?> status) {
    return status.state() == SourceStatus.State.RECEIVING ? "" : status.summary();
  }

  private static void measure(Box box, String name, Supplier<SourceStatus<?>> status) {
    box.measure(
        to ->
            status
                .get()
                .counts()
                .forEach(
                    (kind, count) ->
                        to.counter(
                            "sensor_counts",
                            "What each sensor counts.",
                            count,
                            "sensor",
                            name,
                            "kind",
                            label(kind))));
    box.summarise(
        root -> {
          ObjectNode counts = root.withObjectProperty("sensors").putObject(name);
          status.get().counts().forEach((kind, count) -> counts.put(label(kind), count));
        });
  }

  private static String label(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** A running camera as PER's thread sees it. */
  record CameraEye(LiveCamera camera) implements Eye {
    @Override
    public Eye.Status status() {
      SourceStatus<CameraCount> status = camera.status();
      return new Eye.Status(status.count(CameraCount.RECEIVED), status.lastS(), problem(status));
    }

    @Override
    public Optional<Arrival> take(double waitS) throws InterruptedException {
      return camera
          .take(waitS)
          .map(shot -> new Arrival(shot.picture(), shot.arrivedS(), shot.droppedS()));
    }
  }
}
