package lineside.app.live.perception;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import lineside.app.pipeline.LocalPerception;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.rtsa.CabCamera;
import lineside.per.internal.rtsa.Rtsa;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.MappedFrame;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.signalling.internal.frame.Lamp;
import lineside.signalling.internal.frame.LampColour;
import lineside.signalling.internal.geo.LocalFrame;
import lineside.signalling.internal.geo.Vector3;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;
import org.bytedeco.opencv.opencv_core.Point;
import org.bytedeco.opencv.opencv_core.Scalar;

/**
 * A straight track with one clear signal, drawn in a few strokes. A throwaway PER reads it before
 * the run, so that the first real signal finds the networks loaded and the code compiled.
 */
public final class PaintedApproach {
  private static final int WIDTH = 960;
  private static final int HEIGHT = 540;
  private static final double FOCAL_PX = 1400;
  private static final double CAMERA_HEIGHT_M = 3;
  private static final double GAUGE_M = 1.435;
  private static final double HEAD_RIGHT_M = 2.4;
  private static final double HEAD_HEIGHT_M = 5.4;
  private static final double SIGNAL_M = 130;
  private static final double SPEED_MPS = 10;
  private static final double PICTURE_S = 0.04;
  private static final LocalFrame GROUND = new LocalFrame(new GeoPoint(50, 10, 0));
  private static final FrameType HEAD = Catalogue.builtIn().byName("three-lamp").orElseThrow();

  /** As many as keep the signal in the picture. */
  public static final int MOST_PICTURES = 250;

  private PaintedApproach() {}

  /** Has PER read pictures until there are no more or it is enough, and gives its last report. */
  public static DetectionReport rehearse(Networks networks, int pictures, BooleanSupplier enough) {
    var camera =
        new Camera(
            Lens.pinhole(WIDTH, HEIGHT, FOCAL_PX), new Mount(CAMERA_HEIGHT_M, 0, 0, 0, 0, 1));
    var perception =
        new LocalPerception(
            new Rtsa(
                Catalogue.builtIn(), Map.of(ActiveCab.CAB_1, new CabCamera(camera, 0)), networks));
    DetectionRequest request = request();
    DetectionReport report = perception.reports(0).get(0);
    for (int i = 0; i < pictures && (i == 0 || !enough.getAsBoolean()); i++) {
      double timeS = i * PICTURE_S;
      double atM = SPEED_MPS * timeS;
      perception.locate(
          new Pose(
              timeS, place(0, atM, 0), 0, 0, 0, SPEED_MPS, new Pose.Bounds(2, 0.3, 0.3, 1, 1, 1)));
      perception.send(timeS, ActiveCab.CAB_1);
      perception.send(timeS, request);
      try (Picture picture = Picture.ofBgr(timeS, paint(SIGNAL_M - atM, i))) {
        perception.see(ActiveCab.CAB_1, picture);
      }
      report = Freshness.vetted(perception.reports(timeS).get(0), timeS);
    }
    return report;
  }

  private static DetectionRequest request() {
    return new DetectionRequest(
        1,
        1,
        List.of(
            MappedFrame.surveyed(
                HEAD.nidFrameType(), place(HEAD_RIGHT_M, SIGNAL_M, HEAD_HEIGHT_M))),
        IntStream.rangeClosed(0, 30).mapToObj(i -> place(0, SIGNAL_M - 5 * i, 0)).toList(),
        new DetectionRequest.Surroundings(
            GAUGE_M,
            IntStream.rangeClosed(1, 15).mapToObj(i -> place(0, SIGNAL_M + 10 * i, 0)).toList(),
            List.of()));
  }

  private static GeoPoint place(double rightM, double aheadM, double upM) {
    return GROUND.toGeo(new Vector3(rightM, aheadM, upM));
  }

  private static Mat paint(double signalM, int number) {
    try (var ballast = grey(90);
        var steel = grey(200);
        var black = grey(20);
        var sky = grey(150 + 10 * (number % 2));
        var green = new Scalar(170, 255, 30, 0)) {
      var picture = new Mat(HEIGHT, WIDTH, opencv_core.CV_8UC3, sky);
      fill(picture, at(-99, 0, 1e4), at(99, 0, 1e4), at(99, 0, 9), at(-99, 0, 9), ballast);
      for (double leftM : new double[] {-GAUGE_M / 2 - 0.07, GAUGE_M / 2}) {
        double rightM = leftM + 0.07;
        fill(
            picture,
            at(leftM, 0, 400),
            at(rightM, 0, 400),
            at(rightM, 0, 9),
            at(leftM, 0, 9),
            steel);
      }
      double rightM = HEAD_RIGHT_M + HEAD.widthM();
      double footM = HEAD_HEIGHT_M - HEAD.heightM();
      fill(
          picture,
          at(HEAD_RIGHT_M, HEAD_HEIGHT_M, signalM),
          at(rightM, HEAD_HEIGHT_M, signalM),
          at(rightM, footM, signalM),
          at(HEAD_RIGHT_M, footM, signalM),
          black);
      Lamp lamp =
          HEAD.lamps().stream()
              .filter(it -> it.colour() == LampColour.GREEN)
              .findAny()
              .orElseThrow();
      int[] centre = at(HEAD_RIGHT_M + lamp.xM(), HEAD_HEIGHT_M - lamp.yM(), signalM);
      try (var point = new Point(centre[0], centre[1])) {
        int radius = (int) Math.round(16 * 0.6 * lamp.diameterM() * FOCAL_PX / signalM);
        opencv_imgproc.circle(picture, point, radius, green, -1, opencv_imgproc.LINE_AA, 4);
      }
      return picture;
    }
  }

  private static Scalar grey(int level) {
    return new Scalar(level, level, level, 0);
  }

  /** Column and row, in sixteenths of a pixel. */
  private static int[] at(double rightM, double upM, double aheadM) {
    return new int[] {
      (int) Math.round(16 * (WIDTH / 2.0 + FOCAL_PX * rightM / aheadM)),
      (int) Math.round(16 * (HEIGHT / 2.0 + FOCAL_PX * (CAMERA_HEIGHT_M - upM) / aheadM))
    };
  }

  private static void fill(Mat picture, int[] a, int[] b, int[] c, int[] d, Scalar colour) {
    try (var corners = new Point(4)) {
      int[][] all = {a, b, c, d};
      for (int i = 0; i < all.length; i++) {
        corners.position(i).x(all[i][0]).y(all[i][1]);
      }
      opencv_imgproc.fillConvexPoly(
          picture, corners.position(0), all.length, colour, opencv_imgproc.LINE_AA, 4);
    }
  }
}
