package lineside.per.internal.rails;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.Distortion;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.camera.Pixel;
import lineside.per.internal.picture.Picture;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.geo.LocalFrame;
import lineside.signalling.internal.geo.Vector3;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Point;
import org.bytedeco.opencv.opencv_core.Scalar;
import org.bytedeco.opencv.opencv_core.Size;

/** Lines on noisy ground, seen from a train that heads north. It has its own projection. */
final class PaintedTrack {
  static final LocalFrame FRAME = new LocalFrame(new GeoPoint(48, 11, 500));
  static final DoubleUnaryOperator STRAIGHT = aheadM -> 0;

  private static final int WIDTH = 800;
  private static final int HEIGHT = 450;
  private static final double FOCAL_PX = 900;
  private static final double HEIGHT_M = 2.8;
  private static final int FINER = 3;

  private record Line(DoubleUnaryOperator eastM, int grey) {}

  private final List<Line> lines = new ArrayList<>();
  double yawDeg;
  double pitchDeg;
  double k1;
  int ground = 90;

  /** The camera as its file has it: looking straight ahead, give or take 6 degrees. */
  Camera camera() {
    Distortion distortion = new Distortion(Distortion.Model.BROWN, k1);
    return new Camera(
        new Lens(WIDTH, HEIGHT, FOCAL_PX, FOCAL_PX, 399.5, 224.5, distortion),
        new Mount(HEIGHT_M, 0, 0, 0, 0, 6));
  }

  /** A pose 4.5 m to the left of the truth, which is on the neighbouring track. */
  static Pose pose() {
    return new Pose(0, FRAME.toGeo(new Vector3(-4.5, 0, 3)), 0, 0, 0, 20, Pose.Bounds.TAURO);
  }

  static TrackAhead map(DoubleUnaryOperator eastM, Survey survey) {
    return TrackAhead.of(
        IntStream.range(-2, 16)
            .mapToObj(i -> FRAME.toGeo(new Vector3(eastM.applyAsDouble(20.0 * i), 20.0 * i, 0)))
            .toList(),
        1.435,
        survey);
  }

  PaintedTrack rails(DoubleUnaryOperator eastM, int grey) {
    line(aheadM -> eastM.applyAsDouble(aheadM) - 0.7525, grey);
    return line(aheadM -> eastM.applyAsDouble(aheadM) + 0.7525, grey);
  }

  PaintedTrack line(DoubleUnaryOperator eastM, int grey) {
    lines.add(new Line(eastM, grey));
    return this;
  }

  Pixel pixel(Vector3 point) {
    double yaw = Math.toRadians(yawDeg);
    double pitch = Math.toRadians(pitchDeg);
    double ahead = point.y() * Math.cos(yaw) + point.x() * Math.sin(yaw);
    double up = point.z() - HEIGHT_M;
    double depth = ahead * Math.cos(pitch) + up * Math.sin(pitch);
    double x = (point.x() * Math.cos(yaw) - point.y() * Math.sin(yaw)) / depth;
    double y = (ahead * Math.sin(pitch) - up * Math.cos(pitch)) / depth;
    double scale = FOCAL_PX * (1 + k1 * (x * x + y * y));
    return new Pixel(399.5 + scale * x, 224.5 + scale * y);
  }

  Picture picture(double timeS) {
    Mat bgr = new Mat();
    try (Mat fine =
            new Mat(FINER * HEIGHT, FINER * WIDTH, opencv_core.CV_8UC1, Scalar.all(ground));
        Mat grey = new Mat()) {
      lines.forEach(line -> paint(fine, line));
      opencv_imgproc.resize(fine, grey, new Size(WIDTH, HEIGHT), 0, 0, opencv_imgproc.INTER_AREA);
      byte[] values = new byte[WIDTH * HEIGHT];
      grey.data().get(values);
      Random random = new Random(Double.hashCode(timeS));
      for (int i = 0; i < values.length; i++) {
        values[i] = (byte) ((values[i] & 0xFF) + random.nextInt(-12, 13));
      }
      grey.data().put(values);
      opencv_imgproc.cvtColor(grey, bgr, opencv_imgproc.COLOR_GRAY2BGR);
    }
    return Picture.ofBgr(timeS, bgr);
  }

  private void paint(Mat fine, Line line) {
    for (double fromM = 7; fromM < 300; fromM *= 1.1) {
      try (Point corners = new Point(4)) {
        for (int i = 0; i < 4; i++) {
          double aheadM = i < 2 ? fromM : 1.1 * fromM;
          double eastM = line.eastM().applyAsDouble(aheadM) + (i == 0 || i == 3 ? -0.03 : 0.03);
          Pixel at = pixel(new Vector3(eastM, aheadM, 0));
          corners.position(i).x(fine(at.x())).y(fine(at.y()));
        }
        opencv_imgproc.fillConvexPoly(fine, corners.position(0), 4, Scalar.all(line.grey()), 8, 4);
      }
    }
  }

  /** In sixteenths of a fine pixel. */
  private static int fine(double coordinate) {
    return (int) Math.round(16 * (FINER * (coordinate + 0.5) - 0.5));
  }
}
