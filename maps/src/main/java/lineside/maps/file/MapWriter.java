package lineside.maps.file;

import static lineside.maps.file.JsonLines.millimetres;
import static lineside.maps.file.JsonLines.object;
import static lineside.maps.file.JsonLines.word;

import java.util.List;
import java.util.Map;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.InformationPoint;
import lineside.maps.Landmark;
import lineside.maps.LevelOrder;
import lineside.maps.LightSignal;
import lineside.maps.MapDesign;
import lineside.maps.SignalFrame;
import lineside.maps.StoredTelegram;
import lineside.maps.Track;
import lineside.maps.TrackPosition;
import lineside.maps.TrackProperties;
import lineside.maps.Vip;
import lineside.maps.VirtualArea;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.FrameTypeFormat;

/** Lays a map out as the members of its file. */
final class MapWriter {
  private MapWriter() {}

  static Map<String, Object> members(DigitalMap map) {
    MapDesign design = map.design();
    return object(
        "format", MapFile.FORMAT,
        "version", MapFile.VERSION,
        "credit", design.credit(),
        "rules", design.rules().tree(),
        "frame_types", map.frameTypes().stream().map(FrameTypeFormat::write),
        "tracks", map.network().tracks().stream().map(MapWriter::track),
        "moves",
            map.network().moves().stream()
                .map(it -> object("from", directed(it.from()), "to", directed(it.to()))),
        "areas", design.areas().stream().map(MapWriter::area),
        "level_orders", design.levelOrders().stream().map(MapWriter::levelOrder),
        "signalling", map.landmarks().stream().map(MapWriter::landmark));
  }

  static Map<String, Object> directed(DirectedTrack track) {
    return object("track", track.track().id(), "direction", word(track.direction()));
  }

  private static Map<String, Object> track(Track track) {
    TrackProperties properties = track.properties();
    return object(
        "id", track.id(),
        "source_id", track.sourceId(),
        "source_offset_m", track.sourceOffsetM(),
        "gauge_m", properties.gaugeM(),
        "forward_speed_kmh", properties.forwardSpeedKmh(),
        "backward_speed_kmh", properties.backwardSpeedKmh(),
        "tunnel", properties.tunnel(),
        "siding", properties.siding(),
        "accuracy_m", properties.accuracyM(),
        "assumed", properties.assumed().stream().sorted().map(JsonLines::word).toList(),
        "vertices", positions(track.line().vertices()));
  }

  static List<double[]> positions(List<GeoPoint> points) {
    return points.stream().map(JsonLines::position).toList();
  }

  private static Map<String, Object> area(VirtualArea area) {
    return object(
        "id", area.id(),
        "level", area.level().toString(),
        "signal_detection", area.signalDetection(),
        "rings", area.rings().stream().map(MapWriter::positions).toList());
  }

  private static Map<String, Object> levelOrder(LevelOrder order) {
    return object(
        "point",
        order.pointId(),
        "level",
        order.level().toString(),
        "distance_m",
        order.distanceM());
  }

  private static Map<String, Object> landmark(Landmark landmark) {
    TrackPosition at = landmark.position();
    Map<String, Object> tree = object("id", landmark.id(), "kind", word(LandmarkKind.of(landmark)));
    tree.putAll(directed(at.directedTrack()));
    tree.put("offset_m", millimetres(at.offsetM()));
    landmark.signalRole().ifPresent(role -> tree.put("role", word(role)));
    if (landmark.signalRole().isPresent()) {
      tree.put("frames", landmark.frames().stream().map(MapWriter::frame).toList());
    }
    if (landmark instanceof InformationPoint point) {
      tree.put("nid_c", point.group().nidC());
      tree.put(point instanceof Vip ? "nid_vip" : "nid_bg", point.group().nidBg());
      point.signal().ifPresent(signal -> tree.putAll(signal(signal)));
      tree.put("own_telegrams", point.telegrams().usersOwn());
      tree.put("telegrams", point.telegrams().all().stream().map(MapWriter::telegram).toList());
    }
    return tree;
  }

  private static Map<String, Object> signal(LightSignal signal) {
    Map<String, Object> tree =
        object(
            "q_acquire", signal.needsExpectedAspect() ? 1 : 0,
            "visibility_m", List.of(signal.visibility().startM(), signal.visibility().endM()),
            "infill_m", List.of(signal.infill().startM(), signal.infill().endM()),
            "aspects", vectors(signal.aspects()));
    signal.boardSpeedKmh().ifPresent(kmh -> tree.put("board_speed_kmh", kmh));
    return tree;
  }

  private static Map<String, Object> frame(SignalFrame frame) {
    Map<String, Object> tree =
        object("type", frame.type().name(), "reference", JsonLines.position(frame.reference()));
    tree.putAll(mounting(frame));
    return tree;
  }

  static Map<String, Object> mounting(SignalFrame frame) {
    SignalFrame.Bounds bounds = frame.bounds();
    return object(
        "offset_m", frame.offsetM(),
        "height_m", frame.heightM(),
        "across_bound_m", bounds.acrossM(),
        "height_bound_m", bounds.heightM(),
        "along_bound_m", bounds.alongM());
  }

  private static Map<String, Object> telegram(StoredTelegram telegram) {
    return object(
        "use", word(telegram.use()),
        "n_pig", telegram.nPig(),
        "aspects", vectors(telegram.aspects()),
        "bits", telegram.bits().length(),
        "hex", telegram.bits().toHex());
  }

  private static List<String> vectors(List<SignalVector> vectors) {
    return vectors.stream().map(SignalVector::toString).toList();
  }
}
