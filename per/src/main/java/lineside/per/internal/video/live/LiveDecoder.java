package lineside.per.internal.video.live;

import java.io.IOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.sensing.StatusBoard;
import lineside.per.internal.video.Developer;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;

/**
 * Decodes one connection's pictures without holding any back. A decoder hides damage with old
 * pixels, which may be an old green, so after any damage it starts afresh at a key picture.
 */
final class LiveDecoder implements AutoCloseable {
  private static final long MAX_PIXELS = 64L << 20;

  /** More than any codec reorders. */
  private static final int MAX_PENDING = 64;

  private static final double KEY_PATIENCE_S = 1;
  private static final double TIME_RESOLUTION_S = 1e-5;

  private final AVStream stream;
  private final AVCodecContext codec;
  private final NewestPicture newest;
  private final StatusBoard<CameraCount> board;

  /** By serial number, which goes through the codec in place of the timestamp. */
  private final NavigableMap<Long, Parcel> pending = new TreeMap<>();

  /** By time of exposure; deinterlacing gives a picture out one later. */
  private final NavigableMap<Double, Double> arrivalsS = new TreeMap<>();

  private Developer developer;
  private long serial;
  private int width;
  private int height;
  private boolean awaitsKey = true;
  private double lastSoundS = Double.NaN;

  LiveDecoder(AVStream stream, NewestPicture newest, StatusBoard<CameraCount> board)
      throws IOException {
    this.stream = stream;
    this.newest = newest;
    this.board = board;
    int id = stream.codecpar().codec_id();
    AVCodec kind = avcodec.avcodec_find_decoder(id);
    codec = avcodec.avcodec_alloc_context3(kind);
    avcodec.avcodec_parameters_to_context(codec, stream.codecpar());
    codec.max_pixels(MAX_PIXELS);
    // Each frame thread holds a picture back, and slice threads switch off the report of damage.
    codec.thread_count(1);
    if (id == avcodec.AV_CODEC_ID_MJPEG) {
      // Otherwise a cut JPEG comes back with the lower part of an earlier one.
      codec.err_recognition(avcodec.AV_EF_EXPLODE);
    }
    if (kind == null || avcodec.avcodec_open2(codec, kind, (AVDictionary) null) < 0) {
      avcodec.avcodec_free_context(codec);
      String name = avcodec.avcodec_get_name(id).getString();
      throw new IOException("its " + name + " video cannot be decoded; use H.264");
    }
    developer = new Developer(stream);
  }

  /** Takes the parcel over. */
  void decode(Parcel parcel, boolean afterGap) {
    if (Double.isNaN(lastSoundS)) {
      lastSoundS = parcel.arrivedS();
    }
    if (afterGap || parcel.damaged()) {
      restart();
    }
    // An empty packet would tell the codec that the stream is over.
    if (parcel.packet().size() == 0 || (awaitsKey && !parcel.isKey())) {
      parcel.free();
      damaged(parcel);
      return;
    }
    awaitsKey = false;
    serial++;
    pending.put(serial, parcel);
    pending.headMap(serial - MAX_PENDING).clear();
    int status = avcodec.avcodec_send_packet(codec, parcel.packet().pts(serial).dts(serial));
    parcel.free();
    if (status < 0 || !receive()) {
      restart();
      damaged(parcel);
    }
  }

  /** Gives out what the codec holds back at the end of a file. */
  void drain() {
    if (!awaitsKey && avcodec.avcodec_send_packet(codec, null) >= 0 && receive()) {
      developer.flush();
      offerReady();
    }
  }

  /** Develops the frames that are ready, and says whether all were sound. */
  private boolean receive() {
    while (true) {
      AVFrame frame = avutil.av_frame_alloc();
      int status = avcodec.avcodec_receive_frame(codec, frame);
      if (status < 0
          || frame.decode_error_flags() != 0
          || (frame.flags() & AVFrame.AV_FRAME_FLAG_CORRUPT) != 0) {
        avutil.av_frame_free(frame);
        return status == avutil.AVERROR_EAGAIN() || status == avutil.AVERROR_EOF;
      }
      Parcel parcel = pending.remove(frame.pts());
      if (parcel != null && parcel.timed()) {
        develop(frame, parcel);
      } else {
        avutil.av_frame_free(frame);
        board.count(CameraCount.UNTIMED, 1);
      }
    }
  }

  private void develop(AVFrame frame, Parcel parcel) {
    if (frame.width() != width || frame.height() != height) {
      // Only the calibration can tell whether a new size is usable, so it is not hidden by scaling.
      width = frame.width();
      height = frame.height();
      developer.close();
      developer = new Developer(stream);
    }
    lastSoundS = parcel.arrivedS();
    arrivalsS.put(parcel.takenS(), parcel.arrivedS());
    try {
      developer.add(frame, parcel.takenS());
    } catch (IllegalArgumentException e) {
      width = 0;
      board.failing("its pictures cannot be converted (" + e.getMessage() + "); use H.264");
    }
    offerReady();
    if (arrivalsS.size() > MAX_PENDING) {
      arrivalsS.pollFirstEntry();
    }
  }

  private void offerReady() {
    while (!developer.ready().isEmpty()) {
      Picture picture = developer.ready().remove();
      Map.Entry<Double, Double> arrival = arrivalsS.floorEntry(picture.timeS() + TIME_RESOLUTION_S);
      newest.offer(picture, arrival == null ? picture.timeS() : arrival.getValue());
    }
  }

  private void damaged(Parcel parcel) {
    board.count(CameraCount.DAMAGED, 1);
    if (parcel.arrivedS() - lastSoundS > KEY_PATIENCE_S) {
      board.failing(
          "no sound key picture has come; set the camera to send one at least every second, and"
              + " if packets are lost, use TCP or a lower bit rate");
    }
  }

  private void restart() {
    if (!awaitsKey) {
      awaitsKey = true;
      avcodec.avcodec_flush_buffers(codec);
      pending.clear();
      developer.close();
    }
  }

  @Override
  public void close() {
    developer.close();
    avcodec.avcodec_free_context(codec);
  }
}
