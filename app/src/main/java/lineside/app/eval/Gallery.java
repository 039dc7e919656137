package lineside.app.eval;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lineside.app.report.Jpeg;
import lineside.app.report.Markup;
import lineside.app.report.Overlay;
import lineside.datasets.LabelledPicture;
import lineside.datasets.scoring.CocoMatching;
import lineside.datasets.scoring.Detection;
import lineside.datasets.scoring.Judged;
import lineside.datasets.scoring.Mode;
import lineside.datasets.scoring.Outcome;
import lineside.datasets.scoring.Scored;
import lineside.files.BadInputException;
import lineside.files.CsvWriter;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.reading.Findings;
import lineside.per.internal.video.Stills;
import org.bytedeco.opencv.opencv_core.Mat;

/** The worst errors so far: a fixed number of each kind, and few from any one approach. */
final class Gallery {
  private static final int MOST = 18;
  private static final int MOST_PER_APPROACH = 3;
  private static final int SIDE_PX = 192;
  private static final int QUALITY = 85;

  private enum Kind {
    WRONG_SIDE("Read on the wrong side"),
    FALSE_LAMP("False lamps, by falling score"),
    MISSED("Missed or misread without a map, the largest first");

    final String title;

    Kind(String title) {
      this.title = title;
    }
  }

  private record Mistake(
      double weight,
      String group,
      LabelledPicture picture,
      Box box,
      String headline,
      String detail) {}

  private final Map<Kind, List<Mistake>> kept = new EnumMap<>(Kind.class);

  void offer(LabelledPicture picture, boolean grouped, Scored scored) {
    String group = grouped && !scored.objects().isEmpty() ? picture.approach() : picture.name();
    for (Judged object : scored.objects()) {
      new TreeMap<>(object.readings())
          .forEach(
              (mode, it) -> {
                String headline =
                    object.truth()
                        + (it.outcome() == Outcome.UNREAD ? " missed" : " as " + it.read());
                if (it.outcome() == Outcome.WRONG_SIDE) {
                  String detail =
                      Sentences.key(mode).replace('_', '-') + ", " + CsvWriter.fixed(it.score(), 2);
                  keep(
                      Kind.WRONG_SIDE,
                      new Mistake(it.score(), group, picture, object.box(), headline, detail));
                } else if (mode == Mode.MAP_FREE && it.outcome() != Outcome.RIGHT) {
                  double size = object.box().longerSide();
                  keep(
                      Kind.MISSED,
                      new Mistake(
                          size, group, picture, object.box(), headline, Math.round(size) + " px"));
                }
              });
    }
    for (Detection it : scored.detections()) {
      if (it.confident()
          && it.byCentre() == CocoMatching.Match.FALSE
          && !it.category().equals(Detection.FRAME)) {
        keep(
            Kind.FALSE_LAMP,
            new Mistake(
                it.score(),
                group,
                picture,
                it.box(),
                it.category().replace('_', ' '),
                CsvWriter.fixed(it.score(), 2)));
      }
    }
  }

  /** The sections with their crops. False lamps are known only where lamps are labelled. */
  Markup html(boolean lampsLabelled) {
    var html = new Markup();
    kept.forEach(
        (kind, mistakes) -> {
          if (kind != Kind.FALSE_LAMP || lampsLabelled) {
            html.add("<h4>{}</h4><div class='crops gallery'>", kind.title);
            mistakes.forEach(
                it ->
                    html.add(
                        "<figure>{}<figcaption><b>{}</b>{}<br>{}</figcaption></figure>\n",
                        image(it),
                        it.headline(),
                        it.detail(),
                        it.picture().name()));
            html.add("</div>");
          }
        });
    return html;
  }

  private void keep(Kind kind, Mistake mistake) {
    List<Mistake> list = kept.computeIfAbsent(kind, key -> new ArrayList<>());
    list.add(mistake);
    list.sort(Comparator.comparingDouble(Mistake::weight).reversed());
    list.stream()
        .filter(it -> it.group().equals(mistake.group()))
        .skip(MOST_PER_APPROACH)
        .findFirst()
        .ifPresent(list::remove);
    if (list.size() > MOST) {
      list.remove(MOST);
    }
  }

  private static Markup image(Mistake mistake) {
    var marked =
        new Findings(
            Findings.NONE.region(), List.of(mistake.box()), List.of(), List.of(), List.of());
    try (Picture picture = Stills.read(mistake.picture().file());
        Mat crop = new Mat()) {
      return Overlay.closeUp(picture, marked, SIDE_PX, crop)
          ? new Markup()
              .add(
                  "<img alt='{}' src='data:image/jpeg;base64,{}'>",
                  mistake.headline(),
                  Base64.getEncoder().encodeToString(Jpeg.of(crop, QUALITY)))
          : new Markup();
    } catch (BadInputException e) {
      return new Markup().add("The picture can no longer be read.");
    }
  }
}
