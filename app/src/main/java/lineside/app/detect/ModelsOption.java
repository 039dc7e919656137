package lineside.app.detect;

import java.nio.file.Path;
import java.util.Optional;
import lineside.models.Models;
import lineside.models.Provider;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --models} and {@code --provider} options of every command that runs a network. */
public final class ModelsOption {
  @Option(
      names = "--models",
      paramLabel = "DIR",
      description = "A folder that lineside train wrote (default: the shipped models).")
  private @Nullable Path folder;

  @Option(
      names = "--provider",
      paramLabel = "NAME",
      description =
          "ONNX Runtime's execution provider: cpu (the default, and the only one measured), cuda,"
              + " tensorrt, rocm, openvino, dnnl, directml, coreml, xnnpack or acl.")
  private @Nullable Provider provider;

  /** The execution provider that the user named. */
  public Optional<Provider> provider() {
    return Optional.ofNullable(provider);
  }

  /** The folder that the user named. */
  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** The models that the user chose. */
  public Models load() {
    Models models = folder == null ? Models.shipped() : Models.in(folder);
    return provider == null ? models : models.on(provider);
  }
}
