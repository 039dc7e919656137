package lineside.per.internal.lamps;

import static org.bytedeco.opencv.global.opencv_core.BORDER_REPLICATE;
import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;
import static org.bytedeco.opencv.global.opencv_core.copyMakeBorder;
import static org.bytedeco.opencv.global.opencv_imgproc.COLOR_BGR2YCrCb;
import static org.bytedeco.opencv.global.opencv_imgproc.INTER_AREA;
import static org.bytedeco.opencv.global.opencv_imgproc.INTER_LINEAR;
import static org.bytedeco.opencv.global.opencv_imgproc.cvtColor;
import static org.bytedeco.opencv.global.opencv_imgproc.resize;

import java.nio.ByteBuffer;
import lineside.models.Network;
import lineside.models.StoredModel;
import lineside.models.Tensor;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Size;

/** Hands BGR pictures to a network as Y, Cr, Cb, through buffers that are used again. */
final class PictureFeed implements AutoCloseable {
  private final Network network;
  private final int channels;
  private final Mat padded = new Mat();
  private final Mat converted = new Mat();

  PictureFeed(StoredModel model, int channels, int threads) {
    this.network = model.load(threads);
    this.channels = channels;
  }

  static void requireBgr(Mat picture) {
    if (picture.empty() || picture.type() != CV_8UC3) {
      throw new IllegalArgumentException("the picture must be 8-bit BGR and not empty");
    }
  }

  /** Shrinks by averaging, which keeps small lamps, and enlarges by interpolation. */
  static void scale(Mat picture, Mat scaled, int width, int height) {
    try (var size = new Size(width, height)) {
      resize(picture, scaled, size, 0, 0, width < picture.cols() ? INTER_AREA : INTER_LINEAR);
    }
  }

  /** The output for the picture, whose right and lower edges are repeated up to a multiple. */
  Tensor run(Mat picture, int multiple) {
    cvtColor(picture, converted, COLOR_BGR2YCrCb);
    int right = Math.floorMod(-picture.cols(), multiple);
    int below = Math.floorMod(-picture.rows(), multiple);
    Mat input = converted;
    if (right + below > 0) {
      copyMakeBorder(converted, padded, 0, below, 0, right, BORDER_REPLICATE);
      input = padded;
    }
    ByteBuffer pixels = input.data().capacity(3 * input.total()).asByteBuffer();
    return network.run(pixels, input.rows(), input.cols(), channels);
  }

  @Override
  public void close() {
    network.close();
    padded.close();
    converted.close();
  }
}
