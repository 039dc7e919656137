package lineside.maps;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import lineside.files.Node;

/** The rules of application engineering. {@code default-rules.yaml} explains each. */
public final class EngineeringRules {
  private static final int VERSION = 1;

  /** A rule that is one number. Its key in a file is its name in lower case. */
  public enum Rule {
    NID_C(0, 1023),
    VISIBILITY_M(10, 2000),
    INFILL_M(0, 5000),
    ANNOUNCEMENT_RANGE_M(0, 30_000),
    VIRTUAL_ACCURACY_M(0, 54),
    PHYSICAL_ACCURACY_M(0, 54),
    DANGER_POINT_M(0, 2000),
    FOULING_M(0, 500),
    SECTION_TIMER_S(0, 1022),
    ON_SIGHT_ACKNOWLEDGEMENT_M(0, 5000),
    LEVEL_ANNOUNCEMENT_M(20, 5000),
    LEVEL_ACKNOWLEDGEMENT_M(0, 5000),
    ASSUMED_SPEED_KMH(5, 600),
    ASSUMED_CROSSOVER_SPEED_KMH(5, 600),
    ASSUMED_SIDING_SPEED_KMH(5, 600),
    ASSUMED_GRADIENT_PERMILLE(-254, 254);

    private final int min;
    private final int max;

    Rule(int min, int max) {
      this.min = min;
      this.max = max;
    }

    private String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final class Defaults {
    static final Node FILE = Node.resource(EngineeringRules.class, "default-rules.yaml");
    static final EngineeringRules RULES = new EngineeringRules(FILE);
  }

  private final Map<Rule, Integer> numbers = new EnumMap<>(Rule.class);
  private final NavigableMap<Integer, Integer> releaseKmhByDangerPointM = new TreeMap<>();
  private final LinkReaction missedVip;
  private final LinkReaction missedBaliseGroup;
  private final EtcsLevel outsideLevel;

  private EngineeringRules(Node given) {
    given.allowOnly(Defaults.FILE.keys().toArray(String[]::new));
    Function<String, Node> value = key -> (given.has(key) ? given : Defaults.FILE).get(key);
    if (value.apply("version").number() != VERSION) {
      throw given.get("version").error("this Lineside reads version " + VERSION + "; update it");
    }
    for (Rule rule : Rule.values()) {
      numbers.put(rule, value.apply(rule.key()).integerIn(rule.min, rule.max));
    }
    for (Node row : value.apply("release_speeds").items()) {
      row.allowOnly("danger_point_m", "speed_kmh");
      releaseKmhByDangerPointM.put(
          row.get("danger_point_m").integerIn(0, 2000), row.get("speed_kmh").integerIn(0, 600));
    }
    missedVip = value.apply("missed_vip").choice(LinkReaction.class);
    missedBaliseGroup = value.apply("missed_balise_group").choice(LinkReaction.class);
    outsideLevel = EtcsLevel.read(value.apply("outside_level"));
  }

  /** The rules that ship with Lineside. */
  public static EngineeringRules defaults() {
    return Defaults.RULES;
  }

  /** The defaults, with those that the node gives in their place. */
  public static EngineeringRules read(Node given) {
    return new EngineeringRules(given);
  }

  /** A rule's value, in the unit of its name. */
  public int get(Rule rule) {
    return Objects.requireNonNull(numbers.get(rule));
  }

  /** The release speed for a danger point that far beyond the signal; empty to calculate it. */
  public OptionalInt releaseSpeedKmh(int dangerPointM) {
    Map.Entry<Integer, Integer> row = releaseKmhByDangerPointM.floorEntry(dangerPointM);
    return row == null ? OptionalInt.empty() : OptionalInt.of(row.getValue());
  }

  /** The reaction to a missed VIP that has no signal. */
  public LinkReaction missedVip() {
    return missedVip;
  }

  /** The reaction to a missed balise group that has no signal. */
  public LinkReaction missedBaliseGroup() {
    return missedBaliseGroup;
  }

  /** The level outside the virtual ETCS areas. */
  public EtcsLevel outsideLevel() {
    return outsideLevel;
  }

  /** Every rule, as maps, lists and scalars that {@link #read} takes back once they are written. */
  public Map<String, Object> tree() {
    Map<String, Object> tree = new LinkedHashMap<>();
    numbers.forEach((rule, number) -> tree.put(rule.key(), number));
    tree.put(
        "release_speeds",
        releaseKmhByDangerPointM.entrySet().stream()
            .map(
                it ->
                    new TreeMap<>(
                        Map.of("danger_point_m", it.getKey(), "speed_kmh", it.getValue())))
            .toList());
    tree.put("missed_vip", missedVip.name().toLowerCase(Locale.ROOT));
    tree.put("missed_balise_group", missedBaliseGroup.name().toLowerCase(Locale.ROOT));
    tree.put("outside_level", outsideLevel.toString());
    return tree;
  }
}
