package lineside.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** An output that replaces its predecessor whole or not at all. */
public final class AtomicFile implements AutoCloseable {
  /** Writes a file's content. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything to the stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path target;
  private final Path draft;

  private AtomicFile(Path target, Path draft) {
    this.target = target;
    this.draft = draft;
  }

  /** Starts a draft beside the target, with the same ending, and makes the folders above it. */
  public static AtomicFile begin(Path target) {
    if (Files.isDirectory(target)) {
      throw new BadInputException(target, "is a folder; give the name of a file to write");
    }
    Path absolute = target.toAbsolutePath();
    Path draft = absolute.resolveSibling("." + UUID.randomUUID() + "." + absolute.getFileName());
    try {
      Path folder = absolute.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      return new AtomicFile(target, Files.createFile(draft));
    } catch (IOException e) {
      throw new BadInputException(target, e);
    }
  }

  /** Writes the text as UTF-8. */
  public static void write(Path target, String text) {
    write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Writes the content. */
  public static void write(Path target, Content content) {
    try (AtomicFile file = begin(target)) {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file.draft))) {
        content.writeTo(out);
      }
      file.commit();
    } catch (IOException e) {
      throw new BadInputException(target, e);
    }
  }

  /** Where to write until {@link #commit}. */
  public Path draft() {
    return draft;
  }

  /** Puts the draft in the target's place. */
  public void commit() {
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new BadInputException(target, e);
    }
  }

  /** Removes a draft that was not committed. */
  @Override
  public void close() {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      throw new BadInputException(draft, e);
    }
  }
}
