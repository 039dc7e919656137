package lineside.app.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lineside.app.run.ShortRide;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.etcs.obu.train.Cab;
import lineside.localization.Fix;
import lineside.localization.logs.PositionLog;
import lineside.signalling.c39.ActiveCab;
import lineside.testkit.Tauro;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChainTest {
  private static ShortRide ride;

  @BeforeAll
  static void write(@TempDir Path folder) throws IOException {
    ride = ShortRide.withoutPictures(folder);
  }

  @Test
  @Tauro("12.2.2")
  void trainWithNoRouteStartsInStaffResponsibleAndGetsItsAuthorityAtTheFirstSignal() {
    Drive drive = Drive.of(ride).until(4.5);
    assertThat(drive.said("mode", "mode")).endsWith("SR").doesNotContain("FS");

    drive.until(8);
    assertThat(drive.said("signal_passed", "vector")).containsExactly(Drive.CLEAR.toString());
    assertThat(drive.said("mode", "mode")).endsWith("SR", "FS");
  }

  @Test
  void infillThatStaffResponsibleRejectsEverySecondIsOneEvent() {
    assertThat(Drive.of(ride).until(4.5).said("message_rejected", "reason"))
        .containsExactly("infill_in_this_mode");
  }

  @Test
  void deskOpenedLongBeforeTheFirstPositionIsNotForgotten() {
    var chain = new Chain(Drive.setup(ride, Optional.of(Settings.DEFAULT), List.of()));
    chain.step(-1000, List.of(new Entry.ToOnBoard(new Input.DeskOpened(Cab.A))));
    for (int s = -999; s < 0; s++) {
      var brakes = new BrakeStatus(Set.of(), false, OptionalDouble.of(500 + s % 2));
      chain.step(s, List.of(new Entry.ToOnBoard(new Input.BrakeState(brakes))));
    }
    assertThat(chain.screen()).isEmpty();

    Fix first = PositionLog.read(ride.file("positions")).fixes().get(0);
    chain.step(0, List.of(new Entry.Position(0, first)));
    chain.step(0.05, List.of());
    assertThat(chain.activeCab()).isEqualTo(ActiveCab.CAB_1);
    assertThat(chain.screen()).isPresent();
  }

  @Test
  void onBoardInAnotherBoxGetsTheMessagesAndItsSilenceStopsTheConverter() {
    var drive = new Drive(ride, Drive.setup(ride, Optional.empty(), List.of()));
    List<Input> sent = new ArrayList<>();
    for (int cycle = 0; cycle < 140; cycle++) {
      drive.give(new Entry.OnBoardAnswer(Mode.FS, ActiveCab.CAB_1));
      assertThat(drive.step().converter().asksTrackAheadFree()).isFalse();
      sent.addAll(drive.chain.toRemoteOnBoard());
    }
    assertThat(sent).anyMatch(it -> it instanceof Input.Virtual v && !v.message().infill());
    assertThat(drive.said("converter", "state")).endsWith("operational");

    assertThat(drive.until(8.3).said("converter", "state")).endsWith("not_available");
  }

  @Test
  void converterSwitchedOffAndOnAfterAFaultHasItsJourneyAgain() {
    Drive drive = Drive.of(ride).until(2);
    drive.give(new Entry.ConverterFault());
    drive.until(2.5).give(new Entry.ConverterPower(false));
    drive.until(3).give(new Entry.ConverterPower(true));
    assertThat(drive.until(3.5).said("converter", "state"))
        .endsWith("failure", "no_power", "not_available", "operational");
  }
}
