package lineside.app.pipeline;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the events of one run, in their order, into the lines of {@code events.jsonl}. */
public final class EventLines {
  private static final ObjectMapper JSON = new ObjectMapper();

  private double lastS = Double.NEGATIVE_INFINITY;

  /**
   * The line, with its end. A crossing is known only after its time; it is not put before what was
   * already written.
   */
  public String next(RunEvent event) {
    lastS = Math.max(lastS, event.timeS());
    Map<String, @Nullable Object> line = new LinkedHashMap<>();
    line.put("t", Math.round(1000 * lastS) / 1000.0);
    line.put("type", event.type());
    line.putAll(event.fields());
    try {
      return JSON.writeValueAsString(line) + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("an event holds more than JSON values: " + event, e);
    }
  }
}
