package lineside.datasets;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lineside.files.Node;
import lineside.per.lamps.Box;

/**
 * Reads COCO's format for object detection. A box is a lamp, but a crowd is an ignore region, and a
 * box with a {@code colour_visible} flag is a whole head (ignored where the flag is false).
 */
public final class CocoFile {
  private static final double MAX_PX = 1e6;

  private CocoFile() {}

  /** The pictures in the file's order. They lie beside it, or in {@code images} beside it. */
  public static List<LabelledPicture> read(Path file) {
    Node root = Node.json(file);
    Map<String, Node> categories = byId(root.get("categories"));
    Map<String, Node> images = byId(root.get("images"));
    Map<String, List<Label>> labels = new HashMap<>();
    for (Node annotation : root.get("annotations").items()) {
      String image = annotation.get("image_id").text();
      Node category = categories.get(annotation.get("category_id").text());
      if (!images.containsKey(image)) {
        throw annotation.get("image_id").error("is not the id of any of the images");
      }
      if (category == null) {
        throw annotation.get("category_id").error("is not the id of any of the categories");
      }
      String name = category.get("name").text();
      labels
          .computeIfAbsent(image, id -> new ArrayList<>())
          .add(
              new Label(kind(annotation), name, Label.colourIn(name), box(annotation.get("bbox"))));
    }
    return images.entrySet().stream()
        .map(
            image ->
                new LabelledPicture(
                    locate(file, image.getValue().get("file_name")),
                    labels.getOrDefault(image.getKey(), List.of())))
        .toList();
  }

  private static Map<String, Node> byId(Node list) {
    Map<String, Node> items = new LinkedHashMap<>();
    for (Node item : list.items()) {
      if (items.put(item.get("id").text(), item) != null) {
        throw item.get("id").error("is used twice; give each entry an id of its own");
      }
    }
    return items;
  }

  private static Label.Kind kind(Node annotation) {
    boolean crowd = Set.of("1", "1.0", "true").contains(annotation.get("iscrowd").text("0"));
    if (crowd || !annotation.get("colour_visible").bool(true)) {
      return Label.Kind.IGNORED;
    }
    return annotation.has("colour_visible") ? Label.Kind.HEAD : Label.Kind.LAMP;
  }

  private static Box box(Node bbox) {
    List<Node> n = bbox.items();
    if (n.size() != 4) {
      throw bbox.error("must be [x, y, width, height]");
    }
    return new Box(
        n.get(0).numberIn(-MAX_PX, MAX_PX),
        n.get(1).numberIn(-MAX_PX, MAX_PX),
        n.get(2).numberIn(0, MAX_PX),
        n.get(3).numberIn(0, MAX_PX));
  }

  private static Path locate(Path file, Node fileName) {
    String name = fileName.text().replace('\\', '/');
    try {
      Path beside = file.resolveSibling(name);
      Path below = file.resolveSibling("images").resolve(name);
      return !Files.exists(beside) && Files.exists(below) ? below : beside;
    } catch (InvalidPathException e) {
      throw fileName.error("is not a file name: " + e.getReason());
    }
  }
}
