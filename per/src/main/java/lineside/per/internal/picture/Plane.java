package lineside.per.internal.picture;

import java.nio.ByteBuffer;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Size;

/**
 * Rows of bytes in native memory that something else owns.
 *
 * @param stride bytes from the start of one row to the next
 */
public record Plane(BytePointer data, int stride) {
  /** A matrix header over the region; no pixel is copied. */
  Mat view(Region region, int channels) {
    long offset = (long) region.y() * stride + (long) region.x() * channels;
    return new Mat(
        region.height(),
        region.width(),
        opencv_core.CV_8UC(channels),
        new BytePointer(data).position(offset),
        stride);
  }

  /** A new matrix of the region, at another size. */
  Mat resized(Region region, int channels, int width, int height) {
    Mat resized = new Mat();
    try (Mat view = view(region, channels);
        Size size = new Size(width, height)) {
      opencv_imgproc.resize(view, resized, size);
    }
    return resized;
  }

  ByteBuffer bytes(int width, int height) {
    long size = (height - 1L) * stride + width;
    return new BytePointer(data).capacity(size).limit(size).asByteBuffer();
  }
}
