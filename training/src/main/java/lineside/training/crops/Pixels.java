package lineside.training.crops;

import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;
import static org.bytedeco.opencv.global.opencv_imgproc.COLOR_BGR2YCrCb;
import static org.bytedeco.opencv.global.opencv_imgproc.COLOR_YCrCb2BGR;
import static org.bytedeco.opencv.global.opencv_imgproc.INTER_AREA;
import static org.bytedeco.opencv.global.opencv_imgproc.INTER_LINEAR;
import static org.bytedeco.opencv.global.opencv_imgproc.cvtColor;
import static org.bytedeco.opencv.global.opencv_imgproc.resize;

import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Size;

/** A square picture of Y, Cr, Cb bytes, as the networks take it. */
public final class Pixels {
  final int side;
  final byte[] bytes;

  Pixels(int side, byte[] bytes) {
    this.side = side;
    this.bytes = bytes;
  }

  /** The length of a side. */
  public int side() {
    return side;
  }

  /** One channel at a point, or at the nearest edge. */
  int at(double x, double y, int channel) {
    int column = (int) Math.max(0, Math.min(side - 1, x));
    int row = (int) Math.max(0, Math.min(side - 1, y));
    return bytes[(row * side + column) * 3 + channel] & 0xFF;
  }

  /** The mean of a channel on a circle. */
  double ring(double x, double y, double radius, int channel) {
    int sum = 0;
    for (int i = 0; i < 12; i++) {
      sum +=
          at(
              x + radius * Math.cos(i * Math.PI / 6),
              y + radius * Math.sin(i * Math.PI / 6),
              channel);
    }
    return sum / 12.0;
  }

  /** A square part, with slightly other exposure, saturation and white balance at each call. */
  public byte[] window(int left, int top, int size, boolean mirrored, Dice dice) {
    double saturation = dice.scale(0.85, 1.2);
    double[] gains = {dice.scale(0.88, 1.12), saturation, saturation};
    double[] offsets = {dice.around(10), dice.around(2), dice.around(2)};
    byte[] window = new byte[size * size * 3];
    byte[] table = new byte[256];
    for (int channel = 0; channel < 3; channel++) {
      for (int value = 0; value < table.length; value++) {
        table[value] =
            (byte)
                Math.max(
                    0,
                    Math.min(
                        255, Math.round(128 + (value - 128) * gains[channel] + offsets[channel])));
      }
      for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) {
          int from = (top + y) * side + left + (mirrored ? size - 1 - x : x);
          window[(y * size + x) * 3 + channel] = table[bytes[from * 3 + channel] & 0xFF];
        }
      }
    }
    return window;
  }

  /** The same at another size, scaled as the indicator reader scales its input. */
  public Pixels resized(int size) {
    try (var unused = new PointerScope()) {
      var scaled = new Mat();
      resize(toBgr(), scaled, new Size(size, size), 0, 0, size < side ? INTER_AREA : INTER_LINEAR);
      return ofBgr(scaled);
    }
  }

  static Pixels ofBgr(Mat square) {
    try (var converted = new Mat()) {
      cvtColor(square, converted, COLOR_BGR2YCrCb);
      byte[] bytes = new byte[square.cols() * square.cols() * 3];
      converted.data().get(bytes);
      return new Pixels(square.cols(), bytes);
    }
  }

  /** A new BGR picture, for the caller to close. */
  public Mat toBgr() {
    var picture = new Mat(side, side, CV_8UC3);
    picture.data().put(bytes);
    cvtColor(picture, picture, COLOR_YCrCb2BGR);
    return picture;
  }
}
