package lineside.app.train;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import lineside.files.BadInputException;
import picocli.CommandLine.Option;

/** The {@code --train} option, for every command that needs a train. */
public final class TrainOption {
  @Option(
      names = "--train",
      paramLabel = "TRAIN",
      description = "passenger (the default), freight, or a train file (docs/train-file.md).")
  private String train = "passenger";

  /** The train that the user chose. */
  public Train load() {
    return Train.builtIn(train).orElseGet(() -> TrainFile.read(file()));
  }

  private Path file() {
    try {
      Path file = Path.of(train);
      if (!Files.exists(file)) {
        throw new BadInputException(
            file, "no such file; --train takes passenger, freight or a train file");
      }
      return file;
    } catch (InvalidPathException e) {
      throw new BadInputException("--train: " + e.getMessage());
    }
  }
}
