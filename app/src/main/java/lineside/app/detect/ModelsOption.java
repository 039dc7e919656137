package lineside.app.detect;

import java.nio.file.Path;
import java.util.Optional;
import lineside.models.Models;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --models} option of every command that runs a network. */
public final class ModelsOption {
  @Option(
      names = "--models",
      paramLabel = "DIR",
      description = "A folder that lineside train wrote (default: the shipped models).")
  private @Nullable Path folder;

  /** The folder that the user named. */
  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** The models that the user chose. */
  public Models load() {
    return folder == null ? Models.shipped() : Models.in(folder);
  }
}
