package lineside.datasets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lineside.files.BadInputException;
import lineside.files.InputFile;
import lineside.files.Node;
import lineside.files.Numbers;
import lineside.files.TextFile;
import lineside.per.internal.lamps.Box;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.video.Stills;

/** Reads YOLO: a text file for each picture, with a class and a box or outline on each line. */
final class YoloFiles {
  private static final int MAX_BYTES = 8 << 20;

  /** Tools round a box at the picture's edge to a little over 1. */
  private static final double MAX_SHARE = 1.1;

  private YoloFiles() {}

  static boolean areIn(Listing listing) {
    Set<Path> texts = Set.copyOf(listing.ending(".txt"));
    return listing.images().stream().anyMatch(image -> labelFiles(image).anyMatch(texts::contains));
  }

  static void read(Listing listing, Markings into) {
    Map<String, String> names = names(listing.root());
    Set<Path> texts = Set.copyOf(listing.ending(".txt"));
    Set<Path> used = new HashSet<>();
    for (Path image : listing.images()) {
      // By YOLO's rule a picture without a file shows nothing.
      Optional<Path> labels = labelFiles(image).filter(texts::contains).findFirst();
      labels.ifPresent(used::add);
      into.attempt(
          () -> {
            List<String> lines = labels.map(YoloFiles::lines).orElse(List.of());
            Markings.Sheet sheet =
                into.sheet(OptionalLong.empty(), image, LabelledPicture.Canvas.UNIT, Map.of());
            for (int i = 0; i < lines.size(); i++) {
              String line = lines.get(i).strip();
              String place = "line " + (i + 1);
              if (!line.isEmpty() && !line.startsWith("#")) {
                into.attempt(
                    () ->
                        sheet
                            .markings()
                            .add(
                                marking(
                                    line,
                                    names,
                                    why ->
                                        new BadInputException(labels.orElseThrow(), place, why))));
              }
            }
          });
    }
    listing.ending(".txt").stream()
        .filter(it -> !used.contains(it) && !Listing.name(it).equals("classes.txt"))
        .filter(
            it -> listing.root().relativize(it).toString().matches("(.*[/\\\\])?labels[/\\\\].*"))
        .forEach(it -> into.problem(new BadInputException(it, "no picture has its name")));
    listing.images().stream()
        .flatMap(it -> shape(it).stream())
        .findFirst()
        .ifPresent(into::unitShape);
  }

  private static Optional<Double> shape(Path image) {
    try (Picture picture = Stills.read(image)) {
      return Optional.of((double) picture.width() / picture.height());
    } catch (BadInputException e) {
      // It is reported when it is scored.
      return Optional.empty();
    }
  }

  private static Marking marking(
      String line, Map<String, String> names, Function<String, BadInputException> refusal) {
    List<Double> n =
        Stream.of(line.split("[,;]?\\s+", -1))
            .map(
                word ->
                    Numbers.parse(word)
                        .orElseThrow(() -> refusal.apply(Numbers.quote(word) + " is not a number")))
            .toList();
    if (n.size() < 5 || n.get(0) != Math.rint(n.get(0))) {
      throw refusal.apply("must be a class number, the centre's x and y, the width and the height");
    }
    if (n.stream().skip(1).anyMatch(it -> Math.abs(it) > MAX_SHARE)) {
      throw refusal.apply(
          "the box must be in shares of the picture, from 0 to 1, and not in pixels");
    }
    String id = Long.toString(Math.round(n.get(0)));
    Box box =
        n.size() > 6
            ? Marking.around(n.subList(1, n.size()), refusal)
            : Marking.box(
                n.get(1) - n.get(3) / 2, n.get(2) - n.get(4) / 2, n.get(3), n.get(4), refusal);
    return new Marking(names.getOrDefault(id, id), box, Marking.Hint.NONE, Map.of());
  }

  private static Stream<Path> labelFiles(Path image) {
    return Stream.of(".txt", ".TXT")
        .map(it -> image.resolveSibling(Listing.stem(image) + it))
        .flatMap(YoloFiles::apartOrBeside);
  }

  private static Stream<Path> apartOrBeside(Path beside) {
    String apart = beside.toString().replaceFirst("^(.*[/\\\\]|)images([/\\\\])", "$1labels$2");
    return Stream.of(beside.getFileSystem().getPath(apart), beside);
  }

  /** The class names by number. A split's folder has them above it. */
  private static Map<String, String> names(Path root) {
    Map<String, String> names = new HashMap<>();
    for (Path folder :
        List.of(root, root.resolve("labels"), root.resolve("images"), Listing.folderOf(root))) {
      for (Path file : filesIn(folder)) {
        String name = Listing.name(file);
        List<String> listed = List.of();
        if (name.matches("classes\\.txt|.*\\.names")) {
          listed = lines(file);
        } else if (name.matches(".*\\.ya?ml")
            && lines(file).stream().anyMatch(it -> it.startsWith("names"))) {
          Node given = Node.yaml(file).get("names");
          if (given.isList()) {
            listed = given.items().stream().map(Node::text).toList();
          } else {
            given.keys().forEach(id -> names.put(id, given.get(id).text()));
          }
        }
        for (String each : listed) {
          names.put(Integer.toString(names.size()), each.strip());
        }
        if (!names.isEmpty()) {
          return names;
        }
      }
    }
    return names;
  }

  private static List<Path> filesIn(Path folder) {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new BadInputException(folder, e);
    }
  }

  private static List<String> lines(Path file) {
    try {
      String text = TextFile.decode(readAtMost(file));
      return text.lines().toList();
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }

  /** An empty file is a picture without signals, and so no fault. */
  private static byte[] readAtMost(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) > 0) {
      InputFile.check(file, MAX_BYTES);
    }
    return Files.readAllBytes(file);
  }
}
