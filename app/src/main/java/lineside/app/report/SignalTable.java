package lineside.app.report;

import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import lineside.per.Abstention;
import lineside.scv.ScvEvent;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;

/** A row for each signal: its pictures, its aspect over the distance, and what came of it. */
final class SignalTable {
  private static final double STRIP_WIDTH = 800;
  private static final double STRIP_MARGIN = 24;
  private static final int MOST_REASONS = 3;
  private static final int MOST_MESSAGES = 8;

  /** Of a signal that was read, only doubts that lasted this long are worth a line. */
  private static final double NOTABLE_S = 0.5;

  private SignalTable() {}

  static Markup html(List<SignalRow> rows) {
    Markup out = new Markup();
    if (rows.isEmpty()) {
      return out.add("<p>The train came near no signal of the map.</p>");
    }
    for (int i = 0; i < rows.size(); i++) {
      out.add("<article id='signal-{}'><div class='verdict'>", i);
      verdict(out, rows.get(i));
      out.add("</div><div class='seen'><div class='crops'>");
      for (Crops.Crop crop : rows.get(i).crops.all()) {
        out.add(
                "<figure><img alt='The signal from {} m' src='data:image/jpeg;base64,{}'>",
                Math.round(crop.distanceM),
                Base64.getEncoder().encodeToString(crop.jpeg))
            .add(
                "<figcaption><b>{} m</b> {}</figcaption></figure>",
                Math.round(crop.distanceM),
                crop.caption);
      }
      strip(out.add("</div>"), rows.get(i));
      out.add("</div></article>\n");
    }
    return out.add(
            "<p class='legend'>A solid bar is a safe aspect, and a pale one (or a question mark)")
        .add(" a non-safe one. In the pictures, white is the signal's frame, a ring is a lit lamp,")
        .add(" and violet belongs to another signal or to none.</p>");
  }

  private static void verdict(Markup out, SignalRow row) {
    SignalVector vector = row.result().orElse(SignalVector.NOT_DETECTED);
    out.add(
        "<h3>{}</h3><p class='aspect'><i style='background:{}'></i>",
        row.vip.id(),
        Palette.css(Palette.of(vector)));
    if (row.result().isPresent()) {
      out.add(
          "{}</p><p><code>{}</code>, safe from {} m</p>",
          AspectMeaning.describe(vector),
          vector,
          Math.round(row.firstSafeM().orElse(0)));
    } else {
      out.add("no safe aspect</p><p class='why'>Why: {}.</p>", row.whyNone());
    }
    if (row.shown != null) {
      out.add(
          "<p>It showed: {}.</p>",
          row.shown.equals(SignalVector.DARK) ? "nothing" : AspectMeaning.describe(row.shown));
    }
    if (row.passed == null) {
      out.add("<p>Not passed.</p>");
    } else {
      out.add("<p>Passed at {} s.</p>", row.passed.timeS());
    }
    String messages =
        row.messages.stream()
            .skip(Math.max(0, row.messages.size() - MOST_MESSAGES))
            .map(
                it ->
                    (it.message().infill() ? "infill " : "main ")
                        + it.vector().map(AspectMeaning::describe).orElse(""))
            .collect(Collectors.joining("; "));
    out.add("<p class='small'>Sent: {}.</p>", messages.isEmpty() ? "nothing" : messages)
        .add(
            "<p class='small'>Rails found in {} of {} pictures.</p>",
            row.picturesWithRails,
            row.pictures);
  }

  private static void strip(Markup out, SignalRow row) {
    double fromM = Math.max(10, Double.isNaN(row.farthestM) ? 0 : row.farthestM);
    double scale = (STRIP_WIDTH - 2 * STRIP_MARGIN) / fromM;
    double right = STRIP_WIDTH - STRIP_MARGIN;
    out.add(
            "<svg viewBox='0 0 {} 42' role='img' aria-label='The aspect over the distance'>",
            STRIP_WIDTH)
        .add(
            "<rect class='unread' x='{}' y='2' width='{}' height='18'/>",
            STRIP_MARGIN,
            fromM * scale);
    for (int i = 0; i < row.aspects.size(); i++) {
      ScvEvent.AspectChanged change = row.aspects.get(i);
      double startM = Math.max(0, change.distanceM());
      double endM =
          Math.max(
              0, i + 1 < row.aspects.size() ? row.aspects.get(i + 1).distanceM() : row.nearestM);
      if (change.vector().isComplete()) {
        out.add(
                "<rect x='{}' y='2' width='{}' height='18'",
                right - Math.max(startM, endM) * scale,
                Math.max(2, Math.abs(startM - endM) * scale))
            .add(
                " fill='{}' opacity='{}'>",
                Palette.css(Palette.of(change.vector())),
                change.doubt().isEmpty() ? 1.0 : 0.4)
            .add(
                "<title>{}, {}, from {} m</title></rect>",
                AspectMeaning.describe(change.vector()),
                change.doubt().isEmpty() ? "safe" : "non-safe",
                Math.round(startM));
      }
    }
    double stepM = Markup.step(fromM, 8);
    for (double metres = 0; metres <= fromM; metres += stepM) {
      out.add("<path class='axis' d='M{} 20v5'/>", right - metres * scale)
          .add(
              "<text x='{}' y='38' text-anchor='middle'>{} m</text>",
              right - metres * scale,
              metres);
    }
    out.add("</svg>");
    List<Abstention> reasons =
        row.abstentions.ranked().stream()
            .filter(it -> row.result().isEmpty() || row.abstentions.seconds(it) >= NOTABLE_S)
            .limit(MOST_REASONS)
            .toList();
    if (!reasons.isEmpty()) {
      out.add("<ul class='small'>");
      reasons.forEach(
          it ->
              out.add(
                  "<li>Not safe for {} s: {}.</li>",
                  Math.max(0.1, row.abstentions.seconds(it)),
                  it.explanation()));
      out.add("</ul>");
    }
  }
}
