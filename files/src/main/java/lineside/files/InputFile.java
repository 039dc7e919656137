package lineside.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The checks that every input file gets before it is parsed. */
public final class InputFile {
  private InputFile() {}

  /** Refuses a file that is missing, a folder, empty or larger than the limit. */
  public static void check(Path file, long maxBytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file, "is a folder; give a file");
    }
    long size;
    try {
      size = Files.size(file);
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
    // A pipe has no size, and is known to be empty only once it is read.
    if (size == 0 && Files.isRegularFile(file)) {
      throw new BadInputException(file, "the file is empty");
    }
    if (size > maxBytes) {
      throw tooLarge(file, maxBytes);
    }
  }

  static BadInputException tooLarge(Path file, long maxBytes) {
    return new BadInputException(
        file, "is larger than the limit of " + (maxBytes >> 20) + " MB for this kind of file");
  }
}
