package lineside.app.link.onboard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.Input;

/**
 * What goes to the on-board in each cycle. Odometry never travels without every input before it, so
 * an on-board that still hears of the train's movement has missed nothing.
 *
 * @param stream counts from 1; a new one says that inputs of the last may have been lost
 * @param first the number of the first of the inputs in the stream, from 0
 * @param eventsOf the on-board's session that {@code eventsTaken} counts in
 */
record Feed(
    double timeS,
    Optional<Input.Odometry> odometry,
    long stream,
    long first,
    List<JsonNode> inputs,
    String eventsOf,
    long eventsTaken) {

  byte[] toBytes() {
    ObjectNode json = Json.object().put("time_s", timeS);
    odometry.ifPresent(it -> json.set("odometry", Json.of(it)));
    json.put("stream", stream).put("first", first).putArray("inputs").addAll(inputs);
    return Json.bytes(json.put("events_of", eventsOf).put("events_taken", eventsTaken));
  }

  static Feed read(byte[] payload) {
    JsonNode json = Json.parse(payload);
    Optional<Input> odometry = Optional.ofNullable(json.get("odometry")).map(Json::input);
    Json.expect(
        odometry.stream().allMatch(Input.Odometry.class::isInstance), "odometry", "of its kind");
    return new Feed(
        Json.number(json, "time_s"),
        odometry.map(Input.Odometry.class::cast),
        Json.whole(json, "stream"),
        Json.whole(json, "first"),
        Json.items(json, "inputs"),
        Json.text(json, "events_of"),
        Json.whole(json, "events_taken"));
  }
}
