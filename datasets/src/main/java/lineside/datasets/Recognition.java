package lineside.datasets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import lineside.files.BadInputException;
import lineside.files.InputFile;
import lineside.files.Node;
import lineside.files.TextFile;
import lineside.per.internal.lamps.Box;

/** Tells a dataset's format from its files, and has it read. */
final class Recognition {
  /** A folder with more JSON or CSV files than this has one for each picture, in another format. */
  private static final int MAX_LABEL_FILES = 500;

  private static final int HEAD_BYTES = 1 << 16;
  private static final Pattern COCO_KEY =
      Pattern.compile("\"(images|annotations|categories|licenses)\"\\s*:\\s*\\[");

  private Recognition() {}

  static Format read(Path path, Markings into) {
    boolean folder = Files.isDirectory(path);
    if (!folder) {
      InputFile.check(path, TextFile.MAX_BYTES);
    }
    Path named = folder ? path.resolve("labels.json") : path;
    String name = Listing.name(named).toLowerCase(Locale.ROOT);
    if (Files.isRegularFile(named) && name.endsWith(".json") && !name.equals("info.json")) {
      return json(List.of(named), into);
    }
    if (!folder && !name.matches(".*\\.(json|ya?ml|csv|xml|txt|names)")) {
      throw unknown(path);
    }
    Listing listing = Listing.of(folder ? path : Listing.folderOf(path));
    List<Path> json =
        folder
            ? having(
                listing.ending(".json"),
                it -> it.contains("\"openlabel\"") || COCO_KEY.matcher(it).find())
            : List.of();
    if (!json.isEmpty()) {
      return json(json, into);
    }
    List<Path> boxes = having(listing.ending(".csv"), FrsignTables::holdsBoxes);
    if (!boxes.isEmpty()) {
      FrsignTables.read(boxes, having(listing.ending(".csv"), FrsignTables::holdsSequences), into);
      return Format.FRSIGN;
    }
    if (!having(listing.ending(".xml"), it -> it.contains("<annotation")).isEmpty()) {
      return VocFiles.read(listing, into);
    }
    if (YoloFiles.areIn(listing)) {
      YoloFiles.read(listing, into);
      return Format.YOLO;
    }
    List<Path> crops =
        listing.images().stream().filter(it -> !listing.root().equals(it.getParent())).toList();
    if (!folder
        || crops.stream()
            .map(Recognition::folderName)
            .allMatch(it -> it.matches("(?i)(jpeg)?images"))) {
      throw unknown(path);
    }
    for (Path crop : crops) {
      into.sheet(OptionalLong.empty(), crop, LabelledPicture.Canvas.UNIT, Map.of())
          .markings()
          .add(new Marking(folderName(crop), new Box(0, 0, 1, 1), Marking.Hint.FRAME, Map.of()));
    }
    return Format.FOLDERS;
  }

  private static Format json(List<Path> files, Markings into) {
    Set<Format> formats = EnumSet.noneOf(Format.class);
    for (Path file : files) {
      Runnable reading =
          () -> {
            Node root = Node.json(file);
            if (root.isObject() && root.has("openlabel")) {
              OpenLabelFile.read(file, root.get("openlabel"), into);
              formats.add(Format.OSDAR23);
            } else {
              CocoFile.read(file, root, into);
              formats.add(Format.COCO);
            }
          };
      if (files.size() == 1) {
        reading.run();
      } else {
        into.attempt(reading);
      }
    }
    return formats.contains(Format.OSDAR23) ? Format.OSDAR23 : Format.COCO;
  }

  private static String folderName(Path file) {
    return Listing.name(Listing.folderOf(file));
  }

  private static List<Path> having(List<Path> files, Predicate<String> head) {
    return files.stream().limit(MAX_LABEL_FILES).anyMatch(file -> head.test(head(file)))
        ? files.stream().filter(file -> head.test(head(file))).toList()
        : List.of();
  }

  private static String head(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return TextFile.decode(in.readNBytes(HEAD_BYTES));
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }

  private static BadInputException unknown(Path path) {
    return new BadInputException(
        path,
        "holds no labels that are known: COCO, Pascal VOC, YOLO, a folder per class, GERALD, FRSign"
            + " as CSV, OSDaR23, or a rides.csv (docs/evaluation.md)");
  }
}
