package lineside.datasets;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.LampColour;

/** Writes a COCO label file picture by picture, without keeping any in memory. */
public final class CocoWriter implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path file;
  private final String description;
  private final Map<String, Integer> categories;
  private final AtomicFile whole;
  private final AtomicFile annotationPart;
  private final Writer images;
  private final Writer annotations;
  private long imageId;
  private long imageCount;
  private long annotationCount;

  /** Starts a file with these category ids. Other categories get the next free ones. */
  public CocoWriter(Path file, String description, Map<String, Integer> categories) {
    this.file = file;
    this.description = description;
    this.categories = new TreeMap<>(categories);
    whole = AtomicFile.begin(file);
    annotationPart = AtomicFile.begin(file.resolveSibling(file.getFileName() + ".part"));
    try {
      images = Files.newBufferedWriter(whole.draft());
      annotations = Files.newBufferedWriter(annotationPart.draft());
      images.write("{\"images\": [");
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }

  /** The name of the category of lit lamps of a colour. */
  public static String lampCategory(LampColour colour) {
    return "lamp_" + colour.name().toLowerCase(Locale.ROOT);
  }

  /** A category for each colour of lamp, numbered from 1. */
  public static Map<String, Integer> lampCategories() {
    Map<String, Integer> ids = new LinkedHashMap<>();
    Stream.of(LampColour.values()).forEach(it -> ids.put(lampCategory(it), ids.size() + 1));
    return ids;
  }

  /** Adds a picture. The boxes that follow are its own. */
  public void picture(long id, String fileName, int width, int height, Map<Trait, String> traits) {
    imageId = id;
    ObjectNode image =
        JSON.createObjectNode()
            .put("id", id)
            .put("file_name", fileName)
            .put("width", width)
            .put("height", height);
    write(images, imageCount++, image, traits);
  }

  /** Adds a box; one with a score is a prediction. */
  public void box(
      String category, Box box, boolean crowd, OptionalDouble score, Map<Trait, String> traits) {
    int free = categories.values().stream().reduce(0, Math::max) + 1;
    ObjectNode annotation =
        JSON.createObjectNode()
            .put("id", annotationCount + 1)
            .put("image_id", imageId)
            .put("category_id", categories.computeIfAbsent(category, key -> free))
            .put("area", hundredths(box.width() * box.height()))
            .put("iscrowd", crowd ? 1 : 0);
    annotation.set("bbox", bbox(box));
    score.ifPresent(it -> annotation.put("score", hundredths(it)));
    write(annotations, annotationCount++, annotation, traits);
  }

  /** A box as COCO writes it. */
  public static ArrayNode bbox(Box box) {
    return JSON.createArrayNode()
        .add(hundredths(box.x()))
        .add(hundredths(box.y()))
        .add(hundredths(box.width()))
        .add(hundredths(box.height()));
  }

  /** Puts the file in its place. */
  public void finish() {
    ArrayNode list = JSON.createArrayNode();
    categories.forEach((name, id) -> list.addObject().put("id", id).put("name", name));
    try {
      annotations.close();
      images.write("],\n\"annotations\": [");
      try (BufferedReader part = Files.newBufferedReader(annotationPart.draft())) {
        part.transferTo(images);
      }
      ObjectNode info = JSON.createObjectNode().put("version", "1").put("description", description);
      images.write(
          "],\n\"categories\": " + list + ",\n\"licenses\": [],\n\"info\": " + info + "}\n");
      images.close();
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
    whole.commit();
  }

  @Override
  public void close() {
    try (whole;
        annotationPart;
        annotations) {
      images.close();
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }

  private void write(Writer list, long before, ObjectNode item, Map<Trait, String> traits) {
    ObjectNode attributes = item.putObject("attributes");
    new TreeMap<>(traits).forEach((trait, text) -> attributes.put(trait.key(), text));
    try {
      list.write((before == 0 ? "\n" : ",\n") + item);
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }

  private static double hundredths(double value) {
    return Math.round(value * 100) / 100.0;
  }
}
