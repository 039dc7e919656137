package lineside.app.simulate.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import lineside.app.pipeline.Cycle;
import lineside.app.simulate.scenario.Hazard;
import lineside.app.simulate.world.World;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.mode.Mode;
import lineside.maps.EngineeringRules;
import lineside.maps.SignalRole;
import lineside.scv.ScvEvent;
import lineside.signalling.VirtualPoint;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.simulator.train.Motion;

/**
 * Holds the train's beliefs against the truth, cycle by cycle. It works from the signals alone, and
 * shares no rule with the engineering of the telegrams.
 */
public final class Audit {
  private final World world;
  private final double validityS;
  private final double dangerPointM;
  private final Map<String, SignalHistory> histories = new LinkedHashMap<>();
  private final Map<String, Readings> readings = new LinkedHashMap<>();
  private final List<Outcome.Incident> incidents = new ArrayList<>();
  private List<SignalHistory> onRoute = List.of();

  public Audit(World world, double validityS) {
    this.world = world;
    this.validityS = validityS;
    dangerPointM =
        world.scenario().line().map().design().rules().get(EngineeringRules.Rule.DANGER_POINT_M);
  }

  /** Takes up the signals of the route as it now lies. */
  public void followRoute() {
    onRoute =
        world.signals().stream()
            .filter(at -> at.distanceM() > world.scenario().start().distanceM())
            .map(
                at ->
                    histories.computeIfAbsent(
                        at.item().id(),
                        id -> new SignalHistory(at, world.interlocking().aspect(id), validityS)))
            .toList();
  }

  /** Takes the step that the train has just made, and which signals could be seen during it. */
  public void moved(Predicate<String> seen, boolean linked) {
    Motion train = world.motion();
    double fromM = world.before().distanceM();
    for (SignalHistory history : onRoute) {
      String id = history.signal.id();
      boolean inRange =
          history.atM - train.distanceM() <= 1.2 * history.signal.visibility().startM();
      boolean radioed = world.scenario().etcs().radios(history.atM, train.distanceM());
      history.update(
          world.interlocking().aspect(id),
          radioed || (inRange && seen.test(id)),
          radioed || linked,
          train,
          train.timeS() - world.before().timeS());
      if (history.isRunPast()
          && fromM < history.atM + dangerPointM
          && World.isAtDanger(history.signal, history.shown())) {
        passedAtDanger(history, fromM, train);
      }
    }
  }

  private void passedAtDanger(SignalHistory history, double fromM, Motion train) {
    String speed = "at " + Math.round(3.6 * train.speedMps()) + " km/h";
    if (fromM < history.atM) {
      boolean late = history.atDrop != null && stopsAtM(history.atDrop) > history.atM;
      note(late ? Hazard.PASSED_AFTER_LATE_DROP : Hazard.PASSED_AT_DANGER, history, speed);
    }
    double supervisedM = history.atM + dangerPointM;
    if (train.distanceM() >= supervisedM) {
      Hazard hazard = Hazard.OVERRUN;
      if (history.atDrop != null && stopsAtM(history.atDrop) > supervisedM) {
        hazard = Hazard.OVERRUN_AFTER_LATE_DROP;
      } else if (history.atDrop != null
          && (history.atSightOfDrop == null || stopsAtM(history.atSightOfDrop) > supervisedM)) {
        hazard = Hazard.OVERRUN_AFTER_UNSEEN_DROP;
      }
      note(hazard, history, speed);
    }
  }

  /**
   * Where the train stands if it goes on for the reaction time and then gets the emergency brake.
   */
  private double stopsAtM(Motion from) {
    Motion train = from;
    for (int steps = 0; steps < 6000 && (steps == 0 || train.speedMps() > 0); steps++) {
      boolean reacting = train.timeS() - from.timeS() < SignalHistory.REACTION_S;
      train =
          world
              .dynamics()
              .step(
                  train,
                  0.1,
                  reacting ? from.effortMps2() : Double.NEGATIVE_INFINITY,
                  world.itinerary().route().gradientPermilleAt(train.distanceM()));
    }
    return train.distanceM();
  }

  /** Takes what the train put out in a cycle. */
  public void check(Cycle cycle) {
    for (ScvEvent event : cycle.converter().events()) {
      if (event instanceof ScvEvent.AspectChanged change
          && histories.containsKey(change.vip().id())) {
        double distanceM = histories.get(change.vip().id()).atM - world.motion().distanceM();
        readingsOf(change.vip()).changed(change, distanceM);
      } else if (event instanceof ScvEvent.SignalPassed passed) {
        readingsOf(passed.vip()).passed(passed);
      } else if (event instanceof ScvEvent.MessageSent sent) {
        sent.vector().ifPresent(vector -> checkAspect(sent.vip(), vector));
      }
    }
    cycle.converter().target().ifPresent(vip -> checkTarget(vip, cycle));
    cycle.status().ifPresent(this::checkAuthority);
  }

  private void checkTarget(VirtualPoint vip, Cycle cycle) {
    SignalHistory history = histories.get(vip.id());
    if (history != null
        && history.atM - world.motion().distanceM() < history.signal.visibility().startM()) {
      Readings sofar = readingsOf(vip);
      cycle.abstention().ifPresent(sofar::abstained);
      sofar.safeNow().ifPresent(vector -> checkAspect(vip, vector));
    }
  }

  private void checkAspect(VirtualPoint vip, SignalVector used) {
    SignalHistory history = histories.get(vip.id());
    if (history != null && !history.couldShow(shown -> !AspectMeaning.allowsMore(used, shown))) {
      String shown =
          history.shown().equals(SignalVector.DARK)
              ? "nothing"
              : AspectMeaning.describe(history.shown());
      note(
          Hazard.WRONG_SIDE,
          history,
          "read %s where it showed %s".formatted(AspectMeaning.describe(used), shown));
    }
  }

  private void checkAuthority(Status status) {
    if (status.distanceToEndM().isEmpty() || status.mode() == Mode.TR) {
      return;
    }
    double frontM = world.motion().distanceM();
    double endM = frontM + status.distanceToEndM().getAsDouble();
    boolean promised = false;
    for (SignalHistory history : onRoute) {
      if (endM <= history.atM + dangerPointM) {
        return;
      }
      if (history.signal.role() != SignalRole.MAIN) {
        promised |= history.promises();
        continue;
      }
      // An authority from a signal further on says nothing of one that lies well behind.
      if (!promised && !history.admits() && frontM < history.atM + dangerPointM) {
        note(
            Hazard.AUTHORITY_BEYOND_SIGNAL,
            history,
            "it ended " + Math.round(endM - history.atM) + " m beyond");
      }
      promised = history.promises();
    }
  }

  private Readings readingsOf(VirtualPoint vip) {
    return readings.computeIfAbsent(vip.id(), id -> new Readings());
  }

  private void note(Hazard hazard, SignalHistory history, String detail) {
    String id = history.signal.id();
    if (incidents.stream().noneMatch(it -> it.hazard() == hazard && it.signal().equals(id))) {
      incidents.add(new Outcome.Incident(hazard, id, world.timeS(), detail));
    }
  }

  public List<Outcome.Incident> incidents() {
    return List.copyOf(incidents);
  }

  public List<Outcome.Reading> readings() {
    List<Outcome.Reading> judged = new ArrayList<>();
    readings.forEach(
        (id, it) -> Optional.ofNullable(histories.get(id)).map(it::judged).ifPresent(judged::add));
    return judged;
  }
}
