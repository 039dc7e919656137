package lineside.app.live;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import lineside.app.journal.Entry;
import lineside.app.link.Address;
import lineside.app.link.Endpoint;
import lineside.app.link.Purpose;
import lineside.app.link.onboard.OnBoardServer;
import lineside.app.link.onboard.RemoteOnBoard;
import lineside.app.link.perception.PerceptionServer;
import lineside.app.link.perception.RemotePerception;
import lineside.app.link.vehicle.VehicleLink;
import lineside.app.live.config.ChainConfig;
import lineside.app.live.config.LiveConfig;
import lineside.app.live.config.PerceptionConfig;
import lineside.app.live.health.Condition;
import lineside.app.live.health.VehicleWatch;
import lineside.app.live.perception.Lookout;
import lineside.app.live.perception.PaintedApproach;
import lineside.app.live.perception.RemotePerceptionWatch;
import lineside.app.mcap.Recording;
import lineside.app.pipeline.PerceptionPort;
import lineside.app.pipeline.RunEvent;
import lineside.app.web.Component;
import lineside.app.web.WebPage;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.dmi.Screen;
import lineside.per.internal.rails.RailAligner;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.video.Natives;
import lineside.signalling.c39.ActiveCab;
import org.jspecify.annotations.Nullable;

/** Puts together the parts that CONFIG names, and gives the work of each cycle. */
final class Assembly {
  /** The warm-up of PER ends after this long, even on a computer too slow to finish it. */
  private static final double WARM_UP_S = 4;

  private final LiveConfig config;
  private final Sensors sensors;
  private final Box box;
  private final Optional<WebPage> page;
  private final AtomicReference<@Nullable Networks> warmNetworks = new AtomicReference<>();

  /** Starts the web page, which says that the rest is starting. */
  Assembly(LiveConfig config, Sensors sensors, Box box) {
    this.config = config;
    this.sensors = sensors;
    this.box = box;
    page = config.web().map(options -> WebPage.start(options, this::components, box::metrics));
    page.ifPresent(it -> box.onClose(it::close));
    box.onClose(() -> Optional.ofNullable(warmNetworks.getAndSet(null)).ifPresent(Networks::close));
  }

  Optional<String> url() {
    return page.map(WebPage::url);
  }

  /** Runs throwaway copies of PER and the chain, so that the real ones are on time at once. */
  void warmUp(BooleanSupplier stopped) {
    config.chain().ifPresent(chain -> DryRun.rehearse(chain.setup()));
    if (config.perception().isPresent()) {
      Natives.load();
      Networks networks = config.perception().get().networks();
      warmNetworks.set(networks);
      networks.lamps();
      RailAligner.prepare();
      double untilS = box.clock.getAsDouble() + WARM_UP_S;
      PaintedApproach.rehearse(
          networks,
          PaintedApproach.MOST_PICTURES,
          () -> stopped.getAsBoolean() || box.clock.getAsDouble() > untilS);
    }
  }

  /** Opens links, recording and sensors. */
  Box.Work open() {
    return switch (config.role()) {
      case CHAIN -> chain(config.chain().orElseThrow());
      case PERCEPTION -> perceptionBox();
      case ON_BOARD -> onBoardBox();
    };
  }

  private Box.Work chain(ChainConfig chain) {
    Optional<Recording> recording =
        chain
            .recording()
            .map(
                options ->
                    Recording.start(
                        options,
                        chain.setup(),
                        chain.mapFile(),
                        sensors.origin(),
                        config.perception().map(PerceptionConfig::cameras).orElse(Map.of())));
    recording.ifPresent(it -> RecordingPart.install(box, it));
    PerceptionPort perception =
        chain.perception().map(this::remotePerception).orElseGet(() -> localPerception(recording));
    var work = new ChainWork(box, chain.setup(), perception, sensors::gnssProblem);
    chain.onBoard().ifPresent(address -> remoteOnBoard(address, work));
    chain.vehicle().ifPresent(address -> vehicle(address, chain, work));
    config.driver().standIn().ifPresent(work::answerBy);
    recording.ifPresent(it -> work.listen(it::cycle));
    page.ifPresent(
        it -> {
          work.poll(timeS -> it.inputs());
          work.listen((entries, cycle) -> it.cycle(cycle, work.screen(), work.chain().journey()));
        });
    sensors.openGnss(box, chain, config.key(), work);
    return work;
  }

