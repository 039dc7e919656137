package lineside.signalling.wire;

import java.nio.ByteBuffer;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.geo.GeoPoint;

/** The data types of TAURO 13.1. */
final class Fields {
  private static final double PER_DEGREE = 1e7;
  private static final double PER_METRE = 10;

  private Fields() {}

  static int uint8(ByteBuffer in, String name, int highest) throws MalformedMessageException {
    return within(Byte.toUnsignedInt(in.get()), name, 0, highest);
  }

  static int uint16(ByteBuffer in) {
    return Short.toUnsignedInt(in.getShort());
  }

  static int nidC(ByteBuffer in) throws MalformedMessageException {
    return within(uint16(in), "NID_C", 0, 1023);
  }

  static void putPoint(ByteBuffer out, GeoPoint point) {
    long longitude = Math.round(point.longitudeDeg() * PER_DEGREE);
    out.putInt((int) Math.round(point.latitudeDeg() * PER_DEGREE));
    // -180 degrees is spare; +180 is the same meridian.
    out.putInt((int) (longitude == -1_800_000_000 ? -longitude : longitude));
    out.putInt((int) Math.round(point.heightM() * PER_METRE));
  }

  static GeoPoint point(ByteBuffer in) throws MalformedMessageException {
    return new GeoPoint(
        within(in.getInt(), "latitude", -900_000_000, 900_000_000) / PER_DEGREE,
        within(in.getInt(), "longitude", -1_799_999_999, 1_800_000_000) / PER_DEGREE,
        in.getInt() / PER_METRE);
  }

  static void putVector(ByteBuffer out, SignalVector vector) {
    out.putShort((short) (vector.bits() >>> 32)).putInt((int) vector.bits());
  }

  static SignalVector vector(ByteBuffer in) {
    return new SignalVector(((long) uint16(in) << 32) | Integer.toUnsignedLong(in.getInt()));
  }

  private static int within(int value, String name, int lowest, int highest)
      throws MalformedMessageException {
    if (value < lowest || value > highest) {
      throw new MalformedMessageException(name + " has the spare value " + value);
    }
    return value;
  }
}
