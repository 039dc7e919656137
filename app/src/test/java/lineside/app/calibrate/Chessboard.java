package lineside.app.calibrate;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import lineside.per.internal.video.Mp4Writer;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Vec3;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Size;

/** A film of a board of 10x7 squares in uneven light, through a lens with barrel distortion. */
final class Chessboard {
  static final int WIDTH = 640;
  static final int HEIGHT = 360;
  static final double FOCAL_PX = 560;
  static final double CX = 327;
  static final double CY = 174;
  static final double K1 = -0.2;

  private static final int FINER = 2;

  private Chessboard() {}

  static Path film(Path file, int pictures, double tiltDeg) {
    Random random = new Random(7);
    try (Mp4Writer writer = Mp4Writer.create(file, WIDTH, HEIGHT, 2, Optional.empty())) {
      for (int n = 0; n < pictures; n++) {
        Vec3 centre =
            new Vec3(
                random.nextDouble(-6, 6), random.nextDouble(14, 20), random.nextDouble(-2.5, 2.5));
        Placement board =
            Placement.level(centre, 0)
                .turned(
                    tiltDeg * Math.cos(2.4 * n),
                    tiltDeg * Math.sin(2.4 * n),
                    random.nextDouble(-25, 25));
        try (Mat bgr = picture(board, random)) {
          writer.write(bgr, n / 2.0);
        }
      }
      writer.finish();
    }
    return file;
  }

  private static Mat picture(Placement board, Random random) {
    byte[] values = new byte[FINER * FINER * WIDTH * HEIGHT];
    for (int i = 0; i < values.length; i++) {
      double x = ((i % (FINER * WIDTH) + 0.5) / FINER - 0.5 - CX) / FOCAL_PX;
      double y = ((Math.floorDiv(i, FINER * WIDTH) + 0.5) / FINER - 0.5 - CY) / FOCAL_PX;
      double stretch = 1;
      for (int round = 0; round < 8; round++) {
        stretch = 1 / (1 + K1 * stretch * stretch * (x * x + y * y));
      }
      double shade = shade(board, new Vec3(x * stretch, 1, -y * stretch));
      values[i] = (byte) (shade * (0.8 + 0.3 * x) + random.nextInt(12));
    }
    Mat bgr = new Mat();
    try (Mat fine = new Mat(FINER * HEIGHT, FINER * WIDTH, opencv_core.CV_8UC1);
        Mat grey = new Mat()) {
      fine.data().put(values);
      opencv_imgproc.resize(fine, grey, new Size(WIDTH, HEIGHT), 0, 0, opencv_imgproc.INTER_AREA);
      opencv_imgproc.cvtColor(grey, bgr, opencv_imgproc.COLOR_GRAY2BGR);
    }
    return bgr;
  }

  private static double shade(Placement board, Vec3 ray) {
    double depth = board.position().dot(board.ahead()) / ray.dot(board.ahead());
    double across = depth * ray.dot(board.right()) - board.position().dot(board.right());
    double up = depth * ray.dot(board.up()) - board.position().dot(board.up());
    if (Math.abs(across) > 5.6 || Math.abs(up) > 4.1) {
      return 110 + 60 * Math.sin(37 * ray.x()) * Math.sin(90 * ray.z() * ray.x());
    }
    boolean square = Math.abs(across) < 5 && Math.abs(up) < 3.5;
    return square && (Math.floor(across) + Math.floor(up + 0.5)) % 2 == 0 ? 30 : 230;
  }
}
