package lineside.app.alignment;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rails.Projection;
import lineside.per.internal.rails.RailAligner;
import lineside.per.internal.rails.TrackAhead;
import lineside.per.internal.rails.View;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.geo.Pose;
import lineside.simulator.render.Conditions;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Renderer;
import lineside.simulator.render.Shot;
import lineside.simulator.render.Weather;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.LinePlan;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Survey;
import lineside.simulator.scene.Vec3;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * Rendered pictures on the way to a signal. Every error of the pose is at TAURO's bound, and the
 * mount is as a tape measure and an eye would give it.
 */
final class Approach {
  enum Layout {
    STRAIGHT,
    CURVE,
    CURVE_AHEAD,
    SWITCH_STRAIGHT_ON,
    SWITCH_DIVERGING,
    SWITCH_TRAILING
  }

  enum Map {
    SURVEYED,
    /** Corners up to 70 m apart, each half a metre off, and no heights. */
    SKETCHED,
    /** Such a map, but said to be surveyed. */
    MISLABELLED
  }

  /** How far from the truth the signal was expected, in metres at the signal. */
  record Outcome(boolean railsFound, double sideM, double sideSigmaM, double upM, double upSigmaM) {
    double sigmas() {
      return Math.max(Math.abs(sideM) / sideSigmaM, Math.abs(upM) / upSigmaM);
    }

    /** Nearer a signal 4.5 m to the side than the own one, and sure of it. */
    boolean misleading() {
      return Math.abs(sideM) > 2.25 && Math.abs(sideM) > 3 * sideSigmaM;
    }
  }

  private static final Survey EARTH = new Survey(new GeoPoint(50.9, 6.9, 100));
  private static final double TRAIN_M = 200;
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;

  private final Random random;
  private final Centreline own;
  private final List<SceneTrack> tracks = new ArrayList<>();

  private Approach(Layout layout, long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    double headingDeg = random.nextDouble(360);
    double side = sign();
    double aheadM = TRAIN_M + random.nextDouble(0, 80);
    double radiusM = 300 * Math.pow(5, random.nextDouble());
    Centreline straight = new LinePlan(Vec3.ORIGIN, headingDeg).straight(900).centreline();
    LinePlan graded = new LinePlan(Vec3.ORIGIN, headingDeg).gradient(random.nextDouble(-8, 8));
    double permille = random.nextDouble(-8, 8);
    own =
        switch (layout) {
          case STRAIGHT -> graded.straight(aheadM).gradient(permille).straight(700).centreline();
          case CURVE -> graded.curve(800, side * radiusM).centreline();
          case CURVE_AHEAD -> graded.straight(aheadM).curve(600, side * radiusM).centreline();
          case SWITCH_DIVERGING -> crossover(straight, aheadM, radiusM, 0, side * 4.5);
          case SWITCH_STRAIGHT_ON, SWITCH_TRAILING -> straight;
        };
    tracks.add(SceneTrack.standard(own));
    tracks.add(
        SceneTrack.standard(
            switch (layout) {
              case SWITCH_DIVERGING -> straight;
              case SWITCH_STRAIGHT_ON -> crossover(straight, aheadM, radiusM, 0, side * 4.5);
              case SWITCH_TRAILING -> crossover(straight, aheadM - 70, radiusM, side * 4.5, 0);
              default -> own.parallel(side * 4.5);
            }));
  }

  /** Two opposite arcs, from one distance beside a line to another. */
  private static Centreline crossover(
      Centreline line, double fromM, double radiusM, double beforeM, double afterM) {
    double lengthM = 2 * Math.sqrt(4.5 * radiusM);
    List<Vec3> points = new ArrayList<>();
    for (int atM = 0; atM < line.lengthM(); atM += 2) {
      double t = Math.max(0, Math.min(1, (atM - fromM) / lengthM));
      double share = t < 0.5 ? 2 * t * t : 1 - 2 * (1 - t) * (1 - t);
      points.add(line.placementAt(atM).at(0, beforeM + share * (afterM - beforeM), 0));
    }
    return new Centreline(points);
  }

  /** So many pictures, 6 m and 0.2 s apart, aligned with each kind of map. */
  static EnumMap<Map, List<Outcome>> run(Layout layout, Weather weather, long seed, int pictures) {
    return new Approach(layout, seed).run(weather, seed, pictures);
  }

