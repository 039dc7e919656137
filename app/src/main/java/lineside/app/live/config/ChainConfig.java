package lineside.app.live.config;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import lineside.app.journal.Setup;
import lineside.app.link.Address;
import lineside.app.link.Key;
import lineside.app.mcap.RecordingOptions;
import lineside.app.train.Train;
import lineside.etcs.obu.Settings;
import lineside.files.Node;
import lineside.maps.DigitalMap;
import lineside.maps.Route;
import lineside.maps.Vip;
import lineside.maps.file.RouteFile;
import lineside.scv.ConfidenceRule;
import lineside.scv.ScvSettings;

/**
 * What CONFIG says of the chain.
 *
 * @param perception where PER is, if in another box
 * @param onBoard where the on-board is, if in another box
 */
public record ChainConfig(
    Setup setup,
    Path mapFile,
    GnssConfig gnss,
    PlaybackConfig playback,
    Optional<Address> vehicle,
    Optional<Address> perception,
    Optional<Address> onBoard,
    Optional<RecordingOptions> recording) {
  private static final double BYTES_PER_GB = 1e9;

  static ChainConfig read(
      Section root,
      DigitalMap map,
      Train train,
      DriverConfig driver,
      Optional<Key> key,
      Path out,
      Optional<PerceptionConfig> perception) {
    GnssConfig gnss = GnssConfig.read(root.get("gnss"), key);
    PlaybackConfig playback = PlaybackConfig.read(root.get("playback"), map, gnss, perception);
    Optional<Route> route = root.optional("route").map(it -> RouteFile.read(it.existing(), map));
    Optional<Address> onBoard = address(root, "on_board", "remote", key);
    var setup =
        new Setup(
            map,
            route,
            train,
            driver.cab(),
            converter(root.get("converter"), map, playback.expectedAt()),
            onBoard.isEmpty() ? Optional.of(Settings.DEFAULT) : Optional.empty(),
            driver.startOfMission());
    return new ChainConfig(
        setup,
        root.get("map").path(),
        gnss,
        playback,
        address(root, "vehicle", "listen", key),
        address(root, "perception", "remote", key),
        onBoard,
        recording(root.get("recording"), out));
  }

  private static Optional<Address> address(
      Section root, String name, String end, Optional<Key> key) {
    return root.optional(name).map(it -> it.with(end).get(end).address(key));
  }

  private static ScvSettings converter(Section section, DigitalMap map, Set<String> played) {
    Node node =
        section
            .with(
                "validity_s",
                "validity_m",
                "confirm_s",
                "blind_m",
                "confidence_rule",
                "expected_at")
            .node();
    Set<String> expectedAt = new HashSet<>(played);
    for (Node signal : node.get("expected_at").itemsOrNone()) {
      if (map.landmark(signal.text()).filter(Vip.class::isInstance).isEmpty()) {
        throw signal.error(
            "the map has no such signal; use the ids that lineside map export shows");
      }
      expectedAt.add(signal.text());
    }
    ScvSettings usual = ScvSettings.DEFAULT;
    Node rule = node.get("confidence_rule");
    return usual
        .withValidity(
            section.number("validity_s", 0.1, 600, usual.validityS()),
            section.number("validity_m", 1, 10_000, usual.validityM()))
        .withConfirmation(
            section.number("confirm_s", 0.1, 3600, usual.confirmationS()),
            section.number("blind_m", 0, 10_000, usual.blindM()))
        .withRule(rule.isPresent() ? rule.choice(ConfidenceRule.class) : usual.rule())
        .withExpectedAspectsAt(expectedAt);
  }

  private static Optional<RecordingOptions> recording(Section section, Path out) {
    if (section.isOff()) {
      return Optional.empty();
    }
    section.withDefaultsOr("folder", "budget_gb", "segment_s", "pictures_per_s", "picture_width");
    RecordingOptions usual =
        RecordingOptions.in(
            section.optional("folder").map(Section::path).orElse(out.resolve("recording")));
    double budgetGb = section.number("budget_gb", 0.001, 1e6, usual.budgetBytes() / BYTES_PER_GB);
    Node width = section.node().get("picture_width");
    return Optional.of(
        new RecordingOptions(
            usual.folder(),
            Math.round(budgetGb * BYTES_PER_GB),
            section.number("segment_s", 1, 3600, usual.segmentS()),
            section.number("pictures_per_s", 0, 60, usual.picturesPerS()),
            width.isPresent() ? width.integerIn(64, 8192) : usual.pictureWidth()));
  }
}
