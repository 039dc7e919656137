package lineside.per;

import java.nio.file.Path;
import java.util.List;
import lineside.files.BadInputException;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.video.VideoSource;
import org.bytedeco.opencv.opencv_core.Mat;
import org.jspecify.annotations.Nullable;

/** Steps through a video file, or one image. Pictures come upright, with square pixels. */
public final class CabVideo implements AutoCloseable {
  private final VideoSource source;
  private @Nullable Picture current;

  private CabVideo(VideoSource source) {
    this.source = source;
  }

  /**
   * Opens a file, before its first picture.
   *
   * @throws BadInputException if it holds no pictures that can be decoded
   */
  public static CabVideo open(Path file) {
    return new CabVideo(VideoSource.open(file));
  }

  /** The width of its pictures. */
  public int width() {
    return source.info().width();
  }

  /** The height of its pictures. */
  public int height() {
    return source.info().height();
  }

  /** Goes on to the next picture; false at the end, or where the video breaks off. */
  public boolean next() {
    release();
    current = source.next().orElse(null);
    return current != null;
  }

  /** The time of the current picture, counted from the first. */
  public double timeS() {
    return picture().timeS();
  }

  /** The current picture as a new 8-bit BGR matrix, which the caller closes. */
  public Mat bgr() {
    return picture().bgr();
  }

  /** What was wrong with the part read so far. */
  public List<String> warnings() {
    return source.warnings();
  }

  @Override
  public void close() {
    release();
    source.close();
  }

  private Picture picture() {
    if (current == null) {
      throw new IllegalStateException("there is a picture only after next() has given true");
    }
    return current;
  }

  private void release() {
    if (current != null) {
      current.close();
      current = null;
    }
  }
}
