package lineside.etcs.obu.internal.procedure;

import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.Q_ASPECT;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.V_MAMODE;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.onSight;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.virtual;
import static org.assertj.core.api.Assertions.assertThat;

import lineside.etcs.language.Direction;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class ModeProfileTest {
  /** An On Sight area from 600 m to 900 m, which may be acknowledged from 400 m. */
  private static Ride approaching() {
    return Ride.from(proceed(3000, packet(80, onSight(500, 300, 200))));
  }

  private static Packet area(int mode, double afterM, double kmh) {
    Values area = new Values().metres(D_MAMODE, afterM).set(M_MAMODE, mode).kmh(V_MAMODE, kmh);
    return packet(80, area.metres(L_MAMODE, 300).metres(L_ACKMAMODE, 200).set(Q_MAMODE, 1));
  }

  @Test
  @Subset026({"5.9.2.1", "5.9.2.3", "5.9.2.4"})
  void onSightFromTheSignalMustBeAcknowledgedWithinFiveSeconds() {
    Ride ride = Ride.from(proceed(900, packet(80, onSight(0, 500, 0))));
    assertThat(ride.mode()).isEqualTo(Mode.OS);
    assertThat(ride.ceilingKmh()).isEqualTo(30);

    assertThat(ride.runTo(143, 30).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.runTo(147, 30).brakeReason()).contains(BrakeReason.CHANGE_NOT_ACKNOWLEDGED);
    assertThat(ride.acknowledge().brake()).isEqualTo(BrakeCommand.NONE);
  }

  @Test
  @Subset026({"5.9.3.2", "5.9.3.4", "5.9.3.6"})
  void theDriverIsAskedWhenNearAndSlowAndTheModeFollowsTheAnswer() {
    Ride ride = approaching();

    assertThat(ride.runTo(399, 25).status().acknowledgement()).isEmpty();
    assertThat(ride.runTo(410, 35).status().acknowledgement()).isEmpty();
    assertThat(ride.runTo(420, 25).runTo(430, 35).status().acknowledgement())
        .contains(Acknowledgement.ON_SIGHT);
    assertThat(ride.mode()).isEqualTo(Mode.FS);
    assertThat(ride.acknowledge().runTo(450, 25).mode()).isEqualTo(Mode.OS);
    assertThat(ride.status().acknowledgement()).isEmpty();
  }

  @Test
  @Subset026({"5.9.3.5", "5.9.3.7", "3.12.4.5"})
  void withoutAnAnswerTheAreaIsBrakedForAndThenEntered() {
    Ride ride = approaching().runTo(587, 25);
    assertThat(ride.mode()).isEqualTo(Mode.FS);
    assertThat(ride.brakeReason()).contains(BrakeReason.SPEED_MONITORING);

    assertThat(ride.runTo(589, 25).mode()).isEqualTo(Mode.OS);
    assertThat(ride.status().acknowledgement()).contains(Acknowledgement.ON_SIGHT);
  }

  @Test
  @Subset026({"5.9.6.1.1", "3.12.4.6"})
  void onSightEndsWhenTheFrontHasSurelyLeftTheArea() {
    Ride ride = approaching().runTo(420, 25).acknowledge();

    assertThat(ride.runTo(911, 25).mode()).isEqualTo(Mode.OS);
    assertThat(ride.runTo(913, 25).mode()).isEqualTo(Mode.FS);
  }

  @Test
  @Subset026({"3.12.4.3", "5.9.2.7"})
  void aNewAuthorityReplacesTheProfileAndAsksNothingTwice() {
    Ride ride = Ride.from(proceed(900, packet(80, onSight(0, 800, 0)))).acknowledge();
    ride.group(200, 2, proceed(900, packet(80, onSight(0, 800, 0)))).group(300, 3, proceed(900));

    assertThat(ride.runTo(250, 25).mode()).isEqualTo(Mode.OS);
    assertThat(ride.status().acknowledgement()).isEmpty();
    assertThat(ride.runTo(310, 25).mode()).isEqualTo(Mode.FS);
  }

  @Test
  @Subset026("3.12.4.3.1")
  void infillDeletesTheProfileOnlyBeyondItsSignal() {
    Packet chain = linking(link(2, 650, Reaction.NONE));
    Ride ride = Ride.from(proceed(3000, chain, virtual(2), packet(80, onSight(500, 900, 200))));

    ride.infill(2, proceed(2000)).runTo(420, 25).acknowledge();

    assertThat(ride.runTo(755, 25).mode()).isEqualTo(Mode.OS);
    assertThat(ride.runTo(765, 25).mode()).isEqualTo(Mode.FS);
  }

  @Test
  @Subset026("3.11.7.1.1")
  void limitedSupervisionTakesItsSpeedFromTheProfile() {
    Ride ride = Ride.from(proceed(3000, area(2, 500, 120))).runTo(420, 25).acknowledge();

    assertThat(ride.mode()).isEqualTo(Mode.LS);
    assertThat(ride.ceilingKmh()).isEqualTo(120);
  }

  @Test
  @Subset026({"3.12.4.2", "4.4.8.1.1"})
  void shuntingHasNoEndButItsListOfGroups() {
    Packet list = packet(49, new Values().iteration(new Values().set(NID_BG, 5)));
    Ride ride = Ride.from(proceed(3000, area(1, 500, 25), list)).runTo(420, 20).acknowledge();
    ride.group(1000, 5).group(1100, 6);

    assertThat(ride.runTo(1050, 20).mode()).isEqualTo(Mode.SH);
    assertThat(ride.ceilingKmh()).isEqualTo(25);
    assertThat(ride.runTo(1110, 20).trip()).contains(TripReason.UNEXPECTED_GROUP);
  }

  @Test
  @Subset026({"4.4.8.1.1", "3.6.3.1.3"})
  void aShuntingSignalHoldsForTheDirectionOfMovement() {
    Packet danger = packet(132, new Values().direction(Direction.REVERSE).set(Q_ASPECT, 0));
    Ride ride =
        Ride.inStaffResponsible().act(new DriverAction.SelectShunting()).group(100, 1, danger);

    assertThat(ride.runTo(150, 20).mode()).isEqualTo(Mode.SH);
    assertThat(ride.runTo(90, 20).trip()).contains(TripReason.STOP_IF_IN_SHUNTING);
  }

  @Test
  void theDriverLeavesShuntingAtStandstill() {
    Input exit = new DriverAction.ExitShunting();
    Ride ride = Ride.inStaffResponsible().act(new DriverAction.SelectShunting()).runTo(50, 20);

    assertThat(ride.act(exit).mode()).isEqualTo(Mode.SH);
    assertThat(ride.halt().act(exit).mode()).isEqualTo(Mode.SB);
  }

  @Test
  @Subset026("5.9.3.8")
  void anAreaEnteredWithoutAnAnswerBrakesFiveSecondsLater() {
    Ride ride = approaching().runTo(589, 25);

    assertThat(ride.standFor(4.5).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.standFor(1).brake()).isEqualTo(BrakeCommand.SERVICE);
    assertThat(ride.acknowledge().brake()).isEqualTo(BrakeCommand.NONE);
  }

  @Test
  @Subset026({"4.4.12.1.3", "4.4.12.1.7"})
  void onSightIsSupervisedToItsEndAndTellsOfUnknownTrackBehind() {
    Ride ride = Ride.from(proceed(500, packet(80, onSight(0, 500, 0)))).acknowledge();

    assertThat(ride.status().indications()).contains(Status.Indication.ENTERING_SUPERVISION);
    assertThat(ride.runTo(580, 25).brakeReason()).contains(BrakeReason.SPEED_MONITORING);
  }
}
