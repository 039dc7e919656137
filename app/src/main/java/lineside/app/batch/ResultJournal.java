package lineside.app.batch;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import lineside.files.BadInputException;
import lineside.models.StoredModel;

/**
 * The results of a job, on disk and not in memory. Each line holds a digest of all that its result
 * depends on, so an interrupted run goes on where it stopped, and redoes what has changed since.
 */
public final class ResultJournal implements AutoCloseable {
  private static final String VERSION = "1";
  private static final int KEY_CHARS = 32;
  private static final int HEAD_CHARS = KEY_CHARS + 10;

  private record Place(long offset, int length) {}

  private final Path unfinished;
  private final Path finished;
  private final RandomAccessFile file;
  private final Map<String, Place> places = new HashMap<>();

  /**
   * Opens the journal of an output folder.
   *
   * @param reuse whether the results of a run that did finish count too
   */
  public ResultJournal(Path folder, boolean reuse) {
    unfinished = folder.resolve("journal.unfinished");
    finished = folder.resolve("journal");
    try {
      Files.createDirectories(folder);
      if (reuse && Files.exists(finished) && !Files.exists(unfinished)) {
        Files.move(finished, unfinished);
      }
      long whole = Files.exists(unfinished) ? index() : 0;
      file = new RandomAccessFile(unfinished.toFile(), "rw");
      file.setLength(whole);
    } catch (IOException e) {
      throw new BadInputException(folder, e);
    }
  }

  /** The key of a result that depends on this text and these files. */
  public static String key(String text, List<Path> files) {
    var all = new StringBuilder(VERSION + text);
    for (Path each : files) {
      all.append(' ')
          .append(each.toFile().length())
          .append(' ')
          .append(each.toFile().lastModified());
    }
    return StoredModel.checksum(all.toString().getBytes(StandardCharsets.UTF_8))
        .substring(0, KEY_CHARS);
  }

  /** Whether this result is there. */
  public boolean has(String key) {
    return places.containsKey(key);
  }

  /** Adds a result of one line. */
  public void add(String key, String result) {
    byte[] line =
        (key + " " + checksum(result) + " " + result + "\n").getBytes(StandardCharsets.UTF_8);
    try {
      long offset = file.length();
      file.seek(offset);
      file.write(line);
      places.put(key, new Place(offset + HEAD_CHARS, line.length - HEAD_CHARS - 1));
    } catch (IOException e) {
      throw new BadInputException(unfinished, e);
    }
  }

  /** A result that is there. */
  public String get(String key) {
    Place place = Objects.requireNonNull(places.get(key));
    byte[] bytes = new byte[place.length()];
    try {
      file.seek(place.offset());
      file.readFully(bytes);
    } catch (IOException e) {
      throw new BadInputException(unfinished, e);
    }
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** Marks the run as finished. */
  public void finish() {
    close();
    try {
      Files.move(unfinished, finished, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new BadInputException(finished, e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new BadInputException(unfinished, e);
    }
  }

  /** Finds the sound lines, and gives the length up to the end of the last whole one. */
  private long index() throws IOException {
    long offset = 0;
    var line = new ByteArrayOutputStream();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(unfinished))) {
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (next != '\n') {
          line.write(next);
          continue;
        }
        String text = line.toString(StandardCharsets.UTF_8);
        if (text.length() > HEAD_CHARS
            && text.startsWith(checksum(text.substring(HEAD_CHARS)), KEY_CHARS + 1)) {
          places.put(
              text.substring(0, KEY_CHARS),
              new Place(offset + HEAD_CHARS, line.size() - HEAD_CHARS));
        }
        offset += line.size() + 1;
        line.reset();
      }
    }
    return offset;
  }

  private static String checksum(String result) {
    var crc = new CRC32();
    crc.update(result.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
