package lineside.app.detect;

import java.nio.file.Path;
import java.util.Optional;
import lineside.files.Node;
import lineside.models.ModelKind;
import lineside.models.Models;
import lineside.models.StoredModel;
import lineside.per.internal.reading.ConfidenceProfile;
import lineside.per.internal.reading.Networks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The {@code --confidence} option of every command that reads signals, and the file that it names.
 */
public final class ConfidenceOption {
  private static final int VERSION = 1;

  @Option(
      names = "--confidence",
      paramLabel = "FILE",
      description =
          "A confidence profile from lineside eval --target-risk. It only makes PER stricter.")
  private @Nullable Path file;

  /** The file that the user named. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Networks for one thread under the profile, which the caller closes. */
  public Networks networks(Models models) {
    return new Networks(models, load(models));
  }

  /** The profile. One that was measured with another lamp model is refused. */
  public ConfidenceProfile load(Models models) {
    return file == null ? ConfidenceProfile.NONE : read(file, models);
  }

  /** The profile in a file, which must have been measured with these models. */
  public static ConfidenceProfile read(Path file, Models models) {
    Node root = Node.yaml(file);
    root.allowOnly("version", "proceed_score", "lamp_model_sha256", "evidence");
    root.get("version").integerIn(VERSION, VERSION);
    Node model = root.get("lamp_model_sha256");
    if (model.isPresent() && !model.text().equalsIgnoreCase(checksum(models))) {
      throw model.error(
          "is that of another model, whose scores mean something else; give its --models, or run eval again");
    }
    return new ConfidenceProfile(root.get("proceed_score").numberIn(0, 1));
  }

  /** The text of a profile's file, with what it rests on as JSON. */
  public static String yaml(ConfidenceProfile profile, Models models, String evidence) {
    return "version: %s\nproceed_score: %s\nlamp_model_sha256: \"%s\"\nevidence: %s\n"
        .formatted(VERSION, profile.proceedScore(), checksum(models), evidence);
  }

  /** The SHA-256 of the lamp model. */
  public static String checksum(Models models) {
    return StoredModel.checksum(models.read(ModelKind.LAMPS).onnx());
  }
}
