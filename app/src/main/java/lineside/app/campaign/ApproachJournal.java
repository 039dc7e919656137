package lineside.app.campaign;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;

/** The results so far, a JSON line each under a header, so that a campaign can be resumed. */
final class ApproachJournal implements AutoCloseable {
  private static final ObjectMapper JSON =
      new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

  private final Path file;
  private final List<Result> earlier = new ArrayList<>();
  private final BufferedWriter writer;

  /**
   * Opens the journal.
   *
   * @param header everything that the results depend on, as one line
   */
  ApproachJournal(Path file, String header, boolean resume) {
    this.file = file;
    try {
      List<String> kept = new ArrayList<>(List.of(header));
      if (resume && Files.exists(file)) {
        kept.addAll(readEarlier(header));
      }
      AtomicFile.write(file, String.join("\n", kept) + "\n");
      writer = Files.newBufferedWriter(file, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }

  private List<String> readEarlier(String header) throws IOException {
    List<String> lines = Files.readAllLines(file);
    if (lines.isEmpty() || !lines.get(0).equals(header)) {
      throw new BadInputException(
          file,
          "line 1",
          "this journal is of a campaign with other settings; use those, or leave out --resume");
    }
    for (int i = 1; i < lines.size(); i++) {
      try {
        earlier.add(JSON.readValue(lines.get(i), Result.class));
      } catch (JsonProcessingException e) {
        // A campaign that was killed leaves its last line cut.
        if (i < lines.size() - 1) {
          throw new BadInputException(file, "line " + (i + 1), "not a result; delete this line");
        }
      }
    }
    return lines.subList(1, 1 + earlier.size());
  }

  /** The results that were there when it was opened. */
  List<Result> earlier() {
    return earlier;
  }

  synchronized void add(Result result) {
    try {
      writer.write(JSON.writeValueAsString(result) + "\n");
      writer.flush();
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }

  @Override
  public void close() {
    try {
      writer.close();
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }
}
