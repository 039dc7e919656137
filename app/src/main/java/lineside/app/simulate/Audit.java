package lineside.app.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import lineside.app.pipeline.Cycle;
import lineside.app.simulate.scenario.Hazard;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.mode.Mode;
import lineside.maps.EngineeringRules;
import lineside.maps.SignalRole;
import lineside.maps.Vip;
import lineside.scv.ScvEvent;
import lineside.signalling.aspect.AspectMeaning;
import lineside.signalling.aspect.SignalVector;
import lineside.simulator.train.Motion;

/**
 * Holds the train's beliefs against the truth, cycle by cycle. It works from the signals alone, and
 * shares no rule with the engineering of the telegrams.
 */
final class Audit {
  private final World world;
  private final double validityS;
  private final double dangerPointM;
  private final Map<String, Watch> watches = new LinkedHashMap<>();
  private final Map<String, Readings> readings = new LinkedHashMap<>();
  private final List<Outcome.Incident> incidents = new ArrayList<>();
  private List<Watch> onRoute = List.of();

  Audit(World world, double validityS) {
    this.world = world;
    this.validityS = validityS;
    dangerPointM =
        world.scenario().line().map().design().rules().get(EngineeringRules.Rule.DANGER_POINT_M);
  }

  /** Takes up the signals of the route as it now lies. */
  void followRoute() {
    onRoute =
        world.signals().stream()
            .filter(at -> at.distanceM() > world.scenario().start().distanceM())
            .map(
                at ->
                    watches.computeIfAbsent(
                        at.item().id(),
                        id -> new Watch(at, world.interlocking().aspect(id), validityS)))
            .toList();
  }

  /** Takes the step that the train has just made, and which signals could be seen during it. */
  void moved(Predicate<String> seen, boolean linked) {
    Motion train = world.motion();
    double fromM = world.before().distanceM();
    for (Watch watch : onRoute) {
      String id = watch.signal.id();
      boolean inRange = watch.atM - train.distanceM() <= 1.2 * watch.signal.visibility().startM();
      boolean radioed = world.scenario().etcs().radios(watch.atM, train.distanceM());
      watch.update(
          world.interlocking().aspect(id),
          radioed || (inRange && seen.test(id)),
          radioed || linked,
          train,
          train.timeS() - world.before().timeS());
      if (watch.isRunPast()
          && fromM < watch.atM + dangerPointM
          && Watch.isAtDanger(watch.signal, watch.shown())) {
        passedAtDanger(watch, fromM, train);
      }
    }
  }

  private void passedAtDanger(Watch watch, double fromM, Motion train) {
    String speed = "at " + Math.round(3.6 * train.speedMps()) + " km/h";
    if (fromM < watch.atM) {
      boolean late = watch.atDrop != null && stopsAtM(watch.atDrop) > watch.atM;
      note(late ? Hazard.PASSED_AFTER_LATE_DROP : Hazard.PASSED_AT_DANGER, watch, speed);
    }
    double supervisedM = watch.atM + dangerPointM;
    if (train.distanceM() >= supervisedM) {
      Hazard hazard = Hazard.OVERRUN;
      if (watch.atDrop != null && stopsAtM(watch.atDrop) > supervisedM) {
        hazard = Hazard.OVERRUN_AFTER_LATE_DROP;
      } else if (watch.atDrop != null
          && (watch.atSightOfDrop == null || stopsAtM(watch.atSightOfDrop) > supervisedM)) {
        hazard = Hazard.OVERRUN_AFTER_UNSEEN_DROP;
      }
      note(hazard, watch, speed);
    }
  }

  /**
   * Where the train stands if it goes on for the reaction time and then gets the emergency brake.
   */
  private double stopsAtM(Motion from) {
    Motion train = from;
    for (int steps = 0; steps < 6000 && (steps == 0 || train.speedMps() > 0); steps++) {
      boolean reacting = train.timeS() - from.timeS() < Watch.REACTION_S;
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
  void check(Cycle cycle) {
    for (ScvEvent event : cycle.converter().events()) {
      if (event instanceof ScvEvent.AspectChanged change
          && watches.containsKey(change.vip().id())) {
        double distanceM = watches.get(change.vip().id()).atM - world.motion().distanceM();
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

  private void checkTarget(Vip vip, Cycle cycle) {
    Watch watch = watches.get(vip.id());
    if (watch != null
        && watch.atM - world.motion().distanceM() < watch.signal.visibility().startM()) {
      Readings sofar = readingsOf(vip);
      cycle.abstention().ifPresent(sofar::abstained);
      sofar.safeNow().ifPresent(vector -> checkAspect(vip, vector));
    }
  }

  private void checkAspect(Vip vip, SignalVector used) {
    Watch watch = watches.get(vip.id());
    if (watch != null && !watch.couldShow(shown -> !AspectMeaning.allowsMore(used, shown))) {
      String shown =
          watch.shown().equals(SignalVector.DARK)
              ? "nothing"
              : AspectMeaning.describe(watch.shown());
      note(
          Hazard.WRONG_SIDE,
          watch,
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
    for (Watch watch : onRoute) {
      if (endM <= watch.atM + dangerPointM) {
        return;
      }
      if (watch.signal.role() != SignalRole.MAIN) {
        promised |= watch.promises();
        continue;
      }
      // An authority from a signal further on says nothing of one that lies well behind.
      if (!promised && !watch.admits() && frontM < watch.atM + dangerPointM) {
        note(
            Hazard.AUTHORITY_BEYOND_SIGNAL,
            watch,
            "it ended " + Math.round(endM - watch.atM) + " m beyond");
      }
      promised = watch.promises();
    }
  }

  private Readings readingsOf(Vip vip) {
    return readings.computeIfAbsent(vip.id(), id -> new Readings());
  }

  private void note(Hazard hazard, Watch watch, String detail) {
    String id = watch.signal.id();
    if (incidents.stream().noneMatch(it -> it.hazard() == hazard && it.signal().equals(id))) {
      incidents.add(new Outcome.Incident(hazard, id, world.timeS(), detail));
    }
  }

  List<Outcome.Incident> incidents() {
    return List.copyOf(incidents);
  }

  List<Outcome.Reading> readings() {
    List<Outcome.Reading> judged = new ArrayList<>();
    readings.forEach(
        (id, it) -> Optional.ofNullable(watches.get(id)).map(it::judged).ifPresent(judged::add));
    return judged;
  }
}
