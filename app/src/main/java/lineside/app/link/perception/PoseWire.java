package lineside.app.link.perception;

import java.nio.ByteBuffer;
import java.util.Arrays;
import lineside.app.link.Received;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.geo.Pose;
import lineside.signalling.wire.MalformedMessageException;

/** Localization's pose (C62) as 14 doubles. */
final class PoseWire {
  private static final int VALUES = 14;
  private static final int FIRST_BOUND = 8;

  private PoseWire() {}

  static byte[] encode(Pose pose) {
    GeoPoint at = pose.position();
    Pose.Bounds bounds = pose.bounds();
    double[] values = {
      pose.timeS(),
      at.latitudeDeg(),
      at.longitudeDeg(),
      at.heightM(),
      pose.headingDeg(),
      pose.pitchDeg(),
      pose.rollDeg(),
      pose.speedMps(),
      bounds.alongM(),
      bounds.acrossM(),
      bounds.heightM(),
      bounds.headingDeg(),
      bounds.pitchDeg(),
      bounds.rollDeg()
    };
    ByteBuffer out = ByteBuffer.allocate(VALUES * Double.BYTES);
    out.asDoubleBuffer().put(values);
    return out.array();
  }

  /** The pose on this box's clock. The doubt about its time widens its bound along the track. */
  static Pose decode(byte[] body, Received received) throws MalformedMessageException {
    if (body.length != VALUES * Double.BYTES) {
      throw new MalformedMessageException("a pose has " + VALUES + " doubles");
    }
    double[] v = new double[VALUES];
    ByteBuffer.wrap(body).asDoubleBuffer().get(v);
    if (!Arrays.stream(v, 0, FIRST_BOUND).allMatch(Double::isFinite)
        || !Arrays.stream(v, FIRST_BOUND, VALUES).allMatch(bound -> bound >= 0)
        || Math.abs(v[1]) > 90) {
      throw new MalformedMessageException("a pose has a value out of range");
    }
    double alongM = v[8] + Math.abs(v[7]) * received.doubtS();
    return new Pose(
        received.localS(v[0]),
        new GeoPoint(v[1], v[2], v[3]),
        v[4],
        v[5],
        v[6],
        v[7],
        new Pose.Bounds(alongM, v[9], v[10], v[11], v[12], v[13]));
  }
}
