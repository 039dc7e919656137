package lineside.app.live;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import lineside.app.link.Address;
import lineside.app.link.Endpoint;
import lineside.app.link.LinkStatus;
import lineside.app.link.Purpose;
import lineside.app.link.vehicle.VehicleLink;
import lineside.app.live.config.ChainConfig;
import lineside.app.live.config.LiveConfig;
import lineside.app.live.config.PerceptionConfig;
import lineside.app.live.config.Role;
import lineside.app.live.perception.PaintedApproach;
import lineside.app.mcap.RecordingOptions;
import lineside.app.sensors.RunClock;
import lineside.app.web.WebOptions;
import lineside.app.web.WebPage;
import lineside.etcs.obu.train.Cab;
import lineside.files.BadInputException;
import lineside.maps.DigitalMap;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.video.Natives;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionReport;

/** {@code live --check}: tries all that CONFIG names. Nothing is supervised or recorded. */
final class Checkup {
  static final double PATIENCE_S = 10;

  private static final double BYTES_PER_GB = 1e9;
  private static final double LEAST_FREE_GB = 0.05;
  private static final int REHEARSED_PICTURES = 75;

  private final LiveConfig config;
  private final Checklist list;
  private final RunClock clock = RunClock.start();
  private final SensorCheck sensors;

  Checkup(LiveConfig config, double patienceS, PrintWriter out) {
    this.config = config;
    list = new Checklist(out);
    sensors = new SensorCheck(list, clock, patienceS);
  }

  /** Whether nothing is left to mend. */
  boolean run() {
    list.ok("config", "the role is " + config.role().label());
    config.warnings().forEach(text -> list.note("config", text));
    list.attempt("output", this::output);
    config.web().ifPresent(options -> list.attempt("web", () -> web(options)));
    config.perception().ifPresent(this::perception);
    config.chain().ifPresent(this::chain);
    Purpose own = config.role() == Role.ON_BOARD ? Purpose.ON_BOARD : Purpose.PERCEPTION;
    config.listen().ifPresent(address -> list.attempt(name(own), () -> listen(own, address)));
    return list.finish();
  }

  private void perception(PerceptionConfig perception) {
    Natives.load();
    list.attempt("models", () -> models(perception));
    perception
        .cabs()
        .values()
        .forEach(it -> list.attempt(it.component(), () -> sensors.camera(it)));
    boolean hasLeading =
        perception
            .cabs()
            .containsKey(config.driver().cab() == Cab.A ? ActiveCab.CAB_1 : ActiveCab.CAB_2);
    if (config.role() == Role.CHAIN && !hasLeading) {
      list.mend("cameras", "the cab that leads has no camera; set driver.cab, or add its camera");
    }
  }

  private void chain(ChainConfig chain) {
    DigitalMap map = chain.setup().map();
    long signals = map.vips().stream().filter(vip -> vip.signal().isPresent()).count();
    if (signals == 0) {
      list.mend("map", "it has no light signal to read; see lineside map check " + chain.mapFile());
    } else {
      list.ok(
          "map",
          signals
              + " signals; "
              + (chain.setup().route().isPresent()
                  ? "a route is given"
                  : "with no route, each journey ends at the next switch"));
    }
    chain.recording().ifPresent(options -> list.attempt("recording", () -> recording(options)));
    list.attempt("gnss", () -> sensors.gnss(chain, config.key()));
    chain.vehicle().ifPresent(it -> list.attempt(name(Purpose.VEHICLE), () -> vehicle(it, map)));
    chain
        .perception()
        .ifPresent(
            it -> list.attempt(name(Purpose.PERCEPTION), () -> call(Purpose.PERCEPTION, it)));
    chain
        .onBoard()
        .ifPresent(it -> list.attempt(name(Purpose.ON_BOARD), () -> call(Purpose.ON_BOARD, it)));
  }

  private void output() {
    try (OutputFolder folder = OutputFolder.claim(config.out())) {
      room("output", folder.path(), LEAST_FREE_GB);
    }
  }

  private void recording(RecordingOptions options) {
    room("recording", options.folder(), options.budgetBytes() / BYTES_PER_GB);
  }

  private void room(String subject, Path folder, double wantedGb) {
    try {
      Files.createDirectories(folder);
      Files.delete(Files.createTempFile(folder, ".check", ""));
      double freeGb = Files.getFileStore(folder).getUsableSpace() / BYTES_PER_GB;
      String facts = String.format(Locale.ROOT, "%s: %.1f GB free", folder, freeGb);
      if (freeGb < LEAST_FREE_GB) {
        list.mend(subject, facts + "; make room");
      } else if (freeGb < wantedGb) {
        list.note(subject, facts + ", which is less than budget_gb");
      } else {
        list.ok(subject, facts);
      }
    } catch (IOException e) {
      throw new BadInputException(folder, e);
    }
  }

  private void web(WebOptions options) {
    try (WebPage page = WebPage.start(options, List::of, () -> "")) {
      list.ok("web", page.url());
    }
  }

  private void models(PerceptionConfig perception) {
    try (Networks networks = perception.networks()) {
      DetectionReport report = PaintedApproach.rehearse(networks, REHEARSED_PICTURES, () -> false);
      if (report.response().filter(it -> it.frames().get(0).safe()).isPresent()) {
        list.ok("models", "they load, and read a drawn signal");
      } else {
        list.note(
            "models", "they load, but do not read a drawn green; try them with lineside detect");
      }
    }
  }

  private void listen(Purpose purpose, Address address) {
    Endpoint.listen(purpose, address, config.key(), clock).close();
    list.ok(name(purpose), address + " is free to listen on");
  }

  private void call(Purpose purpose, Address address) {
    try (Endpoint endpoint = Endpoint.call(purpose, address, config.key(), clock)) {
      boolean up =
          sensors.await(
              () -> {
                endpoint.send(new byte[0]);
                endpoint.receive();
                return endpoint.status().up();
              });
      report(up, purpose, address + ": " + endpoint.status().summary());
    }
  }

  private void vehicle(Address address, DigitalMap map) {
    try (var link =
        new VehicleLink(Endpoint.listen(Purpose.VEHICLE, address, config.key(), clock), map)) {
      boolean heard =
          sensors.await(
              () -> {
                link.poll(clock.nowS());
                return !link.heardS().isEmpty();
              });
      LinkStatus status = link.status();
      String state =
          !heard && status.up()
              ? status.problem().orElse("no sound message came")
              : status.summary();
      report(heard, Purpose.VEHICLE, address + ": " + state);
    }
  }

  private void report(boolean well, Purpose purpose, String text) {
    if (well) {
      list.ok(name(purpose), text);
    } else {
      list.mend(name(purpose), text);
    }
  }

  private static String name(Purpose purpose) {
    return purpose.label() + "_link";
  }
}
