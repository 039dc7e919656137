package lineside.app.link.vehicle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.Optional;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.monitoring.BrakeCommand;

/** What the vehicle is told in each cycle. */
final class StatusMessage {
  private StatusMessage() {}

  /** With no on-board to ask, nothing supervises the train, and so the answer is to brake. */
  static byte[] of(Optional<Status> status) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("type", "status");
    status.ifPresentOrElse(
        it -> describe(it, json),
        () ->
            json.put("brake", "emergency")
                .put("reason", "no_on_board")
                .put("traction_cut_off", true));
    return json.toString().getBytes(UTF_8);
  }

  private static void describe(Status status, ObjectNode json) {
    BrakeCommand brake = status.brake().command();
    json.put("brake", brake == BrakeCommand.NONE ? "released" : word(brake));
    status.brake().reason().ifPresent(reason -> json.put("reason", word(reason)));
    json.put("traction_cut_off", status.train().tractionCutOff());
    json.put("mode", status.mode().name()).put("level", status.level().label());
    json.put("speed_mps", status.speedMps());
    status.supervision().ifPresent(it -> json.put("permitted_mps", it.display().permittedMps()));
    status.distanceToEndM().stream()
        .filter(Double::isFinite)
        .forEach(it -> json.put("distance_to_end_m", it));
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
