package lineside.app.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lineside.app.pipeline.Events;
import lineside.app.pipeline.Odometries;
import lineside.app.pipeline.RunEvent;
import lineside.app.pipeline.TrainProtection;
import lineside.etcs.language.VirtualMessage;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.train.TrainData;
import lineside.localization.Estimate;
import lineside.maps.Route;
import lineside.maps.engineering.AssumedStart;
import lineside.maps.engineering.Engineering;
import lineside.signalling.c39.ActiveCab;
import org.jspecify.annotations.Nullable;

/**
 * The on-board beside a recorded train, which cannot obey it. Supervision starts in Full
 * Supervision from an assumed reference group, and starts afresh wherever a real train would have
 * had to stop first. Each such assumption is an event.
 */
final class ShadowOnBoard implements TrainProtection {
  /** Why supervision starts. */
  private enum Cause {
    START,
    AFTER_TRIP,
    AFTER_BRAKE,
    NEW_ROUTE
  }

  /** A trip or a held brake stands at least this long, so that it shows. */
  private static final double HOLD_S = 1;

  /** No fresh start is made this close before a signal, whose message it would cut across. */
  private static final double CLEARANCE_S = 1;

  private final ScriptedDriver driver;
  private @Nullable Route route;
  private @Nullable OnBoard onBoard;
  private @Nullable Status status;
  private @Nullable VirtualMessage infill;
  private @Nullable Cause due = Cause.START;
  private double dueS = Double.NEGATIVE_INFINITY;
  private int sign = 1;

  ShadowOnBoard(TrainData train) {
    this.driver = new ScriptedDriver(train);
  }

  /** The route from now on. */
  void follow(Route next) {
    route = next;
    infill = null;
    if (onBoard != null) {
      due = Cause.NEW_ROUTE;
    }
  }

  /** A recording has one camera, which looks from the cab that counts as the first. */
  @Override
  public ActiveCab activeCab() {
    return ActiveCab.CAB_1;
  }

  @Override
  public Step cycle(double timeS, Optional<Estimate> estimate, List<Input> inputs) {
    if (estimate.isEmpty()) {
      return new Step(Optional.ofNullable(status), List.of());
    }
    remember(inputs);
    noticeTurn(estimate.get());
    Input.Odometry odometry = Odometries.of(estimate.get().odometry(), sign);
    OptionalDouble atM = estimate.get().routeDistanceM();
    if (due != null && route != null && atM.isPresent() && mayStart(timeS, estimate.get(), route)) {
      return start(timeS, due, Engineering.assumedStart(route, atM.getAsDouble()), odometry);
    }
    if (onBoard == null || status == null) {
      return new Step(Optional.empty(), List.of());
    }
    List<Input> all = new ArrayList<>(List.of(odometry));
    all.addAll(driver.react(status));
    all.addAll(inputs);
    Status next = onBoard.cycle(timeS, all);
    status = next;
    if (next.mode() == Mode.TR
        ? due != Cause.AFTER_TRIP
        : due == null && next.brakeAwaitsStandstill()) {
      due = next.mode() == Mode.TR ? Cause.AFTER_TRIP : Cause.AFTER_BRAKE;
      dueS = timeS;
    } else if (due == Cause.AFTER_BRAKE && !next.brakeAwaitsStandstill()) {
      due = null;
    }
    return new Step(Optional.of(next), next.events().stream().map(Events::of).toList());
  }

  /** The infill of the signal ahead is no assumption, so a fresh on-board gets it again. */
  private void remember(List<Input> inputs) {
    for (Input input : inputs) {
      if (input instanceof Input.Virtual virtual) {
        VirtualMessage message = virtual.message();
        if (message.infill()) {
          infill = message;
        } else if (infill != null && infill.nidVip() == message.nidVip()) {
          infill = null;
        }
      }
    }
  }

  /** Where the journey goes on from the other cab, the odometer counts against the new heading. */
  private void noticeTurn(Estimate estimate) {
    if (sign * estimate.odometry().speedMps() * estimate.navigation().speedMps() < -1) {
      sign = -sign;
      due = onBoard == null ? Cause.START : Cause.NEW_ROUTE;
    }
  }

  private boolean mayStart(double timeS, Estimate estimate, Route on) {
    if (due == Cause.START || due == Cause.NEW_ROUTE) {
      return estimate.status() != lineside.localization.Status.STARTING;
    }
    double atM = estimate.routeDistanceM().orElseThrow();
    double speedMps = estimate.navigation().speedMps();
    double reachM = speedMps * CLEARANCE_S;
    return timeS - dueS >= HOLD_S
        && on.nextSignal(atM - reachM).filter(next -> next.distanceM() < atM + reachM).isEmpty();
  }

  private Step start(double timeS, Cause cause, AssumedStart assumed, Input.Odometry odometry) {
    List<Input> inputs = new ArrayList<>(driver.startOnTheMove(odometry));
    inputs.add(new Input.Virtual(assumed.message(timeS)));
    if (infill != null && infill.timeS() > timeS - 2 * HOLD_S - CLEARANCE_S) {
      inputs.add(new Input.Virtual(infill));
    }
    onBoard = new OnBoard(Settings.DEFAULT);
    Status before = status;
    Status next = onBoard.cycle(timeS, inputs);
    status = next;
    due = null;
    List<RunEvent> events = new ArrayList<>();
    events.add(
        RunEvent.of(timeS, "assumption")
            .with("cause", cause)
            .with("authority_m", RunEvent.tenths(assumed.authorityM())));
    next.events().stream().filter(it -> isNews(it, before)).map(Events::of).forEach(events::add);
    if (before != null
        && before.brake().command() != BrakeCommand.NONE
        && next.brake().command() == BrakeCommand.NONE) {
      events.add(
          RunEvent.of(timeS, "brake").with("command", "released").with("reason", "assumption"));
    }
    return new Step(Optional.of(next), events);
  }

  /** A fresh on-board announces its mode and brake, which may be those of the one before. */
  private static boolean isNews(Event event, @Nullable Status before) {
    if (before != null && event instanceof Event.ModeChanged it) {
      return it.mode() != before.mode() || !it.level().equals(before.level());
    }
    if (before != null && event instanceof Event.BrakeChanged it) {
      return it.command() != before.brake().command();
    }
    return !(event instanceof Event.GroupPassed);
  }
}
