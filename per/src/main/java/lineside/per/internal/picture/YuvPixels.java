package lineside.per.internal.picture;

import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.MatVector;
import org.bytedeco.opencv.opencv_core.Size;

/**
 * Planes of 8-bit luma and chroma, as a decoder gives them.
 *
 * @param chromaShiftX 1 where two columns share their chroma, else 0
 * @param chromaShiftY 1 where two rows share their chroma, else 0
 * @param fullRange whether black is 0 and not 16
 */
public record YuvPixels(
    int width,
    int height,
    Plane y,
    Plane u,
    Plane v,
    int chromaShiftX,
    int chromaShiftY,
    ColourMatrix matrix,
    boolean fullRange)
    implements Pixels {

  @Override
  public Mat bgr(Region region) {
    Mat bgr = new Mat();
    try (Mat luma = y.view(region, 1);
        Mat blue = chroma(u, region);
        Mat red = chroma(v, region);
        MatVector planes = new MatVector(luma, blue, red);
        Mat yuv = new Mat();
        FloatPointer weights = new FloatPointer(matrix.toBgr(fullRange));
        Mat toBgr = new Mat(3, 4, opencv_core.CV_32F, weights)) {
      opencv_core.merge(planes, yuv);
      opencv_core.transform(yuv, bgr, toBgr);
    }
    return bgr;
  }

  /** Interpolates with a margin, so that a pixel's colour does not depend on the region. */
  private Mat chroma(Plane plane, Region region) {
    Region all = new Region(0, 0, -(-width >> chromaShiftX), -(-height >> chromaShiftY));
    Region samples =
        Region.covering(
                (region.x() >> chromaShiftX) - 1,
                (region.y() >> chromaShiftY) - 1,
                ((region.x() + region.width()) >> chromaShiftX) + 1,
                ((region.y() + region.height()) >> chromaShiftY) + 1)
            .intersection(all);
    int left = region.x() - (samples.x() << chromaShiftX);
    int top = region.y() - (samples.y() << chromaShiftY);
    try (Mat small = plane.view(samples, 1);
        Size size = new Size(samples.width() << chromaShiftX, samples.height() << chromaShiftY);
        Mat large = new Mat()) {
      opencv_imgproc.resize(small, large, size);
      try (Mat rows = large.rowRange(top, top + region.height())) {
        return rows.colRange(left, left + region.width());
      }
    }
  }
}
