package lineside.app.mcap.form;

import static lineside.app.mcap.form.Values.FLAG;
import static lineside.app.mcap.form.Values.INSTANT;
import static lineside.app.mcap.form.Values.INTEGER;
import static lineside.app.mcap.form.Values.NUMBER;
import static lineside.app.mcap.form.Values.NUMBER_IF_ANY;
import static lineside.app.mcap.form.Values.TEXT;
import static lineside.app.mcap.form.Values.VECTOR;
import static lineside.app.mcap.form.Values.words;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;
import java.util.Optional;
import lineside.app.journal.Entry;
import lineside.app.pipeline.RunEvent;
import lineside.etcs.obu.mode.Mode;
import lineside.localization.Fix;
import lineside.localization.FixQuality;
import lineside.localization.OdometerSample;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.Direction;
import lineside.maps.Route;
import lineside.maps.Track;
import lineside.per.Abstention;
import lineside.signalling.c26.ExpectedAspect;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.c39.RtsaStatus;

/** The stored form of the journal's entries. */
final class EntryForms {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static final Form<JsonNode> AS_IT_IS = new Form<>(node -> node, node -> node);

  static final Form<RunEvent> EVENT =
      Form.object(
          m ->
              event(
                  m.of("time_s", NUMBER, RunEvent::timeS),
                  m.of("type", TEXT, RunEvent::type),
                  m.of("fields", AS_IT_IS, it -> JSON.valueToTree(it.fields()))));

  private static final Form<Fix> FIX =
      Form.object(
          m ->
              new Fix(
                  m.of("time", INSTANT, Fix::time),
                  m.of("latitude_deg", NUMBER, Fix::latitudeDeg),
                  m.of("longitude_deg", NUMBER, Fix::longitudeDeg),
                  m.of("height_m", NUMBER_IF_ANY, Fix::heightM),
                  m.of("speed_mps", NUMBER_IF_ANY, Fix::speedMps),
                  m.of("course_deg", NUMBER_IF_ANY, Fix::courseDeg),
                  m.of("heading_deg", NUMBER_IF_ANY, Fix::headingDeg),
                  m.of("accuracy_m", NUMBER_IF_ANY, Fix::accuracyM),
                  m.of("quality", words(FixQuality.class), Fix::quality)));

  private static final Form<OdometerSample> SAMPLE =
      Form.object(
          m ->
              new OdometerSample(
                  m.of("time_s", NUMBER, OdometerSample::timeS),
                  m.of("distance_m", NUMBER, OdometerSample::distanceM),
                  m.of("speed_mps", NUMBER, OdometerSample::speedMps)));

  private static final Form<ExpectedAspect> EXPECTED =
      Form.object(
          m ->
              new ExpectedAspect(
                  m.of("nid_vip", INTEGER, ExpectedAspect::nidVip),
                  m.of("time_s", NUMBER, ExpectedAspect::timeS),
                  m.of("vector", VECTOR, ExpectedAspect::vector),
                  m.of("safe", FLAG, ExpectedAspect::safe)));

  private static final Form<FrameAspect> FRAME =
      Form.object(
          m ->
              new FrameAspect(
                  m.of("nid_frame_type", INTEGER, FrameAspect::nidFrameType),
                  m.of("vector", VECTOR, FrameAspect::vector),
                  m.of("safe", FLAG, FrameAspect::safe)));

  private static final Form<DetectionReport.Response> RESPONSE =
      Form.object(
          m ->
              new DetectionReport.Response(
                  m.of("nid_c", INTEGER, DetectionReport.Response::nidC),
                  m.of("nid_vip", INTEGER, DetectionReport.Response::nidVip),
                  m.of("frames", FRAME.list(), DetectionReport.Response::frames)));

  static final Form<DetectionReport> REPORT =
      Form.object(
          m ->
              new DetectionReport(
                  m.of("time_s", NUMBER, DetectionReport::timeS),
                  m.of("status", words(RtsaStatus.class), DetectionReport::status),
                  m.of("response", RESPONSE.optional(), DetectionReport::response)));

  private EntryForms() {}

  static Form<Entry> entry(DigitalMap map) {
    Form<Route> route = route(map);
    return new Kinds<Entry>()
        .add(
            "position",
            Entry.Position.class,
            m ->
                new Entry.Position(
                    m.of("time_s", NUMBER, it -> it.timeS()), m.of("fix", FIX, it -> it.fix())))
        .add(
            "odometer",
            Entry.Odometer.class,
            m -> new Entry.Odometer(m.of("sample", SAMPLE, it -> it.sample())))
        .add(
            "to_on_board",
            Entry.ToOnBoard.class,
            m -> new Entry.ToOnBoard(m.of("input", InputForms.INPUT, it -> it.input())))
        .add("track_ahead_free", new Entry.TrackAheadFree())
        .add(
            "converter_power",
            Entry.ConverterPower.class,
            m -> new Entry.ConverterPower(m.of("on", FLAG, it -> it.on())))
        .add("converter_fault", new Entry.ConverterFault())
        .add(
            "expected",
            Entry.Expected.class,
            m -> new Entry.Expected(m.of("aspect", EXPECTED, it -> it.aspect())))
        .add(
            "route_set",
            Entry.RouteSet.class,
            m -> new Entry.RouteSet(m.of("route", route, it -> it.route())))
        .add(
            "perceived",
            Entry.Perceived.class,
            m -> new Entry.Perceived(m.of("report", REPORT, it -> it.report())))
        .add(
            "abstains",
            Entry.Abstains.class,
            m -> new Entry.Abstains(m.of("reason", words(Abstention.class), it -> it.reason())))
        .add(
            "noted",
            Entry.Noted.class,
            m -> new Entry.Noted(m.of("event", EVENT, it -> it.event())))
        .add(
            "on_board_answer",
            Entry.OnBoardAnswer.class,
            m ->
                new Entry.OnBoardAnswer(
                    m.of("mode", words(Mode.class), it -> it.mode()),
                    m.of("cab", words(ActiveCab.class), it -> it.cab()),
                    m.of("authority_m", NUMBER.optional(), it -> Optional.of(it.authorityM()))
                        .orElse(0.0)))
        .form();
  }

  static Form<Route> route(DigitalMap map) {
    Form<Track> track =
        TEXT.as(
            id ->
                map.network()
                    .track(id)
                    .orElseThrow(() -> new IllegalArgumentException("the map has no track " + id)),
            Track::id);
    Form<DirectedTrack> directed =
        Form.object(
            m ->
                new DirectedTrack(
                    m.of("track", track, DirectedTrack::track),
                    m.of("direction", words(Direction.class), DirectedTrack::direction)));
    return directed
        .list()
        .as(
            tracks -> {
              Form.expect(!tracks.isEmpty(), "a track");
              return Route.over(map, tracks);
            },
            Route::tracks);
  }

  private static RunEvent event(double timeS, String type, JsonNode fields) {
    Form.expect(fields.isObject(), "an object of fields");
    RunEvent event = RunEvent.of(timeS, type);
    for (Map.Entry<String, JsonNode> field : fields.properties()) {
      event = event.with(field.getKey(), JSON.convertValue(field.getValue(), Object.class));
    }
    return event;
  }
}
