package lineside.app.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lineside.app.detect.ConfidenceOption;
import lineside.app.detect.ModelsOption;
import lineside.models.ModelKind;
import lineside.models.Models;
import lineside.models.StoredModel;
import lineside.per.internal.reading.ConfidenceProfile;
import lineside.per.internal.reading.Networks;
import picocli.CommandLine.Mixin;

/** The models and the confidence profile of a batch. */
public final class PerceptionOptions {
  @Mixin private ModelsOption models = new ModelsOption();
  @Mixin private ConfidenceOption confidence = new ConfidenceOption();

  /** The models that the user chose. */
  public Models models() {
    return models.load();
  }

  /** Networks for one thread, which the caller closes. */
  public Networks networks() {
    return confidence.networks(models());
  }

  /** The profile that the user chose. */
  public ConfidenceProfile profile() {
    return confidence.load(models());
  }

  /** The file that it is from. */
  public Optional<Path> profileFile() {
    return confidence.file();
  }

  /** What results depend on. */
  public String describe() {
    return Stream.of(ModelKind.values()).map(it -> describe(models().read(it))).toList()
        + " "
        + profile();
  }

  private static String describe(StoredModel model) {
    List<String> thresholds = model.card().get("thresholds").keys();
    return StoredModel.checksum(model.onnx()) + thresholds.stream().map(model::threshold).toList();
  }

  /** The same options, for {@code run}. */
  public List<String> words() {
    return Stream.concat(
            Stream.concat(
                models.folder().map(it -> "--models=" + it).stream(),
                models.provider().map(it -> "--provider=" + it).stream()),
            confidence.file().map(it -> "--confidence=" + it).stream())
        .toList();
  }
}
