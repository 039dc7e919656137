package lineside.per.internal.video;

import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lineside.files.BadInputException;
import lineside.files.InputFile;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVDictionaryEntry;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;

/** A local file's video stream, as coded packets and what the file declares about them. */
public final class Container implements AutoCloseable {
  /** Unlike MP4's own creation time, this tag has a zone and may have fractions of a second. */
  static final String PRECISE_START_TAG = "com.apple.quicktime.creationdate";

  /** Formats that hold their pictures themselves: no playlists, which name other resources. */
  private static final String FORMATS =
      "mov,matroska,avi,mpegts,mpeg,flv,asf,mxf,ogg,nut,ivf,dv,gif,yuv4mpegpipe,h264,hevc,m4v,"
          + "mpegvideo,mjpeg,mpjpeg,image2,jpeg_pipe,png_pipe,bmp_pipe,tiff_pipe,webp_pipe,"
          + "ppm_pipe,pgm_pipe";

  /** A camera whose clock was never set writes 1904 or 1970. */
  private static final Instant EARLIEST_START = Instant.parse("1990-01-01T00:00:00Z");

  private final AVFormatContext format;
  private final AVStream stream;
  private final int streamIndex;
  private final double tickS;
  private int endStatus;

  private Container(AVFormatContext format, AVStream stream) {
    this.format = format;
    this.stream = stream;
    streamIndex = stream.index();
    tickS = av_q2d(stream.time_base());
  }

  public static Container open(Path file) {
    InputFile.check(file, Long.MAX_VALUE);
    if (!Files.isReadable(file)) {
      throw new BadInputException(file, "permission denied");
    }
    Ffmpeg.silence();
    AVFormatContext format = new AVFormatContext(null);
    AVDictionary options =
        Ffmpeg.options(
            "protocol_whitelist", "file", "format_whitelist", FORMATS, "pattern_type", "none");
    int status = avformat.avformat_open_input(format, Ffmpeg.url(file), null, options);
    avutil.av_dict_free(options);
    if (status < 0) {
      throw new BadInputException(
          file,
          "is not a video or an image, or was cut off before its index was written; give an"
              + " MP4, MOV, MKV, AVI, MPEG-TS, JPEG or PNG file");
    }
    if (!isStill(format)) {
      avformat.avformat_find_stream_info(format, (PointerPointer<?>) null);
    }
    AVStream video = null;
    for (int i = 0; i < format.nb_streams(); i++) {
      AVStream stream = format.streams(i);
      stream.discard(avcodec.AVDISCARD_ALL);
      if (stream.codecpar().codec_type() == avutil.AVMEDIA_TYPE_VIDEO
          && (stream.disposition() & avformat.AV_DISPOSITION_ATTACHED_PIC) == 0
          && (video == null || stream.codecpar().width() > video.codecpar().width())) {
        video = stream;
      }
    }
    if (video == null) {
      avformat.avformat_close_input(format);
      throw new BadInputException(file, "holds no video stream");
    }
    video.discard(avcodec.AVDISCARD_DEFAULT);
    return new Container(format, video);
  }

  public AVStream stream() {
    return stream;
  }

  boolean isStill() {
    return isStill(format);
  }

  private static boolean isStill(AVFormatContext format) {
    String name = format.iformat().name().getString();
    return name.equals("image2") || name.endsWith("_pipe");
  }

  /** Whether the format is a bare stream, whose timestamps FFmpeg would invent. */
  public boolean lacksTimestamps() {
    return isStill() || (format.iformat().flags() & avformat.AVFMT_NOTIMESTAMPS) != 0;
  }

  /** Whether a picture may be stored as two fields, whose blending needs its neighbours. */
  boolean isInterlaced() {
    int order = stream.codecpar().field_order();
    return order != avcodec.AV_FIELD_UNKNOWN && order != avcodec.AV_FIELD_PROGRESSIVE;
  }

  /** The stream's next packet, which the caller frees, or null at the end. */
  public @Nullable AVPacket read() {
    AVPacket packet = avcodec.av_packet_alloc();
    while (endStatus >= 0) {
      endStatus = avformat.av_read_frame(format, packet);
      if (endStatus >= 0 && packet.stream_index() == streamIndex) {
        return packet;
      }
      avcodec.av_packet_unref(packet);
    }
    avcodec.av_packet_free(packet);
    return null;
  }

  /** Whether reading ended with an error instead of the end of the file. */
  boolean failed() {
    return endStatus < 0 && endStatus != avutil.AVERROR_EOF;
  }

  /** A timestamp in seconds, or NaN for none. */
  public double seconds(long timestamp) {
    return timestamp == AV_NOPTS_VALUE ? Double.NaN : timestamp * tickS;
  }

  public double ratePerS() {
    return Stream.of(stream.avg_frame_rate(), stream.r_frame_rate())
        .mapToDouble(avutil::av_q2d)
        .filter(rate -> rate > 0 && rate <= 1000)
        .findFirst()
        .orElse(25);
  }

  /** The length that the file declares for its video. */
  OptionalDouble durationS() {
    if (lacksTimestamps()) {
      return OptionalDouble.empty();
    }
    if (format.iformat().name().getString().equals("avi") && stream.nb_frames() > 0) {
      // FFmpeg shortens the duration of a cut AVI file to fit, but keeps the header's count.
      return OptionalDouble.of(seconds(stream.nb_frames()));
    }
    if (stream.duration() > 0) {
      return OptionalDouble.of(seconds(stream.duration()));
    }
    // Matroska states where a stream ends, and the file's own end may be that of its sound.
    double endS =
        tag(stream.metadata(), "DURATION")
            .filter(text -> text.matches("\\d+:\\d+:\\d+(\\.\\d+)?"))
            .map(text -> Stream.of(text.split(":", -1)).mapToDouble(Double::parseDouble))
            .map(parts -> parts.reduce(0, (sum, part) -> 60 * sum + part))
            .orElse(format.duration() / (double) avutil.AV_TIME_BASE);
    double lengthS = endS - (stream.start_time() > 0 ? seconds(stream.start_time()) : 0);
    return lengthS > 0 ? OptionalDouble.of(lengthS) : OptionalDouble.empty();
  }

  Optional<Instant> start() {
    return Stream.of(
            tag(format.metadata(), PRECISE_START_TAG),
            tag(format.metadata(), "creation_time"),
            tag(stream.metadata(), "creation_time"))
        .flatMap(text -> text.flatMap(Container::instant).stream())
        .filter(EARLIEST_START::isBefore)
        .findFirst();
  }

  private static Optional<String> tag(@Nullable AVDictionary tags, String key) {
    AVDictionaryEntry entry = avutil.av_dict_get(tags, key, null, 0);
    return entry == null ? Optional.empty() : Optional.of(entry.value().getString());
  }

  private static Optional<Instant> instant(String text) {
    try {
      String zoned = text.replaceFirst(";.*", "").replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
      return Optional.of(OffsetDateTime.parse(zoned).toInstant());
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    avformat.avformat_close_input(format);
  }
}
