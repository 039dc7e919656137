package lineside.app.simulate.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import lineside.app.pipeline.PerceptionPort;
import lineside.app.simulate.scenario.Fault;
import lineside.app.simulate.scenario.Scenario;
import lineside.app.simulate.world.World;
import lineside.per.Abstention;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.geo.Pose;
import lineside.signalling.internal.frame.Aspect;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Survey;
import org.jspecify.annotations.Nullable;

/** The links to and from PER, with the scenario's faults and pose error. */
public final class FaultyLink implements PerceptionPort {
  /** A report that is later than this may reach the converter too old to count. */
  private static final double HARMLESS_DELAY_S = 0.25;

  private static final List<Fault> BLINDING =
      List.of(Fault.PER_DEAD, Fault.PER_STALE, Fault.PER_MISREADS, Fault.PER_OTHER_SIGNAL);

  private record Underway(double dueS, DetectionReport report) {}

  private final World world;
  private final PerceptionPort per;
  private final SplittableRandom random;
  private final List<Underway> underway = new ArrayList<>();
  private @Nullable DetectionReport last;

  public FaultyLink(World world, PerceptionPort per) {
    this.world = world;
    this.per = per;
    random = new SplittableRandom(world.scenario().seed());
  }

  /** Whether what PER sees gets through. */
  public boolean isClear() {
    return BLINDING.stream().noneMatch(world::has)
        && world.size(Fault.PER_DELAYED) <= HARMLESS_DELAY_S;
  }

  @Override
  public void send(double timeS, C39Message message) {
    if (!world.has(Fault.PER_DEAD)) {
      per.send(timeS, message);
    }
  }

  @Override
  public void locate(Pose pose) {
    per.locate(world.scenario().sensors().poseError().map(this::truePoseWith).orElse(pose));
  }

  @Override
  public List<DetectionReport> reports(double timeS) {
    for (DetectionReport report : per.reports(timeS)) {
      if (world.has(Fault.PER_STALE) && last != null) {
        underway.add(new Underway(timeS, last));
      } else if (!world.has(Fault.PER_DEAD)) {
        last = falsified(report);
        underway.add(new Underway(timeS + world.size(Fault.PER_DELAYED), last));
        if (world.has(Fault.PER_DUPLICATED)) {
          underway.add(new Underway(timeS + world.size(Fault.PER_DUPLICATED), last));
        }
      }
    }
    List<DetectionReport> due = new ArrayList<>();
    underway.removeIf(it -> it.dueS <= timeS + 1e-6 && due.add(it.report));
    return due;
  }

  @Override
  public Optional<Abstention> abstention(double timeS) {
    return world.has(Fault.PER_DEAD) ? Optional.empty() : per.abstention(timeS);
  }

  private DetectionReport falsified(DetectionReport report) {
    boolean other = world.has(Fault.PER_OTHER_SIGNAL);
    if (report.response().isEmpty() || !(other || world.has(Fault.PER_MISREADS))) {
      return report;
    }
    DetectionReport.Response real = report.response().get();
    List<FrameAspect> frames = new ArrayList<>();
    for (FrameAspect frame : real.frames()) {
      List<Aspect> aspects =
          world.scenario().line().map().frameTypes().stream()
              .filter(type -> type.nidFrameType() == frame.nidFrameType())
              .findFirst()
              .orElseThrow()
              .aspects();
      int pick = other ? aspects.size() - 1 : random.nextInt(aspects.size());
      frames.add(new FrameAspect(frame.nidFrameType(), aspects.get(pick).vector(), other));
    }
    return DetectionReport.active(
        report.timeS(),
        new DetectionReport.Response(real.nidC(), real.nidVip() + (other ? 1 : 0), frames));
  }

  private Pose truePoseWith(Scenario.PoseError error) {
    Survey survey = world.scenario().line().survey();
    Placement body = world.body(world.motion(), 0);
    return new Pose(
        world.timeS(),
        survey.toEarth(body.at(error.aheadM(), error.rightM(), error.upM())),
        (survey.headingDeg(body) + error.headingDeg() + 360) % 360,
        Math.toDegrees(Math.asin(body.ahead().z())) + error.pitchDeg(),
        -Math.toDegrees(Math.asin(body.right().z())) + error.rollDeg(),
        world.motion().speedMps(),
        Pose.Bounds.TAURO);
  }
}
