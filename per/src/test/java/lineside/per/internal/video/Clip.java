package lineside.per.internal.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.IntPointer;

/**
 * A small video as some camera would store it. Picture n has the luma {@code 20 + 2 n}, with a
 * white square in its top-left corner.
 */
public final class Clip {
  static final int WIDTH = 96;
  static final int HEIGHT = 64;
  static final int WHITE = 235;

  public String encoder = "mpeg4";
  public int frames = 100;
  IntToDoubleFunction timeS = n -> n / 25.0;
  boolean tenBits;

  /** The lower field shows another instant, here a much brighter one, in every other picture. */
  boolean interlaced;

  int clockwiseDeg;
  int widePixelsInThirds = 3;
  int colourSpace = avutil.AVCOL_SPC_UNSPECIFIED;
  int range = avutil.AVCOL_RANGE_MPEG;
  int u = 128;
  int v = 128;
  String created = "";

  public static int luma(int picture) {
    return 20 + 2 * picture;
  }

  public Path write(Path file) {
    Ffmpeg.silence();
    AVFormatContext format = new AVFormatContext(null);
    check(avformat.avformat_alloc_output_context2(format, null, null, file.toString()));
    AVCodecContext codec = encoder((format.oformat().flags() & avformat.AVFMT_GLOBALHEADER) != 0);
    AVStream stream = avformat.avformat_new_stream(format, null);
    stream.time_base(codec.time_base()).sample_aspect_ratio(codec.sample_aspect_ratio());
    check(avcodec.avcodec_parameters_from_context(stream.codecpar(), codec));
    if (clockwiseDeg != 0) {
      rotate(stream.codecpar());
    }
    if (!created.isEmpty()) {
      format.metadata(Ffmpeg.options("creation_time", created));
    }
    AVIOContext output = new AVIOContext(null);
    check(avformat.avio_open(output, Ffmpeg.url(file), avformat.AVIO_FLAG_WRITE));
    check(
        avformat.avformat_write_header(format.pb(output), Ffmpeg.options("movflags", "faststart")));
    AVPacket packet = avcodec.av_packet_alloc();
    for (int n = 0; n <= frames; n++) {
      AVFrame frame = n < frames ? frame(codec, n) : null;
      check(avcodec.avcodec_send_frame(codec, frame));
      while (avcodec.avcodec_receive_packet(codec, packet) >= 0) {
        packet.duration(1);
        avcodec.av_packet_rescale_ts(packet, codec.time_base(), stream.time_base());
        check(avformat.av_interleaved_write_frame(format, packet));
      }
      if (frame != null) {
        avutil.av_frame_free(frame);
      }
    }
    check(avformat.av_write_trailer(format));
    avformat.avio_close(output);
    avformat.avformat_free_context(format);
    avcodec.avcodec_free_context(codec);
    avcodec.av_packet_free(packet);
    return file;
  }

  private AVCodecContext encoder(boolean globalHeader) {
    AVCodecContext codec =
        avcodec.avcodec_alloc_context3(avcodec.avcodec_find_encoder_by_name(encoder));
    codec.width(WIDTH).height(HEIGHT).time_base(avutil.av_make_q(1, 25)).gop_size(12);
    codec.pix_fmt(tenBits ? avutil.AV_PIX_FMT_YUV420P10LE : avutil.AV_PIX_FMT_YUV420P);
    codec.colorspace(colourSpace).color_range(range).bit_rate(2_000_000).qmin(1).qmax(2);
    codec.sample_aspect_ratio(avutil.av_make_q(widePixelsInThirds, 3));
    codec.max_b_frames(encoder.startsWith("mpeg") ? 2 : 0);
    codec.flags(
        (globalHeader ? avcodec.AV_CODEC_FLAG_GLOBAL_HEADER : 0)
            | (interlaced ? avcodec.AV_CODEC_FLAG_INTERLACED_DCT : 0));
    check(avcodec.avcodec_open2(codec, null, (AVDictionary) null));
    return codec;
  }

  private void rotate(AVCodecParameters stream) {
    AVPacketSideData list = new AVPacketSideData(null);
    int[] count = {0};
    AVPacketSideData matrix =
        avcodec.av_packet_side_data_new(list, count, avcodec.AV_PKT_DATA_DISPLAYMATRIX, 36, 0);
    avutil.av_display_rotation_set(new IntPointer(matrix.data()), clockwiseDeg);
    stream.coded_side_data(list).nb_coded_side_data(count[0]);
  }

  private AVFrame frame(AVCodecContext codec, int n) {
    AVFrame frame = avutil.av_frame_alloc().width(WIDTH).height(HEIGHT).format(codec.pix_fmt());
    check(avutil.av_frame_get_buffer(frame, 0));
    frame.pts(Math.round(25 * timeS.applyAsDouble(n)));
    frame.flags(
        interlaced ? AVFrame.AV_FRAME_FLAG_INTERLACED | AVFrame.AV_FRAME_FLAG_TOP_FIELD_FIRST : 0);
    int bytes = tenBits ? 2 : 1;
    for (int plane = 0; plane < 3; plane++) {
      int shift = plane == 0 ? 0 : 1;
      byte[] data = new byte[frame.linesize(plane) * (HEIGHT >> shift)];
      for (int y = 0; y < HEIGHT >> shift; y++) {
        for (int x = 0; x < WIDTH >> shift; x++) {
          int grey = x < 16 && y < 16 ? WHITE : luma(n) + (interlaced ? 100 * (y & n & 1) : 0);
          int value = (plane == 0 ? grey : plane == 1 ? u : v) << (tenBits ? 2 : 0);
          for (int b = 0; b < bytes; b++) {
            data[y * frame.linesize(plane) + x * bytes + b] = (byte) (value >> 8 * b);
          }
        }
      }
      frame.data(plane).put(data);
    }
    return frame;
  }

  private static void check(int status) {
    assertThat(status).as(() -> Ffmpeg.describe(status)).isNotNegative();
  }
}
