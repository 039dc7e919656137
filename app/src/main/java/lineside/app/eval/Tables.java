package lineside.app.eval;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import lineside.datasets.CocoWriter;
import lineside.datasets.LabelledPicture;
import lineside.datasets.scoring.CocoMatching;
import lineside.datasets.scoring.Detection;
import lineside.datasets.scoring.Facet;
import lineside.datasets.scoring.Judged;
import lineside.datasets.scoring.Outcome;
import lineside.datasets.scoring.Scored;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.files.CsvWriter;
import lineside.per.internal.lamps.Box;

/** The CSV and COCO files, written item by item. */
final class Tables implements AutoCloseable {
  private final Path folder;
  private final Subject subject;
  private final Map<AtomicFile, Writer> files = new LinkedHashMap<>();
  private final CsvWriter objects;
  private final CsvWriter problems;
  private final Optional<Coco> coco;
  private long detections;

  private record Coco(
      PictureSubject pictures, Map<String, Integer> ids, CocoWriter labels, Writer results) {}

  Tables(Path folder, Subject subject) {
    this.folder = folder;
    this.subject = subject;
    objects =
        new CsvWriter(
            open("objects.csv"),
            "item",
            "approach",
            "label",
            "truth",
            "x",
            "y",
            "width",
            "height",
            "mode",
            "outcome",
            "read",
            "score");
    problems = new CsvWriter(open("problems.csv"), "kind", "problem");
    if (subject instanceof PictureSubject pictures) {
      pictures.dataset().problems().forEach(it -> problems.row("label", it));
      Map<String, Integer> ids = pictures.categoryIds();
      var labels =
          new CocoWriter(
              folder.resolve("labels.coco.json"), "The labels as they were scored.", ids);
      coco = Optional.of(new Coco(pictures, ids, labels, open("detections.coco.json")));
      write(coco.get().results(), "[");
    } else {
      coco = Optional.empty();
    }
  }

  void add(int index, Scored scored) {
    scored.problems().forEach(it -> problems.row(scored.broken() ? "item" : "label", it));
    for (Judged object : scored.objects()) {
      Box box = object.box();
      new TreeMap<>(object.readings())
          .forEach(
              (mode, it) ->
                  objects.row(
                      subject.name(index),
                      object.approach(),
                      object.facets().get(Facet.LABEL),
                      object.truth(),
                      CsvWriter.fixed(box.x(), 2),
                      CsvWriter.fixed(box.y(), 2),
                      CsvWriter.fixed(box.width(), 2),
                      CsvWriter.fixed(box.height(), 2),
                      Sentences.key(mode),
                      Sentences.key(it.outcome()),
                      it.read(),
                      CsvWriter.fixed(it.score(), 4)));
    }
    if (coco.isPresent() && !scored.broken()) {
      addCoco(coco.get(), index, scored);
    }
  }

  private void addCoco(Coco to, int index, Scored scored) {
    LabelledPicture picture = to.pictures().pictures().get(index);
    to.labels()
        .picture(picture.id(), picture.name(), scored.width(), scored.height(), picture.traits());
    scored
        .targets()
        .forEach(
            it ->
                to.labels()
                    .box(
                        it.category(),
                        it.box(),
                        it.role() != CocoMatching.Role.OBJECT,
                        OptionalDouble.empty(),
                        Map.of()));
    for (Detection it : scored.detections()) {
      ObjectNode result =
          JsonNodeFactory.instance
              .objectNode()
              .put("image_id", picture.id())
              .put("category_id", to.ids().get(it.category()));
      result.put("score", it.score()).set("bbox", CocoWriter.bbox(it.box()));
      write(to.results(), (detections++ == 0 ? "\n" : ",\n") + result);
    }
  }

  /** Adds the tables of sums, and puts every file in its place. */
  void finish(Evaluation evaluation) {
    var approaches =
        new CsvWriter(
            open("approaches.csv"),
            "mode",
            "approach",
            "objects",
            "right",
            "wrong_side",
            "exposed");
    var breakdown =
        new CsvWriter(
            open("breakdown.csv"),
            "mode",
            "by",
            "value",
            "objects",
            "right",
            "wrong_side",
            "exposed_approaches",
            "wrong_side_approaches",
            "wrong_side_bound");
    evaluation.readings.forEach(
        (mode, figures) -> {
          figures
              .approaches()
              .forEach(
                  (name, it) ->
                      approaches.row(
                          Sentences.key(mode),
                          name,
                          it.objects(),
                          it.right(),
                          it.wrongSide(),
                          it.exposed()));
          figures
              .breakdowns()
              .forEach(
                  (facet, values) ->
                      values.forEach(
                          (value, it) ->
                              breakdown.row(
                                  Sentences.key(mode),
                                  Sentences.key(facet),
                                  value,
                                  it.objects(),
                                  it.of(Outcome.RIGHT),
                                  it.of(Outcome.WRONG_SIDE),
                                  it.exposedApproaches(),
                                  it.wrongApproaches(),
                                  CsvWriter.fixed(it.bound(), 6))));
        });
    coco.ifPresent(it -> write(it.results(), "]\n"));
    coco.ifPresent(it -> it.labels().finish());
    closeWriters();
    files.keySet().forEach(AtomicFile::commit);
  }

  @Override
  public void close() {
    try {
      closeWriters();
    } finally {
      files.keySet().forEach(AtomicFile::close);
      coco.ifPresent(it -> it.labels().close());
    }
  }

  private void closeWriters() {
    try {
      for (Writer writer : files.values()) {
        writer.close();
      }
    } catch (IOException e) {
      throw new BadInputException(folder, e);
    }
  }

  private Writer open(String name) {
    AtomicFile file = AtomicFile.begin(folder.resolve(name));
    try {
      Writer writer = Files.newBufferedWriter(file.draft());
      files.put(file, writer);
      return writer;
    } catch (IOException e) {
      throw new BadInputException(folder.resolve(name), e);
    }
  }

  private void write(Writer writer, String text) {
    try {
      writer.write(text);
    } catch (IOException e) {
      throw new BadInputException(folder, e);
    }
  }
}
