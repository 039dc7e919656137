package lineside.app.detect;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Locale;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.lamps.Detections;
import lineside.per.internal.lamps.SeenHead;
import lineside.per.internal.lamps.SeenLamp;

/** The line that {@code detect} prints for a picture. */
final class DetectionJson {
  private DetectionJson() {}

  static ObjectNode of(Path file, Detections detections) {
    ObjectNode line =
        JsonNodeFactory.instance.objectNode().put("image", String.valueOf(file.getFileName()));
    ArrayNode lamps = line.putArray("lamps");
    for (SeenLamp lamp : detections.lamps()) {
      put(
          lamps.addObject().put("colour", lamp.colour().name().toLowerCase(Locale.ROOT)),
          lamp.box(),
          lamp.score());
    }
    ArrayNode frames = line.putArray("frames");
    for (SeenHead head : detections.heads()) {
      ArrayNode inside = put(frames.addObject(), head.box(), head.score()).putArray("lamps");
      for (int i = 0; i < detections.lamps().size(); i++) {
        SeenLamp lamp = detections.lamps().get(i);
        if (head.box().grown(1).contains(lamp.x(), lamp.y())) {
          inside.add(i);
        }
      }
    }
    return line.put("path", file.toString());
  }

  private static ObjectNode put(ObjectNode object, Box box, double score) {
    object
        .putArray("box")
        .add(rounded(box.x(), 10))
        .add(rounded(box.y(), 10))
        .add(rounded(box.width(), 10))
        .add(rounded(box.height(), 10));
    return object.put("score", rounded(score, 1000));
  }

  static double rounded(double value, double steps) {
    return Math.round(value * steps) / steps;
  }
}
