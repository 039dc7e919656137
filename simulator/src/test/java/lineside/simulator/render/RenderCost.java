package lineside.simulator.render;

import java.lang.management.ManagementFactory;
import java.util.List;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.frame.FrameType;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Display;
import lineside.simulator.scene.LinePlan;
import lineside.simulator.scene.Scene;
import lineside.simulator.scene.SceneFrame;
import lineside.simulator.scene.SceneTrack;
import lineside.simulator.scene.Vec3;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.opencv_core.Mat;

/** Prints the processor time that a picture takes, over 1.2 km of double track with a curve. */
public final class RenderCost {
  private static final int PICTURES = 400;
  private static final Optics OPTICS = Optics.centred(1280, 720, 1400);
  private static final Centreline LINE =
      new LinePlan(Vec3.ORIGIN, 0)
          .straight(700)
          .gradient(8)
          .curve(600, 1200)
          .gradient(0)
          .straight(1500)
          .centreline();

  private RenderCost() {}

  public static void main(String[] args) {
    // All the work is then on this thread, whose time is measured.
    opencv_core.setNumThreads(0);
    Region whole = new Region(0, 0, OPTICS.width(), OPTICS.height());
    for (int warmUp = 0; warmUp < 2; warmUp++) {
      costMs(Weather.DAY, OPTICS, whole);
    }
    for (Weather weather : Weather.values()) {
      System.out.printf("1280x720 %s: %.1f ms%n", weather, costMs(weather, OPTICS, whole));
    }
    System.out.printf("640x360 DAY: %.1f ms%n", costMs(Weather.DAY, OPTICS.scaled(0.5), whole));
    System.out.printf(
        "256x192 region DAY: %.1f ms%n",
        costMs(Weather.DAY, OPTICS, new Region(512, 240, 256, 192)));
  }

  private static double costMs(Weather weather, Optics optics, Region region) {
    FrameType head = Catalogue.builtIn().byName("three-lamp").orElseThrow();
    Scene scene =
        Scene.of(
            List.of(SceneTrack.standard(LINE), SceneTrack.standard(LINE.parallel(-4.5))),
            List.of(
                SceneFrame.beside(
                    "S1", head, LINE.placementAt(1000), 2.3, 5.4, Display.named("stop"))));
    try (var renderer = new Renderer(scene, optics, Conditions.of(weather), 3);
        var picture = new Mat()) {
      long startNs = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      for (int i = 0; i < PICTURES; i++) {
        renderer.render(
            new Shot(i, LINE.placementAt(3.0 * i).moved(0, 0.4, 2.8), 20), region, picture);
      }
      return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startNs)
          / 1e6
          / PICTURES;
    }
  }
}