  private EnumMap<Map, List<Outcome>> run(Weather weather, long seed, int pictures) {
    Lens lens = Lens.pinhole(WIDTH, HEIGHT, random.nextDouble(900, 2200));
    double signalM = TRAIN_M + random.nextDouble(60, 220);
    Mount mount = new Mount(random.nextDouble(2.2, 3.4), within(0.7), within(3), within(3), 0, 2);
    double[] off = {within(0.15), within(0.15), within(2), within(2), within(2)};
    double[] signs = DoubleStream.generate(this::sign).limit(6).toArray();
    Centreline sketch = sketch();
    var aligners = new EnumMap<Map, RailAligner>(Map.class);
    var outcomes = new EnumMap<Map, List<Outcome>>(Map.class);
    Optics optics = Optics.centred(WIDTH, HEIGHT, lens.fx());
    try (var renderer =
        new Renderer(Scene.of(tracks, List.of()), optics, Conditions.of(weather), seed)) {
      for (int n = 0; n < pictures; n++) {
        Placement train = own.placementAt(TRAIN_M + 6 * n);
        Placement camera =
            train
                .moved(0, mount.rightM() + off[0], mount.heightM() + off[1])
                .turned(mount.yawRightDeg() + off[2], mount.pitchUpDeg() + off[3], off[4]);
        Vec3 signal = own.placementAt(signalM).at(0, 2.5, 5).minus(camera.position());
        Mat bgr = new Mat();
        renderer.render(new Shot(0.2 * n, camera, 30), bgr);
        try (Picture picture = Picture.ofBgr(0.2 * n, bgr)) {
          for (Map map : Map.values()) {
            Centreline line = map == Map.SURVEYED ? own : sketch;
            View view =
                aligners
                    .computeIfAbsent(map, each -> new RailAligner(new Camera(lens, mount), 0))
                    .align(picture, pose(train, signs), track(map, line, signalM));
            Projection seen = view.project(mapped(map, line, signalM, 2.5, 5)).orElseThrow();
            outcomes
                .computeIfAbsent(map, each -> new ArrayList<>())
                .add(outcome(view, seen, signal, camera, lens));
          }
        }
      }
    }
    return outcomes;
  }

  private static Pose pose(Placement train, double[] signs) {
    return new Pose(
        0,
        EARTH.toEarth(train.at(5 * signs[0], 5 * signs[1], 5 * signs[2])),
        EARTH.headingDeg(train) + signs[3],
        Math.toDegrees(Math.asin(train.ahead().z())) + 0.3 * signs[4],
        0.3 * signs[5],
        30,
        Pose.Bounds.TAURO);
  }

  private static Outcome outcome(
      View view, Projection seen, Vec3 signal, Placement camera, Lens lens) {
    double scale = lens.fx() / signal.dot(camera.ahead());
    return new Outcome(
        view.railsFound(),
        (seen.pixel().x() - lens.cx()) / scale - signal.dot(camera.right()),
        seen.sigmaX() / scale,
        (lens.cy() - seen.pixel().y()) / scale - signal.dot(camera.up()),
        seen.sigmaY() / scale);
  }

  /** A mapper sets a corner wherever the line would otherwise stray by half a metre. */
  private Centreline sketch() {
    List<Vec3> corners = new ArrayList<>();
    double phase = random.nextDouble(7);
    double atM = 0;
    while (atM < own.lengthM()) {
      double offM = 0.5 * random.nextGaussian() + Math.sin(phase + atM / 150);
      corners.add(own.placementAt(atM).at(0, offM, 0));
      double stepM = random.nextDouble(40, 70);
      while (stepM > 20 && stray(atM, stepM) > 0.5) {
        stepM -= 5;
      }
      atM += stepM;
    }
    return new Centreline(corners);
  }

  private double stray(double fromM, double lengthM) {
    Vec3 middle =
        own.pointAt(fromM).plus(own.pointAt(fromM + lengthM).minus(own.pointAt(fromM)), 0.5);
    return middle.minus(own.pointAt(fromM + lengthM / 2)).length();
  }

  private static TrackAhead track(Map map, Centreline line, double signalM) {
    List<GeoPoint> vertices = new ArrayList<>();
    for (int i = -14; i <= 7; i++) {
      vertices.add(mapped(map, line, signalM + 20 * i, 0, 0));
    }
    return TrackAhead.of(
        vertices,
        SceneTrack.STANDARD_GAUGE_M,
        map == Map.SKETCHED
            ? lineside.per.internal.rails.Survey.SKETCHED
            : lineside.per.internal.rails.Survey.SURVEYED);
  }

  /** A point as the request carries it: to 1e-7 degrees and 0.1 m. */
  private static GeoPoint mapped(Map map, Centreline line, double atM, double rightM, double upM) {
    GeoPoint point = EARTH.toEarth(line.placementAt(atM).at(0, rightM, upM));
    return new GeoPoint(
        Math.rint(point.latitudeDeg() * 1e7) / 1e7,
        Math.rint(point.longitudeDeg() * 1e7) / 1e7,
        map == Map.SURVEYED ? Math.rint(point.heightM() * 10) / 10 : 100 + upM);
  }

  private double sign() {
    return random.nextBoolean() ? 1 : -1;
  }

  private double within(double bound) {
    return random.nextDouble(-bound, bound);
  }
}
