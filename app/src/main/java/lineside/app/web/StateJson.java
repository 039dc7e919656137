package lineside.app.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import lineside.app.pipeline.RunEvent;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import org.jspecify.annotations.Nullable;

/** The documents of {@code /api/state} and {@code /health}, made on the server's threads. */
record StateJson(
    String title,
    Board board,
    Inbox inbox,
    CameraFeed camera,
    Supplier<List<Component>> components) {

  /** The newest state, with the events after the first {@code eventsKnown}. */
  ObjectNode state(long eventsKnown) {
    Snapshot now = board.latest();
    ObjectNode json =
        Json.object()
            .put("version", Json.VERSION)
            .put("run", inbox.run)
            .put("title", title)
            .put("stamp", now.stampMs())
            .put("age_ms", board.nowMs() - now.stampMs())
            .put("time_s", Json.rounded(now.timeS()))
            .put("camera", camera.exists())
            .put("event_count", now.eventCount());
    now.cycle().ifPresent(it -> LineJson.write(json, now, it));
    now.screen().ifPresent(it -> json.set("screen", ScreenJson.of(it, inbox.train())));
    ObjectNode questions = json.putObject("questions");
    now.questions().forEach((question, number) -> questions.put(Json.lowerCase(question), number));
    ObjectNode sounds = json.putObject("sounds");
    now.soundedMs().forEach((sound, atMs) -> sounds.put(Json.lowerCase(sound), atMs));
    write(json, components.get());
    ArrayNode events = json.putArray("events");
    int fresh = (int) Math.max(0, Math.min(now.events().size(), now.eventCount() - eventsKnown));
    for (RunEvent event : now.events().subList(now.events().size() - fresh, now.events().size())) {
      events
          .addObject()
          .put("t", Json.rounded(event.timeS()))
          .put("type", event.type())
          .put("aspect", aspect(event))
          .putPOJO("fields", event.fields());
    }
    inbox
        .handles()
        .ifPresent(
            it ->
                json.putObject("handles")
                    .put("driving", it.driving())
                    .put("lever", it.lever())
                    .put("paused", it.paused())
                    .put("time_factor", it.timeFactor())
                    .put("ended", it.ended()));
    return json;
  }

  /**
   * The components, and the worst of their states. A run that has stopped publishing has failed.
   */
  ObjectNode health() {
    List<Component> all = new ArrayList<>(components.get());
    if (board.nowMs() - board.latest().stampMs() > Snapshot.CURRENT_MS) {
      all.add(new Component("Run", Component.State.FAILED, "no cycle in the last second"));
    }
    Component.State worst =
        all.stream()
            .map(Component::state)
            .max(Comparator.naturalOrder())
            .orElse(Component.State.OK);
    ObjectNode json =
        Json.object().put("version", Json.VERSION).put("state", Json.lowerCase(worst));
    write(json, all);
    return json;
  }

  private static @Nullable String aspect(RunEvent event) {
    return SignalVector.parse(event.text("vector")).map(AspectMeaning::describe).orElse(null);
  }

  private static void write(ObjectNode json, List<Component> components) {
    ArrayNode rows = json.putArray("components");
    for (Component it : components) {
      rows.addObject()
          .put("name", it.name())
          .put("state", Json.lowerCase(it.state()))
          .put("detail", it.detail())
          .put("latency_ms", Json.rounded(it.latencyMs()));
    }
  }
}
