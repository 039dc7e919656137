package lineside.app.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import lineside.app.pipeline.RunEvent;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import org.jspecify.annotations.Nullable;

/** {@code events.jsonl}. It replaces an earlier run's only when this one is complete. */
final class EventFile implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path path;
  private final AtomicFile file;
  private final Writer writer;
  private double lastS = Double.NEGATIVE_INFINITY;

  EventFile(Path path) {
    this.path = path;
    this.file = AtomicFile.begin(path);
    try {
      this.writer = Files.newBufferedWriter(file.draft());
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
  }

  /** A crossing is known only after its time; it is not put before what was already written. */
  void write(RunEvent event) {
    lastS = Math.max(lastS, event.timeS());
    Map<String, @Nullable Object> line = new LinkedHashMap<>();
    line.put("t", Math.round(1000 * lastS) / 1000.0);
    line.put("type", event.type());
    line.putAll(event.fields());
    try {
      writer.write(JSON.writeValueAsString(line) + "\n");
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
  }

  void finish() {
    closeWriter();
    file.commit();
  }

  @Override
  public void close() {
    try (file) {
      closeWriter();
    }
  }

  private void closeWriter() {
    try {
      writer.close();
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
  }
}
