package lineside.app.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import lineside.app.report.Jpeg;
import lineside.app.report.Overlay;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.SeenLamp;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.picture.Region;
import lineside.per.internal.reading.Findings;
import lineside.per.internal.rtsa.Observation;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * A small copy of a picture, with a close-up of the signal. The marks of {@link Overlay} go out as
 * coordinates in the camera's own pixels, which the page draws sharp at any size.
 */
final class Still implements AutoCloseable {

  private static final int MAX_WIDTH_PX = 960;
  private static final int CLOSE_UP_PX = 192;
  private static final int QUALITY = 78;

  private final long stampMs;
  private final Region bounds;
  private final Optional<Observation> seen;
  private final Picture small;
  private final Mat closeUp = new Mat();

  Still(long stampMs, Picture picture, Optional<Observation> seen) {
    this.stampMs = stampMs;
    this.seen = seen;
    bounds = picture.bounds();
    small = picture.shrunk(MAX_WIDTH_PX);
    seen.ifPresent(it -> Overlay.closeUp(picture, it.findings(), CLOSE_UP_PX, closeUp));
  }

  /** Encodes it, which is the costly part. */
  ObjectNode json() {
    ObjectNode json =
        Json.object()
            .put("version", Json.VERSION)
            .put("stamp", stampMs)
            .put("width", bounds.width())
            .put("height", bounds.height());
    try (Mat bgr = small.bgr()) {
      json.put("jpeg", Jpeg.of(bgr, QUALITY));
    }
    if (!closeUp.empty()) {
      json.put("close_up", Jpeg.of(closeUp, QUALITY));
    }
    seen.ifPresent(it -> marks(json.putObject("marks"), it));
    return json;
  }

  @Override
  public void close() {
    small.close();
    closeUp.close();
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
