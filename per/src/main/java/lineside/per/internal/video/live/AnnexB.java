package lineside.per.internal.video.live;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Set;
import org.bytedeco.ffmpeg.avcodec.AVBSFContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.javacpp.BytePointer;

/** Copies one connection's coded pictures into a form that is decodable from any key picture. */
final class AnnexB implements AutoCloseable {
  private static final Set<String> CODECS = Set.of("h264", "hevc", "mjpeg");

  private final String codec;
  private final AVBSFContext filter = new AVBSFContext(null);

  /** Those that an RTSP camera gives only in its description; a file's are added by the filter. */
  private final byte[] parameterSets;

  private final boolean usable;
  private boolean awaitsKey = true;

  AnnexB(AVCodecParameters stream) {
    codec = avcodec.avcodec_get_name(stream.codec_id()).getString();
    byte[] extra = bytes(stream.extradata(), stream.extradata_size());
    boolean jpeg = codec.equals("mjpeg");
    parameterSets = !jpeg && extra.length > 3 && extra[0] == 0 ? extra : new byte[0];
    usable =
        CODECS.contains(codec)
            && avcodec.av_bsf_list_parse_str(jpeg ? "null" : codec + "_mp4toannexb", filter) >= 0
            && avcodec.avcodec_parameters_copy(filter.par_in(), stream) >= 0
            && avcodec.av_bsf_init(filter) >= 0;
  }

  /** Nothing for another codec, or from a loss until the next key picture. */
  Optional<CodedPicture> copy(Parcel parcel) {
    awaitsKey = !parcel.timed() || parcel.damaged() || (awaitsKey && !parcel.isKey());
    if (!usable || awaitsKey || parcel.packet().size() == 0) {
      return Optional.empty();
    }
    AVPacket packet = avcodec.av_packet_clone(parcel.packet());
    try {
      if (avcodec.av_bsf_send_packet(filter, packet) < 0
          || avcodec.av_bsf_receive_packet(filter, packet) < 0) {
        awaitsKey = true;
        return Optional.empty();
      }
      var data = new ByteArrayOutputStream(packet.size() + parameterSets.length);
      if (parcel.isKey()) {
        data.writeBytes(parameterSets);
      }
      data.writeBytes(bytes(packet.data(), packet.size()));
      ByteBuffer buffer = ByteBuffer.wrap(data.toByteArray()).asReadOnlyBuffer();
      return Optional.of(new CodedPicture(codec, buffer, parcel.isKey(), parcel.takenS()));
    } finally {
      avcodec.av_packet_free(packet);
    }
  }

  private static byte[] bytes(BytePointer data, int size) {
    byte[] bytes = new byte[size];
    if (size > 0) {
      data.get(bytes);
    }
    return bytes;
  }

  @Override
  public void close() {
    if (!filter.isNull()) {
      avcodec.av_bsf_free(filter);
    }
  }
}
