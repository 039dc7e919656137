package lineside.models;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import lineside.files.BadInputException;
import lineside.files.InputFile;
import lineside.files.Node;
import org.jspecify.annotations.Nullable;

/** Where models come from: the shipped ones, or a user's folder that overrides some of them. */
public final class Models {
  private static final long MAX_BYTES = 256L << 20;
  private static final Models SHIPPED = new Models(null, Provider.CPU);

  private final @Nullable Path folder;
  private final Provider provider;

  private Models(@Nullable Path folder, Provider provider) {
    this.provider = provider;
    this.folder = folder;
  }

  /** The models that come with Lineside. */
  public static Models shipped() {
    return SHIPPED;
  }

  /** The models in a folder, as {@code lineside train} writes it; the shipped ones for the rest. */
  public static Models in(Path folder) {
    if (Arrays.stream(ModelKind.values())
        .noneMatch(kind -> Files.exists(folder.resolve(kind.modelFile())))) {
      throw new BadInputException(
          folder,
          "is not a folder with lamps.onnx or indicators.onnx; give the --out folder of lineside train");
    }
    return new Models(folder, Provider.CPU);
  }

  /** The same models, run by another execution provider. One that the runtime lacks is refused. */
  public Models on(Provider other) {
    other.requireAvailable();
    return new Models(folder, other);
  }

  /** Reads a model and its card. */
  public StoredModel read(ModelKind kind) {
    if (folder == null || !Files.exists(folder.resolve(kind.modelFile()))) {
      Node card =
          Node.json(
              Path.of(kind.cardFile()),
              new String(resource(kind.cardFile()), StandardCharsets.UTF_8));
      return new StoredModel(
          kind, Path.of(kind.modelFile()), resource(kind.modelFile()), card, provider);
    }
    Path file = folder.resolve(kind.modelFile());
    InputFile.check(file, MAX_BYTES);
    try {
      return new StoredModel(
          kind,
          file,
          Files.readAllBytes(file),
          Node.json(folder.resolve(kind.cardFile())),
          provider);
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }

  private static byte[] resource(String name) {
    try (InputStream in = Models.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
