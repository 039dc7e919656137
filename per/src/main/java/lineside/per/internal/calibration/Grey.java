package lineside.per.internal.calibration;

import lineside.per.internal.camera.Pixel;
import lineside.per.internal.picture.Luma;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Size;

/** A picture's brightness, shrunk by a whole factor and smoothed, so that it has derivatives. */
final class Grey {
  private final int shrink;
  private final int width;
  private final int height;
  private final float[] values;

  Grey(Luma luma, int shrink, double blurPx) {
    this.shrink = shrink;
    width = luma.width() / shrink;
    height = luma.height() / shrink;
    values = new float[width * height];
    byte[] row = new byte[width * shrink];
    for (int y = 0; y < height * shrink; y++) {
      luma.copyRow(0, y, row, row.length);
      int start = y / shrink * width;
      for (int x = 0; x < row.length; x++) {
        values[start + x / shrink] += (row[x] & 0xFF) / (float) (shrink * shrink);
      }
    }
    try (FloatPointer data = new FloatPointer(values);
        Mat image = new Mat(height, width, opencv_core.CV_32F, data);
        Size fromSigma = new Size(0, 0)) {
      opencv_imgproc.GaussianBlur(image, image, fromSigma, blurPx);
      data.get(values);
    }
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  float at(int x, int y) {
    return values[y * width + x];
  }

  /** Interpolated; outside the picture, the value at its edge. */
  double between(double x, double y) {
    double column = Math.max(0, Math.min(width - 1.001, x));
    double row = Math.max(0, Math.min(height - 1.001, y));
    int left = (int) column;
    int top = (int) row;
    double upper = at(left, top) + (column - left) * (at(left + 1, top) - at(left, top));
    double lower =
        at(left, top + 1) + (column - left) * (at(left + 1, top + 1) - at(left, top + 1));
    return upper + (row - top) * (lower - upper);
  }

  /** The place in the whole picture. */
  Pixel unshrunk(double x, double y) {
    return new Pixel((x + 0.5) * shrink - 0.5, (y + 0.5) * shrink - 0.5);
  }
}
