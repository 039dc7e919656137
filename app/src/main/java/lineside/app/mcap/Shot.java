package lineside.app.mcap;

import java.util.Optional;
import lineside.app.report.Overlay;
import lineside.per.Observation;
import lineside.per.picture.Picture;
import lineside.signalling.c39.ActiveCab;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * What is kept of a picture until it is encoded. It owns its pixels.
 *
 * @param small empty for a picture of which only PER's result is recorded
 * @param scale from the camera's picture to the small one
 */
record Shot(
    ActiveCab cab,
    double timeS,
    Optional<Observation> seen,
    Optional<Picture> small,
    double scale,
    Optional<Mat> closeUp)
    implements AutoCloseable {
  private static final int CLOSE_UP_PX = 144;

  /** A small copy, and the signal cut from the full picture. */
  static Shot of(ActiveCab cab, Picture picture, Optional<Observation> seen, int width) {
    Picture small = picture.shrunk(width);
    double scale = (double) small.width() / picture.width();
    return new Shot(
        cab,
        picture.timeS(),
        seen,
        Optional.of(small),
        scale,
        seen.flatMap(it -> closeUp(picture, it)));
  }

  static Shot withoutPixels(ActiveCab cab, Observation seen) {
    return new Shot(cab, seen.timeS(), Optional.of(seen), Optional.empty(), 1, Optional.empty());
  }

  private static Optional<Mat> closeUp(Picture picture, Observation seen) {
    Mat crop = new Mat();
    if (Overlay.closeUp(picture, seen.findings(), CLOSE_UP_PX, crop)) {
      return Optional.of(crop);
    }
    crop.close();
    return Optional.empty();
  }

  @Override
  public void close() {
    small.ifPresent(Picture::close);
    closeUp.ifPresent(Mat::close);
  }
}
