package lineside.app.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import lineside.app.pipeline.RunEvent;

/** {@code report.html}: one file, with no script and nothing to fetch. */
public final class ReportPage {
  private ReportPage() {}

  /** The head of any of Lineside's pages, up to and with its heading. */
  public static Markup begin(String title) {
    return new Markup()
        .add("<!doctype html>\n<html lang='en'><head><meta charset='utf-8'>")
        .add("<meta name='viewport' content='width=device-width, initial-scale=1'>")
        .add("<meta http-equiv='Content-Security-Policy' content=\"default-src 'none';")
        .add(" img-src data:; style-src 'unsafe-inline'\">")
        .add("<title>Lineside: {}</title><style>", title)
        .add(style())
        .add("</style></head><body><main>\n<h1><span>Lineside</span> {}</h1>\n", title);
  }

  /** The page with its foot. */
  public static String end(Markup page) {
    return page.add(
            "<footer>Lineside is an uncertified prototype. It must not control a real train.")
        .add("</footer></main></body></html>\n")
        .toString();
  }

  /** A figure with its label, for a row of class {@code figures}. */
  public static void figure(Markup page, String value, String label, boolean alarming) {
    page.add("<div class='{}'><b>{}</b>{}</div>", alarming ? "alarm" : "", value, label);
  }

  static String html(RideLog log, RunFacts facts) {
    Markup page = begin(facts.title());
    figures(page, log);
    if (!facts.warnings().isEmpty()) {
      list(page.add("<section class='warnings'><h2>Warnings</h2>"), facts.warnings())
          .add("</section>\n");
    }
    if (!log.samples.isEmpty()) {
      page.add("<section><h2>Route</h2>{}</section>\n", RouteSketch.svg(log));
      page.add("<section><h2>Speed and supervision</h2>{}</section>\n", SpeedChart.svg(log));
    }
    page.add("<section><h2>Signals</h2>{}</section>\n", SignalTable.html(log.signals()));
    page.add("<section><h2>Modes, brake commands and assumptions</h2>");
    supervision(page, log);
    page.add("</section>\n<section><h2>What this run rests on</h2>");
    list(page, facts.assumed()).add("<table class='inputs'>");
    facts
        .inputs()
        .forEach(
            it ->
                page.add(
                    "<tr><th>{}</th><td>{}</td></tr>",
                    it.getKey().replace('_', ' '),
                    it.getValue()));
    return end(page.add("</table></section>\n"));
  }

  private static void figures(Markup page, RideLog log) {
    int passed = Summary.passed(log).size();
    long brakes =
        log.count("brake", "command", "service") + log.count("brake", "command", "emergency");
    long seconds = Math.round(log.durationS());
    page.add("<div class='figures'>");
    figure(
        page,
        String.format(Locale.ROOT, "%.2f km", log.runM() / 1000),
        "in " + seconds / 60 + " min " + seconds % 60 + " s",
        false);
    figure(
        page,
        Summary.read(log) + " of " + passed,
        "signals passed with a safe aspect",
        Summary.read(log) < passed);
    figure(
        page, Long.toString(brakes), brakes == 1 ? "brake command" : "brake commands", brakes > 0);
    figure(
        page,
        Long.toString(Summary.trips(log)),
        Summary.trips(log) == 1 ? "trip" : "trips",
        Summary.trips(log) > 0);
    page.add("</div>\n");
  }

  private static void supervision(Markup page, RideLog log) {
    page.add("<table><tr><th class='n'>Time, s</th><th class='n'>Run, m</th><th>Event</th></tr>");
    for (RideLog.Placed placed : log.supervision) {
      page.add(
          "<tr><td class='n'>{}</td><td class='n'>{}</td><td>{}</td></tr>\n",
          String.format(Locale.ROOT, "%.1f", placed.event().timeS()),
          Math.round(placed.runM()),
          sentence(placed.event()));
    }
    page.add("</table>");
  }

  static String sentence(RunEvent event) {
    String reason =
        event.text("reason").isEmpty() ? "" : ": " + event.text("reason").replace('_', ' ');
    return switch (event.type()) {
      case "mode" -> "Mode " + event.text("mode") + " in level " + event.text("level") + reason;
      case "brake" ->
          switch (event.text("command")) {
            case "released" -> "Brake released" + reason;
            case "service" -> "Service brake" + reason;
            default -> "Emergency brake" + reason;
          };
      default ->
          "Assumed ("
              + event.text("cause").replace('_', ' ')
              + "): Full Supervision, with an authority of "
              + event.text("authority_m")
              + " m";
    };
  }

  private static Markup list(Markup page, List<String> items) {
    page.add("<ul>");
    items.forEach(item -> page.add("<li>{}</li>", item));
    return page.add("</ul>");
  }

  private static String style() {
    try (InputStream in =
        Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
