package lineside.app.etcs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import lineside.etcs.obu.juridical.JuridicalMessage;
import lineside.files.BadInputException;

/**
 * A juridical recording: a title line, then one message a line in hex. Each cycle goes to the
 * system in one unbuffered write, so a kill loses at most the cycle in hand.
 */
public final class JuridicalFile implements AutoCloseable {
  static final String TITLE = "# Lineside juridical recording ";
  static final String VERSION_1 = TITLE + "1,";
  private static final String FIRST_LINE = VERSION_1 + " Subset-027 3.1.0";

  private final Path path;
  private final OutputStream out;

  private JuridicalFile(Path path, OutputStream out) {
    this.path = path;
    this.out = out;
  }

  /** Begins a recording, or adds to one. Any other file is left alone. */
  public static JuridicalFile open(Path path) {
    try {
      boolean adding = Files.isRegularFile(path) && Files.size(path) > 0;
      if (adding && !isRecording(path)) {
        throw new BadInputException(
            path, "it exists and is no juridical recording of this version; name another file");
      }
      Files.createDirectories(Objects.requireNonNullElse(path.toAbsolutePath().getParent(), path));
      JuridicalFile file =
          new JuridicalFile(
              path,
              Files.newOutputStream(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
      file.write((adding ? "\n" : "") + FIRST_LINE + "\n"); // a kill may have torn the last line
      return file;
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
  }

  /** Writes the messages of one cycle. */
  public void add(List<JuridicalMessage> messages) {
    if (!messages.isEmpty()) {
      write(messages.stream().map(m -> m.bits().toHex() + "\n").collect(Collectors.joining()));
    }
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
  }

  private static boolean isRecording(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(FIRST_LINE.length()), StandardCharsets.US_ASCII)
          .equals(FIRST_LINE);
    }
  }

  private void write(String text) {
    try {
      out.write(text.getBytes(StandardCharsets.US_ASCII));
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
  }
}
