package lineside.per.internal.video.live;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import lineside.per.internal.sensing.SenderClock;
import lineside.per.internal.video.Ffmpeg;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avdevice;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/** A connection to an RTSP or V4L2 camera. It gives each picture its time of exposure. */
final class CameraConnection implements Connection {
  /** Some cameras stamp 29.97 pictures a second as 30, which is 0.1 %. */
  private static final double MAX_DRIFT = 0.002;

  /** A server may begin with pictures from its buffer, whose age shows only once it is empty. */
  private static final double SETTLING_S = 0.25;

  /** A camera takes longer to log in and start its encoder than to send the next picture. */
  private static final double START_TIMEOUTS = 2.5;

  private static final long POLL_NANOS = 2_000_000;

  private final AVFormatContext format = avformat.avformat_alloc_context();
  private final SenderClock camera = new SenderClock(MAX_DRIFT);
  private final CameraOptions options;
  private final DoubleSupplier clock;
  private final BooleanSupplier wanted;
  private final Watchdog watchdog;
  private final AVStream stream;
  private final boolean device;
  private double lateAtS = Double.NEGATIVE_INFINITY;
  private boolean lostBefore;

  CameraConnection(
      CameraSource source, CameraOptions options, DoubleSupplier clock, BooleanSupplier wanted)
      throws IOException {
    this.options = options;
    this.clock = clock;
    this.wanted = wanted;
    device = source instanceof CameraSource.V4l2;
    watchdog = new Watchdog(format, clock, wanted);
    try {
      watchdog.allow(START_TIMEOUTS * options.timeoutS());
      int status =
          source instanceof CameraSource.V4l2 v4l2 ? open(v4l2) : open((CameraSource.Rtsp) source);
      if (status < 0) {
        throw new IOException(
            watchdog.wasRedirected()
                ? CameraFaults.REDIRECTED
                : CameraFaults.opening(source, watchdog.barks() ? avutil.AVERROR_EXIT : status));
      }
      stream = video();
      watchdog.allow(START_TIMEOUTS * options.timeoutS());
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private int open(CameraSource.Rtsp rtsp) {
    String[][] settings = {
      {"protocol_whitelist", rtsp.overUdp() ? "tcp,rtp,udp" : "tcp"},
      {"rtsp_transport", rtsp.overUdp() ? "udp" : "tcp"},
      // Datagrams are taken from the camera's address and port alone.
      {"rtsp_flags", "filter_src"},
      {"allowed_media_types", "video"},
      {"timeout", Long.toString(Math.round(1e6 * START_TIMEOUTS * options.timeoutS()))},
      // Only with a queue does FFmpeg notice a gap, which a camera can also leave over TCP.
      // There it ignores max_delay and waits until the queue is full, so that one is the shortest.
      {"reorder_queue_size", rtsp.overUdp() ? "500" : "2"},
      {"max_delay", "50000"},
      {"buffer_size", "4194304"}
    };
    AVDictionary dictionary = Ffmpeg.options();
    for (String[] setting : settings) {
      avutil.av_dict_set(dictionary, setting[0], setting[1], 0);
    }
    return open(rtsp.url(), avformat.av_find_input_format("rtsp"), dictionary);
  }

  private int open(CameraSource.V4l2 v4l2) throws IOException {
    AVInputFormat kind;
    try {
      avdevice.avdevice_register_all();
      kind = avformat.av_find_input_format("v4l2");
    } catch (LinkageError e) {
      throw new IOException(
          "FFmpeg's device library does not load; install libasound2, libdrm2, libpulse0 and"
              + " libxcb-shm0",
          e);
    }
    if (kind == null) {
      throw new IOException("V4L2 exists only on Linux; use an RTSP camera");
    }
    // A blocking read of a device does not heed the watchdog.
    format.flags(format.flags() | AVFormatContext.AVFMT_FLAG_NONBLOCK);
    AVDictionary dictionary = Ffmpeg.options("protocol_whitelist", "none");
    v4l2.options().forEach((name, value) -> avutil.av_dict_set(dictionary, name, value, 0));
    return open(v4l2.device().toString(), kind, dictionary);
  }

  private int open(String url, AVInputFormat kind, AVDictionary dictionary) {
    int status = avformat.avformat_open_input(format, url, kind, dictionary);
    avutil.av_dict_free(dictionary);
    return status;
  }

  private AVStream video() throws IOException {
    for (int i = 0; i < format.nb_streams(); i++) {
      if (format.streams(i).codecpar().codec_type() == avutil.AVMEDIA_TYPE_VIDEO) {
        return format.streams(i);
      }
    }
    throw new IOException("it sends no video; look the path up in the camera's manual");
  }

  @Override
  public AVStream stream() {
    return stream;
  }

  @Override
  public @Nullable Parcel read() throws IOException {
    AVPacket packet = avcodec.av_packet_alloc();
    int status = 0;
    while (status >= 0 && !watchdog.barks()) {
      status = avformat.av_read_frame(format, packet);
      // When a read is cut short, FFmpeg gives out the part of a picture that it has.
      if (status >= 0 && packet.stream_index() == stream.index() && !watchdog.barks()) {
        return stamp(device ? detached(packet) : packet, clock.getAsDouble());
      }
      avcodec.av_packet_unref(packet);
      if (status == avutil.AVERROR_EAGAIN()) {
        LockSupport.parkNanos(POLL_NANOS);
        status = 0;
      }
    }
    avcodec.av_packet_free(packet);
    if (!wanted.getAsBoolean()) {
      return null;
    }
    if (!watchdog.barks()) {
      throw new IOException(CameraFaults.reading(status));
    }
    boolean late = clock.getAsDouble() - lateAtS < options.timeoutS() / 2;
    throw new IOException(late ? CameraFaults.LATE : CameraFaults.STALLED);
  }

  private Parcel stamp(AVPacket packet, double arrivedS) {
    // A picture is known to be complete when the next begins, so a loss may have hit either.
    boolean lost = watchdog.takeLoss();
    boolean damaged = lost || lostBefore || (packet.flags() & avcodec.AV_PKT_FLAG_CORRUPT) != 0;
    lostBefore = lost;
    if (packet.pts() == avutil.AV_NOPTS_VALUE) {
      return new Parcel(packet, arrivedS, arrivedS - options.latencyS(), false, damaged);
    }
    double stampS = packet.pts() * avutil.av_q2d(stream.time_base());
    if (camera.observe(stampS, arrivedS)) {
      watchdog.allow(options.timeoutS());
    } else {
      lateAtS = arrivedS;
    }
    double takenS = camera.timeS(stampS) - options.latencyS();
    return new Parcel(packet, arrivedS, takenS, camera.steadyForS() >= SETTLING_S, damaged);
  }

  /** A device's packet lies in the driver's memory, which a picture would outlive. */
  private static AVPacket detached(AVPacket packet) {
    AVPacket copy = avcodec.av_packet_alloc();
    if (avcodec.av_new_packet(copy, packet.size()) >= 0 && packet.size() > 0) {
      Pointer.memcpy(copy.data(), packet.data(), packet.size());
    }
    avcodec.av_packet_copy_props(copy, packet);
    avcodec.av_packet_free(packet);
    return copy;
  }

  @Override
  public void close() {
    watchdog.allowFarewell();
    if (!format.isNull()) {
      avformat.avformat_close_input(format);
    }
    watchdog.close();
  }
}
