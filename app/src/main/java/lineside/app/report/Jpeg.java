package lineside.app.report;

import static org.bytedeco.opencv.global.opencv_imgcodecs.IMWRITE_JPEG_QUALITY;
import static org.bytedeco.opencv.global.opencv_imgcodecs.imencode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lineside.files.AtomicFile;
import lineside.files.BadInputException;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.opencv.opencv_core.Mat;

/** Encodes pictures for reports and datasets. */
public final class Jpeg {
  private Jpeg() {}

  /** The picture as a JPEG file's bytes, at a quality from 0 to 100. */
  public static byte[] of(Mat bgr, int quality) {
    try (var buffer = new BytePointer();
        var options = new IntPointer(IMWRITE_JPEG_QUALITY, quality)) {
      imencode(".jpg", bgr, buffer, options);
      byte[] bytes = new byte[(int) buffer.limit()];
      buffer.get(bytes);
      return bytes;
    }
  }

  /** Writes it, and makes the folders above. */
  public static void write(Path file, Mat bgr, int quality) {
    try (AtomicFile target = AtomicFile.begin(file)) {
      Files.write(target.draft(), of(bgr, quality));
      target.commit();
    } catch (IOException e) {
      throw new BadInputException(file, e);
    }
  }
}
