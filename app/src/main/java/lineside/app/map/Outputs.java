package lineside.app.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lineside.files.BadInputException;

/** Guards the files that the map tools write. */
public final class Outputs {
  private Outputs() {}

  /** Refuses an output that would destroy an input. */
  public static void refuseToReplace(Path output, Path input) {
    try {
      if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
        throw new BadInputException(output, "is also the input; write to another file");
      }
    } catch (IOException e) {
      throw new BadInputException(output, e);
    }
  }
}
