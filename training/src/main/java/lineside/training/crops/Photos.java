package lineside.training.crops;

import static org.bytedeco.opencv.global.opencv_imgcodecs.IMREAD_COLOR;
import static org.bytedeco.opencv.global.opencv_imgcodecs.imread;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lineside.datasets.CocoFile;
import lineside.datasets.Dataset;
import lineside.datasets.Label;
import lineside.files.BadInputException;
import lineside.files.InputFile;
import lineside.per.internal.lamps.Box;
import lineside.signalling.internal.frame.LampColour;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * The photographs to train on. Each folder below the given one is a set: with a COCO {@code
 * labels.json}; or with folders named for a colour, which hold crops of single heads; or else
 * backgrounds without any signal.
 */
public final class Photos {
  /** Sets that have lit lamps. A set is drawn as often as any other, whatever its size. */
  final List<List<Photo>> lit = new ArrayList<>();

  /** Sets that have pictures large enough to fill a crop. */
  final List<List<Photo>> scenery = new ArrayList<>();

  private final Map<String, Integer> counts = new TreeMap<>();

  /** Adds every set below the folder. */
  public void addSetsIn(Path folder) {
    List<Path> sets =
        below(folder, 1).stream()
            .filter(path -> Files.isDirectory(path) && !path.equals(folder))
            .toList();
    if (sets.isEmpty()) {
      throw new BadInputException(
          folder, "holds no folders; give the folder that has a folder for each set of pictures");
    }
    sets.forEach(this::addSet);
  }

  /** Adds a user's own labelled set, which is drawn as often as all the sets before it together. */
  public void addDataset(Path path, Dataset dataset, Consumer<String> warnings) {
    int litBefore = lit.size();
    int sceneryBefore = scenery.size();
    add(name(path), DatasetPatches.of(dataset.pictures(), warnings));
    if (lit.size() == litBefore) {
      throw new BadInputException(
          path,
          "has no label in which a lit lamp was found; say what its labels show with --mapping");
    }
    lit.addAll(Collections.nCopies(Math.max(0, litBefore - 1), lit.get(litBefore)));
    if (scenery.size() > sceneryBefore) {
      scenery.addAll(
          Collections.nCopies(Math.max(0, sceneryBefore - 1), scenery.get(sceneryBefore)));
    }
  }

  private void addSet(Path folder) {
    Path labels = folder.resolve("labels.json");
    List<Photo> photos =
        Files.exists(labels)
            ? CocoFile.read(labels).stream()
                .map(picture -> labelled(decode(picture.file()), picture.labels()))
                .toList()
            : below(folder, Integer.MAX_VALUE).stream()
                .filter(
                    file -> file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(jpe?g|png)"))
                .map(file -> unlabelled(folder.relativize(file), decode(file)))
                .toList();
    if (photos.isEmpty()) {
      throw new BadInputException(folder, "holds no JPEG or PNG pictures");
    }
    add(name(folder), photos);
  }

  private static String name(Path set) {
    return String.valueOf(set.toAbsolutePath().normalize().getFileName());
  }

  private void add(String name, List<Photo> photos) {
    counts.put(name, photos.size());
    lit.add(photos.stream().filter(photo -> !photo.truth().lamps.isEmpty()).toList());
    scenery.add(
        photos.stream().filter(photo -> photo.coveringScale(LampCrops.SIDE) < 0.5).toList());
    lit.removeIf(List::isEmpty);
    scenery.removeIf(List::isEmpty);
  }

  /** The number of pictures in each set, or of patches for a user's dataset, by its name. */
  public Map<String, Integer> counts() {
    return Collections.unmodifiableMap(counts);
  }

  /** Fills the scene with part of a photograph in its light, or with a drawn landscape. */
  void background(Scene scene) {
    Dice dice = scene.dice();
    int side = scene.canvas().side;
    if (scenery.isEmpty() || dice.chance(0.22)) {
      new Scenery(scene).landscape();
      return;
    }
    List<Photo> set = dice.pick(scenery);
    List<Photo> other = dice.pick(scenery);
    Photo photo = dice.pick(other.size() > set.size() && dice.chance(0.5) ? other : set);
    double scale = Math.max(photo.coveringScale(side), dice.scale(0.3, 1.3));
    Truth shown =
        photo.draw(
            scene.canvas(),
            scale,
            -dice.between(1, photo.picture().cols() * scale - side - 1),
            -dice.between(1, photo.picture().rows() * scale - side - 1),
            Grading.of(scene.lighting(), dice));
    // Relit, and perhaps drawn over, its lamps are no longer what their labels say.
    shown.doubtLamps(lamp -> true);
    shown.doubtHeads(head -> true);
    scene.truth().add(shown);
  }

  private static Photo unlabelled(Path name, Mat picture) {
    Optional<LampColour> colour =
        Optional.ofNullable(name.getParent())
            .flatMap(parent -> Label.colourIn(String.valueOf(parent.getFileName())));
    if (colour.isPresent()) {
      return labelled(
          picture,
          List.of(
              new Label(
                  Label.Kind.HEAD, "", colour, new Box(0, 0, picture.cols(), picture.rows()))));
    }
    return new Photo(picture, new Truth());
  }

  private static Photo labelled(Mat picture, List<Label> labels) {
    var truth = new Truth();
    var whole = new Box(0, 0, picture.cols(), picture.rows());
    for (Label label : labels) {
      Box box = label.box();
      Optional<Box> lamp =
          label
              .colour()
              .flatMap(
                  colour ->
                      switch (label.kind()) {
                        case LAMP ->
                            Optional.of(box)
                                .filter(
                                    b ->
                                        b.width() * b.height() > 0
                                            && !label.category().contains("arrow"));
                        case HEAD -> ColourBlobs.lampIn(picture, box, colour);
                        case IGNORED -> Optional.empty();
                      });
      lamp.ifPresentOrElse(
          found -> truth.lamps.add(new Truth.LitLamp(label.colour().orElseThrow(), found)),
          () -> truth.lampDoubts.add(box));
    }
    // These sets do not label every head, nor far lights, which must not be learned as background.
    truth.headDoubts.add(whole);
    for (LampColour colour : List.of(LampColour.RED, LampColour.GREEN)) {
      ColourBlobs.in(picture, whole, colour, colour == LampColour.RED ? 0.5 : 0.2).stream()
          .map(ColourBlobs.Blob::box)
          .filter(
              box ->
                  colour == LampColour.GREEN
                      || (box.longerSide() < 12 && box.y() < 0.6 * whole.height()))
          .filter(
              box ->
                  box.longerSide() < 2 * Math.min(box.width(), box.height()) + 1
                      && box.longerSide() < 30)
          .forEach(box -> truth.lampDoubts.add(box.grown(2)));
    }
    return new Photo(picture, truth);
  }

  private static Mat decode(Path file) {
    InputFile.check(file, 256L << 20);
    Mat picture = imread(file.toString(), IMREAD_COLOR);
    if (picture.empty()) {
      throw new BadInputException(
          file, "is not a picture that can be decoded; remove it from the set");
    }
    return picture;
  }

  private static List<Path> below(Path folder, int depth) {
    try (Stream<Path> paths = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new BadInputException(folder, e);
    }
  }
}
