package lineside.simulator.render;

import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;

import java.util.List;
import lineside.simulator.render.landscape.Landscape;
import lineside.simulator.render.landscape.Sky;
import lineside.simulator.render.paint.Canvas;
import lineside.simulator.render.paint.Lighting;
import lineside.simulator.render.paint.Painter;
import lineside.simulator.render.paint.View;
import lineside.simulator.scene.Scene;
import org.bytedeco.opencv.opencv_core.Mat;

/**
 * Takes pictures of a scene. It keeps buffers, so each thread needs its own; renderers made from
 * the same values give the same pictures.
 */
public final class Renderer implements AutoCloseable {
  private final Optics optics;
  private final Landscape landscape;
  private final Windscreen windscreen;
  private final Sensor sensor;
  private final Canvas canvas;
  private final long seed;
  private Conditions conditions;

  /** The seed chooses the scenery, the clouds and the noise. */
  public Renderer(Scene scene, Optics optics, Conditions conditions, long seed) {
    this.optics = optics;
    this.conditions = conditions;
    this.seed = seed;
    landscape = new Landscape(scene, seed);
    windscreen = new Windscreen(optics, seed);
    canvas = new Canvas(optics.width(), optics.height());
    sensor = new Sensor(canvas, seed);
  }

  /** Sets the conditions of the pictures that follow. */
  public void change(Conditions next) {
    conditions = next;
  }

  /** Draws into the caller's matrix, which is made 8-bit BGR of the camera's size if it is not. */
  public Truth render(Shot shot, Mat picture) {
    return render(shot, new Region(0, 0, optics.width(), optics.height()), picture);
  }

  /**
   * Draws only a region, as it would look in the whole picture. Other pixels keep their values, or
   * are black in a new matrix. The truth covers the region.
   */
  public Truth render(Shot shot, Region region, Mat picture) {
    if (picture.cols() != optics.width()
        || picture.rows() != optics.height()
        || picture.type() != CV_8UC3) {
      picture.create(optics.height(), optics.width(), CV_8UC3);
      picture.data().capacity(3L * optics.width() * optics.height()).zero();
    }
    Region drawn = region.inside(optics);
    canvas.clip(drawn);
    var view = new View(optics, shot.camera());
    var lighting = new Lighting(conditions, landscape.openness(view.eye));
    var painter = new Painter(canvas, view, lighting, conditions, shot);
    List<Truth.Frame> frames = List.of();
    if (drawn.width() > 0 && drawn.height() > 0) {
      if (!conditions.covered()) {
        new Sky(conditions.weather(), seed).paint(painter);
        landscape.paint(painter);
        frames = painter.truth.frames();
      }
      windscreen.paint(painter);
      sensor.read(canvas, drawn, conditions.noise(), shot.timeS(), picture);
    }
    return new Truth(frames, landscape.vanishingPoint(view));
  }

  @Override
  public void close() {
    sensor.close();
  }
}
