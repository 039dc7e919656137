package lineside.app.campaign;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import lineside.app.simulate.scenario.Hazard;
import lineside.app.simulate.scenario.Line;
import lineside.app.simulate.scenario.Scenario;
import lineside.app.simulate.scenario.ScenarioFile;
import lineside.files.Node;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/**
 * A scenario as the tree of its file, with the labels that the figures are broken down by.
 *
 * @param counts whether its signal is lit and not hidden on purpose, and so counts for availability
 */
record Draft(
    Map<String, Object> tree,
    String condition,
    String frameType,
    String situation,
    boolean counts) {
  /** The signal that every approach is about. */
  static final String TARGET = "S1";

  private static final ObjectMapper JSON = new ObjectMapper();

  /** A mapping of alternating keys and values, in that order. */
  static Map<String, Object> map(Object... pairs) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      map.put((String) pairs[i], pairs[i + 1]);
    }
    return map;
  }

  static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** The scenario, through the same reader as a file, so that its file replays it. */
  Scenario scenario(Map<Object, Line> lines) {
    Path name = Path.of("approach.yaml");
    return ScenarioFile.read(
        name,
        Node.json(name, JSON.valueToTree(tree).toString()),
        section ->
            lines.computeIfAbsent(
                Objects.requireNonNull(tree.get("line")), key -> Line.drawn(section)));
  }

  /** Its file, which expects what the campaign does. */
  String yaml(Profile profile) {
    Map<String, Object> expect =
        map(
            "tolerated",
            Arrays.stream(Hazard.values())
                .filter(it -> !profile.failsBy(it))
                .map(Hazard::key)
                .toList());
    if (counts && profile != Profile.FAULTS) {
      expect.put("read", TARGET);
    }
    Map<String, Object> whole = new LinkedHashMap<>(tree);
    whole.put("expect", expect);
    var options = new DumperOptions();
    options.setWidth(200);
    options.setDereferenceAliases(true);
    return new Yaml(options).dump(whole);
  }
}
