package lineside.per.internal.picture;

import java.util.List;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.jspecify.annotations.Nullable;

/**
 * One camera picture and the time at which it was taken. Whoever receives it closes it. It may be
 * handed to another thread, but not used by two at once.
 */
public final class Picture implements AutoCloseable {
  private final double timeS;
  private final Store store;

  private Picture(double timeS, Store store) {
    this.timeS = timeS;
    this.store = store;
  }

  /** A picture over native pixels, which {@code release} frees when the picture closes. */
  public static Picture of(double timeS, Pixels pixels, Runnable release) {
    return new Picture(timeS, new Store(pixels, release));
  }

  /** A picture that takes over an 8-bit BGR matrix, and closes it when it closes. */
  public static Picture ofBgr(double timeS, Mat bgr) {
    if (bgr.empty() || bgr.type() != opencv_core.CV_8UC3) {
      throw new IllegalArgumentException("expected a matrix of 8-bit BGR pixels");
    }
    return of(timeS, new BgrPixels(bgr.cols(), bgr.rows(), plane(bgr)), bgr::close);
  }

  /** When it was taken. */
  public double timeS() {
    return timeS;
  }

  /** The number of columns. */
  public int width() {
    return store.pixels.width();
  }

  /** The number of rows. */
  public int height() {
    return store.pixels.height();
  }

  /** The region of all its pixels. */
  public Region bounds() {
    return new Region(0, 0, width(), height());
  }

  /** The same pixels on another clock. Closing either picture closes both. */
  public Picture retimed(double otherTimeS) {
    return new Picture(otherTimeS, store);
  }

  /** Its brightness. A decoded picture's is not copied; a BGR picture's is computed once. */
  public Luma luma() {
    return store.luma();
  }

  /** A new 8-bit BGR matrix of the whole picture, which the caller closes. */
  public Mat bgr() {
    return bgr(bounds());
  }

  /** A new 8-bit BGR matrix, which the caller closes. Only the region's pixels are converted. */
  public Mat bgr(Region region) {
    if (region.isEmpty() || !region.intersection(bounds()).equals(region)) {
      throw new IllegalArgumentException(region + " is empty or leaves " + bounds());
    }
    store.requireOpen();
    return store.pixels.bgr(region);
  }

  /** A copy that is at most so wide, which the caller closes. No colour is converted for it. */
  public Picture shrunk(int maxWidth) {
    store.requireOpen();
    int width = Math.min(width(), maxWidth);
    int height = (int) Math.max(1, Math.round((double) height() * width / width()));
    if (!(store.pixels instanceof YuvPixels yuv)) {
      return ofBgr(timeS, ((BgrPixels) store.pixels).plane().resized(bounds(), 3, width, height));
    }
    int shiftX = yuv.chromaShiftX();
    int shiftY = yuv.chromaShiftY();
    var chroma = new Region(0, 0, -(-width() >> shiftX), -(-height() >> shiftY));
    Mat y = yuv.y().resized(bounds(), 1, width, height);
    Mat u = yuv.u().resized(chroma, 1, -(-width >> shiftX), -(-height >> shiftY));
    Mat v = yuv.v().resized(chroma, 1, u.cols(), u.rows());
    return of(
        timeS,
        new YuvPixels(
            width,
            height,
            plane(y),
            plane(u),
            plane(v),
            shiftX,
            shiftY,
            yuv.matrix(),
            yuv.fullRange()),
        () -> List.of(y, u, v).forEach(Mat::close));
  }

  @Override
  public void close() {
    store.close();
  }

  private static Plane plane(Mat mat) {
    return new Plane(mat.data(), (int) mat.step());
  }

  private static final class Store {
    private final Pixels pixels;
    private final Runnable release;
    private @Nullable Luma luma;
    private @Nullable Mat grey;
    private boolean closed;

    Store(Pixels pixels, Runnable release) {
      this.pixels = pixels;
      this.release = release;
    }

    Luma luma() {
      requireOpen();
      if (luma == null) {
        luma = new Luma(lumaPlane(), pixels.width(), pixels.height());
      }
      return luma;
    }

    private Plane lumaPlane() {
      if (pixels instanceof YuvPixels yuv) {
        return yuv.y();
      }
      grey = ((BgrPixels) pixels).grey();
      return plane(grey);
    }

    void requireOpen() {
      if (closed) {
        throw new IllegalStateException("the picture is closed");
      }
    }

    void close() {
      if (closed) {
        return;
      }
      closed = true;
      if (luma != null) {
        luma.close();
      }
      if (grey != null) {
        grey.close();
      }
      release.run();
    }
  }
}
