package lineside.per.internal.video;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import lineside.files.BadInputException;
import lineside.per.internal.picture.Picture;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;

/** A video file: decides each frame's time, which frames can be trusted, and where it ends. */
final class VideoFile implements VideoSource {
  /** A decoder hides damage with old pixels, which stay until a key frame or a slow refresh. */
  private static final double DAMAGE_LASTS_S = 5;

  private static final double MAX_STEP_BACK_S = 1;
  private static final double TIME_RESOLUTION_S = 1e-6;

  private final Path file;
  private final Container container;
  private final Sampler sampler;
  private final Decoder decoder;
  private final Developer developer;
  private final double ratePerS;
  private final boolean timedByRate;
  private final VideoInfo info;
  private double originS = Double.NaN;
  private double lastS = Double.NEGATIVE_INFINITY;
  private double wantedFromS = Double.NEGATIVE_INFINITY;
  private double damagedUntilS = Double.NEGATIVE_INFINITY;
  private long decoded;
  private long damaged;
  private long outOfOrder;
  private boolean skipped;
  private boolean ended;
  private @Nullable String breakOff;

  private VideoFile(
      Path file, Container container, OptionalDouble givenRatePerS, double wantedPerS) {
    this.file = file;
    this.container = container;
    timedByRate = container.lacksTimestamps();
    ratePerS = timedByRate ? givenRatePerS.orElse(container.ratePerS()) : container.ratePerS();
    sampler = new Sampler(ratePerS, wantedPerS);
    decoder = new Decoder(file, container, sampler);
    developer = new Developer(container.stream());
    Picture first = peek();
    if (first == null) {
      decoder.close();
      throw new BadInputException(
          file, "holds no picture that can be decoded; it is cut off, damaged or of another kind");
    }
    info = describe(first);
  }

  static VideoFile open(Path file, OptionalDouble ratePerS, double wantedPerS) {
    Container container = Container.open(file);
    try {
      return new VideoFile(file, container, ratePerS, wantedPerS);
    } catch (BadInputException e) {
      container.close();
      throw e;
    }
  }

  private VideoInfo describe(Picture first) {
    OptionalDouble durationS = container.durationS();
    long frames = container.stream().nb_frames();
    long expected = Math.round(durationS.orElse(0) * ratePerS);
    // A video trimmed without re-encoding still counts the pictures that it hides.
    if (frames <= 0 || (expected > 0 && frames > 1.05 * expected + 3)) {
      frames = expected;
    }
    return new VideoInfo(
        first.width(),
        first.height(),
        developer.pixelAspect(),
        ratePerS,
        frames > 0 ? OptionalLong.of(frames) : OptionalLong.empty(),
        durationS,
        container.start(),
        avcodec.avcodec_get_name(container.stream().codecpar().codec_id()).getString());
  }

  @Override
  public VideoInfo info() {
    return info;
  }

  @Override
  public Optional<Picture> next() {
    while (peek() != null) {
      Picture picture = developer.ready().remove();
      if (decoder.thins() || sampler.takes(picture.timeS())) {
        return Optional.of(picture);
      }
      picture.close();
    }
    return Optional.empty();
  }

  @Override
  public void skipTo(double timeS) {
    if (!(timeS - TIME_RESOLUTION_S > wantedFromS)) {
      return;
    }
    wantedFromS = timeS - TIME_RESOLUTION_S;
    if (!ended && !timedByRate && wantedFromS > lastS) {
      skipped = true;
      if (timeS == Double.POSITIVE_INFINITY) {
        decoder.skipRest();
        lastS = Math.max(lastS, decoder.readUntilS() - originS - 1 / ratePerS);
        end(shortfall());
      } else if (decoder.skipTo(originS + wantedFromS)) {
        developer.flush();
      }
    }
    peek();
  }

  private @Nullable Picture peek() {
    while (true) {
      Picture picture = developer.ready().peek();
      if (picture != null && picture.timeS() < wantedFromS) {
        developer.ready().remove().close();
      } else if (picture != null || ended) {
        return picture;
      } else {
        decodeOne();
      }
    }
  }

  private void decodeOne() {
    AVFrame frame = decoder.next();
    if (frame == null) {
      end(shortfall());
      return;
    }
    double timeS = timeS(frame);
    decoded++;
    if (!inOrder(timeS)
        || !intact(frame, timeS)
        || timeS < wantedFromS
        || Decoder.isLeftOut(frame)) {
      avutil.av_frame_free(frame);
      return;
    }
    try {
      developer.add(frame, timeS);
    } catch (IllegalArgumentException e) {
      end(e.getMessage());
    }
  }

  private double timeS(AVFrame frame) {
    if (timedByRate) {
      return decoded / ratePerS;
    }
    double streamS = container.seconds(frame.best_effort_timestamp());
    if (Double.isNaN(streamS)) {
      return decoded == 0 ? 0 : lastS + 1 / ratePerS;
    }
    if (Double.isNaN(originS)) {
      originS = streamS - decoded / ratePerS;
    }
    return streamS - originS;
  }

  private boolean inOrder(double timeS) {
    if (timeS >= lastS + TIME_RESOLUTION_S) {
      lastS = timeS;
      return true;
    }
    if (timeS < lastS - MAX_STEP_BACK_S) {
      end("its clock jumps back, as where two recordings were joined");
    } else {
      outOfOrder++;
    }
    return false;
  }

  private boolean intact(AVFrame frame, double timeS) {
    if (frame.decode_error_flags() != 0 || (frame.flags() & AVFrame.AV_FRAME_FLAG_CORRUPT) != 0) {
      damagedUntilS = timeS + DAMAGE_LASTS_S;
    } else if ((frame.flags() & AVFrame.AV_FRAME_FLAG_KEY) != 0) {
      damagedUntilS = Double.NEGATIVE_INFINITY;
    }
    if (timeS <= damagedUntilS && timeS >= wantedFromS) {
      damaged++;
    }
    return timeS > damagedUntilS;
  }

  private @Nullable String shortfall() {
    double declaredS = container.durationS().orElse(0);
    if (declaredS - (decoder.readUntilS() - originS) > Math.max(0.25, 2.5 / ratePerS)) {
      return String.format(Locale.ROOT, "it should last %.1f s", declaredS);
    }
    return container.failed() ? "the rest cannot be read" : null;
  }

  private void end(@Nullable String fault) {
    ended = true;
    breakOff = fault;
    developer.flush();
  }

  @Override
  public long framesPassed() {
    return (skipped || decoder.thins() ? decoder.packetsPassed() : decoded)
        - developer.ready().size();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (breakOff != null) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the video breaks off at %.1f s (%s); the pictures up to there are used",
              lastS,
              breakOff));
    }
    if (damaged + decoder.rejected() > 0) {
      warnings.add("damaged pictures left out: " + (damaged + decoder.rejected()));
    }
    if (outOfOrder > 0) {
      warnings.add("pictures left out because their time does not advance: " + outOfOrder);
    }
    if (timedByRate && decoded > 1) {
      warnings.add(
          String.format(
              Locale.ROOT, "has no timestamps; %.2f pictures/s are assumed (--fps)", ratePerS));
    }
    return warnings.stream().map(warning -> file + ": " + warning).toList();
  }

  @Override
  public void close() {
    ended = true;
    developer.close();
    decoder.close();
    container.close();
  }
}
