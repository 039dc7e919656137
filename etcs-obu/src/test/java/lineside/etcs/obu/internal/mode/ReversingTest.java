package lineside.etcs.obu.internal.mode;

import static lineside.etcs.language.Variable.D_LRBG;
import static lineside.etcs.language.Variable.Q_DIRLRBG;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.reversingArea;
import static lineside.etcs.obu.Trackside.reversingLimits;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.train.Controller;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A train may reverse between 200 m and 400 m, at 30 km/h, as far as 100 m. */
class ReversingTest {
  private static Air standingAt(double placeM) {
    Air air = Air.inLevel2(route(2000, reversingArea(100, 200), reversingLimits(300, 30)));
    air.ride.runTo(placeM, 40).halt();
    return air;
  }

  private static Air reversing() {
    return Journeys.reverse(standingAt(300));
  }

  @ParameterizedTest
  @CsvSource({"195, false", "205, true", "395, true", "405, false"})
  @Subset026({
    "3.15.4.1",
    "3.15.4.4",
    "3.15.4.7",
    "5.13.1.3",
    "5.13.1.4",
    "5.13.1.5",
    "3.6.4.6",
    "3.7.1.1"
  })
  void reversingIsOfferedToATrainThatStandsInTheArea(double placeM, boolean offered) {
    Air air = standingAt(placeM);

    assertThat(air.ride.screen().shown().contains(DriverOutput.REVERSING_PERMITTED))
        .isEqualTo(offered);
    assertThat(air.ride.status().acknowledgement()).isEmpty();
    assertThat(
            air.act(new Input.ControllerMoved(Controller.BACKWARD))
                .ride
                .status()
                .acknowledgement()
                .isPresent())
        .isEqualTo(offered);
    assertThat(Journeys.reverse(air).ride.mode()).isEqualTo(offered ? Mode.RV : Mode.FS);
  }

  @Test
  @Subset026({"3.15.4.1.1", "3.7.3.1"})
  void aNewAreaReplacesTheOld() {
    Air air = standingAt(300).say(24, reversingArea(500, 100), reversingLimits(300, 30));

    assertThat(Journeys.reverse(air).ride.mode()).isEqualTo(Mode.FS);
  }

  @Test
  @Subset026({"3.15.4.2", "3.15.4.5", "3.15.4.8", "4.4.18.1.3", "4.4.18.1.4", "4.4.18.1.5"})
  void theDistanceCountsFromTheEndOfTheAreaAndEveryStepBeyondItIsBraked() {
    Ride ride = reversing().ride.runTo(105, 25);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.screen().reversingM().orElseThrow()).isCloseTo(5, within(0.01));
    assertThat(ride.screen().shown())
        .contains(DriverOutput.SPEED, DriverOutput.PERMITTED_SPEED, DriverOutput.TARGET_DISTANCE);

    assertThat(ride.runTo(98, 25).brake()).isEqualTo(BrakeCommand.EMERGENCY);
    assertThat(ride.halt().acknowledge().standFor(2).brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.runTo(97.5, 5).brake()).isEqualTo(BrakeCommand.EMERGENCY);
  }

  @Test
  @Subset026({"3.15.4.3", "3.14.1.7.1", "5.13.1.6", "5.13.1.7", "3.15.4.2.1"})
  void tracksideMayGiveNewLimitsAndANewReference() {
    Air air = reversing();
    air.ride.runTo(95, 25);

    assertThat(air.say(24, reversingLimits(350, 40)).ride.brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(air.ride.ceilingKmh()).isEqualTo(40);
    air.say(24, reversingArea(0, 10), reversingLimits(100, 40));
    assertThat(air.ride.screen().reversingM().orElseThrow()).isCloseTo(85, within(0.01));
  }

  @Test
  @Subset026({"3.15.4.2.1", "3.7.3.3"})
  void aShorterAuthorityCutsTheAreaButLeavesTheReference() {
    Air air = Journeys.reverse(standingAt(300).say(3, route(250)));

    assertThat(air.ride.screen().reversingM().orElseThrow()).isCloseTo(200, within(0.01));
    assertThat(Journeys.reverse(standingAt(380).say(3, route(275))).ride.mode()).isEqualTo(Mode.FS);
  }

  @Test
  @Subset026({"4.4.18.1.6", "4.4.18.1.7", "4.4.18.1.3", "3.15.4.5"})
  void overspeedGetsTheEmergencyBrakeAndReportsKeepTheCab() {
    Air air = reversing();

    assertThat(air.ride.runTo(250, 36.5).brake()).isEqualTo(BrakeCommand.EMERGENCY);
    assertThat(air.ride.runTo(240, 25).brake()).isEqualTo(BrakeCommand.NONE);
    air.ride.halt();
    assertThat(air.position().get(D_LRBG)).isEqualTo(140);
    assertThat(air.position().get(Q_DIRLRBG)).isEqualTo(1);
  }

  @Test
  @Subset026({"4.4.18.1.10", "4.4.18.1.11", "4.4.18.1.12"})
  void noTroubleWithBalisesStopsAnEscape() {
    Ride ride = reversing().act(new Input.BaliseReaderAlarm(true)).ride;
    ride.balises(260, balise(3, 0, 2))
        .lay(200, s -> new Input.Balise(s, EveryTransitionTest.ofVersion3()))
        .runTo(150, 25);

    assertThat(ride.rejections()).containsExactly(Rejection.INCONSISTENT, Rejection.SYSTEM_VERSION);
    assertThat(ride.mode()).isEqualTo(Mode.RV);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(ride.screen().shown()).doesNotContain(DriverOutput.TRACKSIDE_NOT_COMPATIBLE);
  }

  @Test
  @Subset026({"3.15.4.4", "3.15.4.7", "5.13.1.3"})
  void itIsNotOfferedToATrainThatStillMoves() {
    Air air = standingAt(250);
    air.ride.runTo(300, 5);

    assertThat(air.ride.screen().shown()).doesNotContain(DriverOutput.REVERSING_PERMITTED);
    assertThat(Journeys.reverse(air).ride.mode()).isEqualTo(Mode.FS);
  }

  @ParameterizedTest
  @CsvSource({"200.5,RV", "400.5,FS"})
  @Subset026("A.3.5.1")
  void rollingBackOverALimitOfTheAreaChangesNothing(double placeM, Mode mode) {
    Air air = standingAt(placeM);
    air.ride.runTo(placeM - 1, 2).halt();

    assertThat(Journeys.reverse(air).ride.mode()).isEqualTo(mode);
  }
}
