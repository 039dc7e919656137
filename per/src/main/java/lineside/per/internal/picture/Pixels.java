package lineside.per.internal.picture;

import org.bytedeco.opencv.opencv_core.Mat;

/** The layouts in which a picture's pixels are kept. */
public sealed interface Pixels permits YuvPixels, BgrPixels {
  /** The number of columns. */
  int width();

  /** The number of rows. */
  int height();

  /** A new BGR matrix of a region that lies within the picture. */
  Mat bgr(Region region);
}
