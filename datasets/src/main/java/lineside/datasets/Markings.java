package lineside.datasets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lineside.datasets.LabelledPicture.Canvas;
import lineside.files.BadInputException;
import lineside.files.Numbers;

/** Collects what a reader finds, and makes a dataset of it. */
final class Markings {
  /** A lamp's box is about square; a frame's is at least this much longer than wide. */
  private static final double FRAME_SHAPE = 1.6;

  /** One picture, to which the reader adds its boxes. */
  record Sheet(
      OptionalLong id,
      Path file,
      Canvas canvas,
      Map<Trait, String> traits,
      List<Marking> markings) {}

  private final Path root;
  private final Map<Path, Sheet> sheets = new LinkedHashMap<>();
  private final List<String> problems = new ArrayList<>();
  private final Map<String, Integer> cocoIds = new HashMap<>();
  private double unitShape = 1;

  Markings(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  /** The picture's sheet, which is begun if the picture is new. */
  Sheet sheet(OptionalLong id, Path file, Canvas canvas, Map<Trait, String> traits) {
    return sheets.computeIfAbsent(
        file.toAbsolutePath().normalize(),
        key -> new Sheet(id, file, canvas, traits, new ArrayList<>()));
  }

  boolean has(Path file) {
    return sheets.containsKey(file.toAbsolutePath().normalize());
  }

  /** Reads one item. If it is broken, that is noted and the rest goes on. */
  void attempt(Runnable reading) {
    try {
      reading.run();
    } catch (BadInputException e) {
      problem(e);
    }
  }

  void problem(BadInputException problem) {
    problems.add(String.valueOf(problem.getMessage()));
  }

  void cocoId(String category, int id) {
    cocoIds.putIfAbsent(category, id);
  }

  /** The width over the height of pictures whose boxes are shares. */
  void unitShape(double shape) {
    unitShape = shape;
  }

  Dataset dataset(Format format, LabelMapping mapping, Optional<Pattern> approachPattern) {
    SortedMap<String, Dataset.Category> categories = categories(mapping);
    Set<Long> ids = new HashSet<>();
    boolean ownIds =
        sheets.values().stream()
            .allMatch(it -> it.id().isPresent() && ids.add(it.id().getAsLong()));
    List<LabelledPicture> pictures = new ArrayList<>();
    sheets.forEach(
        (path, sheet) -> {
          List<Label> labels = new ArrayList<>();
          for (Marking marking : sheet.markings()) {
            LabelRule rule = Objects.requireNonNull(categories.get(marking.category())).rule();
            label(sheet, marking, rule, mapping).ifPresent(labels::add);
          }
          long id = ownIds ? sheet.id().getAsLong() : pictures.size() + 1;
          String name = root.relativize(path).toString().replace('\\', '/');
          pictures.add(
              new LabelledPicture(id, name, sheet.file(), sheet.canvas(), labels, sheet.traits()));
        });
    var approaches = new Approaches(pictures, approachPattern);
    return new Dataset(
        format,
        pictures.stream().map(approaches::named).toList(),
        List.copyOf(problems),
        Collections.unmodifiableSortedMap(categories),
        approaches.areGiven());
  }

  private Optional<Label> label(
      Sheet sheet, Marking marking, LabelRule rule, LabelMapping mapping) {
    Label.Kind kind = Label.Kind.IGNORED;
    Shown shown = Shown.of(rule.shown().colours());
    if (rule.use() == LabelRule.Use.BACKGROUND) {
      return Optional.empty();
    } else if (marking.hint() != Marking.Hint.IGNORED && rule.use() == LabelRule.Use.LAMP) {
      kind = Label.Kind.LAMP;
    } else if (marking.hint() != Marking.Hint.IGNORED && rule.use() == LabelRule.Use.FRAME) {
      String type = marking.traits().getOrDefault(Trait.FRAME_TYPE, "");
      Optional<Shown> onFrame = mapping.onFrame(rule.shown(), type);
      if (onFrame.isPresent()) {
        kind = Label.Kind.HEAD;
        shown = onFrame.get();
      } else {
        problem(
            new BadInputException(
                sheet.file(),
                "%s is no known aspect of the frame type %s; mend the mapping"
                    .formatted(Numbers.quote(marking.category()), Numbers.quote(type))));
      }
    }
    return Optional.of(new Label(kind, marking.category(), marking.box(), shown, marking.traits()));
  }

  private SortedMap<String, Dataset.Category> categories(LabelMapping mapping) {
    Map<String, List<Marking>> byName = new HashMap<>();
    cocoIds.keySet().forEach(name -> byName.put(name, new ArrayList<>()));
    int framed = 0;
    int square = 0;
    for (Sheet sheet : sheets.values()) {
      for (Marking marking : sheet.markings()) {
        byName.computeIfAbsent(marking.category(), key -> new ArrayList<>()).add(marking);
        if (marking.hint() != Marking.Hint.IGNORED
            && Label.colourIn(marking.category()).isPresent()) {
          double shape =
              marking.box().width()
                  / marking.box().height()
                  * (sheet.canvas().equals(Canvas.UNIT) ? unitShape : 1);
          boolean frame =
              marking.hint() == Marking.Hint.FRAME || Math.max(shape, 1 / shape) >= FRAME_SHAPE;
          framed += frame ? 1 : 0;
          square += frame ? 0 : 1;
        }
      }
    }
    SortedMap<String, Dataset.Category> categories = new TreeMap<>();
    boolean frames = framed > square;
    byName.forEach(
        (name, markings) -> {
          Set<String> types =
              markings.stream()
                  .flatMap(it -> Stream.ofNullable(it.traits().get(Trait.FRAME_TYPE)))
                  .collect(Collectors.toSet());
          Integer id = cocoIds.get(name);
          categories.put(
              name,
              new Dataset.Category(
                  mapping.rule(name, frames, types),
                  markings.size(),
                  id == null ? OptionalInt.empty() : OptionalInt.of(id)));
        });
    return categories;
  }
}
