package lineside.app.simulate.trackside;

import java.util.List;
import java.util.stream.Stream;
import lineside.app.simulate.scenario.Etcs;
import lineside.app.simulate.world.World;
import lineside.maps.BaliseGroup;
import lineside.maps.InformationPoint;
import lineside.maps.LightSignal;
import lineside.maps.OnRoute;
import lineside.maps.Route;
import lineside.maps.TrackPosition;
import lineside.simulator.rbc.Border;
import lineside.simulator.rbc.Rbc;
import lineside.simulator.rbc.RbcLine;
import lineside.simulator.trackside.OtherTrain;

/** The RBC of one area, with the signaller who clears its route as the interlocking allows. */
final class BlockCentre {
  private static final double SAMPLE_M = 20;

  /** Track behind another train is given in such steps, so that authorities do not flood. */
  private static final double BLOCK_M = 50;

  final Rbc rbc;
  private final World world;
  private final Etcs.Area area;

  /** The first main signal beyond the area; no authority passes it. */
  private final double reachM;

  private double clearedM = Double.NaN;

  BlockCentre(World world, Etcs.Area area) {
    this.world = world;
    this.area = area;
    Route route = world.itinerary().route();
    List<Etcs.Area> areas = world.scenario().etcs().areas();
    reachM =
        route.landmarks().stream()
            .filter(it -> it.item() instanceof InformationPoint point && point.isMainSignal())
            .mapToDouble(OnRoute::distanceM)
            .filter(it -> it > area.toM())
            .findFirst()
            .orElse(route.lengthM());
    rbc = new Rbc(area.rbc().nidC(), area.rbc().id(), line(route));
    if (area.number() > 1 && !areas.get(area.number() - 2).level().usesRbc()) {
      rbc.enteredAt(entryOf(area));
    }
    if (area.number() < areas.size()) {
      Etcs.Area next = areas.get(area.number());
      rbc.leftAt(
          next.level().usesRbc()
              ? new Border.ToRbc(next.fromM(), next.rbc().nidC(), next.rbc().id())
              : entryOf(next));
    }
  }

  /** Clears up to the first signal at danger or train ahead. */
  void clear() {
    double frontM = world.motion().distanceM();
    double endM = reachM;
    for (OnRoute<LightSignal> signal : world.signals()) {
      // A signal that the train overruns goes on holding it.
      if ((signal.distanceM() > frontM || signal.distanceM() == clearedM)
          && World.isAtDanger(signal.item(), world.interlocking().aspect(signal.item().id()))) {
        endM = Math.min(endM, signal.distanceM());
      }
    }
    for (OtherTrain other : world.scenario().otherTrains()) {
      if (other.occupies(frontM, reachM, world.timeS())) {
        endM = Math.min(endM, BLOCK_M * Math.floor(other.rearM(world.timeS()) / BLOCK_M));
      }
    }
    clearedM = endM;
    rbc.clearTo(endM);
  }

  private static Border.ToLevel entryOf(Etcs.Area area) {
    return new Border.ToLevel(area.fromM(), area.named().code(), area.named().nidNtc());
  }

  /** An RBC has one speed and one gradient, so it takes the lowest of each within its reach. */
  private RbcLine line(Route route) {
    double speedKmh = Double.POSITIVE_INFINITY;
    double permille = route.gradientPermilleAt(area.fromM());
    for (double atM = area.fromM(); atM <= reachM; atM += SAMPLE_M) {
      TrackPosition at = route.positionAt(atM);
      speedKmh = Math.min(speedKmh, at.track().properties().speedKmh(at.direction()));
      permille = Math.min(permille, route.gradientPermilleAt(atM));
    }
    return new RbcLine(groups(route), speedKmh, (int) Math.floor(permille + 0.05));
  }

  /**
   * It cannot link VIPs, so it knows those on the approach only, and no group after a later one.
   */
  private List<RbcLine.Group> groups(Route route) {
    double lastM =
        route.vips().stream()
            .mapToDouble(OnRoute::distanceM)
            .filter(it -> it >= area.toM())
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    return route.landmarks().stream()
        .filter(it -> it.distanceM() < (it.item() instanceof BaliseGroup ? lastM : area.fromM()))
        .flatMap(
            at ->
                at.item() instanceof InformationPoint point
                    ? Stream.of(
                        new RbcLine.Group(
                            point.group(),
                            at.distanceM(),
                            point.position().direction()
                                == route.positionAt(at.distanceM()).direction()))
                    : Stream.empty())
        .toList();
  }
}
