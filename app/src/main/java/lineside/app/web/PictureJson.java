package lineside.app.web;

import static org.bytedeco.opencv.global.opencv_imgproc.INTER_AREA;
import static org.bytedeco.opencv.global.opencv_imgproc.resize;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import lineside.app.report.Jpeg;
import lineside.app.report.Overlay;
import lineside.per.Observation;
import lineside.per.camera.Pixel;
import lineside.per.lamps.Box;
import lineside.per.lamps.SeenLamp;
import lineside.per.picture.Picture;
import lineside.per.picture.Region;
import lineside.per.reading.Findings;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Size;

/**
 * A picture as a JPEG, with the marks of {@link Overlay} as coordinates, which the page draws sharp
 * at any size. Coordinates are in the camera's own pixels.
 */
final class PictureJson {

  private static final int MAX_WIDTH_PX = 960;
  private static final int CLOSE_UP_PX = 192;
  private static final int QUALITY = 78;

  private PictureJson() {}

  static ObjectNode of(Picture picture, Optional<Observation> seen) {
    ObjectNode json =
        Json.object()
            .put("version", Json.VERSION)
            .put("width", picture.width())
            .put("height", picture.height());
    // OpenCV averages far faster by a whole factor.
    int factor = (picture.width() + MAX_WIDTH_PX - 1) / MAX_WIDTH_PX;
    try (Mat bgr = picture.bgr();
        var small = new Mat();
        var size =
            new Size(
                Math.max(1, picture.width() / factor), Math.max(1, picture.height() / factor))) {
      resize(bgr, small, size, 0, 0, INTER_AREA);
      json.put("jpeg", Jpeg.of(small, QUALITY));
      if (seen.isPresent() && Overlay.closeUp(picture, seen.get().findings(), CLOSE_UP_PX, small)) {
        json.put("close_up", Jpeg.of(small, QUALITY));
      }
    }
    seen.ifPresent(it -> marks(json.putObject("marks"), it));
    return json;
  }

  private static void marks(ObjectNode json, Observation seen) {
    Findings findings = seen.findings();
    json.put("rails_found", seen.view().railsFound());
    ArrayNode rails = json.putArray("rails");
    for (List<Pixel> rail : List.of(seen.view().leftRail(), seen.view().rightRail())) {
      ArrayNode points = rails.addArray();
      rail.forEach(it -> points.addArray().add(Json.rounded(it.x())).add(Json.rounded(it.y())));
    }
    Region region = findings.region();
    boxes(
        json.putArray("regions"),
        region.isEmpty()
            ? List.of()
            : List.of(new Box(region.x(), region.y(), region.width(), region.height())));
    boxes(json.putArray("frames"), findings.frames());
    boxes(json.putArray("neighbours"), findings.neighbours());
    ArrayNode lamps = json.putArray("lamps");
    for (SeenLamp lamp : findings.lights()) {
      lamps
          .addObject()
          .put("x", Json.rounded(lamp.x()))
          .put("y", Json.rounded(lamp.y()))
          .put("diameter", Json.rounded(lamp.diameterPx()))
          .put("colour", Json.lowerCase(lamp.colour()))
          .put("score", Json.rounded(lamp.score()))
          .put("own", findings.ownLights().contains(lamp));
    }
  }

  private static void boxes(ArrayNode into, List<Box> boxes) {
    boxes.forEach(
        it ->
            into.addArray()
                .add(Json.rounded(it.x()))
                .add(Json.rounded(it.y()))
                .add(Json.rounded(it.width()))
                .add(Json.rounded(it.height())));
  }
}
