package lineside.app.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lineside.app.console.Progress;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Renderer;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * Makes the rides, and keeps them for the next time. The system's FFmpeg encodes them, since the
 * bundled one has no x264, and only x264 writes what a camera does: B-frames, CABAC and 8x8 blocks.
 */
final class Studio {
  static final int PICTURES_PER_S = 25;

  /** Part of every name in the folder; raise it when the rides change. */
  private static final int VERSION = 1;

  /** Grain keeps a plain rendering at the bit rate of real footage. */
  private static final String ENCODING =
      "-vf scale=out_color_matrix=bt709,format=yuv420p,noise=alls=5:allf=t -colorspace bt709"
          + " -c:v libx264 -preset faster -profile:v high -sc_threshold 0"
          + " -x264-params stitchable=1:mbtree=0 -g "
          + Course.GROUP_S * PICTURES_PER_S;

  private static final double BITS_PER_S = 8e6;
  private static final double RATE_TOLERANCE = 0.06;
  private static final int MOST_TAKES = 4;

  private final Path folder;
  private final Ffmpeg ffmpeg;
  private final PrintWriter err;

  Studio(Path folder, Ffmpeg ffmpeg, PrintWriter err) {
    this.folder = folder.resolve("rides-" + VERSION);
    this.ffmpeg = ffmpeg;
    this.err = err;
  }

  /** A ride of so many seconds. */
  Trial ride(Course course, int seconds) {
    Path ride = folder.resolve(course.label() + "-" + seconds);
    Path video = ride.resolve("cab.mp4");
    if (!Files.exists(video)) {
      join(course, seconds, video);
    }
    // The other files are written afresh, so that they are always in this version's formats.
    List<String> options = new StraightLine(course, seconds).writeBeside(video);
    return new Trial(course.label() + ", " + seconds + " s", video, options);
  }

  private void join(Course course, int seconds, Path video) {
    int plain = course.plainGroups();
    StringBuilder period = new StringBuilder();
    if (plain > 0) {
      period.append(entry(film(course, 0, 1)).repeat(plain));
    }
    period.append(entry(film(course, plain, course.groups)));
    Path list = folder.resolve(course.label() + ".txt");
    int periods = (int) Math.ceil((double) seconds / (course.groups * Course.GROUP_S));
    AtomicFile.write(list, period.toString().repeat(periods));
    String copying =
        "-c copy -frames:v %s -metadata creation_time=%s"
            .formatted(seconds * PICTURES_PER_S, StraightLine.START);
    ffmpeg.convert("-f concat", list.toAbsolutePath().toString(), copying, video, input -> {});
  }

  private static String entry(Path film) {
    return "file " + film.getFileName() + "\n";
  }

  private Path film(Course course, int fromGroup, int toGroup) {
    Path film = folder.resolve(course.label() + "-group-" + fromGroup + ".mp4");
    if (Files.exists(film)) {
      return film;
    }
    Optics optics = StraightLine.OPTICS;
    String raw =
        "-f rawvideo -pix_fmt bgr24 -s %sx%s -r %s"
            .formatted(optics.width(), optics.height(), PICTURES_PER_S);
    Path take = folder.resolve("take.mp4");
    // On so few pictures x264 falls short of the rate that it is asked for, by a varying share.
    double askedPerS = 1.15 * BITS_PER_S;
    for (int i = 0; i < MOST_TAKES; i++) {
      String rate = " -b:v %1$s -maxrate %1$s -bufsize 4M".formatted(Math.round(askedPerS));
      ffmpeg.convert(
          raw, "-", ENCODING + rate, take, input -> render(course, fromGroup, toGroup, input));
      double share =
          8.0 * take.toFile().length() / ((toGroup - fromGroup) * Course.GROUP_S) / BITS_PER_S;
      if (Math.abs(share - 1) < RATE_TOLERANCE) {
        break;
      }
      askedPerS /= share;
    }
    try {
      return Files.move(take, film);
    } catch (IOException e) {
      throw new BadInputException(film, e);
    }
  }

  private void render(Course course, int fromGroup, int toGroup, OutputStream to)
      throws IOException {
    int perGroup = Course.GROUP_S * PICTURES_PER_S;
    var line = new StraightLine(course, course.groups * Course.GROUP_S);
    Optics optics = StraightLine.OPTICS;
    byte[] bytes = new byte[3 * optics.width() * optics.height()];
    try (var renderer = new Renderer(line.scene(), optics, Conditions.DAY, 3);
        var picture = new Mat();
        var progress =
            Progress.start(
                err, "Filming " + course.label(), (long) (toGroup - fromGroup) * perGroup)) {
      for (int i = fromGroup * perGroup; i < toGroup * perGroup; i++) {
        renderer.render(line.shot((double) i / PICTURES_PER_S), picture);
        picture.data().get(bytes);
        to.write(bytes);
        progress.step();
      }
    }
  }
}
