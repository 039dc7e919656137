package lineside.app.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import lineside.app.pipeline.EventLines;
import lineside.app.pipeline.RunEvent;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;

/** {@code events.jsonl}. It replaces an earlier run's only when this one is complete. */
final class EventFile implements AutoCloseable {
  private final Path path;
  private final AtomicFile file;
  private final Writer writer;
  private final EventLines lines = new EventLines();

  EventFile(Path path) {
    this.path = path;
    this.file = AtomicFile.begin(path);
    try {
      this.writer = Files.newBufferedWriter(file.draft());
    } catch (IOException e) {
      throw new BadInputException(path, e);
    }
  }

  void write(RunEvent event) {
    try {
      writer.write(lines.next(event));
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