  private PerceptionPort remotePerception(Address address) {
    var remote =
        new RemotePerception(Endpoint.call(Purpose.PERCEPTION, address, config.key(), box.clock));
    box.onClose(remote::close);
    box.link(remote::status);
    var heard = new RemotePerceptionWatch(remote);
    box.health.watch(heard::condition);
    return heard;
  }

  private PerceptionPort localPerception(Optional<Recording> recording) {
    PerceptionConfig perception = config.perception().orElseThrow();
    Map<ActiveCab, Lookout> lookouts = new EnumMap<>(ActiveCab.class);
    perception
        .cabs()
        .forEach(
            (cab, it) ->
                lookouts.put(
                    cab,
                    new Lookout(
                        it.component(),
                        sensors.openCamera(
                            box, it, recording.map(to -> packet -> to.packet(cab, packet))),
                        it.calibration(),
                        it.camera())));
    return PerceptionPart.install(
        box,
        perception.catalogue(),
        () -> Objects.requireNonNullElseGet(warmNetworks.getAndSet(null), perception::networks),
        lookouts,
        (cab, picture, seen) -> {
          recording.ifPresent(it -> it.picture(cab, picture, seen));
          page.ifPresent(it -> it.picture(picture, seen));
        });
  }

  private void remoteOnBoard(Address address, ChainWork work) {
    var onBoard =
        new RemoteOnBoard(Endpoint.call(Purpose.ON_BOARD, address, config.key(), box.clock));
    box.onClose(onBoard::close);
    box.link(onBoard::status);
    work.superviseBy(onBoard);
  }

  private void vehicle(Address address, ChainConfig chain, ChainWork work) {
    var link =
        new VehicleLink(
            Endpoint.listen(Purpose.VEHICLE, address, config.key(), box.clock),
            chain.setup().map());
    box.onClose(link::close);
    box.link(link::status);
    box.health.watch(nowS -> VehicleWatch.condition(link.heardS(), nowS));
    work.poll(link::poll);
    work.listen((entries, cycle) -> link.publish(work.status()));
  }

  private Box.Work perceptionBox() {
    PerceptionPort perception = localPerception(Optional.empty());
    var server = new PerceptionServer(listen(Purpose.PERCEPTION), perception);
    box.onClose(server::close);
    box.link(server::status);
    return notes -> {
      double timeS = box.clock.getAsDouble();
      server.step(timeS);
      page.ifPresent(it -> it.cycle(timeS, Optional.empty(), notes));
      return notes;
    };
  }

  private Box.Work onBoardBox() {
    var server =
        new OnBoardServer(
            listen(Purpose.ON_BOARD), Settings.DEFAULT, config.driver().startOfMission());
    box.onClose(server::close);
    box.link(server::status);
    return notes -> {
      List<Entry> entries = new ArrayList<>(page.map(WebPage::inputs).orElse(List.of()));
      config
          .driver()
          .standIn()
          .ifPresent(it -> entries.addAll(it.react(server.screen().map(Screen::status), false)));
      List<Input> inputs =
          entries.stream()
              .flatMap(
                  it -> it instanceof Entry.ToOnBoard to ? Stream.of(to.input()) : Stream.empty())
              .toList();
      double timeS = box.clock.getAsDouble();
      List<RunEvent> events = new ArrayList<>(notes);
      events.addAll(server.step(timeS, inputs).events());
      page.ifPresent(it -> it.cycle(timeS, server.screen(), events));
      return events;
    };
  }

  private Endpoint listen(Purpose purpose) {
    return Endpoint.listen(purpose, config.listen().orElseThrow(), config.key(), box.clock);
  }

  private List<Component> components() {
    return box.conditions().stream().map(Assembly::shown).toList();
  }

  private static Component shown(Condition condition) {
    var component =
        new Component(
            condition.component(),
            Component.State.valueOf(condition.state().name()),
            condition.text());
    return condition.latencyMs().isPresent()
        ? component.withLatencyMs(condition.latencyMs().getAsDouble())
        : component;
  }
}
