package lineside.scv;

import java.util.List;
import java.util.Optional;
import lineside.maps.CrossedVip;
import lineside.maps.OnRoute;
import lineside.maps.Vip;
import lineside.scv.internal.MapInput;
import lineside.signalling.c39.ActiveCab;
import org.jspecify.annotations.Nullable;

/** The signal converter. Call {@link #cycle} about every 50 ms, with times that never go back. */
public final class SignalConverter {
  private final ScvSettings settings;

  private ScvState state = ScvState.NOT_AVAILABLE;
  private Progress progress = new Progress();
  private PerLink per = new PerLink();
  private RepLink rep = new RepLink();
  private ScvInput.TrainStatus train = new ScvInput.TrainStatus(ActiveCab.NONE, false);
  private @Nullable SignalApproach approach;

  /** A converter that has just been switched on. */
  public SignalConverter(ScvSettings settings) {
    this.settings = settings;
  }

  /** Takes the inputs that have arrived since the last cycle, in order. */
  public ScvOutput cycle(double timeS, List<? extends ScvInput> inputs) {
    Outbox out = new Outbox(timeS);
    for (ScvInput input : inputs) {
      if (input instanceof ScvInput.Power power) {
        switchPower(power.on(), out);
      } else if (isRunning()) {
        take(input, out);
      }
    }
    if (isRunning()) {
      updateState(out);
      per.tellCab(train.cab(), out);
      pursueTarget(out);
    }
    Optional<SignalApproach> current = Optional.ofNullable(approach);
    return out.close(
        state,
        current.map(SignalApproach::vip),
        current.flatMap(it -> it.aspect(positionDoubt())),
        !train.trackProvedFree() && current.filter(SignalApproach::asksTrackAheadFree).isPresent());
  }

  private void take(ScvInput input, Outbox out) {
    if (input instanceof MapInput.Located located) {
      progress.locate(located.navigation());
    } else if (input instanceof ScvInput.Perceived perceived) {
      var frames = per.accept(perceived.report(), out.timeS);
      if (frames.isPresent() && approach != null) {
        approach.acquisition.perceive(frames.get(), perceived.report().timeS());
      }
    } else if (input instanceof ScvInput.Expected expected) {
      if (rep.accept(expected.aspect(), out.timeS) && approach != null) {
        approach.acquisition.expect(expected.aspect());
      }
    } else if (input instanceof MapInput.Crossed crossed) {
      updateState(out);
      cross(crossed.crossing(), out);
    } else if (input instanceof ScvInput.TrainStatus status) {
      if (status.cab() != train.cab()) {
        endApproach(true, out);
      }
      train = status;
    } else if (input instanceof ScvInput.TrackAheadFree && approach != null) {
      approach.confirmTrackFree(out.timeS);
    } else if (input instanceof MapInput.Routed journey) {
      progress.follow(journey.route());
    } else if (input instanceof ScvInput.JourneyLost) {
      progress.follow(null);
    } else if (input instanceof ScvInput.Fault) {
      endApproach(true, out);
      enter(ScvState.FAILURE, out);
    }
  }

  /** Table 7, conditions 1 and 5. Nothing is remembered through a loss of power. */
  private void switchPower(boolean on, Outbox out) {
    if (!on) {
      progress = new Progress();
      per = new PerLink();
      rep = new RepLink();
      train = new ScvInput.TrainStatus(ActiveCab.NONE, false);
      approach = null;
      enter(ScvState.NO_POWER, out);
    } else if (state == ScvState.NO_POWER) {
      enter(ScvState.NOT_AVAILABLE, out);
    }
  }

  /** Table 7, conditions 2 and 3. */
  private void updateState(Outbox out) {
    boolean ready =
        progress.route().isPresent()
            && progress.isLocated(out.timeS)
            && train.cab() != ActiveCab.NONE;
    enter(ready ? ScvState.OPERATIONAL : ScvState.NOT_AVAILABLE, out);
  }

