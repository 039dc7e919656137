package lineside.app.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The folder that a run wrote, read as a user's script would. */
public record Outputs(Path folder) {
  private static final ObjectMapper JSON = new ObjectMapper();

  public List<JsonNode> events() {
    return text("events.jsonl").lines().map(Outputs::parse).toList();
  }

  public List<JsonNode> events(String type) {
    return events().stream().filter(event -> event.get("type").asText().equals(type)).toList();
  }

  /** The events of a type, each as these fields' values with spaces between. */
  public List<String> lines(String type, String... fields) {
    return events(type).stream()
        .map(
            event ->
                String.join(" ", List.of(fields).stream().map(f -> event.path(f).asText()).toList())
                    .strip())
        .toList();
  }

  public JsonNode summary() {
    return parse(text("summary.json"));
  }

  public String text(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
