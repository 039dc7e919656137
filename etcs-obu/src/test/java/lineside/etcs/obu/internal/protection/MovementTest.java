package lineside.etcs.obu.internal.protection;

import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.stop;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.Controller;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MovementTest {
  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  @Subset026({"3.14.4.1", "3.14.4.2", "3.14.4.4", "4.4.7.1.5", "3.14.1.5"})
  void aTrainInStandByIsKeptWhereItIs(int sign) {
    Ride ride = new Ride(Settings.DEFAULT).act(new Input.DeskOpened(Cab.A));
    assertThat(ride.runTo(sign * 1.9, 2).brake()).isEqualTo(BrakeCommand.NONE);

    assertThat(ride.runTo(sign * 2.1, 2).brakeReason())
        .contains(BrakeReason.STANDSTILL_SUPERVISION);
    assertThat(ride.standFor(10).brake()).isEqualTo(BrakeCommand.SERVICE);
    assertThat(ride.acknowledge().runTo(sign * 4, 2).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.runTo(sign * 4.2, 2).brake()).isEqualTo(BrakeCommand.SERVICE);
  }

  @ParameterizedTest
  @CsvSource({
    "FORWARD,3,false",
    "FORWARD,-3,true",
    "BACKWARD,3,true",
    "BACKWARD,-3,false",
    "NEUTRAL,3,true",
    "NEUTRAL,-3,true",
    "NEUTRAL,1.9,false"
  })
  @Subset026({"3.14.2.2", "3.14.2.3", "3.14.2.4"})
  void aTrainMayNotRollAgainstItsController(Controller position, double toM, boolean braked) {
    Ride ride = Ride.unfitted().act(new Input.ControllerMoved(position)).runTo(toM, 2);

    assertThat(ride.brakeReason())
        .isEqualTo(braked ? Optional.of(BrakeReason.ROLL_AWAY) : Optional.empty());
  }

  @Test
  @Subset026({"3.14.3.1", "3.14.3.2", "3.14.3.5", "3.14.1.8"})
  void settingBackIsCountedFromTheFurthestPlaceReached() {
    Ride ride = Ride.from(proceed(900)).runTo(300, 30);
    assertThat(ride.runTo(298.1, 2).brake()).isEqualTo(BrakeCommand.NONE);

    assertThat(ride.runTo(297, 2).brakeReason()).contains(BrakeReason.REVERSE_MOVEMENT);
    assertThat(ride.status().acknowledgement()).isEmpty();
    assertThat(ride.halt().acknowledge().runTo(295.1, 2).brake()).isEqualTo(BrakeCommand.NONE);
  }

  @Test
  @Subset026("3.14.3.6")
  void groupsPassedWhileRollingBackAreIgnored() {
    Ride ride = Ride.from(proceed(900)).runTo(300, 30).group(280, 2, stop()).runTo(270, 5);

    assertThat(ride.mode()).isEqualTo(Mode.FS);
    assertThat(ride.rejections()).containsExactly(Rejection.REVERSE_MOVEMENT);
  }

  @Test
  void rollingBackOutOfTheKnownTrackTrips() {
    assertThat(Ride.from(proceed(900)).runTo(99, 5).trip())
        .contains(TripReason.NO_TRACK_DESCRIPTION);
  }

  @Test
  @Subset026("3.14.3.1")
  void inPostTripItIsMovingForwardThatIsBraked() {
    Ride ride = Ride.from(stop()).halt().acknowledge().runTo(133, 2);

    assertThat(ride.brakeReason()).contains(BrakeReason.REVERSE_MOVEMENT);
  }

  @Test
  @Subset026("4.4.11.1.3")
  void aSatellitePositionThatStepsBackWithinItsBoundsIsNoMovement() {
    OnBoard onBoard = new OnBoard(Settings.DEFAULT);
    onBoard.cycle(
        0, new ScriptedDriver(TrainData.PASSENGER).startOnTheMove(Input.Odometry.within(50, 1, 3)));

    assertThat(onBoard.cycle(1, List.of(Input.Odometry.within(46, 1, 3))).brake().reason())
        .isEmpty();
    assertThat(onBoard.cycle(2, List.of(Input.Odometry.within(41, 1, 3))).brake().reason())
        .contains(BrakeReason.REVERSE_MOVEMENT);
  }

  @Test
  @Subset026("3.14.1.2")
  void theEmergencyBrakeStandsInForAServiceBrakeThatFails() {
    Ride ride = Ride.inStaffResponsible().runTo(-5, 2).act(new Input.ServiceBrakeFailure(true));

    assertThat(ride.events(Event.BrakeChanged.class))
        .extracting(Event.BrakeChanged::command)
        .containsExactly(BrakeCommand.SERVICE, BrakeCommand.EMERGENCY);
  }

  @Test
  @Subset026("3.14.2.7")
  void rollingAwayIsCountedAfreshAfterTheRelease() {
    Ride ride = Ride.unfitted().act(new Input.ControllerMoved(Controller.NEUTRAL));
    ride.runTo(5, 2).halt().acknowledge();

    assertThat(ride.runTo(6.9, 2).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.runTo(7.1, 2).brake()).isEqualTo(BrakeCommand.SERVICE);
  }
}
