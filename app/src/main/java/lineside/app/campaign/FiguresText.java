package lineside.app.campaign;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Formatter;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import lineside.app.simulate.scenario.Hazard;

/** A campaign's figures for scripts and for people. */
final class FiguresText {
  private static final String ROW = "%-24s %10s %10s %9s %12s %10s  %s\n";

  private FiguresText() {}

  static String json(Campaign campaign, Figures figures) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("version", 1)
        .put("profile", Draft.label(campaign.profile()))
        .put("seed", campaign.seed())
        .put("input", input(campaign));
    fill(root, figures);
    figures
        .breakdowns()
        .forEach(
            (kind, groups) -> {
              ObjectNode section = root.putObject("by_" + kind);
              groups.forEach((name, group) -> fill(section.putObject(name), group));
            });
    return root + "\n";
  }

  private static String input(Campaign campaign) {
    return campaign.profile() == Profile.FAULTS ? "scripted" : "rendered";
  }

  private static void fill(ObjectNode node, Figures figures) {
    int approaches = figures.results().size();
    node.put("approaches", approaches);
    for (Hazard hazard : Hazard.values()) {
      node.put(hazard.key(), figures.count(hazard));
    }
    node.put("wrong_side_upper_95", figures.wrongSideBound())
        .put("availability", figures.availability())
        .put("excluded", approaches - figures.counted());
    figures.firstSafeM(0.5).ifPresent(it -> node.put("first_safe_median_m", it));
    figures.firstSafeM(0.05).ifPresent(it -> node.put("first_safe_p5_m", it));
    ObjectNode reasons = node.putObject("reasons");
    figures.reasons().forEach(it -> reasons.put(it.getKey(), it.getValue()));
  }

  static String text(Campaign campaign, Figures figures) {
    int approaches = figures.results().size();
    var text = new Formatter(Locale.ROOT);
    text.format(
        "%d %s approaches, profile %s, seed %d\n\n",
        approaches, input(campaign), Draft.label(campaign.profile()), campaign.seed());
    for (Hazard hazard : Hazard.values()) {
      text.format("%-26s %d", hazard.key().replace('_', ' '), figures.count(hazard));
      if (hazard == Hazard.WRONG_SIDE) {
        text.format(" (below %.3g %% with 95 %% confidence)", 100 * figures.wrongSideBound());
      }
      text.format("\n");
    }
    text.format(
        "%-26s %.1f %% of %d (%d dark or hidden signals left out)\n",
        "availability",
        100 * figures.availability(),
        figures.counted(),
        approaches - figures.counted());
    text.format("%-26s %s\n", "not available for", reasons(figures, 8));
    figures
        .breakdowns()
        .forEach(
            (kind, groups) -> {
              text.format(
                  "\n" + ROW,
                  kind.replace('_', ' '),
                  "approaches",
                  "wrong side",
                  "at danger",
                  "availability",
                  "first safe",
                  "mostly");
              groups.forEach((name, group) -> row(text, name, group));
            });
    return text.toString();
  }

  private static void row(Formatter text, String name, Figures group) {
    OptionalDouble firstSafeM = group.firstSafeM(0.5);
    text.format(
        ROW,
        name,
        group.results().size(),
        group.count(Hazard.WRONG_SIDE),
        group.count(Hazard.PASSED_AT_DANGER),
        group.counted() == 0
            ? "-"
            : String.format(Locale.ROOT, "%.1f %%", 100 * group.availability()),
        firstSafeM.isEmpty() ? "-" : Math.round(firstSafeM.getAsDouble()) + " m",
        reasons(group, 2));
  }

  private static String reasons(Figures figures, int most) {
    return figures.reasons().isEmpty()
        ? "-"
        : figures.reasons().stream()
            .limit(most)
            .map(it -> it.getKey() + " " + it.getValue())
            .collect(Collectors.joining(", "));
  }
}
