package lineside.app.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lineside.app.journal.Chain;
import lineside.app.journal.Entry;
import lineside.app.journal.Setup;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.Pipeline;
import lineside.app.pipeline.RunEvent;
import lineside.app.train.Train;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.train.Cab;
import lineside.maps.DigitalMap;
import lineside.maps.Direction;
import lineside.maps.Route;
import lineside.scv.ScvSettings;
import lineside.signalling.VirtualPoint;
import lineside.signalling.c39.ActiveCab;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where a running train takes its journey from. */
class WayTest {
  @TempDir static Path folder;
  private static DigitalMap map;

  private final List<RunEvent> events = new ArrayList<>();
  private final List<Entry> pending = new ArrayList<>();
  private Chain chain;
  private Cycle last;
  private long cycles;
  private double atM;
  private double speedMps;
  private boolean onBranch;

  @BeforeAll
  static void layTheLine() {
    map = ShortLine.write(folder);
  }

  @Test
  @Tauro("12.2.2")
  void withNoRouteTheJourneyEndsAtTheSwitchAndGoesOnAlongTheLegThatWasTaken() {
    start(Optional.empty(), 850);
    onBranch = true;

    run(10, 10);
    assertThat(target()).isEmpty();
    run(10, 25);

    assertThat(target()).contains("D");
    assertThat(modes()).containsExactly("SR");
  }

  @Test
  void aTrainThatLeavesItsRouteIsTrippedAndThenFindsItsOwnWay() {
    start(Optional.of(route("south", "north")), 850);
    onBranch = true;

    run(10, 10);
    assertThat(target()).contains("C");
    run(10, 35);

    assertThat(modes()).containsExactly("SR", "TR");
    assertThat(target()).contains("D");
  }

  @Test
  void afterAChangeOfCabTheTrainLeavesTheOtherWayThoughItsRouteLedOn() {
    start(Optional.of(route("south", "north")), 300);
    run(5, 10);
    run(0, 10);
    assertThat(target()).contains("A");

    pending.add(new Entry.ToOnBoard(new Input.DeskClosed()));
    run(0, 1);
    openCabB();
    run(-5, 15);

    assertThat(chain.activeCab()).isEqualTo(ActiveCab.CAB_2);
    assertThat(target()).contains("Z");
    assertThat(modes()).containsExactly("SR", "SB", "SR");
    assertThat(last.status().orElseThrow().brake().command()).isEqualTo(BrakeCommand.NONE);
  }

  @Test
  void aCabOpenedBeforeTheFirstMoveFacesTheWayOfThatMove() {
    start(Optional.empty(), 380, List.of());
    run(0, 3);

    openCabB();
    run(-5, 15);

    assertThat(target()).contains("Z");
    assertThat(last.status().orElseThrow().brake().command()).isEqualTo(BrakeCommand.NONE);
  }

  private void openCabB() {
    new ScriptedDriver(Train.PASSENGER.data())
        .inCab(Cab.B)
        .startOfMission()
        .forEach(input -> pending.add(new Entry.ToOnBoard(input)));
    run(0, 1);
  }

  private void start(Optional<Route> route, double startM) {
    start(route, startM, new ScriptedDriver(Train.PASSENGER.data()).startOfMission());
  }

  private void start(Optional<Route> route, double startM, List<Input> startOfMission) {
    atM = startM;
    chain =
        new Chain(
            new Setup(
                map,
                route,
                Train.PASSENGER,
                Cab.A,
                ScvSettings.DEFAULT,
                Optional.of(Settings.DEFAULT),
                startOfMission));
  }

  /** Runs towards that speed, which is negative to the south. */
  private void run(double targetMps, double seconds) {
    speedMps = cycles == 0 ? targetMps : speedMps;
    for (int i = 0; i < seconds / Pipeline.CYCLE_S; i++, cycles++) {
      double timeS = cycles * Pipeline.CYCLE_S;
      if (cycles % 4 == 0) {
        pending.add(new Entry.Position(timeS, ShortLine.fix(timeS, atM, speedMps, onBranch)));
      }
      last = chain.step(timeS, List.copyOf(pending));
      pending.clear();
      events.addAll(last.events());
      double stepMps = 0.8 * Pipeline.CYCLE_S;
      speedMps += Math.max(-stepMps, Math.min(stepMps, targetMps - speedMps));
      atM += speedMps * Pipeline.CYCLE_S;
    }
  }

  private static Route route(String... tracks) {
    return Route.over(
        map,
        Stream.of(tracks)
            .map(
                id ->
                    map.network().tracks().stream()
                        .filter(it -> it.id().equals(id))
                        .findAny()
                        .orElseThrow())
            .map(track -> track.towards(Direction.FORWARD))
            .toList());
  }

  private Optional<String> target() {
    return last.converter().target().map(VirtualPoint::id);
  }

  private List<String> modes() {
    return events.stream()
        .filter(it -> it.type().equals("mode"))
        .map(it -> it.text("mode"))
        .toList();
  }
}
