package lineside.app.mcap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lineside.app.journal.Entry;
import lineside.app.mcap.container.McapWriter;
import lineside.app.mcap.form.Forms;
import lineside.app.mcap.form.Look;
import lineside.app.mcap.foxglove.Annotations;
import lineside.app.mcap.foxglove.Foxglove;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.EventLines;
import lineside.app.pipeline.RunEvent;
import lineside.app.report.Jpeg;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.Status;
import lineside.localization.Fix;
import lineside.maps.Navigation;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.rtsa.Observation;
import lineside.per.internal.video.live.CodedPicture;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.geo.GeoPoint;
import org.bytedeco.opencv.opencv_core.Mat;

/** Turns the cycles and pictures of one run into messages. */
final class Scribe {
  private static final int JPEG_QUALITY = 75;
  private static final int CLOSE_UP_QUALITY = 85;
  private static final double STATUS_PER_S = 5;

  private final Instant origin;
  private final Map<ActiveCab, Camera> cameras;
  private final EventLines lines = new EventLines();
  private final Pace statusPace = new Pace(STATUS_PER_S);

  /** The origin is the time at which the run's clock is 0. */
  Scribe(Instant origin, Map<ActiveCab, Camera> cameras) {
    this.origin = origin;
    this.cameras = Map.copyOf(cameras);
  }

  /**
   * A time of the run's clock as MCAP counts it, from 1970. It is rounded to the microseconds that
   * a decoder keeps, so that a packet and the marks of its picture have the same stamp.
   */
  long nanos(double timeS) {
    return Math.max(
        0,
        origin.getEpochSecond() * 1_000_000_000L
            + origin.getNano()
            + 1000 * Math.round(1e6 * timeS));
  }

  Instant instant(double timeS) {
    return Instant.ofEpochSecond(0, nanos(timeS));
  }

  /** The entries that have a topic of their own to be looked at. */
  void entries(McapWriter out, double timeS, List<Entry> entries) {
    for (Entry entry : entries) {
      if (entry instanceof Entry.Position it) {
        Fix fix = it.fix();
        var point = new GeoPoint(fix.latitudeDeg(), fix.longitudeDeg(), fix.heightM().orElse(0));
        out.message(
            Topics.GNSS,
            nanos(timeS),
            Foxglove.location(instant(it.timeS()), "antenna", point, fix.errorM()));
      } else if (entry instanceof Entry.Perceived it) {
        out.message(Topics.C39, nanos(timeS), Json.bytes(c39(timeS, it.report())));
      }
    }
  }

  void cycle(McapWriter out, Cycle cycle) {
    double timeS = cycle.timeS();
    long nowNs = nanos(timeS);
    for (C39Message message : cycle.converter().toPer()) {
      out.message(Topics.C39, nowNs, Json.bytes(c39(timeS, message)));
    }
    for (VirtualMessage message : cycle.converter().toOnBoard()) {
      out.message(Topics.C17, nowNs, Json.bytes(Forms.VIRTUAL_MESSAGE.write(message)));
    }
    for (RunEvent event : cycle.events()) {
      out.message(Topics.EVENTS, nowNs, lines.next(event).strip().getBytes(StandardCharsets.UTF_8));
      log(out, timeS, severity(event), event.type(), words(event));
    }
    if (statusPace.takes(timeS) || !cycle.events().isEmpty()) {
      out.message(Topics.STATUS, nowNs, Json.bytes(status(cycle)));
      cycle
          .estimate()
          .ifPresent(
              it ->
                  out.message(
                      Topics.LOCATION,
                      nowNs,
                      Foxglove.location(
                          instant(timeS),
                          "front_end",
                          it.pose().position(),
                          it.navigation().uncertaintyM())));
    }
  }

  void log(McapWriter out, double timeS, Foxglove.Severity severity, String name, String text) {
    out.message(Topics.LOG, nanos(timeS), Foxglove.log(instant(timeS), severity, name, text));
  }

