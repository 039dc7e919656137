package lineside.per.internal.video;

import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_BGR24;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV420P;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV422P;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV444P;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUVJ420P;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUVJ422P;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUVJ444P;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVFrameSideData;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.IntPointer;

/**
 * How a decoded frame is stored, and so what must be done to it.
 *
 * @param turn the filters that set it upright; empty if it is
 */
record Layout(
    int width, int height, int format, double storedAspect, String turn, boolean interlaced) {
  private static final Set<Integer> USABLE =
      Set.of(
          AV_PIX_FMT_YUV420P,
          AV_PIX_FMT_YUV422P,
          AV_PIX_FMT_YUV444P,
          AV_PIX_FMT_YUVJ420P,
          AV_PIX_FMT_YUVJ422P,
          AV_PIX_FMT_YUVJ444P,
          AV_PIX_FMT_BGR24);

  static Layout of(AVFrame frame, AVStream stream, boolean interlacedBefore) {
    double aspect = avutil.av_q2d(avformat.av_guess_sample_aspect_ratio(null, stream, frame));
    return new Layout(
        frame.width(),
        frame.height(),
        frame.format(),
        aspect >= 0.25 && aspect <= 4 && Math.abs(aspect - 1) > 0.005 ? aspect : 1,
        turn(frame, stream.codecpar()),
        interlacedBefore || (frame.flags() & AVFrame.AV_FRAME_FLAG_INTERLACED) != 0);
  }

  /** A JPEG's orientation comes with the frame, a video's with the stream. */
  private static String turn(AVFrame frame, AVCodecParameters stream) {
    AVFrameSideData own = avutil.av_frame_get_side_data(frame, avutil.AV_FRAME_DATA_DISPLAYMATRIX);
    if (own != null) {
      return turn(new IntPointer(own.data()));
    }
    AVPacketSideData shared =
        avcodec.av_packet_side_data_get(
            stream.coded_side_data(),
            stream.nb_coded_side_data(),
            avcodec.AV_PKT_DATA_DISPLAYMATRIX);
    return shared == null ? "" : turn(new IntPointer(shared.data()));
  }

  /** The display matrix takes (x, y) to (m0 x + m3 y, m1 x + m4 y). */
  private static String turn(IntPointer matrix) {
    boolean swapped = Math.abs(matrix.get(1)) > Math.abs(matrix.get(0));
    boolean mirrorX = matrix.get(swapped ? 3 : 0) < 0;
    boolean mirrorY = matrix.get(swapped ? 1 : 4) < 0;
    if (swapped) {
      return "transpose="
          + (mirrorX ? (mirrorY ? "clock_flip" : "clock") : (mirrorY ? "cclock" : "cclock_flip"));
    }
    // Flipping rows only negates the stride; the copy gives them their order back.
    return mirrorY ? (mirrorX ? "vflip,hflip" : "vflip,copy") : (mirrorX ? "hflip" : "");
  }

  private boolean sideways() {
    return turn.startsWith("transpose");
  }

  private int squareWidth() {
    return (int) Math.round(width * storedAspect);
  }

  int uprightWidth() {
    return sideways() ? height : squareWidth();
  }

  int uprightHeight() {
    return sideways() ? squareWidth() : height;
  }

  double uprightAspect() {
    return sideways() ? 1 / storedAspect : storedAspect;
  }

  /** The FFmpeg filters that make a usable picture of that size; empty if none is needed. */
  String filters(int toWidth, int toHeight) {
    List<String> filters = new ArrayList<>();
    if (interlaced) {
      filters.add("yadif=deint=interlaced");
    }
    if (!turn.isEmpty()) {
      filters.add(turn);
    }
    if (storedAspect != 1 || toWidth != uprightWidth() || toHeight != uprightHeight()) {
      filters.add("scale=" + toWidth + ":" + toHeight);
    }
    if (!filters.isEmpty() || !USABLE.contains(format)) {
      filters.add(isRgb() ? "format=bgr24" : "format=yuv420p|yuv422p|yuv444p");
    }
    return String.join(",", filters);
  }

  private boolean isRgb() {
    long flags = avutil.av_pix_fmt_desc_get(format).flags();
    return (flags & (avutil.AV_PIX_FMT_FLAG_RGB | avutil.AV_PIX_FMT_FLAG_PAL)) != 0;
  }
}
