package lineside.app.mcap.foxglove;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lineside.app.report.Palette;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.picture.Region;
import lineside.per.internal.reading.Findings;
import lineside.per.internal.rtsa.Observation;

/** What PER made of a picture, as {@code ImageAnnotations}. */
public final class Annotations {
  private static final double THICKNESS_PX = 1.5;
  private static final double LAMP_MARGIN_PX = 6;
  private static final double FONT_PX = 14;
  private static final double RAIL_STEP_PX = 8;

  private final Instant time;
  private final double scale;
  private final Draft all;

  private Annotations(Instant time, double scale) {
    this.time = time;
    this.scale = scale;
    this.all = new Draft("ImageAnnotations", time);
  }

  /**
   * The message. An empty one clears the marks of the picture before.
   *
   * @param scale from the picture that PER saw to the one that is stored
   */
  public static byte[] of(Instant time, Optional<Observation> seen, double scale) {
    var annotations = new Annotations(time, scale);
    seen.ifPresent(annotations::draw);
    return annotations.all.bytes();
  }

  private void draw(Observation seen) {
    int rails = seen.view().railsFound() ? Palette.RAILS : Palette.GREY;
    for (List<Pixel> rail : List.of(seen.view().leftRail(), seen.view().rightRail())) {
      line("LINE_STRIP", rails, thinned(rail));
    }
    Findings findings = seen.findings();
    Region region = findings.region();
    if (!region.isEmpty()) {
      box(new Box(region.x(), region.y(), region.width(), region.height()), Palette.RAILS);
      all.put(
          "texts",
          new Draft("TextAnnotation", time)
              .put("position", point(region.x(), region.y()))
              .put("text", Math.round(seen.distanceM()) + " m")
              .put("font_size", FONT_PX)
              .put("text_color", colour(Palette.WHITE, 1))
              .put("background_color", colour(0, 0.6)));
    }
    findings.neighbours().forEach(frame -> box(frame, Palette.NEIGHBOUR));
    findings.frames().forEach(frame -> box(frame, Palette.WHITE));
    for (SeenLamp lamp : findings.lights()) {
      int rgb = findings.ownLights().contains(lamp) ? Palette.of(lamp.colour()) : Palette.NEIGHBOUR;
      all.put(
          "circles",
          new Draft("CircleAnnotation", time)
              .put("position", point(lamp.x(), lamp.y()))
              .put("diameter", scale * lamp.diameterPx() + LAMP_MARGIN_PX)
              .put("thickness", THICKNESS_PX)
              .put("fill_color", colour(0, 0))
              .put("outline_color", colour(rgb, 1)));
    }
  }

  /** Far ahead, many points of a rail fall within a few pixels. */
  private List<Draft> thinned(List<Pixel> rail) {
    List<Draft> points = new ArrayList<>();
    int last = 0;
    for (int i = 0; i < rail.size(); i++) {
      if (i == 0
          || i == rail.size() - 1
          || scale * rail.get(i).distanceTo(rail.get(last)) >= RAIL_STEP_PX) {
        points.add(point(rail.get(i)));
        last = i;
      }
    }
    return points;
  }

  private void box(Box box, int rgb) {
    double right = box.x() + box.width();
    double bottom = box.y() + box.height();
    line(
        "LINE_LOOP",
        rgb,
        List.of(
            point(box.x(), box.y()),
            point(right, box.y()),
            point(right, bottom),
            point(box.x(), bottom)));
  }

  private void line(String type, int rgb, List<Draft> points) {
    Draft line =
        new Draft("PointsAnnotation", time)
            .put("type", type)
            .put("thickness", THICKNESS_PX)
            .put("fill_color", colour(0, 0))
            .put("outline_color", colour(rgb, 1));
    points.forEach(point -> line.put("points", point));
    all.put("points", line);
  }

  /** The camera model counts from the first pixel's centre, and annotations from its corner. */
  private Draft point(Pixel pixel) {
    return point(pixel.x() + 0.5, pixel.y() + 0.5);
  }

  private Draft point(double x, double y) {
    return new Draft("Point2").put("x", scale * x).put("y", scale * y);
  }

  private static Draft colour(int rgb, double opacity) {
    return new Draft("Color")
        .put("r", (rgb >> 16) / 255.0)
        .put("g", ((rgb >> 8) & 0xFF) / 255.0)
        .put("b", (rgb & 0xFF) / 255.0)
        .put("a", opacity);
  }
}
