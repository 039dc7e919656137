package lineside.app.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lineside.models.Models;
import lineside.per.Abstention;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.reading.Networks;
import lineside.per.internal.rtsa.CabCamera;
import lineside.per.internal.rtsa.Rtsa;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.c39.MappedFrame;
import lineside.signalling.c39.RtsaStatus;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.frame.Catalogue;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Renderer;
import lineside.simulator.render.Shot;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.Fixture;
import lineside.simulator.scene.LinePlan;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Survey;
import lineside.simulator.scene.Vec3;
import org.bytedeco.opencv.opencv_core.Mat;

/** A rendered approach on straight double track, read by PER with the shipped networks. */
final class Stage {
  static final Centreline LINE = new LinePlan(Vec3.ORIGIN, 30).straight(1500).centreline();
  static final double SIGNAL_M = 400;
  static final Networks NETWORKS = new Networks(Models.shipped());
  static final CabCamera CAMERA =
      new CabCamera(new Camera(Lens.pinhole(640, 360, 1000), new Mount(3, 0, 0, 0, 0, 1)), 0);
  private static final Survey EARTH = new Survey(new GeoPoint(50, 8, 100));

  /** PER's answer at one time, with the frames merged. */
  record Answer(
      double timeS, RtsaStatus status, String vector, boolean safe, Optional<Abstention> why) {}

  final List<SceneFrame> own = new ArrayList<>();
  final List<SceneFrame> neighbours = new ArrayList<>();
  final List<SceneFrame> unmapped = new ArrayList<>();
  final List<Fixture> fixtures = new ArrayList<>();
  Conditions conditions = Conditions.DAY;
  double fromM = 130;
  double toM = 40;
  double speedMps = 20;
  double framesPerS = 8;
  double headingErrorDeg;

  /** The time whose scene the camera gives at a time; a frozen camera's stands still. */
  DoubleUnaryOperator cameraTime = timeS -> timeS;

  BiConsumer<Double, Mat> spoil = (timeS, picture) -> {};

  /** A frame whose top-left corner is so far beyond the target, right of the track and high. */
  static SceneFrame frame(
      String type, double beyondM, double rightM, double heightM, Display shows) {
    return SceneFrame.beside(
        "S" + beyondM + rightM,
        Catalogue.builtIn().byName(type).orElseThrow(),
        LINE.placementAt(SIGNAL_M + beyondM),
        rightM,
        heightM,
        shows);
  }

  static SceneFrame head(String type, String aspect) {
    return frame(type, 0, 2.4, 5.4, aspect == null ? Display.DARK : Display.named(aspect));
  }

  static Stage of(SceneFrame... frames) {
    Stage stage = new Stage();
    stage.own.addAll(List.of(frames));
    return stage;
  }

  static Pose pose(double timeS, double atM, double speedMps, double headingErrorDeg) {
    Placement train = LINE.placementAt(atM);
    return new Pose(
        timeS,
        EARTH.toEarth(train.position()),
        EARTH.headingDeg(train) + headingErrorDeg,
        0,
        0,
        speedMps,
        Pose.Bounds.TAURO);
  }

  DetectionRequest request() {
    return new DetectionRequest(
        1,
        7,
        own.stream().map(Stage::mapped).toList(),
        IntStream.range(0, 30)
            .mapToObj(i -> EARTH.toEarth(LINE.pointAt(SIGNAL_M - 10 * i)))
            .toList(),
        new DetectionRequest.Surroundings(
            1.435,
            IntStream.range(1, 15)
                .mapToObj(i -> EARTH.toEarth(LINE.pointAt(SIGNAL_M + 10 * i)))
                .toList(),
            neighbours.stream().map(Stage::mapped).toList()));
  }

  List<Answer> play() {
    List<SceneFrame> all = new ArrayList<>(own);
    all.addAll(neighbours);
    all.addAll(unmapped);
    Scene scene =
        Scene.of(List.of(SceneTrack.standard(LINE), SceneTrack.standard(LINE.parallel(-4.5))), all)
            .withFixtures(fixtures)
            .withElectrified(false);
    var per = new Rtsa(Catalogue.builtIn(), Map.of(ActiveCab.CAB_1, CAMERA), NETWORKS);
    DetectionRequest request = request();
    List<Answer> answers = new ArrayList<>();
    try (var renderer =
        new Renderer(scene, Optics.centred(640, 360, 1000), conditions, 2_000_001)) {
      for (double timeS = 0; fromM - speedMps * timeS > toM; timeS += 1 / framesPerS) {
        Pose pose = pose(timeS, atM(timeS), speedMps, headingErrorDeg);
        per.locate(pose);
        per.receive(timeS, ActiveCab.CAB_1);
        per.receive(timeS, request);
        double shownS = cameraTime.applyAsDouble(timeS);
        Mat bgr = new Mat();
        renderer.render(
            new Shot(shownS, LINE.placementAt(atM(shownS)).moved(0, 0, 3), speedMps), bgr);
        spoil.accept(timeS, bgr);
        try (Picture picture = Picture.ofBgr(timeS, bgr)) {
          per.see(ActiveCab.CAB_1, picture, pose);
        }
        answers.add(answer(per.report(timeS), per.abstention(timeS)));
      }
    }
    return answers;
  }

  /** The distinct vectors that were safe, in order. */
  static List<String> safe(List<Answer> answers) {
    return answers.stream().filter(Answer::safe).map(Answer::vector).distinct().toList();
  }

  private double atM(double timeS) {
    return SIGNAL_M - fromM + speedMps * timeS;
  }

  private static Answer answer(DetectionReport report, Optional<Abstention> why) {
    List<FrameAspect> frames =
        report.response().map(DetectionReport.Response::frames).orElse(List.of());
    long bits =
        frames.stream().mapToLong(it -> it.vector().bits()).reduce((a, b) -> a & b).orElse(0);
    boolean safe = !frames.isEmpty() && frames.stream().allMatch(FrameAspect::safe);
    return new Answer(
        report.timeS(), report.status(), new SignalVector(bits).toString(), safe, why);
  }

  private static MappedFrame mapped(SceneFrame frame) {
    return MappedFrame.surveyed(
        frame.type().nidFrameType(), EARTH.toEarth(frame.corner().position()));
  }
}
