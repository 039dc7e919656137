package lineside.datasets;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import lineside.datasets.LabelledPicture.Canvas;
import lineside.files.Node;

/**
 * Reads the signals in the colour cameras of an OSDaR23 sequence. They have no aspect. Light
 * signals seen from the front are frames to find; all other signals are ignored.
 */
final class OpenLabelFile {
  private OpenLabelFile() {}

  static void read(Path file, Node root, Markings into) {
    Node frames = root.get("frames");
    for (String number : frames.keys()) {
      into.attempt(() -> readFrame(file, root, frames.get(number), into));
    }
  }

  private static void readFrame(Path file, Node root, Node frame, Markings into) {
    Map<String, Markings.Sheet> sheets = new HashMap<>();
    Node streams = frame.get("frame_properties").get("streams");
    for (String name : streams.keys()) {
      Node camera = root.get("streams").get(name);
      if (camera.get("type").text("").equals("camera") && !name.startsWith("ir_")) {
        Node uri = streams.get(name).get("uri");
        Node lens = camera.get("stream_properties").get("intrinsics_pinhole");
        sheets.put(
            name,
            into.sheet(
                OptionalLong.empty(),
                Listing.locate(
                    uri.text().replaceFirst("^/", ""), List.of(Listing.folderOf(file)), uri::error),
                Canvas.stated(lens.get("width_px").number(0), lens.get("height_px").number(0)),
                Map.of(
                    Trait.VIDEO, Listing.name(Listing.folderOf(file)) + "/" + Listing.stem(file))));
      }
    }
    Node objects = frame.get("objects");
    for (String id : objects.isPresent() ? objects.keys() : List.<String>of()) {
      if (root.get("objects").get(id).get("type").text("").equals("signal")) {
        for (String shape : List.of("bbox", "poly2d")) {
          for (Node item : objects.get(id).get("object_data").get(shape).itemsOrNone()) {
            Markings.Sheet sheet = sheets.get(item.get("coordinate_system").text(""));
            if (sheet != null) {
              into.attempt(() -> sheet.markings().add(marking(item, shape.equals("bbox"))));
            }
          }
        }
      }
    }
  }

  private static Marking marking(Node item, boolean centred) {
    Node value = item.get("val");
    List<Double> n = value.items().stream().map(Node::number).toList();
    if (centred && n.size() != 4) {
      throw value.error("must be the centre's x and y, the width and the height");
    }
    Map<String, String> attributes = new HashMap<>();
    for (Node attribute : item.get("attributes").get("text").itemsOrNone()) {
      attributes.put(attribute.get("name").text(), attribute.get("val").text(""));
    }
    boolean scored =
        "light".equals(attributes.get("type"))
            && "front".equals(attributes.get("signalFace"))
            && !attributes.getOrDefault("occlusion", "").matches("(75|100).*");
    return new Marking(
        "signal",
        centred
            ? Marking.box(
                n.get(0) - n.get(2) / 2, n.get(1) - n.get(3) / 2, n.get(2), n.get(3), value::error)
            : Marking.around(n, value::error),
        scored ? Marking.Hint.FRAME : Marking.Hint.IGNORED,
        Map.of());
  }
}
