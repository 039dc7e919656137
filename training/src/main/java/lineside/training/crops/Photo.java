package lineside.training.crops;

import static org.bytedeco.opencv.global.opencv_imgproc.INTER_AREA;
import static org.bytedeco.opencv.global.opencv_imgproc.INTER_LINEAR;
import static org.bytedeco.opencv.global.opencv_imgproc.resize;

import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;
import org.bytedeco.opencv.opencv_core.Size;

/** A decoded BGR photograph and what is known of it. It lives as long as the training. */
record Photo(Mat picture, Truth truth) {
  private static final float[] LINEAR = linear();

  private static float[] linear() {
    float[] table = new float[256];
    for (int i = 0; i < table.length; i++) {
      table[i] = (float) Math.pow(i / 255.0, 2.2);
    }
    return table;
  }

  /** The smallest scale at which it fills a canvas. */
  double coveringScale(int side) {
    return (side + 4.0) / Math.min(picture.cols(), picture.rows());
  }

  /**
   * Draws it at a scale, its top-left corner at a point of the canvas, and returns its truth there.
   * Where it ends within the canvas, it fades into what is there.
   */
  Truth draw(Canvas canvas, double scale, double x, double y, Grading grading) {
    int left = (int) Math.max(0, -x / scale - 1);
    int top = (int) Math.max(0, -y / scale - 1);
    int width = (int) Math.min(picture.cols(), (canvas.side - x) / scale + 2) - left;
    int height = (int) Math.min(picture.rows(), (canvas.side - y) / scale + 2) - top;
    int columns = (int) Math.round(width * scale);
    int rows = (int) Math.round(height * scale);
    if (Math.min(columns, rows) < 2) {
      return new Truth();
    }
    byte[] bytes = new byte[columns * rows * 3];
    try (var unused = new PointerScope()) {
      var part = new Mat();
      resize(
          new Mat(picture, new Rect(left, top, width, height)),
          part,
          new Size(columns, rows),
          0,
          0,
          scale < 0.6 ? INTER_AREA : INTER_LINEAR);
      part.data().get(bytes);
    }
    int startX = (int) Math.round(x + left * scale);
    int startY = (int) Math.round(y + top * scale);
    for (int row = Math.max(0, -startY); row < Math.min(rows, canvas.side - startY); row++) {
      for (int column = Math.max(0, -startX);
          column < Math.min(columns, canvas.side - startX);
          column++) {
        int from = (row * columns + column) * 3;
        boolean rim = row == 0 || column == 0 || row == rows - 1 || column == columns - 1;
        grading.put(
            LINEAR[bytes[from] & 0xFF],
            LINEAR[bytes[from + 1] & 0xFF],
            LINEAR[bytes[from + 2] & 0xFF],
            rim ? 0.5f : 1,
            canvas.values,
            ((startY + row) * canvas.side + startX + column) * 3);
      }
    }
    double scaleX = (double) columns / width;
    double scaleY = (double) rows / height;
    return truth.mapped(scaleX, scaleY, startX - left * scaleX, startY - top * scaleY);
  }
}
