package lineside.per.internal.video;

import java.util.ArrayDeque;
import java.util.Deque;
import lineside.per.internal.picture.BgrPixels;
import lineside.per.internal.picture.ColourMatrix;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.picture.Pixels;
import lineside.per.internal.picture.Plane;
import lineside.per.internal.picture.YuvPixels;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVPixFmtDescriptor;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;

/**
 * Makes pictures of decoded frames: progressive, upright, 8-bit, and all of the first one's size.
 * An ordinary frame is not copied.
 */
public final class Developer implements AutoCloseable {
  private static final double MICROS = 1e6;

  private final AVStream stream;
  private final Deque<Picture> ready = new ArrayDeque<>();
  private @Nullable Layout first;
  private @Nullable Layout current;
  private @Nullable FilterChain chain;

  public Developer(AVStream stream) {
    this.stream = stream;
  }

  /**
   * Takes a frame over.
   *
   * @throws IllegalArgumentException if it cannot be made like the first
   */
  public void add(AVFrame frame, double timeS) {
    try {
      adapt(frame);
    } catch (IllegalArgumentException e) {
      avutil.av_frame_free(frame);
      throw e;
    }
    frame.pts(Math.round(timeS * MICROS));
    if (chain == null) {
      finish(frame);
    } else {
      chain.push(frame, this::finish);
    }
  }

  private void adapt(AVFrame frame) {
    Layout layout = Layout.of(frame, stream, current != null && current.interlaced());
    if (layout.equals(current)) {
      return;
    }
    flush();
    if (first == null) {
      first = layout;
    }
    int width = first.uprightWidth();
    int height = first.uprightHeight();
    double stretch = (double) layout.uprightWidth() * height / layout.uprightHeight() / width;
    if (Math.abs(stretch - 1) > 0.005) {
      throw new IllegalArgumentException(
          "the size changes to " + layout.uprightWidth() + "x" + layout.uprightHeight());
    }
    String filters = layout.filters(width, height);
    chain = filters.isEmpty() ? null : new FilterChain(frame, filters);
    current = layout;
  }

  /** Gives up the frame that deinterlacing holds back. */
  public void flush() {
    if (chain != null) {
      chain.push(null, this::finish);
      chain.close();
      chain = null;
    }
    current = null;
  }

  /** The pictures made so far, oldest first; whoever removes one owns it. */
  public Deque<Picture> ready() {
    return ready;
  }

  double pixelAspect() {
    return first == null ? 1 : first.uprightAspect();
  }

  private void finish(AVFrame frame) {
    ready.add(Picture.of(frame.pts() / MICROS, pixels(frame), () -> avutil.av_frame_free(frame)));
  }

  private static Pixels pixels(AVFrame frame) {
    if (frame.format() == avutil.AV_PIX_FMT_BGR24) {
      return new BgrPixels(frame.width(), frame.height(), plane(frame, 0));
    }
    AVPixFmtDescriptor format = avutil.av_pix_fmt_desc_get(frame.format());
    return new YuvPixels(
        frame.width(),
        frame.height(),
        plane(frame, 0),
        plane(frame, 1),
        plane(frame, 2),
        format.log2_chroma_w(),
        format.log2_chroma_h(),
        matrix(frame),
        frame.color_range() == avutil.AVCOL_RANGE_JPEG);
  }

  private static Plane plane(AVFrame frame, int index) {
    return new Plane(frame.data(index), frame.linesize(index));
  }

  /** An untagged video is taken as players take it: BT.709 if it is larger than standard TV. */
  private static ColourMatrix matrix(AVFrame frame) {
    return switch (frame.colorspace()) {
      case avutil.AVCOL_SPC_BT709 -> ColourMatrix.BT709;
      case avutil.AVCOL_SPC_BT470BG, avutil.AVCOL_SPC_SMPTE170M -> ColourMatrix.BT601;
      case avutil.AVCOL_SPC_BT2020_NCL, avutil.AVCOL_SPC_BT2020_CL -> ColourMatrix.BT2020;
      default ->
          Math.min(frame.width(), frame.height()) > 576 ? ColourMatrix.BT709 : ColourMatrix.BT601;
    };
  }

  @Override
  public void close() {
    flush();
    ready.forEach(Picture::close);
    ready.clear();
  }
}
