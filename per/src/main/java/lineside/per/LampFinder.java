package lineside.per;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import lineside.models.Models;
import lineside.per.internal.lamps.LampDetector;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * Finds lit signal lamps in a whole picture, as {@code lineside detect} does. It does not know
 * whose signal a lamp belongs to, so its results are no aspects. One thread at a time may use it.
 */
public final class LampFinder implements AutoCloseable {
  /**
   * A lit lamp, by its centre and its bright core, in pixels.
   *
   * @param colour such as {@code red}, {@code yellow}, {@code green} or {@code white}
   * @param score from 0 to 1
   */
  public record Lamp(String colour, double x, double y, double diameterPx, double score) {}

  private final LampDetector detector;

  private LampFinder(Models models) {
    detector = LampDetector.load(models);
  }

  /** With the shipped models. */
  public static LampFinder shipped() {
    return new LampFinder(Models.shipped());
  }

  /** With the models that {@code lineside train} wrote to a folder. */
  public static LampFinder withModels(Path folder) {
    return new LampFinder(Models.in(folder));
  }

  /** The lamps of an 8-bit BGR picture that pass the model's threshold, by falling score. */
  public List<Lamp> find(Mat bgr) {
    return detector.inPicture(bgr).lamps().stream()
        .map(
            it ->
                new Lamp(
                    it.colour().name().toLowerCase(Locale.ROOT),
                    it.x(),
                    it.y(),
                    it.diameterPx(),
                    it.score()))
        .toList();
  }

  /** Frees the network. */
  @Override
  public void close() {
    detector.close();
  }
}