  private void enter(ScvState next, Outbox out) {
    if (next != state) {
      state = next;
      out.events.add(new ScvEvent.StateChanged(out.timeS, next));
    }
  }

  private void pursueTarget(Outbox out) {
    Optional<OnRoute<Vip>> target = progress.target();
    if (approach != null
        && !target.map(at -> at.item().id()).equals(Optional.of(approach.vip().id()))) {
      abandon(approach, out);
    }
    if (target.isEmpty()) {
      per.cancel(out);
      return;
    }
    Vip vip = target.get().item();
    SignalApproach current = approach == null ? new SignalApproach(vip, settings) : approach;
    approach = current;
    current.reroute(vip, out);
    current.moveTo(target.get().distanceM() - progress.distanceM());
    if (train.trackProvedFree()) {
      current.proveTrackFree();
    }
    boolean operational = state == ScvState.OPERATIONAL;
    if (operational && current.isInVisibilityArea()) {
      per.want(progress.route().orElseThrow(), target.get(), progress.distanceM(), out);
    } else if (!operational || current.distanceM() > 1.2 * current.signal.visibility().startM()) {
      // A request stands until the VIP is crossed, and through jitter at the area's start.
      per.cancel(out);
    }
    if (operational
        && current.acquisition.needsExpected()
        && (current.isInInfillArea() || current.isInVisibilityArea())) {
      rep.want(vip.nidVip(), out);
    }
    boolean wasAdmitted = current.hasAdmittedOnSight();
    current.cycle(positionDoubt(), train.authorityM(), out);
    if (wasAdmitted && current.hasSentStop() && !train.trackProvedFree()) {
      // In On Sight the on-board takes no infill (Subset-026 4.8.4), so it would keep its
      // authority.
      out.tripOrder(progress.route().orElseThrow().map());
    }
  }

  /** The target has changed with no crossing: by rerouting, or because the crossing was lost. */
  private void abandon(SignalApproach old, Outbox out) {
    if (old.distanceM() < 0) {
      out.events.add(
          new ScvEvent.SignalPassed(
              out.timeS, old.vip(), Optional.empty(), Optional.of(Withheld.CROSSING_MISSED)));
    }
    endApproach(true, out);
  }

  private void cross(CrossedVip crossing, Outbox out) {
    Optional<OnRoute<Vip>> found = progress.find(crossing.vip());
    found.ifPresent(at -> progress.crossed(at, crossing.reversing()));
    if (crossing.reversing()) {
      return;
    }
    Vip vip = found.map(OnRoute::item).orElse(crossing.vip());
    if (vip.signal().isEmpty()) {
      if (found.isPresent() && positionDoubt().isEmpty() && !vip.telegrams().fixed().isEmpty()) {
        out.main(vip, Optional.empty(), crossing.timeS(), vip.telegrams().fixed());
      }
    } else if (approach != null && approach.vip().id().equals(vip.id())) {
      approach.cross(crossing.timeS(), train.trackProvedFree(), positionDoubt(), out);
      endApproach(false, out);
    } else {
      new SignalApproach(vip, settings).cross(crossing.timeS(), false, positionDoubt(), out);
    }
  }

  private void endApproach(boolean withdraw, Outbox out) {
    if (approach != null && withdraw) {
      approach.withdraw(out);
    }
    approach = null;
    per.cancel(out);
    rep.cancel(out);
  }

  private Optional<Withheld> positionDoubt() {
    if (state != ScvState.OPERATIONAL) {
      return Optional.of(Withheld.NOT_OPERATIONAL);
    }
    return progress.isReliable() ? Optional.empty() : Optional.of(Withheld.POSITION_UNRELIABLE);
  }

  private boolean isRunning() {
    return state == ScvState.NOT_AVAILABLE || state == ScvState.OPERATIONAL;
  }
}
