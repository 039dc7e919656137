package lineside.per.internal.video;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.PointerPointer;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.jspecify.annotations.Nullable;

/**
 * Writes H.264 in an MP4 file that browsers play. The file appears only on {@link #finish}. An odd
 * width or height loses its last column or row, since chroma is shared by two.
 */
public final class Mp4Writer implements AutoCloseable {
  private static final int TICKS_PER_S = 90_000;

  /** 8 Mbit/s for 1080p at 30 pictures/s, like a dash camera. */
  private static final double BITS_PER_PIXEL = 0.13;

  private static final int UNCHANGED = 1 << 16;

  private final Path target;
  private final AtomicFile file;
  private final int width;
  private final int height;
  private final long ticksPerPicture;
  private final AVFormatContext format = new AVFormatContext(null);
  private final AVCodecContext codec;
  private final AVFrame frame = avutil.av_frame_alloc();
  private final AVPacket packet = avcodec.av_packet_alloc();
  private final SwsContext toYuv;
  private long lastTicks = -1;
  private boolean closed;

  private Mp4Writer(Path target, int width, int height, double ratePerS) {
    this.target = target;
    this.width = width;
    this.height = height;
    file = AtomicFile.begin(target);
    ticksPerPicture = Math.round(TICKS_PER_S / ratePerS);
    codec = avcodec.avcodec_alloc_context3(avcodec.avcodec_find_encoder_by_name("libopenh264"));
    frame.width(width & ~1).height(height & ~1).format(avutil.AV_PIX_FMT_YUV420P);
    toYuv =
        swscale.sws_getContext(
            frame.width(),
            frame.height(),
            avutil.AV_PIX_FMT_BGR24,
            frame.width(),
            frame.height(),
            frame.format(),
            swscale.SWS_BILINEAR,
            null,
            null,
            (DoublePointer) null);
    IntPointer bt709 = swscale.sws_getCoefficients(swscale.SWS_CS_ITU709);
    swscale.sws_setColorspaceDetails(toYuv, bt709, 1, bt709, 0, 0, UNCHANGED, UNCHANGED);
  }

  /** Starts a file at a bit rate that suits its size. */
  public static Mp4Writer create(
      Path target, int width, int height, double ratePerS, Optional<Instant> start) {
    long bitsPerS = Math.round(BITS_PER_PIXEL * width * height * Math.max(ratePerS, 15));
    return create(target, width, height, ratePerS, start, bitsPerS);
  }

  /** Starts a file. The rate guides the encoder; each picture has its own time. */
  public static Mp4Writer create(
      Path target, int width, int height, double ratePerS, Optional<Instant> start, long bitsPerS) {
    if (width < 16 || height < 16 || !(ratePerS > 0)) {
      throw new BadInputException(target, "a video needs 16x16 pixels and a rate above 0");
    }
    Ffmpeg.silence();
    Mp4Writer writer = new Mp4Writer(target, width, height, ratePerS);
    try {
      writer.openEncoder(ratePerS, bitsPerS);
      writer.openFile(start);
      return writer;
    } catch (BadInputException e) {
      writer.close();
      throw e;
    }
  }

  private void openEncoder(double ratePerS, long bitsPerS) {
    codec.width(frame.width()).height(frame.height()).pix_fmt(frame.format());
    try (AVRational tick = avutil.av_make_q(1, TICKS_PER_S);
        AVRational rate = avutil.av_d2q(ratePerS, 100_000)) {
      codec.time_base(tick).framerate(rate);
    }
    codec.bit_rate(bitsPerS).gop_size((int) Math.ceil(ratePerS));
    codec.colorspace(avutil.AVCOL_SPC_BT709).color_range(avutil.AVCOL_RANGE_MPEG);
    codec.color_primaries(avutil.AVCOL_PRI_BT709).color_trc(avutil.AVCOL_TRC_BT709);
    // One thread gives the same bytes on every machine.
    codec.thread_count(1).flags(codec.flags() | avcodec.AV_CODEC_FLAG_GLOBAL_HEADER);
    check(avcodec.avcodec_open2(codec, null, (AVDictionary) null));
    check(avutil.av_frame_get_buffer(frame, 0));
  }

  private void openFile(Optional<Instant> start) {
    String url = Ffmpeg.url(file.draft());
    check(avformat.avformat_alloc_output_context2(format, null, "mp4", url));
    AVStream stream = avformat.avformat_new_stream(format, null);
    stream.time_base(codec.time_base());
    check(avcodec.avcodec_parameters_from_context(stream.codecpar(), codec));
    start
        .map(Instant::toString)
        .map(time -> Ffmpeg.options("creation_time", time, Container.PRECISE_START_TAG, time))
        .ifPresent(format::metadata);
    AVIOContext output = new AVIOContext(null);
    check(avformat.avio_open(output, url, avformat.AVIO_FLAG_WRITE));
    format.pb(output);
    AVDictionary options = Ffmpeg.options("movflags", "+faststart+use_metadata_tags");
    int status = avformat.avformat_write_header(format, options);
    avutil.av_dict_free(options);
    check(status);
  }

  /** Adds an 8-bit BGR picture, at a time from 0 on and after that of the last. */
  public void write(Mat bgr, double timeS) {
    requireOpen();
    long ticks = Math.round(timeS * TICKS_PER_S);
    if (bgr.cols() != width || bgr.rows() != height || bgr.type() != opencv_core.CV_8UC3) {
      throw new IllegalArgumentException("expected " + width + "x" + height + " BGR pixels");
    }
    if (ticks <= lastTicks) {
      throw new IllegalArgumentException("the time " + timeS + " s does not advance");
    }
    lastTicks = ticks;
    check(avutil.av_frame_make_writable(frame));
    try (PointerPointer<?> planes = new PointerPointer<>(bgr.data(), null, null, null);
        IntPointer strides = new IntPointer((int) bgr.step(), 0, 0, 0)) {
      swscale.sws_scale(toYuv, planes, strides, 0, frame.height(), frame.data(), frame.linesize());
    }
    encode(frame.pts(ticks));
  }

  private void encode(@Nullable AVFrame picture) {
    check(avcodec.avcodec_send_frame(codec, picture));
    while (avcodec.avcodec_receive_packet(codec, packet) >= 0) {
      packet.duration(ticksPerPicture);
      avcodec.av_packet_rescale_ts(packet, codec.time_base(), format.streams(0).time_base());
      check(avformat.av_interleaved_write_frame(format, packet));
    }
  }

  /** Completes the file and puts it in its place. */
  public void finish() {
    requireOpen();
    encode(null);
    check(avformat.av_write_trailer(format));
    check(closeOutput());
    file.commit();
    close();
  }

  private int closeOutput() {
    AVIOContext output = format.pb();
    format.pb(null);
    return avformat.avio_close(output);
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the video is closed");
    }
  }

  private void check(int status) {
    if (status < 0) {
      throw new BadInputException(target, "cannot be written: " + Ffmpeg.describe(status));
    }
  }

  /** Frees the encoder, and removes a file that was not finished. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (!format.isNull()) {
      closeOutput();
      avformat.avformat_free_context(format);
    }
    swscale.sws_freeContext(toYuv);
    avcodec.avcodec_free_context(codec);
    avcodec.av_packet_free(packet);
    avutil.av_frame_free(frame);
    file.close();
  }
}
