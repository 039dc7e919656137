package lineside.maps.osm;

import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lineside.files.Numbers;
import lineside.maps.EngineeringRules;
import lineside.maps.EngineeringRules.Rule;
import lineside.maps.TrackProperties;
import lineside.maps.TrackProperties.Assumed;

/** What the tags of a way say of its track. */
final class WayTags {
  static final Set<String> RUNNING_LINES =
      Set.of("rail", "light_rail", "narrow_gauge", "subway", "tram");
  private static final Set<String> SIDINGS = Set.of("siding", "yard", "spur");
  private static final Pattern SPEED =
      Pattern.compile("\\s*(\\d{1,3}(?:\\.\\d+)?)\\s*(mph|km/?h)?\\s*");
  private static final double KMH_PER_MPH = 1.609344;
  private static final double STANDARD_GAUGE_M = 1.435;

  /** Of a line traced from aerial pictures. */
  private static final double ACCURACY_M = 3;

  private WayTags() {}

  static boolean isOneOf(Set<String> railways, Map<String, String> tags) {
    return railways.contains(tags.getOrDefault("railway", "")) && !"yes".equals(tags.get("area"));
  }

  static TrackProperties properties(Map<String, String> tags, EngineeringRules rules) {
    Set<Assumed> assumed = EnumSet.of(Assumed.HEIGHT, Assumed.ACCURACY);
    String service = tags.getOrDefault("service", "");
    boolean siding = SIDINGS.contains(service);
    Rule usual =
        service.equals("crossover") ? Rule.ASSUMED_CROSSOVER_SPEED_KMH : Rule.ASSUMED_SPEED_KMH;
    double assumedKmh = rules.get(siding ? Rule.ASSUMED_SIDING_SPEED_KMH : usual);
    String both = tags.getOrDefault("maxspeed", "");
    OptionalDouble forwardKmh = lowestKmh(tags.getOrDefault("maxspeed:forward", both));
    OptionalDouble backwardKmh = lowestKmh(tags.getOrDefault("maxspeed:backward", both));
    if (forwardKmh.isEmpty() || backwardKmh.isEmpty()) {
      assumed.add(Assumed.SPEED);
    }
    OptionalDouble gaugeM =
        Numbers.parse(tags.getOrDefault("gauge", "").replaceFirst(";.*", "")).stream()
            .map(millimetres -> millimetres / 1000)
            .filter(metres -> metres >= 0.3 && metres <= 3)
            .findFirst();
    if (gaugeM.isEmpty()) {
      assumed.add(Assumed.GAUGE);
    }
    return new TrackProperties(
        gaugeM.orElse(STANDARD_GAUGE_M),
        forwardKmh.orElse(Math.min(assumedKmh, backwardKmh.orElse(assumedKmh))),
        backwardKmh.orElse(Math.min(assumedKmh, forwardKmh.orElse(assumedKmh))),
        !tags.getOrDefault("tunnel", "no").equals("no"),
        siding,
        ACCURACY_M,
        assumed);
  }

  /** The lowest of the speeds in a value such as {@code 80;60} or {@code 50 mph}. */
  static OptionalDouble lowestKmh(String value) {
    return Pattern.compile(";")
        .splitAsStream(value)
        .map(SPEED::matcher)
        .filter(Matcher::matches)
        .mapToDouble(
            it -> Double.parseDouble(it.group(1)) * ("mph".equals(it.group(2)) ? KMH_PER_MPH : 1))
        .filter(kmh -> kmh > 0 && kmh <= 600)
        .map(kmh -> Math.max(5, kmh))
        .min();
  }
}
