package lineside.app.simulate.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import lineside.app.pipeline.Pipeline;
import lineside.app.train.Train;
import lineside.app.train.TrainFile;
import lineside.etcs.obu.mode.Level;
import lineside.files.Node;
import lineside.maps.DigitalMap;
import lineside.maps.file.MapFile;
import lineside.per.internal.camera.Mount;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Weather;
import lineside.simulator.scene.Survey;
import lineside.simulator.sensors.GnssErrors;
import lineside.simulator.trackside.OtherTrain;
import lineside.simulator.train.Motion;

/** Reads a scenario file. */
public final class ScenarioFile {
  /** The version of the format. */
  public static final int VERSION = 1;

  private enum Receiver {
    OPEN_SKY,
    URBAN
  }

  private ScenarioFile() {}

  /** The scenario of a YAML file; the files that it names are looked for beside it. */
  public static Scenario read(Path file) {
    return read(file, Node.yaml(file), Line::drawn);
  }

  /**
   * The scenario of a file's content.
   *
   * @param lines lays out the line that the file draws, or finds one made before
   */
  public static Scenario read(Path file, Node root, Function<Node, Line> lines) {
    if (root.get("version").number() != VERSION) {
      throw root.get("version").error("this Lineside reads version " + VERSION + "; update it");
    }
    root.allowOnly(
        "version",
        "title",
        "seed",
        "cycle_s",
        "line",
        "map",
        "route",
        "etcs",
        "train",
        "driver",
        "sensors",
        "camera",
        "scenery",
        "other_trains",
        "events",
        "end",
        "expect");
    if (root.has("line") == root.has("map")) {
      throw root.error("give either a line, or the path of a map");
    }
    Line line =
        root.has("line") ? lines.apply(root.get("line")) : mapped(beside(file, root.get("map")));
    var etcs = new EtcsSection(root.get("etcs"), line.itinerary(root.get("route")));
    Itinerary route = etcs.itinerary();
    double lengthM = route.route().lengthM();
    Node train = Numbers.section(root.get("train"), "type", "at_m", "speed_kmh");
    Node end = Numbers.section(root.get("end"), "at_s", "at_m", "standing_s");
    Motion start =
        Motion.starting(
            Numbers.in(train.get("at_m"), 0, lengthM, Math.min(20, lengthM / 2)),
            Numbers.in(train.get("speed_kmh"), 0, 400, 0) / Numbers.KMH);
    if (start.speedMps() > 0 && etcs.etcs().areaAt(start.distanceM()).level() != Level.L1) {
      throw train.get("speed_kmh").error("outside level 1 a train starts at rest; leave this out");
    }
    for (Node event : root.get("events").itemsOrNone()) {
      if (event.has("route") && root.has("etcs")) {
        throw event.error("the etcs section holds for one route; leave out one or the other");
      }
      if (event.has("rbc") && etcs.etcs().areas().stream().noneMatch(it -> it.level().usesRbc())) {
        throw event.error("there is no RBC; list level 2 or 3 under etcs.levels");
      }
    }
    return new Scenario(
        root.get("title").text(String.valueOf(file.getFileName())),
        (long) Numbers.in(root.get("seed"), 0, 1e15, 1),
        Numbers.in(root.get("cycle_s"), 0.01, 0.25, Pipeline.CYCLE_S),
        line,
        route,
        etcs.etcs(),
        Train.builtIn(train.get("type").text("passenger"))
            .orElseGet(() -> TrainFile.read(beside(file, train.get("type")))),
        start,
        driving(root.get("driver")),
        sensors(root.get("sensors")),
        root.has("camera") ? Optional.of(camera(root.get("camera"))) : Optional.empty(),
        Scenery.read(root.get("scenery"), line, route.centreline()),
        root.get("other_trains").itemsOrNone().stream().map(ScenarioFile::otherTrain).toList(),
        root.get("events").itemsOrNone().stream()
            .map(it -> Happening.read(it, line, route))
            .toList(),
        new Scenario.End(
            Numbers.in(end.get("at_s"), 0, Numbers.LONGEST_S, 3600),
            Numbers.in(end.get("at_m"), 0, Numbers.LONGEST_M, Numbers.LONGEST_M),
            Numbers.in(end.get("standing_s"), 0, Numbers.LONGEST_S, 10)),
        Expectations.read(root.get("expect"), line));
  }

  private static Path beside(Path scenario, Node name) {
    try {
      Path file = scenario.resolveSibling(name.text());
      if (!Files.exists(file)) {
        throw name.error("there is no file " + file);
      }
      return file;
    } catch (InvalidPathException e) {
      throw name.error(e.getReason());
    }
  }