  /** The picture, its marks and its close-up. */
  void shot(McapWriter out, Shot shot) {
    Camera camera = cameras.get(shot.cab());
    if (camera == null || shot.stored().isEmpty()) {
      return;
    }
    Shot.Stored size = shot.stored().get();
    String topic = Topics.camera(shot.cab());
    String frame = topic.substring(1);
    Instant time = instant(shot.timeS());
    long timeNs = nanos(shot.timeS());
    Lens lens = camera.lens().scaledTo(size.width(), size.height());
    out.message(topic + Topics.CALIBRATION, timeNs, Foxglove.calibration(time, frame, lens));
    if (shot.small().isPresent()) {
      try (Mat bgr = shot.small().get().bgr()) {
        out.message(
            topic + Topics.IMAGE, timeNs, Foxglove.image(time, frame, Jpeg.of(bgr, JPEG_QUALITY)));
      }
    }
    out.message(
        topic + Topics.ANNOTATIONS, timeNs, Annotations.of(time, shot.seen(), size.scale()));
    if (shot.closeUp().isPresent()) {
      byte[] jpeg = Jpeg.of(shot.closeUp().get(), CLOSE_UP_QUALITY);
      out.message(topic + Topics.CLOSE_UP, timeNs, Foxglove.image(time, frame + "_close_up", jpeg));
    }
  }

  /** What a replay's report needs of a picture. It follows that picture's close-up. */
  void look(McapWriter out, Observation seen) {
    var look = new Look(seen.timeS(), seen.nidVip(), seen.distanceM(), seen.view().railsFound());
    out.message(Topics.LOOKS, nanos(seen.timeS()), Json.bytes(Forms.LOOK.write(look)));
  }

  void packet(McapWriter out, ActiveCab cab, CodedPicture packet) {
    String topic = Topics.camera(cab);
    String format = Objects.requireNonNull(VideoGate.FORMATS.get(packet.codec()));
    byte[] message =
        Foxglove.video(instant(packet.timeS()), topic.substring(1), format, packet.data());
    out.message(topic + Topics.VIDEO, nanos(packet.timeS()), message);
  }

  private static ObjectNode c39(double timeS, C39Message message) {
    ObjectNode node = Json.object().put("message", "cancel").put("time_s", timeS);
    if (message instanceof DetectionReport report) {
      node.put("message", "report").setAll((ObjectNode) Forms.REPORT.write(report));
    } else if (message instanceof DetectionRequest request) {
      node.put("message", "request").put("nid_c", request.nidC()).put("nid_vip", request.nidVip());
    } else if (message instanceof ActiveCab cab) {
      node.put("message", "active_cab").put("cab", word(cab));
    }
    return node;
  }

  private static ObjectNode status(Cycle cycle) {
    ObjectNode node = Json.object().put("time_s", cycle.timeS());
    if (cycle.estimate().isPresent()) {
      Navigation at = cycle.estimate().get().navigation();
      node.put("localization", cycle.estimate().get().status().label());
      node.put("track", at.position().track().id());
      measure(node, "offset_m", at.position().offsetM());
      measure(node, "uncertainty_m", at.uncertaintyM());
      measure(node, "speed_kmh", 3.6 * at.speedMps());
    }
    node.put("converter", word(cycle.converter().state()));
    cycle.converter().target().ifPresent(vip -> node.put("signal", vip.id()));
    cycle.abstention().ifPresent(reason -> node.put("abstention", word(reason)));
    if (cycle.status().isPresent()) {
      Status status = cycle.status().get();
      node.put("mode", status.mode().name()).put("level", status.level().name());
      node.put("brake", word(status.brake().command()));
      status.distanceToEndM().ifPresent(metres -> measure(node, "authority_m", metres));
      status
          .supervision()
          .ifPresent(
              it -> {
                measure(node, "permitted_kmh", 3.6 * it.display().permittedMps());
                measure(node, "intervention_kmh", 3.6 * it.display().interventionMps());
              });
    }
    return node;
  }

  private static void measure(ObjectNode node, String name, double value) {
    if (Double.isFinite(value)) {
      node.put(name, RunEvent.tenths(value));
    }
  }

  private static Foxglove.Severity severity(RunEvent event) {
    if (event.text("command").equals("emergency")
        || event.text("mode").equals("TR")
        || event.text("state").equals("failed")) {
      return Foxglove.Severity.ERROR;
    }
    return event.text("command").equals("service") || event.text("state").equals("degraded")
        ? Foxglove.Severity.WARNING
        : Foxglove.Severity.INFO;
  }

  private static String words(RunEvent event) {
    return event.fields().entrySet().stream()
        .filter(field -> field.getValue() != null && !field.getKey().equals("telegrams"))
        .map(field -> field.getKey() + "=" + field.getValue())
        .collect(Collectors.joining(" "));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
