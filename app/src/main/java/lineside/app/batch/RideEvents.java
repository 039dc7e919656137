package lineside.app.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lineside.files.BadInputException;
import lineside.files.Node;

/** Reads back the events that {@code run} wrote. */
public final class RideEvents {
  private RideEvents() {}

  /** The events of these types in a ride's output folder, in their order. */
  public static List<Node> read(Path folder, String... types) {
    Path file = folder.resolve("events.jsonl");
    try (Stream<String> lines = Files.lines(file)) {
      return lines
          .map(line -> Node.json(file, line))
          .filter(it -> List.of(types).contains(it.get("type").text()))
          .toList();
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }
}
