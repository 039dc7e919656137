package lineside.app.link.onboard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import lineside.app.journal.Entry;
import lineside.etcs.obu.mode.Mode;
import lineside.signalling.c39.ActiveCab;

/**
 * What the on-board answers in each cycle.
 *
 * @param stream the stream of this receiver that it follows, or 0
 * @param taken how many inputs of it have been taken
 * @param state empty until the on-board has come up
 */
record Report(
    long stream,
    long taken,
    long firstEvent,
    List<JsonNode> events,
    Optional<Entry.OnBoardAnswer> state,
    Optional<JsonNode> screen) {

  byte[] toBytes() {
    ObjectNode json = Json.object().put("stream", stream).put("taken", taken);
    json.put("first_event", firstEvent).putArray("events").addAll(events);
    state.ifPresent(
        it ->
            json.put("mode", it.mode().name())
                .put("cab", it.cab().name())
                .put("authority_m", it.authorityM()));
    screen.ifPresent(it -> json.set("screen", it));
    return Json.bytes(json);
  }

  static Report read(byte[] payload) {
    JsonNode json = Json.parse(payload);
    return new Report(
        Json.whole(json, "stream"),
        Json.whole(json, "taken"),
        Json.whole(json, "first_event"),
        Json.items(json, "events"),
        json.has("mode")
            ? Optional.of(
                new Entry.OnBoardAnswer(
                    Mode.valueOf(Json.text(json, "mode")),
                    ActiveCab.valueOf(Json.text(json, "cab")),
                    Json.number(json, "authority_m")))
            : Optional.empty(),
        Optional.ofNullable(json.get("screen")));
  }
}
