package lineside.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lineside.files.BadInputException;
import lineside.signalling.internal.frame.Catalogue;

/**
 * Labelled pictures of any format. It holds their labels, and none of their pixels.
 *
 * @param problems a message for each label or file that was left out
 * @param categories the dataset's classes by name, with what each was taken for
 * @param grouped whether the dataset or the user told which pictures belong together
 */
public record Dataset(
    Format format,
    List<LabelledPicture> pictures,
    List<String> problems,
    SortedMap<String, Category> categories,
    boolean grouped) {

  /**
   * One class of the dataset.
   *
   * @param cocoId its number in a COCO file
   */
  public record Category(LabelRule rule, int labels, OptionalInt cocoId) {}

  /** Reads a folder or a label file, with the built-in mapping and frame types. */
  public static Dataset read(Path path) {
    return read(path, LabelMapping.builtIn(Catalogue.builtIn()), Optional.empty());
  }

  /**
   * Reads a folder or a label file, and recognises its format.
   *
   * @param approachPattern finds the approach in a picture's name, as its first group or whole
   *     match
   */
  public static Dataset read(Path path, LabelMapping mapping, Optional<Pattern> approachPattern) {
    var markings = new Markings(Files.isDirectory(path) ? path : Listing.folderOf(path));
    Format format = Recognition.read(path, markings);
    Dataset dataset = markings.dataset(format, mapping, approachPattern);
    if (dataset.pictures().isEmpty()) {
      throw new BadInputException(
          path,
          "holds no usable picture"
              + dataset.problems().stream().findFirst().map(it -> ": " + it).orElse(""));
    }
    return dataset;
  }

  /** The classes that the mapping does not know, with their numbers of labels. They are ignored. */
  public Map<String, Integer> unknownLabels() {
    Map<String, Integer> unknown = new TreeMap<>();
    categories.forEach(
        (name, it) -> {
          if (it.rule().use() == LabelRule.Use.UNKNOWN && it.labels() > 0) {
            unknown.put(name, it.labels());
          }
        });
    return unknown;
  }

  /** The two halves, which share no video, or in a single video no approach. */
  public List<List<LabelledPicture>> halves(long seed) {
    Map<String, String> videos = new HashMap<>();
    pictures.forEach(it -> videos.put(it.approach(), it.video()));
    Set<String> first = Halves.first(videos, seed);
    return Stream.of(true, false)
        .map(half -> pictures.stream().filter(it -> first.contains(it.approach()) == half).toList())
        .toList();
  }
}
