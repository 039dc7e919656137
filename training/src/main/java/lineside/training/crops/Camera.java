package lineside.training.crops;

import static org.bytedeco.opencv.global.opencv_core.CV_32FC1;
import static org.bytedeco.opencv.global.opencv_core.CV_32FC3;
import static org.bytedeco.opencv.global.opencv_core.CV_8UC1;
import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;
import static org.bytedeco.opencv.global.opencv_core.addWeighted;
import static org.bytedeco.opencv.global.opencv_imgcodecs.IMREAD_COLOR;
import static org.bytedeco.opencv.global.opencv_imgcodecs.IMWRITE_JPEG_QUALITY;
import static org.bytedeco.opencv.global.opencv_imgcodecs.imdecode;
import static org.bytedeco.opencv.global.opencv_imgcodecs.imencode;
import static org.bytedeco.opencv.global.opencv_imgproc.COLOR_BGR2YCrCb;
import static org.bytedeco.opencv.global.opencv_imgproc.COLOR_YCrCb2BGR;
import static org.bytedeco.opencv.global.opencv_imgproc.GaussianBlur;
import static org.bytedeco.opencv.global.opencv_imgproc.INTER_CUBIC;
import static org.bytedeco.opencv.global.opencv_imgproc.INTER_LINEAR;
import static org.bytedeco.opencv.global.opencv_imgproc.cvtColor;
import static org.bytedeco.opencv.global.opencv_imgproc.filter2D;
import static org.bytedeco.opencv.global.opencv_imgproc.resize;

import java.util.SplittableRandom;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.MatVector;
import org.bytedeco.opencv.opencv_core.Size;

/** A camera and the video chain behind it, with faults that are drawn anew for every picture. */
final class Camera {
  private static final int TONES = 1024;
  private static final double BRIGHTEST = 4;
  private static final float[] GRAIN = grain();

  private final Dice dice;
  private final double harshness;

  /**
   * A harshness of 1 is worn consumer video; photographs, which had a camera already, take less.
   */
  Camera(Dice dice, double harshness) {
    this.dice = dice;
    this.harshness = harshness;
  }

  private static float[] grain() {
    var random = new SplittableRandom(2);
    float[] values = new float[1 << 17];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return values;
  }

  Pixels shoot(Canvas canvas) {
    try (var unused = new PointerScope()) {
      var light = new Mat(canvas.side, canvas.side, CV_32FC3);
      var floats = new FloatPointer(light.data());
      floats.put(canvas.values);
      optics(light);
      floats.get(canvas.values);
      byte[] bytes = expose(canvas.values);
      var picture = new Mat(canvas.side, canvas.side, CV_8UC3);
      picture.data().put(bytes);
      return Pixels.ofBgr(transmit(process(picture)));
    }
  }

  private void optics(Mat light) {
    double sigma = 0.3 + harshness * dice.scale(0.08, 0.75);
    GaussianBlur(light, light, new Size(7, 7), sigma);
    if (dice.chance(0.15 * harshness)) {
      var streak = new Canvas(7);
      streak.paint(Shape.box(3.5, 3.5, dice.between(2, 6), 1, 1, dice.around(1.6)), Light.grey(1));
      float[] taps = new float[49];
      float sum = 0;
      for (int i = 0; i < taps.length; i++) {
        taps[i] = streak.values[3 * i];
        sum += taps[i];
      }
      var kernel = new Mat();
      new Mat(taps).reshape(1, 7).convertTo(kernel, CV_32FC1, 1 / sum, 0);
      filter2D(light, light, -1, kernel);
    }
  }

  /** Each channel saturates by itself, which gives a bright red lamp a yellow or white core. */
  private byte[] expose(float[] light) {
    double knee = dice.chance(0.5) ? 0.99 : dice.between(0.35, 0.9);
    double gamma = 1 / dice.between(1.9, 2.5);
    double black = dice.chance(0.4) ? dice.between(-12, 25) : 0;
    double white = dice.chance(0.25) ? dice.between(225, 255) : 255;
    // The table is indexed by the root of the light, to be fine in the shadows.
    float[] tones = new float[TONES + 1];
    double perRoot = (tones.length - 1) / Math.sqrt(BRIGHTEST);
    for (int i = 0; i < tones.length; i++) {
      double level = i * i / (perRoot * perRoot);
      double over = (level - knee) / (1 - knee);
      tones[i] =
          (float)
              (black
                  + (white - black)
                      * Math.pow(over <= 0 ? level : knee + (1 - knee) * over / (1 + over), gamma));
    }
    float noise = (float) (dice.scale(0.3, 5) * harshness);
    int start = dice.count(0, GRAIN.length - 1);
    byte[] bytes = new byte[light.length];
    for (int i = 0; i < light.length; i++) {
      int tone =
          light[i] > 0
              ? Math.min(tones.length - 1, (int) (Math.sqrt(light[i]) * perRoot + 0.5))
              : 0;
      bytes[i] =
          (byte)
              Math.max(
                  0,
                  Math.min(
                      255,
                      (int)
                          (tones[tone] + 0.5f + noise * GRAIN[(start + i) & (GRAIN.length - 1)])));
    }
    return bytes;
  }

  /** Cameras sharpen luma and smear chroma: a far lamp is a white dot in a faint coloured cloud. */
  private Mat process(Mat picture) {
    var planes = new MatVector();
    cvtColor(picture, picture, COLOR_BGR2YCrCb);
    opencv_core.split(picture, planes);
    if (dice.chance(0.65)) {
      var soft = new Mat();
      double amount = dice.scale(0.3, 2) * harshness;
      GaussianBlur(planes.get(0), soft, new Size(9, 9), dice.between(0.8, 2));
      addWeighted(planes.get(0), 1 + amount, soft, -amount, 0, planes.get(0));
    }
    double smear = 0.3 + harshness * dice.scale(0.15, 2.4);
    double saturation = dice.scale(0.65, 1.35);
    for (int i = 1; i < 3; i++) {
      GaussianBlur(planes.get(i), planes.get(i), new Size(13, 13), smear);
      planes.get(i).convertTo(planes.get(i), -1, saturation, 128 * (1 - saturation));
    }
    opencv_core.merge(planes, picture);
    cvtColor(picture, picture, COLOR_YCrCb2BGR);
    return picture;
  }

  /** Compression, at times twice with a change of size between, as footage is passed on. */
  private Mat transmit(Mat picture) {
    Mat sent = picture;
    if (dice.chance(0.35 * harshness)) {
      int side = (int) (picture.cols() * dice.between(0.6, 0.98));
      var small = new Mat();
      resize(picture, small, new Size(side, side), 0, 0, INTER_LINEAR);
      sent = new Mat();
      resize(compressed(small, dice.count(50, 92)), sent, picture.size(), 0, 0, INTER_CUBIC);
    }
    return dice.chance(0.9) ? compressed(sent, (int) (97 - harshness * dice.scale(6, 72))) : sent;
  }

  private static Mat compressed(Mat picture, int quality) {
    var file = new BytePointer();
    imencode(".jpg", picture, file, new IntPointer(new int[] {IMWRITE_JPEG_QUALITY, quality}));
    return imdecode(new Mat(1, (int) file.limit(), CV_8UC1, file), IMREAD_COLOR);
  }
}
