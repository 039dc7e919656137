package lineside.per.internal.video.live;

import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.global.avcodec;

/**
 * A coded picture on its way to the decoder. Whoever holds it frees it.
 *
 * @param timed whether {@code takenS} can be relied on
 * @param damaged whether a part of it, or something just before it, was lost
 */
record Parcel(AVPacket packet, double arrivedS, double takenS, boolean timed, boolean damaged) {
  /** Whether decoding can start here. */
  boolean isKey() {
    return !damaged && (packet.flags() & avcodec.AV_PKT_FLAG_KEY) != 0;
  }

  void free() {
    avcodec.av_packet_free(packet);
  }
}
