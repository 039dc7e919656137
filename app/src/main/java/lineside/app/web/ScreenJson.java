package lineside.app.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.ConditionSign;
import lineside.etcs.obu.dmi.DataView;
import lineside.etcs.obu.dmi.Planning;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.dmi.Text;
import lineside.etcs.obu.monitoring.Display;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.track.TrackFeature;
import lineside.etcs.obu.train.TrainData;

/** The driver's display, as the page reads it. Speeds are in km/h. */
final class ScreenJson {

  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  private ScreenJson() {}

  /** The screen, with the train data that an entry starts from. */
  static ObjectNode of(Screen screen, TrainData train) {
    Status status = screen.status();
    ObjectNode json =
        Json.object()
            .put("mode", status.mode().name())
            .put("level", status.level().name())
            .put("announced_level", Json.name(status.announcedLevel()))
            .put("trip_reason", Json.name(status.tripReason()))
            .put("brake", status.brake().command().name())
            .put("brake_reason", Json.name(status.brake().reason()))
            .put("acknowledgement", Json.name(status.acknowledgement()))
            .put("mission_step", Json.name(status.startOfMission()))
            .put("speed_kmh", Json.kmh(status.speedMps()))
            .put("authority_m", Json.rounded(status.distanceToEndM()))
            .put("radio", status.radio().connection().name())
            .put("has_rbc", status.radio().supervisor().isPresent())
            .put("system_version", status.operatedVersion().toString())
            .put("language", screen.language().name())
            .put("lowest_kmh", Json.kmh(screen.lowestSpeedMps()))
            .put("set_speed_kmh", Json.kmh(screen.setSpeedMps()))
            .put("reversing_m", Json.rounded(screen.reversingM()))
            .put("time", screen.localTime().map(CLOCK::format).orElse(null));
    screen.kilometreM().ifPresent(it -> json.put("kilometre_m", it));
    status.nationalSystem().ifPresent(it -> json.put("national_system", it));
    Json.names(json.putArray("shown"), screen.shown());
    Json.names(json.putArray("offered"), screen.offered());
    Json.names(json.putArray("indications"), status.indications());
    Json.names(json.putArray("unsuitable"), screen.unsuitable());
    status.supervision().ifPresent(it -> supervision(json.putObject("supervision"), it));
    screen.planning().ifPresent(it -> planning(json.putObject("planning"), it));
    ArrayNode texts = json.putArray("texts");
    for (Text text : screen.texts()) {
      texts
          .addObject()
          .put("words", text.words())
          .put("fixed", text.fixed().isPresent())
          .put("important", text.important())
          .put("awaits", text.awaitsAcknowledgement());
    }
    ArrayNode conditions = json.putArray("conditions");
    for (ConditionSign sign : screen.conditions()) {
      feature(conditions.addObject(), sign.feature())
          .put("phase", sign.phase().name())
          .put("automatic", sign.automatic())
          .put("stopping", sign.concernsStopping())
          .put("distance_m", Json.rounded(sign.distanceM()));
    }
    data(json.putObject("data"), screen.data());
    train(json.putObject("train"), train);
    return json;
  }

  private static void supervision(ObjectNode json, Supervision supervision) {
    Display display = supervision.display();
    json.put("monitoring", supervision.monitoring().name())
        .put("status", supervision.status().name())
        .put("permitted_kmh", Json.kmh(display.permittedMps()))
        .put("intervention_kmh", Json.kmh(display.interventionMps()))
        .put("release_kmh", Json.kmh(display.releaseMps()))
        .put("indication_m", Json.rounded(display.indicationDistanceM()))
        .put("indication_s", Json.rounded(display.timeToIndicationS()));
    display
        .target()
        .ifPresent(
            it ->
                json.put("target_kmh", Json.kmh(it.speedMps()))
                    .put("target_m", Json.rounded(it.distanceM())));
  }

  private static void planning(ObjectNode json, Planning planning) {
    ArrayNode gradients = json.putArray("gradients");
    planning
        .gradientsPermille()
        .forEach(
            it ->
                gradients
                    .addObject()
                    .put("m", Json.rounded(it.distanceM()))
                    .put("permille", Json.rounded(it.value())));
    ArrayNode speeds = json.putArray("speeds");
    planning.speedsMps().forEach(it -> speed(speeds.addObject(), it));
    speed(json.putObject("end"), planning.end());
    ArrayNode orders = json.putArray("orders");
    planning
        .conditions()
        .forEach(
            it -> feature(orders.addObject(), it.feature()).put("m", Json.rounded(it.distanceM())));
  }

  private static void speed(ObjectNode json, Planning.Step step) {
    json.put("m", Json.rounded(step.distanceM())).put("kmh", Json.kmh(step.value()));
  }

  private static ObjectNode feature(ObjectNode json, TrackFeature feature) {
    if (feature instanceof TrackFeature.Traction traction) {
      return json.put("kind", "TRACTION").put("voltage", traction.system().voltage());
    }
    if (feature instanceof TrackFeature.Current current) {
      return json.put("kind", "CURRENT").put("amperes", Json.rounded(current.amperes()));
    }
    if (feature instanceof TrackFeature.Platform platform) {
      return json.put("kind", "PLATFORM").put("side", platform.side().name());
    }
    return json.put("kind", ((TrackCondition) feature).name());
  }

  private static void data(ObjectNode json, DataView data) {
    json.put("driver_id", data.driverId().orElse(null))
        .put("running_number", data.runningNumber().orElse(null))
        .put("network", Digits.unpacked(data.radioNetwork(), Digits.NETWORK));
    data.rbc()
        .ifPresent(
            it ->
                json.putObject("rbc")
                    .put("nid_c", it.peer().nidC())
                    .put("nid_rbc", it.peer().id())
                    .put("phone", Digits.unpacked(it.number(), Digits.PHONE)));
    ArrayNode covers = json.putArray("covers");
    data.covers()
        .forEach(it -> covers.addObject().put("nid_c", it.nidC()).put("marker", it.marker()));
  }

  private static void train(ObjectNode json, TrainData train) {
    json.put("length_m", Json.rounded(train.lengthM()))
        .put("max_speed_kmh", Json.kmh(train.maxSpeedMps()))
        .put("brake_position", train.brakes().position().name())
        .put("brake_percentage", Json.rounded(train.brakes().percentage()))
        .put("cant_deficiency", train.cantDeficiency().name())
        .put("axle_load", train.axleLoad().name())
        .put("loading_gauge", train.loadingGauge().name())
        .put("airtight", train.airtight());
  }
}
