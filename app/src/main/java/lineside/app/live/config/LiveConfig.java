package lineside.app.live.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import lineside.app.link.Address;
import lineside.app.link.Key;
import lineside.app.sensors.GnssSource;
import lineside.app.train.Train;
import lineside.app.train.TrainFile;
import lineside.app.web.WebOptions;
import lineside.files.BadInputException;
import lineside.files.Node;
import lineside.maps.DigitalMap;
import lineside.maps.file.MapFile;

/**
 * CONFIG, with every file that it names read and checked. No sensor or socket is opened for it.
 *
 * @param listen where a box that is not the chain's waits for it
 * @param chain present in that role
 * @param perception present where PER runs in this process
 */
public record LiveConfig(
    Role role,
    Path out,
    Optional<Key> key,
    Optional<WebOptions> web,
    Optional<Address> listen,
    DriverConfig driver,
    Optional<ChainConfig> chain,
    Optional<PerceptionConfig> perception,
    List<String> warnings) {
  private static final int VERSION = 1;

  /**
   * A refusal quotes a misplaced value, and an address may hold a password. A mend's form stays.
   */
  private static final Pattern CAMERA_ADDRESS =
      Pattern.compile("(?i:rtsps?):/++(?!USER:PASSWORD@|HOST\\b)[^\\s\"]*[^\\s\";,]");

  /** Reads the file; an output folder that is given replaces the file's. */
  public static LiveConfig read(Path file, Optional<Path> outGiven) {
    try {
      return parse(file, outGiven);
    } catch (BadInputException e) {
      throw new BadInputException(
          CAMERA_ADDRESS.matcher(String.valueOf(e.getMessage())).replaceAll("rtsp://..."));
    }
  }

  private static LiveConfig parse(Path file, Optional<Path> outGiven) {
    Node node = Node.yaml(file);
    var root = new Section(node, Objects.requireNonNullElse(file.getParent(), Path.of("")));
    Node version = node.get("version");
    if (!node.isObject() || !version.isPresent()) {
      throw new BadInputException(
          file, "is no CONFIG of lineside live; one begins with \"version: 1\" (docs/live.md)");
    }
    if (version.number() != VERSION) {
      throw version.error("this release reads only version " + VERSION);
    }
    Role role = node.has("role") ? node.get("role").choice(Role.class) : Role.CHAIN;
    refuseOtherRolesKeys(node, role);
    node.allowOnly(role.allowedKeys());
    Path out =
        outGiven
            .or(() -> root.optional("out").map(Section::path))
            .orElse(root.folder().resolve("lineside-live"));
    List<String> warnings = new ArrayList<>();
    Optional<Key> key = key(root, warnings);
    Train train = train(root.get("train"));
    DriverConfig driver = DriverConfig.read(root.get("driver"), train);
    Optional<DigitalMap> map =
        role == Role.ON_BOARD
            ? Optional.empty()
            : Optional.of(MapFile.read(root.get("map").existing()));
    boolean remote = node.has("perception");
    for (String name : List.of("cameras", "models", "provider", "confidence")) {
      if (remote && node.has(name)) {
        throw node.get(name).error("belongs in the CONFIG of the box that perception.remote names");
      }
    }
    Optional<PerceptionConfig> perception =
        map.filter(it -> !remote).map(it -> PerceptionConfig.read(root, it, train));
    Optional<ChainConfig> chain =
        map.filter(it -> role == Role.CHAIN)
            .map(it -> ChainConfig.read(root, it, train, driver, key, out, perception));
    var config =
        new LiveConfig(
            role,
            out,
            key,
            web(root.get("web"), key, title(file, role), train, warnings),
            role == Role.CHAIN ? Optional.empty() : Optional.of(root.get("listen").address(key)),
            driver,
            chain,
            perception,
            warnings);
    config.addDoubts(train);
    return config;
  }

  private void addDoubts(Train train) {
    boolean filmed = perception.flatMap(PerceptionConfig::firstPlayed).isPresent();
    if (chain.filter(it -> filmed && !(it.gnss().source() instanceof GnssSource.Log)).isPresent()) {
      warnings.add(
          "a camera is a video file, though the positions are live: it does not show the signals that the train passes");
    }
    if (driver.standIn().isPresent()) {
      warnings.add(
          "driver.stand_in confirms that the track ahead is free without anyone looking; it is for trials");
    } else if (web.isEmpty() && role == Role.CHAIN) {
      warnings.add(
          "with no web page nobody can confirm that the track ahead is free, so the train stays in Staff Responsible");
    }
    if (role != Role.ON_BOARD && !train.mountingGiven()) {
      warnings.add(
          "the camera and the antennas are taken to be at the front end; a train file's cabs give their distances");
    }
  }

  private static void refuseOtherRolesKeys(Node node, Role role) {
    for (Role other : Role.values()) {
      for (String key : other.keys) {
        if (node.has(key) && !role.keys.contains(key)) {
          throw node.get(key)
              .error(
                  "belongs to the role "
                      + other.label()
                      + ", and this file's role is "
                      + role.label());
        }
      }
    }
  }

  private static Optional<Key> key(Section section, List<String> warnings) {
    Optional<Key> key = section.optional("key_file").map(it -> Key.read(it.existing()));
    key.ifPresent(it -> warnings.addAll(it.warnings()));
    return key;
  }

  private static Train train(Section section) {
    Optional<Train> builtIn = Train.builtIn(section.node().text("passenger"));
    if (builtIn.isEmpty() && !Files.exists(section.path())) {
      throw section
          .node()
          .error("there is no " + section.path() + "; give passenger, freight or a train file");
    }
    return builtIn.orElseGet(() -> TrainFile.read(section.path()));
  }

  private static String title(Path file, Role role) {
    return file.getFileName()
        + (role == Role.CHAIN ? "" : " (" + role.label().replace('_', '-') + ")");
  }

  private static Optional<WebOptions> web(
      Section section, Optional<Key> common, String title, Train train, List<String> warnings) {
    if (section.isOff()) {
      return Optional.empty();
    }
    section.withDefaultsOr("listen", "title", "host_names", "key_file");
    Optional<Key> key = key(section, warnings).or(() -> common);
    Address address =
        section
            .optional("listen")
            .map(it -> it.address(key))
            .orElse(Address.loopback(WebOptions.DEFAULT_PORT));
    List<String> names =
        section.node().get("host_names").itemsOrNone().stream().map(Node::text).toList();
    String shown = section.node().get("title").text(title);
    try {
      return Optional.of(new WebOptions(address, key, names, shown, train.data()));
    } catch (BadInputException e) {
      throw section.node().error(String.valueOf(e.getMessage()));
    }
  }
}