  private static Line mapped(Path file) {
    DigitalMap map = MapFile.read(file);
    return new Line(map, new Survey(map.network().tracks().get(0).line().pointAt(0)));
  }

  private static Scenario.Driving driving(Node driver) {
    Numbers.section(
        driver,
        "style",
        "speed_kmh",
        "stops_short_m",
        "confirms_track_free",
        "recovers_from_trips");
    return new Scenario.Driving(
        Numbers.choice(driver.get("style"), Scenario.Style.CAREFUL),
        Numbers.in(driver.get("speed_kmh"), 1, 400, 80) / Numbers.KMH,
        Numbers.in(driver.get("stops_short_m"), 1, 1000, 30),
        driver.get("confirms_track_free").bool(true),
        driver.get("recovers_from_trips").bool(false));
  }

  private static Scenario.Sensors sensors(Node sensors) {
    Numbers.section(sensors, "gnss", "fixes_per_s", "odometer_error", "pose_error");
    Node pose =
        Numbers.section(
            sensors.get("pose_error"),
            "ahead_m",
            "right_m",
            "up_m",
            "heading_deg",
            "pitch_deg",
            "roll_deg");
    var error =
        new Scenario.PoseError(
            Numbers.in(pose.get("ahead_m"), -100, 100, 0),
            Numbers.in(pose.get("right_m"), -100, 100, 0),
            Numbers.in(pose.get("up_m"), -100, 100, 0),
            Numbers.in(pose.get("heading_deg"), -30, 30, 0),
            Numbers.in(pose.get("pitch_deg"), -30, 30, 0),
            Numbers.in(pose.get("roll_deg"), -30, 30, 0));
    return new Scenario.Sensors(
        Numbers.choice(sensors.get("gnss"), Receiver.OPEN_SKY) == Receiver.URBAN
            ? GnssErrors.URBAN
            : GnssErrors.OPEN_SKY,
        Numbers.in(sensors.get("fixes_per_s"), 0.1, 20, 2),
        Numbers.in(sensors.get("odometer_error"), -0.2, 0.2, 0.005),
        pose.isPresent() ? Optional.of(error) : Optional.empty());
  }

  private static Scenario.CameraPlan camera(Node camera) {
    camera.allowOnly(
        "width_px",
        "height_px",
        "focal_px",
        "pictures_per_s",
        "height_m",
        "right_m",
        "pitch_up_deg",
        "mount_error",
        "weather",
        "visibility_m",
        "lamp_gain");
    Node error = Numbers.section(camera.get("mount_error"), "yaw_deg", "pitch_deg", "roll_deg");
    var measured =
        new Mount(
            Numbers.in(camera.get("height_m"), 0.5, 6, 2.8),
            Numbers.in(camera.get("right_m"), -2, 2, 0),
            0,
            Numbers.in(camera.get("pitch_up_deg"), -30, 30, -1),
            0,
            1);
    Conditions usual = Conditions.of(Numbers.choice(camera.get("weather"), Weather.DAY));
    return new Scenario.CameraPlan(
        Optics.centred(
            (int) Numbers.in(camera.get("width_px"), 160, 4096, 960),
            (int) Numbers.in(camera.get("height_px"), 120, 4096, 540),
            Numbers.in(camera.get("focal_px"), 100, 20_000, 1450)),
        Numbers.in(camera.get("pictures_per_s"), 0.5, 60, 8),
        measured,
        new Mount(
            measured.heightM(),
            measured.rightM(),
            Numbers.in(error.get("yaw_deg"), -30, 30, 0),
            measured.pitchUpDeg() + Numbers.in(error.get("pitch_deg"), -30, 30, 0),
            Numbers.in(error.get("roll_deg"), -30, 30, 0),
            0),
        usual
            .withVisibilityM(
                Numbers.in(camera.get("visibility_m"), 10, 50_000, usual.visibilityM()))
            .withLampGain(Numbers.in(camera.get("lamp_gain"), 0, 10, 1)));
  }

  private static OtherTrain otherTrain(Node train) {
    train.allowOnly("at_m", "length_m", "speed_kmh", "starts_s");
    return new OtherTrain(
        train.get("at_m").numberIn(0, Numbers.LONGEST_M),
        Numbers.in(train.get("length_m"), 1, 4000, 100),
        Numbers.in(train.get("speed_kmh"), 0, 400, 0) / Numbers.KMH,
        Numbers.in(train.get("starts_s"), 0, Numbers.LONGEST_S, 0));
  }
}
