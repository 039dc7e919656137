package lineside.etcs.obu.internal.monitoring;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.etcs.obu.internal.braking.BrakeModel;
import lineside.etcs.obu.internal.braking.ServiceBrakeFeedback;
import lineside.etcs.obu.internal.braking.Target;
import lineside.etcs.obu.monitoring.Monitoring;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.etcs.obu.monitoring.TargetKind;
import lineside.etcs.obu.train.PressureFeedback;
import org.jspecify.annotations.Nullable;

/**
 * The speed and distance monitoring function (3.13.10). Call {@link #update} once a cycle, in every
 * mode that supervises speed. Not thread-safe.
 */
public final class SpeedMonitor {
  /** T_driver (A.3.1). */
  private static final double DRIVER_S = 4;

  private final ServiceBrakeFeedback feedback = new ServiceBrakeFeedback();
  private Monitoring monitoring = Monitoring.CEILING;
  private Commands commands = new Commands();
  private RelevantTarget relevant = new RelevantTarget();
  private DisplayValues display = new DisplayValues();
  private @Nullable Situation last;

  /** Compares the train with its limits. */
  public Supervision update(MonitoringInput input) {
    Plan plan = Plan.of(input, last == null ? null : last.plan());
    boolean beganBraking = readFeedback(input, plan.model());
    Situation now = Situation.of(input, plan, feedback.buildUpShare());
    Monitoring next = nextMonitoring(now, relevant.follow(now));
    if (monitoring == Monitoring.TARGET && next != monitoring) {
      commands.leaveTargetMonitoring(next);
    }
    if (monitoring == Monitoring.RELEASE_SPEED && next == Monitoring.TARGET) {
      // A.3.10.4 starts afresh whenever target speed monitoring is entered.
      feedback.release();
      now = Situation.of(input, plan, feedback.buildUpShare());
    }
    monitoring = next;
    last = now;
    commands.update(monitoring, now);
    boolean targetChanged = relevant.select(monitoring, now);
    if (beganBraking || targetChanged) {
      display.lock(!targetChanged);
    }
    return new Supervision(
        monitoring,
        commands.status(),
        commands.brake(),
        commands.tractionCutOff(),
        now.ceilingMps(),
        now.endOverpassed(),
        monitoring == Monitoring.CEILING
            ? display.atCeiling(now)
            : display.toTarget(monitoring, now, relevant.current(), targetChanged));
  }

  /** Ends the function: its commands are revoked, and the next update starts it anew. */
  public void reset() {
    feedback.release();
    monitoring = Monitoring.CEILING;
    commands = new Commands();
    relevant = new RelevantTarget();
    display = new DisplayValues();
    last = null;
  }

  /** The MRSP of the last update; without elements before the first. */
  public SpeedProfile speedProfile() {
    return last == null ? new SpeedProfile(List.of()) : last.plan().profile();
  }

  /**
   * Whether, at the last update, the train had reached the Permitted limit of the EOA and SvL for a
   * speed. There a level crossing's own speed takes the place of the stop (3.13.9.3.5.11).
   */
  public boolean permittedLimitReached(double speedMps) {
    return last != null && last.permittedLimitReached(speedMps);
  }

  /** Whether, at the last update, it was time to ask for a new MA, given T_MAR (3.13.11.8). */
  public boolean authorityRequestDue(double leadTimeS) {
    return last != null && Perturbation.near(last, leadTimeS);
  }

  /**
   * The SBI limit of an SBD curve whose foot is at a location, at the last update's speed
   * (5.18.4.2); the location itself before the first update.
   */
  public double serviceBrakeLimitM(double footM) {
    if (last == null) {
      return footM;
    }
    return last.plan()
        .decelerations()
        .curvesTo(new Target(TargetKind.END_OF_AUTHORITY, footM, 0))
        .limits(last.motion(), feedback.buildUpShare())
        .serviceBrakeM();
  }

  /** The Permitted limit of that curve, without the guidance curve (5.18.8.3). */
  public double serviceBrakePermittedM(double footM) {
    return serviceBrakeLimitM(footM) - (last == null ? 0 : last.motion().speedMps() * DRIVER_S);
  }

  private boolean readFeedback(MonitoringInput input, BrakeModel model) {
    TrainState state = input.state();
    Optional<PressureFeedback> gauge = input.train().equipment().feedback();
    OptionalDouble readKpa = state.brakes().pressureKpa();
    if (gauge.isEmpty() || !Double.isFinite(readKpa.orElse(Double.NaN))) {
      feedback.release();
      return false;
    }
    boolean usable = model.feedbackAvailable() && model.serviceBrakeAvailable();
    return feedback.update(
        state.timeS(),
        gauge.get().brakePipeKpa(readKpa.getAsDouble()),
        usable && monitoring != Monitoring.CEILING);
  }

  /** Table 16. */
  private Monitoring nextMonitoring(Situation now, boolean targetRemoved) {
    if (now.releaseStartPassed()) {
      return Monitoring.RELEASE_SPEED; // [2], [5]
    }
    boolean inRelease = monitoring == Monitoring.RELEASE_SPEED;
    if (now.indicationPassed() && (!inRelease || targetsUpdated(now))) {
      return Monitoring.TARGET; // [1], [4]
    }
    if (targetRemoved) {
      return Monitoring.CEILING; // [3]
    }
    // The table has no row for a release speed that is withdrawn while the EOA stays.
    return inRelease && now.release().isEmpty() ? Monitoring.TARGET : monitoring;
  }

  private boolean targetsUpdated(Situation now) {
    return last == null || !targets(last).equals(targets(now));
  }

  private static List<Target> targets(Situation situation) {
    return situation.approaches().stream().map(Approach::target).toList();
  }
}
