package lineside.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** An input that cannot be used. The message is for the user: the file, the place and the mend. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault of usage that belongs to no file. */
  public BadInputException(String problem) {
    super(problem);
  }

  /** A fault of the whole file. */
  public BadInputException(Path file, String problem) {
    super(file + ": " + problem);
  }

  /** A fault at a place such as {@code line 12} or {@code mount.height_m}. */
  public BadInputException(Path file, String place, String problem) {
    super(file + ": " + (place.isEmpty() ? "" : place + ": ") + problem);
  }

  /** A file that the system would not read or write. */
  public BadInputException(Path file, IOException cause) {
    super(file + ": " + describe(cause), cause);
  }

  private static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder; check the path";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException e) {
      return e.getFile() + " is a file, where a folder is needed";
    }
    if (cause instanceof FileSystemException e && e.getReason() != null) {
      return e.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
