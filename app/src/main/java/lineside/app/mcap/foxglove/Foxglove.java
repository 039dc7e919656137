package lineside.app.mcap.foxglove;

import com.google.protobuf.ByteString;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.InvalidProtocolBufferException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lineside.app.mcap.container.Channel;
import lineside.per.internal.camera.Distortion;
import lineside.per.internal.camera.Lens;
import lineside.signalling.geo.GeoPoint;

/** Makes the messages. */
public final class Foxglove {
  /** How much a line of the log matters. */
  public enum Severity {
    INFO,
    WARNING,
    ERROR
  }

  private Foxglove() {}

  /** The schema of this name, such as {@code Log}. */
  public static Channel.Schema schema(String name) {
    return new Channel.Schema("foxglove." + name, "protobuf", "protobuf", Schemas::definition);
  }

  /** A {@code CompressedImage}. */
  public static byte[] image(Instant time, String frame, byte[] jpeg) {
    return new Draft("CompressedImage", time)
        .put("frame_id", frame)
        .put("format", "jpeg")
        .put("data", ByteString.copyFrom(jpeg))
        .bytes();
  }

  /** A {@code CompressedVideo}: one picture in Annex B. */
  public static byte[] video(Instant time, String frame, String format, ByteBuffer packet) {
    return new Draft("CompressedVideo", time)
        .put("frame_id", frame)
        .put("format", format)
        .put("data", ByteString.copyFrom(packet.duplicate()))
        .bytes();
  }

  /** The picture in a {@code CompressedImage}, unless that is malformed. */
  public static Optional<byte[]> pictureOf(ByteBuffer image) {
    var schema = Schemas.of("CompressedImage");
    try {
      Object data =
          DynamicMessage.parseFrom(schema, ByteString.copyFrom(image))
              .getField(schema.findFieldByName("data"));
      return Optional.of(((ByteString) data).toByteArray());
    } catch (InvalidProtocolBufferException e) {
      return Optional.empty();
    }
  }

  /** A {@code CameraCalibration}. Its models have no thin prism, so those terms are left out. */
  public static byte[] calibration(Instant time, String frame, Lens lens) {
    List<Double> given = lens.distortion().coefficients();
    boolean fisheye = lens.distortion().model() == Distortion.Model.FISHEYE;
    int count = fisheye ? 4 : given.size() > 5 ? 8 : 5;
    return new Draft("CameraCalibration", time)
        .put("frame_id", frame)
        .put("width", lens.width())
        .put("height", lens.height())
        .put(
            "distortion_model",
            fisheye ? "kannala_brandt" : count == 5 ? "plumb_bob" : "rational_polynomial")
        .numbers("D", Arrays.copyOf(given.stream().mapToDouble(it -> it).toArray(), count))
        .numbers("K", lens.fx(), 0, lens.cx(), 0, lens.fy(), lens.cy(), 0, 0, 1)
        .numbers("R", 1, 0, 0, 0, 1, 0, 0, 0, 1)
        .numbers("P", lens.fx(), 0, lens.cx(), 0, 0, lens.fy(), lens.cy(), 0, 0, 0, 1, 0)
        .bytes();
  }

  /** A {@code LocationFix}, with one error for every axis. */
  public static byte[] location(Instant time, String frame, GeoPoint point, double errorM) {
    double variance = errorM * errorM;
    return new Draft("LocationFix", time)
        .put("frame_id", frame)
        .put("latitude", point.latitudeDeg())
        .put("longitude", point.longitudeDeg())
        .put("altitude", point.heightM())
        .numbers("position_covariance", variance, 0, 0, 0, variance, 0, 0, 0, variance)
        .put("position_covariance_type", "APPROXIMATED")
        .bytes();
  }

  /** A {@code Log}. */
  public static byte[] log(Instant time, Severity severity, String name, String text) {
    return new Draft("Log", time)
        .put("level", severity)
        .put("name", name)
        .put("message", text)
        .bytes();
  }
}
