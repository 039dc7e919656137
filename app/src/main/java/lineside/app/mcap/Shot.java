package lineside.app.mcap;

import java.util.Optional;
import lineside.app.report.Overlay;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.Observation;
import lineside.signalling.c39.ActiveCab;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * What is kept of a picture until it is encoded. It owns its pixels.
 *
 * @param small empty where the camera's own packet is stored, or nothing
 * @param stored empty if the picture is not in the recording in either way
 */
record Shot(
    ActiveCab cab,
    double timeS,
    Optional<Observation> seen,
    Optional<Picture> small,
    Optional<Stored> stored,
    Optional<Mat> closeUp)
    implements Job, AutoCloseable {
  private static final int CLOSE_UP_PX = 144;

  /**
   * The size of the picture in the recording.
   *
   * @param scale from the camera's picture to that
   */
  record Stored(int width, int height, double scale) {}

  /** A small copy, and the signal cut from the full picture. */
  static Shot copied(ActiveCab cab, Picture picture, Optional<Observation> seen, int width) {
    Picture small = picture.shrunk(width);
    var size = new Stored(small.width(), small.height(), (double) small.width() / picture.width());
    return new Shot(
        cab,
        picture.timeS(),
        seen,
        Optional.of(small),
        Optional.of(size),
        seen.flatMap(it -> closeUp(picture, it)));
  }

  /** What goes with a picture that is in the stored video. */
  static Shot besideVideo(
      ActiveCab cab, Picture picture, Optional<Observation> seen, boolean withCloseUp) {
    var size = new Stored(picture.width(), picture.height(), 1);
    return new Shot(
        cab,
        picture.timeS(),
        seen,
        Optional.empty(),
        Optional.of(size),
        seen.filter(it -> withCloseUp).flatMap(it -> closeUp(picture, it)));
  }

  /** Only PER's result. */
  static Shot withoutPicture(ActiveCab cab, Observation seen) {
    return new Shot(
        cab, seen.timeS(), Optional.of(seen), Optional.empty(), Optional.empty(), Optional.empty());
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
