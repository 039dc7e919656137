package lineside.app.link.onboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lineside.app.journal.Entry;
import lineside.app.link.Count;
import lineside.app.link.Network;
import lineside.app.link.Purpose;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.signalling.c39.ActiveCab;
import org.junit.jupiter.api.Test;

/** The two ends of the on-board's link, with no chain around them. */
class OnBoardLinkTest {
  private final Network network = new Network(1);
  private final Network.Box chainBox = network.box(0, 1);
  private final Network.Box onBoardBox = network.box(400, 1);
  private final List<Entry> heard = new ArrayList<>();
  private RemoteOnBoard remote = newRemote();
  private OnBoardServer server = newServer();
  private Optional<Input> odometry = Optional.of(Input.Odometry.exact(0, 0));

  private RemoteOnBoard newRemote() {
    return new RemoteOnBoard(chainBox.call(Purpose.ON_BOARD, Optional.empty()));
  }

  private OnBoardServer newServer() {
    return new OnBoardServer(
        onBoardBox.listen(Purpose.ON_BOARD, Optional.empty()), Settings.DEFAULT, List.of());
  }

  private void run(double seconds, List<Input> first) {
    for (int i = 0; i < Math.round(20 * seconds); i++) {
      network.advance(0.05);
      heard.addAll(remote.poll(chainBox.nowS()));
      List<Input> inputs = new ArrayList<>(odometry.stream().toList());
      inputs.addAll(i == 0 ? first : List.of());
      remote.send(chainBox.nowS(), inputs);
      server.step(onBoardBox.nowS(), List.of());
    }
  }

  private void startMission() {
    run(0.5, new ScriptedDriver(TrainData.PASSENGER).startOfMission());
    assertThat(mode()).isEqualTo(Mode.SR);
  }

  private Mode mode() {
    return server.screen().orElseThrow().status().mode();
  }

  @Test
  void aDriverStartsTheMissionAcrossTheLink() {
    startMission();
    assertThat(heard).last().isEqualTo(new Entry.OnBoardAnswer(Mode.SR, ActiveCab.CAB_1));
    assertThat(remote.screen().orElseThrow().data())
        .isEqualTo(server.screen().orElseThrow().data());
  }

  @Test
  void anOnBoardThatStartsLateOrAgainIsToldHowTheDesksStand() {
    network.cut(5, 6);
    run(30, List.of(new Input.DeskOpened(Cab.B)));
    network.mend();
    run(0.5, List.of());
    assertThat(remote.activeCab()).isEqualTo(ActiveCab.CAB_2);

    server = newServer();
    run(1.5, List.of());
    assertThat(remote.activeCab()).isEqualTo(ActiveCab.CAB_2);
    assertThat(mode()).isEqualTo(Mode.SB);
  }

  @Test
  void theOnBoardWaitsForItsFirstOdometry() {
    odometry = Optional.empty();
    run(5, List.of(new Input.DeskOpened(Cab.A)));
    assertThat(server.screen()).isEmpty();
    odometry = Optional.of(Input.Odometry.exact(0, 0));
    run(0.2, List.of());
    assertThat(heard).last().isEqualTo(new Entry.OnBoardAnswer(Mode.SB, ActiveCab.CAB_1));
  }

  @Test
  void aConverterThatRestartsQuicklyStillEndsTheMission() {
    startMission();
    odometry = Optional.of(Input.Odometry.exact(0, 1));
    remote = newRemote();
    run(0.8, List.of());
    assertThat(server.status().up()).isTrue();
    assertThat(mode()).isEqualTo(Mode.SF);
  }

  @Test
  void inputsThatOverflowTheBacklogFailTheOnBoard() {
    startMission();
    odometry = Optional.of(Input.Odometry.exact(0, 1));
    run(0.1, Collections.nCopies(2000, new DriverAction.CancelEntry()));
    assertThat(remote.status().count(Count.OVERFLOW)).isEqualTo(1);
    assertThat(mode()).isEqualTo(Mode.SF);
  }

  @Test
  void anInputThatCannotBeReadIsNotSkipped() {
    startMission();
    odometry = Optional.of(Input.Odometry.exact(0, 1));
    network.change(
        it ->
            it.with(
                new String(it.payload(), UTF_8)
                    .replace("cancel_entry", "unknown")
                    .getBytes(UTF_8)));
    run(1.1, List.of(new DriverAction.CancelEntry()));
    assertThat(server.status().count(Count.INVALID)).isPositive();
    assertThat(mode()).isEqualTo(Mode.SF);
  }

  @Test
  void aFailureOfAnotherCauseIsNotEndedByTheLinksReturn() {
    startMission();
    run(0.2, List.of(new Input.SafetyFault()));
    network.cut(5);
    run(2, List.of());
    network.mend();
    run(3, List.of());
    assertThat(mode()).isEqualTo(Mode.SF);
  }
}
