package lineside.app.detect;

import static org.bytedeco.opencv.global.opencv_imgcodecs.imencode;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.app.console.Progress;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import lineside.per.internal.lamps.Detections;
import lineside.per.internal.lamps.LampDetector;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.video.Mp4Writer;
import lineside.per.internal.video.Stills;
import lineside.per.internal.video.VideoInfo;
import lineside.per.internal.video.VideoSource;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.opencv.opencv_core.Mat;
import org.jspecify.annotations.Nullable;

/** Runs the detector over files and prints a line for each picture. */
final class Search {
  private final LampDetector detector;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Progress progress;
  private final @Nullable Path annotated;
  private final Set<Path> taken = new HashSet<>();

  /** With a folder for annotated copies, which never replace one of the inputs or each other. */
  Search(
      LampDetector detector,
      PrintWriter out,
      PrintWriter err,
      Progress progress,
      @Nullable Path annotated,
      List<Path> inputs) {
    this.detector = detector;
    this.out = out;
    this.err = err;
    this.progress = progress;
    this.annotated = annotated;
    inputs.forEach(input -> taken.add(input.toAbsolutePath().normalize()));
  }

  void in(Path file) {
    if (Stills.isImage(file)) {
      image(file);
    } else {
      video(file);
    }
  }

  private void image(Path file) {
    try (VideoSource source = VideoSource.open(file);
        Picture picture =
            source.next().orElseThrow(() -> new BadInputException(file, "holds no picture"));
        Mat bgr = picture.bgr()) {
      Detections detections = detector.inPicture(bgr);
      out.println(DetectionJson.of(file, detections));
      progress.step();
      warn(source);
      if (annotated != null) {
        DetectionMarks.draw(bgr, detections);
        write(copyOf(annotated, file, ".jpg"), bgr);
      }
    }
  }

  private void video(Path file) {
    try (VideoSource source = VideoSource.open(file);
        Mp4Writer writer = writer(file, source.info())) {
      // Once the reader of a pipe has gone, the rest of an hour's video is of use to nobody.
      while (!out.checkError()) {
        Optional<Picture> next = source.next();
        if (next.isEmpty()) {
          break;
        }
        try (Picture picture = next.get();
            Mat bgr = picture.bgr()) {
          Detections detections = detector.inPicture(bgr);
          out.println(
              DetectionJson.of(file, detections)
                  .put("frame", source.framesPassed() - 1)
                  .put("time_s", DetectionJson.rounded(picture.timeS(), 10_000)));
          progress.step();
          if (writer != null) {
            DetectionMarks.draw(bgr, detections);
            writer.write(bgr, picture.timeS());
          }
        }
      }
      warn(source);
      if (writer != null) {
        writer.finish();
      }
    }
  }

  private void warn(VideoSource source) {
    source.warnings().forEach(warning -> err.println("warning: " + warning));
  }

  private @Nullable Mp4Writer writer(Path file, VideoInfo info) {
    return annotated == null
        ? null
        : Mp4Writer.create(
            copyOf(annotated, file, ".mp4"),
            info.width(),
            info.height(),
            info.ratePerS(),
            info.start());
  }

  private Path copyOf(Path folder, Path file, String ending) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + ".detected";
    Path copy = folder.resolve(stem + ending);
    for (int number = 2; !taken.add(copy.toAbsolutePath().normalize()); number++) {
      copy = folder.resolve(stem + "-" + number + ending);
    }
    return copy;
  }

  private static void write(Path target, Mat picture) {
    try (var jpeg = new BytePointer();
        AtomicFile file = AtomicFile.begin(target)) {
      imencode(".jpg", picture, jpeg);
      byte[] bytes = new byte[(int) jpeg.limit()];
      jpeg.get(bytes);
      Files.write(file.draft(), bytes);
      file.commit();
    } catch (IOException e) {
      throw new BadInputException(target, e);
    }
  }
}
