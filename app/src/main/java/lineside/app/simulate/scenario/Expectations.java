package lineside.app.simulate.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lineside.files.Node;

/**
 * What a run must show.
 *
 * @param events must come in this order, with any others between them
 * @param never must not come
 * @param hazards must occur
 * @param tolerated may occur; any other hazard fails the run
 * @param read the signals that must be read rightly
 * @param endsBetweenM where the front end must be at the end
 * @param speeds limits that the true speed must keep
 */
public record Expectations(
    List<Pattern> events,
    List<Pattern> never,
    Set<Hazard> hazards,
    Set<Hazard> tolerated,
    List<String> read,
    Optional<Stretch> endsBetweenM,
    List<Limit> speeds) {

  /** A part of the route. */
  public record Stretch(double fromM, double toM) {
    public boolean contains(double distanceM) {
      return distanceM >= fromM && distanceM <= toM;
    }

    private static Stretch read(Node node) {
      double fromM = Numbers.in(node.get("from_m"), 0, Numbers.LONGEST_M, 0);
      return new Stretch(
          fromM, Numbers.in(node.get("to_m"), fromM, Numbers.LONGEST_M, Numbers.LONGEST_M));
    }
  }

  /** An event with these fields, while the front end is in the stretch. */
  public record Pattern(Map<String, String> fields, Stretch where) {}

  /** A highest speed. */
  public record Limit(Stretch where, double speedKmh) {}

  static Expectations read(Node section, Line line) {
    Numbers.section(section, "events", "never", "hazards", "tolerated", "read", "ends", "speeds");

    List<Limit> speeds = new ArrayList<>();
    for (Node limit : section.get("speeds").itemsOrNone()) {
      limit.allowOnly("from_m", "to_m", "at_most_kmh");
      speeds.add(new Limit(Stretch.read(limit), limit.get("at_most_kmh").numberIn(0, 600)));
    }
    return new Expectations(
        section.get("events").itemsOrNone().stream().map(Expectations::pattern).toList(),
        section.get("never").itemsOrNone().stream().map(Expectations::pattern).toList(),
        hazards(section.get("hazards")),
        hazards(section.get("tolerated")),
        Numbers.oneOrMore(section.get("read")).stream().map(id -> line.signal(id).id()).toList(),
        Optional.of(Numbers.section(section.get("ends"), "from_m", "to_m"))
            .filter(Node::isPresent)
            .map(Stretch::read),
        speeds);
  }

  private static Set<Hazard> hazards(Node names) {
    return Numbers.oneOrMore(names).stream()
        .map(it -> it.choice(Hazard.class))
        .collect(Collectors.toUnmodifiableSet());
  }

  private static Pattern pattern(Node node) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("type", node.get("type").text());
    for (String key : node.keys()) {
      String name = key.toLowerCase(Locale.ROOT);
      if (!name.equals("from_m") && !name.equals("to_m")) {
        fields.put(name, node.get(key).text(""));
      }
    }
    return new Pattern(fields, Stretch.read(node));
  }
}
