package lineside.per.internal.video.live;

import java.nio.file.Files;
import lineside.per.internal.video.Ffmpeg;
import org.bytedeco.ffmpeg.global.avutil;

/** FFmpeg's errors as a cause and a mend. */
final class CameraFaults {
  static final String STALLED = "the stream has stalled; check the camera and its cable";
  static final String LATE =
      "its pictures arrive late, or its clock has jumped back; if this recurs, lower its bit rate";
  static final String REDIRECTED =
      "it redirects to another address, which is not followed; configure that address itself";

  private CameraFaults() {}

  static String opening(CameraSource source, int status) {
    String cause = Ffmpeg.describe(status);
    if (source instanceof CameraSource.V4l2 v4l2) {
      if (!Files.exists(v4l2.device())) {
        return "there is no such device; plug the camera in, or find it in /dev/v4l/by-id";
      }
      if (!Files.isReadable(v4l2.device()) || !Files.isWritable(v4l2.device())) {
        return "permission denied; add this user to the group video";
      }
      return "it cannot capture ("
          + cause
          + "); stop any other program that uses it, and compare size, rate and format with"
          + " v4l2-ctl --list-formats-ext";
    }
    if (status == avutil.AVERROR_HTTP_UNAUTHORIZED || status == avutil.AVERROR_HTTP_FORBIDDEN) {
      return "it refuses the login; check USER and PASSWORD in rtsp://USER:PASSWORD@HOST/PATH";
    }
    if (status == avutil.AVERROR_HTTP_NOT_FOUND) {
      return "it has no stream at this path; look the path up in the camera's manual";
    }
    if (status == avutil.AVERROR_EXIT) {
      return "it does not answer; check its address, power and cable";
    }
    return "cannot connect (" + cause + "); check its address and port, and that RTSP is on";
  }

  static String reading(int status) {
    return "the stream broke off (" + Ffmpeg.describe(status) + "); check the camera and its cable";
  }
}
