package lineside.datasets;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import lineside.datasets.LabelledPicture.Canvas;
import lineside.files.BadInputException;
import lineside.files.Node;
import lineside.per.internal.lamps.Box;

/**
 * Reads COCO's format for object detection. A crowd is an ignore region, and a box with a {@code
 * colour_visible} flag is a whole head (ignored where the flag is false).
 */
public final class CocoFile {
  private CocoFile() {}

  /** The pictures in the file's order. Unlike {@link Dataset#read}, it refuses any broken label. */
  public static List<LabelledPicture> read(Path file) {
    Dataset dataset = Dataset.read(file);
    if (!dataset.problems().isEmpty()) {
      throw new BadInputException(dataset.problems().get(0));
    }
    return dataset.pictures();
  }

  static void read(Path file, Node root, Markings into) {
    if (!root.isObject() || !root.has("images")) {
      throw new BadInputException(file, "is not a COCO label file: it has no list of images");
    }
    Map<String, String> categories = new HashMap<>();
    for (Node category : root.get("categories").itemsOrNone()) {
      String name = category.get("name").text();
      if (categories.put(id(category.get("id")), name) != null) {
        throw category.get("id").error("is used twice; give each category an id of its own");
      }
      number(category.get("id")).ifPresent(id -> into.cocoId(name, (int) id));
    }
    List<Path> folders = folders(file);
    Map<String, Markings.Sheet> sheets = new HashMap<>();
    for (Node image : root.get("images").items()) {
      if (image.isObject() && image.has("id") && sheets.containsKey(id(image.get("id")))) {
        throw image.get("id").error("is used twice; give each image an id of its own");
      }
      into.attempt(() -> sheets.put(id(image.get("id")), sheet(image, folders, into)));
    }
    for (Node annotation : root.get("annotations").itemsOrNone()) {
      into.attempt(
          () -> {
            Markings.Sheet sheet = sheets.get(id(annotation.get("image_id")));
            String category = categories.get(id(annotation.get("category_id")));
            if (sheet == null) {
              throw annotation.get("image_id").error("is not the id of any of the images");
            }
            if (category == null) {
              throw annotation.get("category_id").error("is not the id of any of the categories");
            }
            sheet
                .markings()
                .add(
                    new Marking(category, box(annotation), hint(annotation), Trait.in(annotation)));
          });
    }
  }

  private static Markings.Sheet sheet(Node image, List<Path> folders, Markings into) {
    Node name = image.get("file_name");
    Path file = Listing.locate(name.text(), folders, name::error);
    if (into.has(file)) {
      throw name.error("is listed twice; only its first labels are used");
    }
    Canvas canvas = Canvas.stated(image.get("width").number(0), image.get("height").number(0));
    return into.sheet(number(image.get("id")), file, canvas, Trait.in(image));
  }

  /** Where labelling tools and COCO itself put the pictures. */
  private static List<Path> folders(Path file) {
    Path beside = Listing.folderOf(file);
    Path above = Listing.folderOf(beside);
    String split = Listing.stem(file).replaceFirst("^instances_", "");
    return List.of(
        beside,
        beside.resolve("images"),
        beside.resolve("data"),
        beside.resolve(split),
        above.resolve(split),
        above.resolve("images").resolve(split),
        above.resolve("images"),
        above);
  }

  /** Tables turn an id of 7 into 7.0. */
  private static String id(Node id) {
    return id.text().replaceFirst("^(\\d+)\\.0+$", "$1");
  }

  private static OptionalLong number(Node id) {
    return id(id).matches("\\d{1,18}")
        ? OptionalLong.of(Long.parseLong(id(id)))
        : OptionalLong.empty();
  }

  private static Marking.Hint hint(Node annotation) {
    boolean crowd =
        Stream.of("iscrowd", "ignore")
            .anyMatch(key -> annotation.get(key).text("0").matches("(?i)1(\\.0)?|true"));
    if (crowd || !annotation.get("colour_visible").bool(true)) {
      return Marking.Hint.IGNORED;
    }
    return annotation.has("colour_visible") ? Marking.Hint.FRAME : Marking.Hint.NONE;
  }

  private static Box box(Node annotation) {
    Node bbox = annotation.get("bbox");
    Node outline = annotation.get("segmentation");
    if (bbox.itemsOrNone().isEmpty() && outline.isList()) {
      return Marking.around(
          outline.items().stream()
              .flatMap(part -> part.items().stream())
              .map(Node::number)
              .toList(),
          outline::error);
    }
    List<Node> n = bbox.items();
    if (n.size() != 4) {
      throw bbox.error("must be [x, y, width, height]");
    }
    return Marking.box(
        n.get(0).number(), n.get(1).number(), n.get(2).number(), n.get(3).number(), bbox::error);
  }
}
