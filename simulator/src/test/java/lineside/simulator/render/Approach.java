package lineside.simulator.render;

import java.util.List;
import lineside.signalling.internal.frame.Catalogue;
import lineside.simulator.render.paint.Rgb;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.LinePlan;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Vec3;
import org.bytedeco.opencv.opencv_core.Mat;

/** A straight line to the north, with a signal at 300 m and a camera 3 m over the rails. */
final class Approach {
  static final Centreline LINE = new LinePlan(Vec3.ORIGIN, 0).straight(900).centreline();
  static final Optics OPTICS = Optics.centred(641, 361, 1000);

  private Approach() {}

  static SceneFrame signal(String type, String aspect) {
    return SceneFrame.beside(
        "S1",
        Catalogue.builtIn().byName(type).orElseThrow(),
        LINE.placementAt(300),
        2.2,
        5,
        Display.named(aspect));
  }

  static Scene scene(SceneFrame... frames) {
    return Scene.of(
        List.of(SceneTrack.standard(LINE), SceneTrack.standard(LINE.parallel(-4.5))),
        List.of(frames));
  }

  static Shot from(double distanceM) {
    return new Shot(0, LINE.placementAt(300 - distanceM).moved(0, 0, 3), 20);
  }

  static Photo photo(Scene scene, Conditions conditions, Shot shot) {
    try (var renderer = new Renderer(scene, OPTICS, conditions, 1);
        var picture = new Mat()) {
      return Photo.of(renderer.render(shot, picture), picture);
    }
  }

  static final class Photo {
    final Truth truth;
    final byte[] bgr = new byte[3 * OPTICS.width() * OPTICS.height()];

    private Photo(Truth truth) {
      this.truth = truth;
    }

    static Photo of(Truth truth, Mat picture) {
      var photo = new Photo(truth);
      picture.data().get(photo.bgr);
      return photo;
    }

    int at(double x, double y) {
      int i = 3 * (int) (Math.round(y) * OPTICS.width() + Math.round(x));
      return Rgb.of(bgr[i + 2] & 255, bgr[i + 1] & 255, bgr[i] & 255);
    }

    int at(Truth.Point point) {
      return at(point.x(), point.y());
    }

    Truth.Light light() {
      return truth.frames().get(0).lights().get(0);
    }
  }
}
