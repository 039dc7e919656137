package lineside.training;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.files.Node;
import lineside.models.ModelKind;
import lineside.models.StoredModel;

/** The card of a model: what it takes and gives, its thresholds, and how it was made. */
final class Card {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final ModelKind kind;
  private final ObjectNode root;

  /**
   * A card for a new model, which keeps the record of the runs that made the one it starts from.
   */
  Card(ModelKind kind, Optional<StoredModel> start) {
    this.kind = kind;
    try (InputStream template = Card.class.getResourceAsStream(kind.cardFile())) {
      root = (ObjectNode) JSON.readTree(template);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (Node run :
        start.map(model -> model.card().get("training").itemsOrNone()).orElse(List.of())) {
      Map<String, Integer> pictures = new TreeMap<>();
      run.get("pictures")
          .keys()
          .forEach(
              set ->
                  pictures.put(set, run.get("pictures").get(set).integerIn(0, Integer.MAX_VALUE)));
      addRun(run.get("command").text(), pictures);
    }
  }

  void addRun(String command, Map<String, Integer> pictures) {
    root.withArray("training")
        .addObject()
        .put("command", command)
        .set("pictures", JSON.valueToTree(pictures));
  }

  /** Writes the model and its card into the folder. */
  void write(Path folder, byte[] onnx, double loss) {
    root.put("sha256", StoredModel.checksum(onnx));
    root.withObject("figures").put("loss_on_new_crops", Math.round(loss * 1000) / 1000.0);
    try (AtomicFile file = AtomicFile.begin(folder.resolve(kind.modelFile()))) {
      Files.write(file.draft(), onnx);
      file.commit();
    } catch (IOException e) {
      throw new BadInputException(folder.resolve(kind.modelFile()), e);
    }
    AtomicFile.write(folder.resolve(kind.cardFile()), root.toPrettyString() + "\n");
  }
}
