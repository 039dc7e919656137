package lineside.app.mcap;

import java.util.Map;
import lineside.per.internal.video.live.CodedPicture;

/** Lets one camera's own packets into a recording for as long as Foxglove can play them. */
final class VideoGate {
  /** Foxglove's names of the codecs. */
  static final Map<String, String> FORMATS = Map.of("h264", "h264", "hevc", "h265");

  /** It plays no B-frames. They show as a time that goes back, and bar the stream for so long. */
  private static final double BARRED_S = 60;

  /** With no packet for so long, pictures are stored as JPEG again. */
  private static final double SILENCE_S = 1;

  private double lastS = Double.NEGATIVE_INFINITY;
  private double barredUntilS = Double.NEGATIVE_INFINITY;
  private boolean flowing;

  /** Whether to store the packet. After one that is left out, only a key picture can follow. */
  synchronized boolean admits(CodedPicture packet, boolean hasRoom) {
    if (packet.timeS() < lastS) {
      barredUntilS = packet.timeS() + BARRED_S;
    }
    lastS = packet.timeS();
    flowing =
        (flowing || packet.key())
            && hasRoom
            && lastS >= barredUntilS
            && FORMATS.containsKey(packet.codec());
    return flowing;
  }

  /** Whether the picture of this time is in the stored video. */
  synchronized boolean covers(double timeS) {
    return flowing && timeS - lastS < SILENCE_S;
  }
}
