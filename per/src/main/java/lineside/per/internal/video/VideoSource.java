package lineside.per.internal.video;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.files.BadInputException;
import lineside.per.internal.picture.Picture;

/** Recorded pictures in the order of their times, which count from the first one. */
public interface VideoSource extends AutoCloseable {
  /** Opens a video file or one image. */
  static VideoSource open(Path path) {
    return open(path, OptionalDouble.empty());
  }

  /**
   * Opens a video file, one image, or a folder of images taken at the given rate. A video's own
   * timestamps always win over the rate.
   */
  static VideoSource open(Path path, OptionalDouble ratePerS) {
    return open(path, ratePerS, Double.POSITIVE_INFINITY);
  }

  /**
   * The same, thinned out to between one and 2.4 times so many pictures a second; a slower source
   * stays whole. No gap is longer than two periods of that rate. The choice depends on the file
   * alone, and prefers the pictures that have to be decoded anyway.
   */
  static VideoSource open(Path path, OptionalDouble ratePerS, double wantedPerS) {
    if (!(wantedPerS > 0)) {
      throw new IllegalArgumentException("the wanted rate must be positive: " + wantedPerS);
    }
    if (ratePerS.stream().anyMatch(rate -> !(rate > 0 && rate <= 1000))) {
      throw new BadInputException("--fps must be above 0 and at most 1000");
    }
    if (!Files.isDirectory(path)) {
      return VideoFile.open(path, ratePerS, wantedPerS);
    }
    List<Path> images = Stills.list(path);
    if (ratePerS.isEmpty()) {
      throw new BadInputException(path, "is a folder of images; give their rate with --fps");
    }
    return new ImageFolder(path, images, ratePerS.getAsDouble(), wantedPerS);
  }

  /** Size, rate, length and start. */
  VideoInfo info();

  /** The next picture, which the caller closes, or nothing at the end or where the video breaks. */
  Optional<Picture> next();

  /** Leaves out the pictures before that time, decoding as few as the format allows. */
  void skipTo(double timeS);

  /** How many pictures lie behind, delivered or not. At the end, the number in the video. */
  long framesPassed();

  /** What was wrong with the part read so far, each naming the file. */
  List<String> warnings();

  @Override
  void close();
}
