package lineside.per.internal.video;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import lineside.files.BadInputException;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a container's packets into frames. It skips by reading packets without decoding them, which
 * needs no index, works in every format and still counts them. Times are the stream's own.
 */
final class Decoder implements AutoCloseable {
  /** Above 8K video and the stills of most cameras. */
  private static final long MAX_PIXELS = 64L << 20;

  private static final long MAX_BYTES_AHEAD = 64L << 20;

  /** AVI tells only when a picture is decoded; it may be shown this much later. */
  private static final double MAX_REORDER_S = 0.7;

  /**
   * Threads beyond the cores work ahead while the caller is busy with a picture. Each holds
   * pictures of its own, so their number does not follow that of the cores.
   */
  private static final int THREADS = 8;

  /** Any address but null; FFmpeg carries it from a packet to its frame and never reads it. */
  private static final Pointer LEFT_OUT = new BytePointer(1);

  private final Container container;
  private final Sampler sampler;
  private final boolean intraOnly;
  private final AVCodecContext codec;
  private final Deque<AVPacket> ahead = new ArrayDeque<>();
  private double wantedFromS = Double.NEGATIVE_INFINITY;
  private double readUntilS = Double.NEGATIVE_INFINITY;
  private double firstKeyS = Double.NaN;
  private boolean thinning;
  private long packets;
  private long rejected;
  private boolean draining;

  Decoder(Path file, Container container, Sampler sampler) {
    this.container = container;
    this.sampler = sampler;
    int id = container.stream().codecpar().codec_id();
    AVCodec kind = avcodec.avcodec_find_decoder(id);
    codec = avcodec.avcodec_alloc_context3(kind);
    avcodec.avcodec_parameters_to_context(codec, container.stream().codecpar());
    codec.pkt_timebase(container.stream().time_base());
    codec.max_pixels(MAX_PIXELS);

    codec.thread_count(container.isStill() ? 1 : THREADS);
    codec.flags(codec.flags() | avcodec.AV_CODEC_FLAG_COPY_OPAQUE);
    if (container.isStill() && id == avcodec.AV_CODEC_ID_MJPEG) {
      // Otherwise a cut JPEG comes back with its lower part blank.
      codec.err_recognition(avcodec.AV_EF_EXPLODE);
    }
    if (kind == null || avcodec.avcodec_open2(codec, kind, (AVDictionary) null) < 0) {
      avcodec.avcodec_free_context(codec);
      String name = avcodec.avcodec_get_name(id).getString();
      throw new BadInputException(file, "its " + name + " video cannot be decoded; use H.264");
    }
    intraOnly =
        (avcodec.avcodec_descriptor_get(id).props() & avcodec.AV_CODEC_PROP_INTRA_ONLY) != 0;
  }

  /** The next frame, which the caller frees, or null at the end. */
  @Nullable AVFrame next() {
    AVFrame frame = avutil.av_frame_alloc();
    while (true) {
      int status = avcodec.avcodec_receive_frame(codec, frame);
      if (status >= 0) {
        return frame;
      }
      boolean hungry = status == avutil.AVERROR_EAGAIN();
      if (status == avutil.AVERROR_EOF || (hungry && draining)) {
        avutil.av_frame_free(frame);
        return null;
      }
      if (hungry) {
        feed();
      } else {
        rejected++;
      }
    }
  }

  /** Whether the sampler is offered packets; otherwise the caller has to offer it the pictures. */
  boolean thins() {
    return thinning;
  }

  /** Whether the sampler left this frame out, and it was only decoded for others to refer to. */
  static boolean isLeftOut(AVFrame frame) {
    return frame.opaque() != null;
  }

  private void feed() {
    AVPacket packet = ahead.isEmpty() ? read() : ahead.remove();
    if (packet == null) {
      draining = true;
      avcodec.avcodec_send_packet(codec, null);
      return;
    }
    boolean unwanted = packet.opaque() != null || container.seconds(packet.pts()) < wantedFromS;
    codec.skip_frame(unwanted ? avcodec.AVDISCARD_NONREF : avcodec.AVDISCARD_DEFAULT);
    if (!(unwanted && intraOnly) && avcodec.avcodec_send_packet(codec, packet) < 0) {
      rejected++;
    }
    avcodec.av_packet_free(packet);
  }

  /** Goes on from the last key frame at or before that time, if one lies ahead, and says so. */
  boolean skipTo(double timeS) {
    wantedFromS = timeS;
    boolean jumped = false;
    long bytes = 0;
    while (!draining && readUntilS <= timeS && bytes < MAX_BYTES_AHEAD) {
      AVPacket packet = read();
      if (packet == null) {
        break;
      }
      double latestS = timeS(packet) + (packet.pts() == avutil.AV_NOPTS_VALUE ? MAX_REORDER_S : 0);
      if ((packet.flags() & avcodec.AV_PKT_FLAG_KEY) != 0 && latestS <= timeS) {
        dropAhead();
        bytes = 0;
        jumped = true;
      }
      bytes += packet.size();
      ahead.add(packet);
    }
    if (jumped) {
      avcodec.avcodec_flush_buffers(codec);
    }
    return jumped;
  }

  /** Counts the remaining packets, and decodes no more. */
  void skipRest() {
    dropAhead();
    for (AVPacket packet = read(); packet != null; packet = read()) {
      avcodec.av_packet_free(packet);
    }
  }

  private @Nullable AVPacket read() {
    AVPacket packet = container.read();
    if (packet != null && (packet.flags() & avcodec.AV_PKT_FLAG_DISCARD) == 0) {
      packets++;
      double endS = timeS(packet) + container.seconds(packet.duration());
      readUntilS = endS > readUntilS ? endS : readUntilS;
      sample(packet);
    }
    return packet;
  }

  /** Every packet passes here once and in order, so skipping does not change the choice. */
  private void sample(AVPacket packet) {
    double shownS = container.seconds(packet.pts());
    if (packets == 1) {
      thinning =
          sampler.thins()
              && !Double.isNaN(shownS)
              && !container.lacksTimestamps()
              && !container.isInterlaced();
    }
    // The first picture sets the clock, and may only come with the first key frame.
    if (Double.isNaN(firstKeyS) && (packet.flags() & avcodec.AV_PKT_FLAG_KEY) != 0) {
      firstKeyS = shownS;
    }
    double timeS = shownS - firstKeyS;
    if (thinning && !Double.isNaN(timeS) && !sampler.takes(timeS)) {
      packet.opaque(LEFT_OUT);
    }
  }

  private double timeS(AVPacket packet) {
    return container.seconds(packet.pts() == avutil.AV_NOPTS_VALUE ? packet.dts() : packet.pts());
  }

  /** The end of the latest picture read from the file, decoded or not. */
  double readUntilS() {
    return readUntilS;
  }

  long packetsPassed() {
    return packets - ahead.size();
  }

  /** How many packets were too damaged to decode. */
  long rejected() {
    return rejected;
  }

  private void dropAhead() {
    ahead.forEach(avcodec::av_packet_free);
    ahead.clear();
  }

  @Override
  public void close() {
    dropAhead();
    avcodec.avcodec_free_context(codec);
  }
}
