package lineside.signalling.wire;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.DetectionRequest.Surroundings;
import lineside.signalling.c39.MappedFrame;
import lineside.signalling.geo.GeoPoint;

/**
 * Packet 1 after Q_SDRINIT (TAURO table 10), and its extension: the gauge in millimetres, each
 * frame's three bounds in centimetres, the vertices beyond the signal, and the neighbours.
 */
final class RequestPacket {
  private RequestPacket() {}

  static void write(DetectionRequest request, ByteBuffer packet, ByteBuffer extension) {
    Surroundings surroundings = request.surroundings();
    packet.putShort((short) request.nidC());
    extension.putShort((short) Math.round(surroundings.gaugeM() * 1000));
    for (int i = 0; i < request.frames().size(); i++) {
      putFrame(request.frames().get(i), packet, extension);
      if (i == 0) {
        packet.put((byte) (request.frames().size() - 1));
      }
    }
    putVertices(request.vertices(), packet);
    putVertices(surroundings.verticesBeyond(), extension);
    extension.put((byte) surroundings.neighbours().size());
    surroundings.neighbours().forEach(frame -> putFrame(frame, extension, extension));
  }

  static DetectionRequest read(Envelope envelope) throws MalformedMessageException {
    ByteBuffer packet = envelope.packet();
    ByteBuffer extension = envelope.extension();
    int nidC = Fields.nidC(packet);
    double gaugeM = Fields.uint16(extension) / 1000.0;
    List<MappedFrame> frames = new ArrayList<>(List.of(frame(packet, extension)));
    for (int more = Fields.uint8(packet, "N_FRAME_ITER", 3); more > 0; more--) {
      frames.add(frame(packet, extension));
    }
    List<GeoPoint> vertices = vertices(packet);
    List<GeoPoint> beyond = vertices(extension);
    List<MappedFrame> neighbours = new ArrayList<>();
    for (int left = Byte.toUnsignedInt(extension.get()); left > 0; left--) {
      neighbours.add(frame(extension, extension));
    }
    return new DetectionRequest(
        nidC, envelope.nidVip(), frames, vertices, new Surroundings(gaugeM, beyond, neighbours));
  }

  private static void putFrame(MappedFrame frame, ByteBuffer place, ByteBuffer bounds) {
    Fields.putPoint(place, frame.reference());
    place.putShort((short) frame.nidFrameType());
    for (double boundM : List.of(frame.acrossBoundM(), frame.heightBoundM(), frame.alongBoundM())) {
      bounds.putShort((short) Math.min(0xFFFF, Math.round(boundM * 100)));
    }
  }

  private static MappedFrame frame(ByteBuffer place, ByteBuffer bounds)
      throws MalformedMessageException {
    GeoPoint reference = Fields.point(place);
    return new MappedFrame(
        Fields.uint16(place),
        reference,
        Fields.uint16(bounds) / 100.0,
        Fields.uint16(bounds) / 100.0,
        Fields.uint16(bounds) / 100.0);
  }

  private static void putVertices(List<GeoPoint> vertices, ByteBuffer out) {
    out.put((byte) vertices.size());
    vertices.forEach(vertex -> Fields.putPoint(out, vertex));
  }

  private static List<GeoPoint> vertices(ByteBuffer in) throws MalformedMessageException {
    List<GeoPoint> vertices = new ArrayList<>();
    for (int left = Byte.toUnsignedInt(in.get()); left > 0; left--) {
      vertices.add(Fields.point(in));
    }
    return vertices;
  }
}
