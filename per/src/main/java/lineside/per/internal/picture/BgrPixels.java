package lineside.per.internal.picture;

import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;

/** Three bytes a pixel: blue, green, red. */
public record BgrPixels(int width, int height, Plane plane) implements Pixels {
  @Override
  public Mat bgr(Region region) {
    try (Mat view = plane.view(region, 3)) {
      return view.clone();
    }
  }

  Mat grey() {
    Mat grey = new Mat();
    try (Mat view = plane.view(new Region(0, 0, width, height), 3)) {
      opencv_imgproc.cvtColor(view, grey, opencv_imgproc.COLOR_BGR2GRAY);
    }
    return grey;
  }
}
