package lineside.simulator.render;

import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;
import static org.bytedeco.opencv.global.opencv_core.CV_8UC4;
import static org.bytedeco.opencv.global.opencv_core.addWeighted;
import static org.bytedeco.opencv.global.opencv_imgproc.COLOR_BGRA2BGR;
import static org.bytedeco.opencv.global.opencv_imgproc.cvtColor;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import lineside.simulator.render.paint.Canvas;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Rect;

/** Hands the canvas over to OpenCV, with the sensor's noise. */
final class Sensor implements AutoCloseable {
  private static final int BAND_ROWS = 120;
  private static final int SHIFTS = 512;
  private static final int GRAIN_MEAN = 128;
  private static final int GRAIN_DEVIATION = 24;

  /** Gaussian noise, drawn once; each band of each picture takes a different part. Never freed. */
  private static final Map<Integer, Mat> GRAINS = new ConcurrentHashMap<>();

  /** A band at a time stays in the processor's cache through all three steps. */
  private final Mat band;

  private final Mat grain;
  private final long seed;

  Sensor(Canvas canvas, long seed) {
    band = new Mat(BAND_ROWS, canvas.width, CV_8UC4);
    grain = GRAINS.computeIfAbsent(Integer.highestOneBit(canvas.width) * 2 + SHIFTS, Sensor::grain);
    this.seed = seed;
  }

  void read(Canvas canvas, Region region, double noise, double timeS, Mat picture) {
    int columns = region.width();
    for (int y = canvas.top(); y < canvas.bottom(); ) {
      int rows = Math.min(canvas.bottom(), (y / BAND_ROWS + 1) * BAND_ROWS) - y;
      var random = new SplittableRandom(seed + 31 * Double.doubleToLongBits(timeS) + y / BAND_ROWS);
      try (var data = new IntPointer(band.data());
          Mat source = part(band, region.x(), 0, columns, rows);
          Mat target = part(picture, region.x(), y, columns, rows);
          Mat speckle =
              part(
                  grain,
                  region.x() + random.nextInt(SHIFTS),
                  y % BAND_ROWS + random.nextInt(BAND_ROWS),
                  columns,
                  rows)) {
        // Little-endian, as every platform with OpenCV binaries is: 0xRRGGBB lies as B, G, R.
        data.put(canvas.pixels, y * canvas.width, rows * canvas.width);
        cvtColor(source, target, COLOR_BGRA2BGR);
        if (noise > 0) {
          double gain = noise / GRAIN_DEVIATION;
          addWeighted(target, 1, speckle, gain, -gain * GRAIN_MEAN, target);
        }
      }
      y += rows;
    }
  }

  @Override
  public void close() {
    band.close();
  }

  private static Mat part(Mat whole, int x, int y, int width, int height) {
    try (var rectangle = new Rect(x, y, width, height)) {
      return new Mat(whole, rectangle);
    }
  }

  private static Mat grain(int columns) {
    var random = new SplittableRandom(1);
    byte[] levels = new byte[2 * BAND_ROWS * columns * 3];
    for (int i = 0; i < levels.length; i += 3) {
      // Mostly in brightness: cameras smooth colour noise away.
      double shared = 0.9 * random.nextGaussian();
      for (int channel = 0; channel < 3; channel++) {
        double level = GRAIN_MEAN + GRAIN_DEVIATION * (shared + 0.436 * random.nextGaussian());
        levels[i + channel] = (byte) Math.max(0, Math.min(255, Math.round(level)));
      }
    }
    var grain = new Mat(2 * BAND_ROWS, columns, CV_8UC3);
    grain.retainReference();
    grain.data().put(levels);
    return grain;
  }
}
