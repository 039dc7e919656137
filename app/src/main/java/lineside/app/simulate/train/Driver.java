package lineside.app.simulate.train;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.Pipeline;
import lineside.app.simulate.scenario.Etcs;
import lineside.app.simulate.scenario.Scenario;
import lineside.app.simulate.world.World;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.DisplayedTarget;
import lineside.etcs.obu.monitoring.Supervision;
import lineside.maps.LightSignal;
import lineside.maps.OnRoute;
import lineside.scv.ScvInput;
import lineside.simulator.trackside.OtherTrain;
import lineside.simulator.train.CarefulDriver;

/** The driver: works the desk, and asks for traction or the brake. The on-board's commands win. */
public final class Driver {
  private static final double SIGHT_M = 400;
  private static final double BEHIND_TRAIN_M = 20;
  private static final double BEFORE_BORDER_M = 100;
  private static final double UNDER_PERMITTED_MPS = 1.2;

  /** The share of the full service brake that a stop is planned with. */
  private static final double BRAKING_SHARE = 0.6;

  private final World world;
  private final Scenario.Driving driving;
  private final Desk desk;
  private final CarefulDriver handles;

  public Driver(World world) {
    this.world = world;
    driving = world.scenario().driving();
    desk = new Desk(world);
    handles =
        new CarefulDriver(world.dynamics(), BRAKING_SHARE * world.dynamics().serviceBrakeMps2());
  }

  public List<Input> startOfMission() {
    return desk.startOfMission();
  }

  /** Answers what the on-board and the converter ask. */
  public void answer(Cycle cycle, Pipeline train) {
    cycle.status().ifPresent(status -> desk.react(status).forEach(train::toOnBoard));
    if (cycle.converter().asksTrackAheadFree() && driving.confirmsTrackFree() && isTrackFree()) {
      train.toConverter(new ScvInput.TrackAheadFree());
    }
  }

  /** The effort that the train is asked for. */
  public double demandMps2(Optional<Status> status, double gradientPermille) {
    BrakeCommand command =
        status
            .filter(it -> !desk.isStarting(it))
            .map(it -> it.brake().command())
            .orElse(BrakeCommand.SERVICE);
    if (command != BrakeCommand.NONE) {
      return commandedMps2(command);
    }
    Optional<Supervision> supervision = status.flatMap(Status::supervision);
    double limitMps = driving.speedMps();
    double stopAtM = world.itinerary().route().lengthM() - driving.stopsShortM();
    if (driving.style() != Scenario.Style.IGNORES_SIGNALS && supervision.isPresent()) {
      var display = supervision.get().display();
      double permittedMps = Math.max(display.permittedMps(), display.releaseMps().orElse(0));
      limitMps =
          Math.min(limitMps, Math.max(0.7 * permittedMps, permittedMps - UNDER_PERMITTED_MPS));
      stopAtM = Math.min(stopAtM, display.target().map(this::stopFor).orElse(stopAtM));
    }
    if (driving.style() != Scenario.Style.IGNORES_SIGNALS) {
      limitMps = Math.min(limitMps, nationalLimitMps(status.orElseThrow()));
      stopAtM = Math.min(stopAtM, desk.stopToShuntM(status.orElseThrow()));
    }
    if (driving.style() == Scenario.Style.CAREFUL) {
      stopAtM = Math.min(stopAtM, stopOnSightM());
    }
    double demand = handles.demandMps2(world.motion(), limitMps, stopAtM, gradientPermille);
    return unlessCutOff(supervision, demand);
  }

  /** The same where the user holds the lever, at a position from -1 to 1. */
  public double leverMps2(Optional<Status> status, double lever) {
    BrakeCommand command = status.map(it -> it.brake().command()).orElse(BrakeCommand.SERVICE);
    if (command != BrakeCommand.NONE) {
      return commandedMps2(command);
    }
    double fullMps2 =
        lever > 0 ? world.dynamics().tractionMps2() : world.dynamics().serviceBrakeMps2();
    return unlessCutOff(status.flatMap(Status::supervision), lever * fullMps2);
  }

  private double commandedMps2(BrakeCommand command) {
    return command == BrakeCommand.EMERGENCY
        ? Double.NEGATIVE_INFINITY
        : -world.dynamics().serviceBrakeMps2();
  }

  private static double unlessCutOff(Optional<Supervision> supervision, double demandMps2) {
    return supervision.filter(Supervision::tractionCutOff).isPresent()
        ? Math.min(0, demandMps2)
        : demandMps2;
  }

  /** Braking for a lower speed is braking for a stop further on. */
  private double stopFor(DisplayedTarget target) {
    return world.motion().distanceM()
        + target.distanceM()
        - driving.stopsShortM()
        + target.speedMps() * target.speedMps() / (2 * handles.brakingMps2());
  }

  /** No display shows a national system's speed: the driver knows it, and brakes for its border. */
  private double nationalLimitMps(Status status) {
    double atM = world.motion().distanceM();
    double limitMps = Double.POSITIVE_INFINITY;
    for (Etcs.Area area : world.scenario().etcs().areas()) {
      boolean inCharge = status.nationalSystem().equals(OptionalInt.of(area.named().nidNtc()));
      if (area.named().isNational() && (inCharge || atM < area.toM())) {
        double keptMps = area.nationalMps() - UNDER_PERMITTED_MPS;
        double aheadM = inCharge ? 0 : Math.max(0, area.fromM() - BEFORE_BORDER_M - atM);
        limitMps =
            Math.min(limitMps, Math.sqrt(keptMps * keptMps + handles.brakingMps2() * aheadM));
      }
    }
    return limitMps;
  }

  private double stopOnSightM() {
    double atM = world.motion().distanceM();
    double stopAtM = Double.POSITIVE_INFINITY;
    for (OnRoute<LightSignal> signal : world.signals()) {
      if (signal.distanceM() > atM
          && signal.distanceM() < atM + SIGHT_M
          && World.isAtDanger(signal.item(), world.interlocking().aspect(signal.item().id()))) {
        stopAtM = Math.min(stopAtM, signal.distanceM() - driving.stopsShortM());
      }
    }
    for (OtherTrain other : world.scenario().otherTrains()) {
      if (other.occupies(atM, atM + SIGHT_M, world.timeS())) {
        stopAtM = Math.min(stopAtM, other.rearM(world.timeS()) - BEHIND_TRAIN_M);
      }
    }
    return stopAtM;
  }

  private boolean isTrackFree() {
    double atM = world.motion().distanceM();
    double signalM = world.itinerary().route().nextSignal(atM).map(OnRoute::distanceM).orElse(atM);
    return world.scenario().otherTrains().stream()
        .noneMatch(it -> it.occupies(atM, signalM, world.timeS()));
  }
}
