package lineside.app.simulate;

import java.util.List;
import java.util.Map;
import lineside.app.pipeline.LocalPerception;
import lineside.app.pipeline.PerceptionPort;
import lineside.app.simulate.scenario.Fault;
import lineside.app.simulate.scenario.Scenario;
import lineside.app.simulate.world.World;
import lineside.etcs.obu.train.Cab;
import lineside.per.internal.camera.Camera;
import lineside.per.internal.camera.Lens;
import lineside.per.internal.camera.Mount;
import lineside.per.internal.picture.BgrPixels;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.picture.Plane;
import lineside.per.internal.rtsa.CabCamera;
import lineside.per.internal.rtsa.Rtsa;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.internal.frame.Catalogue;
import lineside.simulator.render.Optics;
import lineside.simulator.render.Renderer;
import lineside.simulator.render.Shot;
import lineside.simulator.render.Truth;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Scene;
import lineside.simulator.train.Motion;
import org.bytedeco.opencv.opencv_core.Mat;

/** The real PER behind a rendered camera. Pictures are drawn only while it wants them. */
final class RenderedSight implements Sight {
  private final World world;
  private final Scenario.CameraPlan plan;
  private final LocalPerception perception;
  private final Renderer renderer;
  private final Simulation.Viewer viewer;
  private final double behindM;
  private final Mat pixels = new Mat();
  private List<Truth.Frame> inView = List.of();
  private long exposures;

  RenderedSight(
      World world,
      Scenario.CameraPlan plan,
      Simulation.Equipment equipment,
      Simulation.Viewer viewer) {
    this.world = world;
    this.plan = plan;
    this.viewer = viewer;
    Scenario scenario = world.scenario();
    behindM = scenario.train().mounting(Cab.A).cameraM();
    Optics optics = plan.optics();
    var camera =
        new Camera(Lens.pinhole(optics.width(), optics.height(), optics.fx()), plan.measured());
    perception =
        new LocalPerception(
            new Rtsa(
                Catalogue.of(scenario.line().map().frameTypes()),
                Map.of(ActiveCab.CAB_1, new CabCamera(camera, behindM)),
                equipment.networks(),
                equipment.without()));
    Scene scene =
        scenario
            .scenery()
            .scene(
                scenario.line(),
                id -> (type, timeS) -> type.partOf(world.interlocking().aspect(id)));
    renderer = new Renderer(scene, optics, plan.conditions(), scenario.seed());
  }

  @Override
  public PerceptionPort port() {
    return perception;
  }

  @Override
  public void look() {
    var step = new lineside.simulator.train.Journey(List.of(world.before(), world.motion()));
    for (; exposures / plan.picturesPerS() < world.timeS() - 1e-9; exposures++) {
      if (perception.wantsPictures() || viewer.wantsEveryPicture()) {
        expose(step.at(exposures / plan.picturesPerS()));
      } else {
        inView = List.of();
      }
    }
  }

  private void expose(Motion at) {
    if (world.has(Fault.CAMERA_FROZEN) && !pixels.empty()) {
      inView = List.of();
    } else {
      Mount mount = plan.actual();
      Placement camera =
          world
              .body(at, behindM)
              .moved(0, mount.rightM(), mount.heightM())
              .turned(mount.yawRightDeg(), mount.pitchUpDeg(), mount.rollClockwiseDeg());
      renderer.change(plan.conditions().withCovered(world.has(Fault.CAMERA_COVERED)));
      inView = renderer.render(new Shot(at.timeS(), camera, at.speedMps()), pixels).frames();
    }
    var bgr =
        new BgrPixels(pixels.cols(), pixels.rows(), new Plane(pixels.data(), (int) pixels.step()));
    try (Picture picture = Picture.of(at.timeS(), bgr, () -> {})) {
      viewer.picture(picture, perception.see(ActiveCab.CAB_1, picture));
    }
  }

  @Override
  public boolean sees(String signal) {
    return inView.stream()
        .anyMatch(
            it ->
                it.signal().equals(signal) && it.type().indicator().isEmpty() && isWhole(it.box()));
  }

  private boolean isWhole(Truth.Box box) {
    return box.x() >= 0
        && box.y() >= 0
        && box.x() + box.width() < plan.optics().width()
        && box.y() + box.height() < plan.optics().height();
  }

  @Override
  public void close() {
    renderer.close();
    pixels.close();
  }
}
