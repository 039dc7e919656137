package lineside.app.demo;

import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Shot;
import lineside.simulator.scene.Centreline;
import lineside.simulator.scene.Placement;
import lineside.simulator.train.BodySway;
import lineside.simulator.train.Motion;

/** The demo's camera: as it really sits on the swaying train, and as its owner measured it. */
final class DemoCamera {
  static final Optics OPTICS = Optics.centred(960, 540, 1450);

  private static final Mount TRUE = new Mount(2.83, 0.42, 0.9, -1.7, 0.4, 0);
  private static final Mount MEASURED = new Mount(2.8, 0.4, 0.5, -2, 0, 1);
  private static final BodySway SWAY = new BodySway(1);

  private DemoCamera() {}

  static Camera asMeasured() {
    return asMeasured(OPTICS);
  }

  static Camera asMeasured(Optics optics) {
    return new Camera(Lens.pinhole(optics.width(), optics.height(), optics.fx()), MEASURED);
  }

  static Shot shot(Motion motion) {
    return shot(DemoLine.OWN, motion);
  }

  static Shot shot(Centreline track, Motion motion) {
    Placement camera =
        SWAY.body(track.placementAt(motion.distanceM()), motion)
            .moved(0, TRUE.rightM(), TRUE.heightM())
            .turned(TRUE.yawRightDeg(), TRUE.pitchUpDeg(), TRUE.rollClockwiseDeg());
    return new Shot(motion.timeS(), camera, motion.speedMps());
  }
}
