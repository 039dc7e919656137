package lineside.app.alignment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lineside.app.alignment.Approach.Layout;
import lineside.app.alignment.Approach.Outcome;
import lineside.simulator.render.Weather;

/** Measures whether the errors that rail alignment states are the errors that it makes. */
final class AlignmentTrial {
  private AlignmentTrial() {}

  /** The outcomes of so many approaches by kind of map, and with it by layout and by weather. */
  static Map<String, List<Outcome>> run(int firstSeed, int approaches, int pictures) {
    Map<String, List<Outcome>> groups = new LinkedHashMap<>();
    for (int seed = firstSeed; seed < firstSeed + approaches; seed++) {
      Layout layout = Layout.values()[seed % Layout.values().length];
      Weather weather = Weather.values()[seed % Weather.values().length];
      Approach.run(layout, weather, seed, pictures)
          .forEach(
              (map, outcomes) -> {
                for (String group :
                    List.of(map.name(), map + " on " + layout, map + " in " + weather)) {
                  groups.computeIfAbsent(group, key -> new ArrayList<>()).addAll(outcomes);
                }
              });
    }
    return groups;
  }

  static double median(List<Outcome> outcomes, ToDoubleFunction<Outcome> measure) {
    return outcomes.stream().mapToDouble(measure).sorted().toArray()[outcomes.size() / 2];
  }

  static double rms(List<Outcome> outcomes, ToDoubleFunction<Outcome> measure) {
    return Math.sqrt(outcomes.stream().mapToDouble(measure).map(x -> x * x).average().orElse(0));
  }

  static String table(Map<String, List<Outcome>> groups) {
    StringBuilder table = new StringBuilder(" ".repeat(36));
    table.append("   n found error_m sigma_m side/sigma up/sigma >3sigma misleading\n");
    for (String name : groups.keySet().stream().sorted().toList()) {
      List<Outcome> group = groups.get(name);
      table.append(
          String.format(
              Locale.ROOT,
              "%-36s%4d %5d %7.2f %7.2f %10.2f %8.2f %7d %10d%n",
              name,
              group.size(),
              group.stream().filter(Outcome::railsFound).count(),
              median(group, each -> Math.abs(each.sideM())),
              median(group, Outcome::sideSigmaM),
              rms(group, each -> each.sideM() / each.sideSigmaM()),
              rms(group, each -> each.upM() / each.upSigmaM()),
              group.stream().filter(each -> each.sigmas() > 3).count(),
              group.stream().filter(Outcome::misleading).count()));
    }
    return table.toString();
  }
}
