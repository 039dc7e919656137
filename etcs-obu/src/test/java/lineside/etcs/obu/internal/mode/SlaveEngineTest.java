package lineside.etcs.obu.internal.mode;

import static lineside.etcs.language.Variable.D_LRBG;
import static lineside.etcs.language.Variable.M_MODE;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.levelNow;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.stop;
import static lineside.etcs.obu.internal.radio.Messages.handover;
import static lineside.etcs.obu.internal.radio.Messages.reporting;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.ColdMovement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.Orientation;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.dmi.DriverInput;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.internal.radio.Messages;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.Controller;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Engines that another one leads, and those that do not work at all. */
class SlaveEngineTest {
  @ParameterizedTest
  @EnumSource(names = {"SL", "NL", "PS"})
  @Subset026({
    "4.4.6.1.3",
    "4.4.6.1.12",
    "4.4.15.1.2",
    "4.4.15.1.9",
    "4.4.15.1.10",
    "4.4.20.1.3",
    "4.4.20.1.15"
  })
  void aSlaveKnowsWhereItIsAndNeverBrakes(Mode mode) {
    Ride ride = Journeys.in(mode).ride.act(new Input.ControllerMoved(Controller.NEUTRAL));
    ride.group(200, 2, stop(), linking(link(7, 50, Reaction.TRIP)))
        .balises(300, balise(3, 0, 2))
        .group(400, 4);
    ride.runTo(600, 200).runTo(550, 100);

    assertThat(ride.mode()).isEqualTo(mode);
    assertThat(ride.events(Event.BrakeChanged.class)).isEmpty();
    assertThat(ride.linkingErrors()).isEmpty();
    assertThat(ride.rejections()).containsExactly(Rejection.INCONSISTENT);
    assertThat(ride.lrbg()).isEqualTo(4);
    assertThat(ride.position().distanceM()).isCloseTo(150, within(0.01));
  }

  @ParameterizedTest
  @EnumSource(names = {"SL", "PS", "NP"})
  @Subset026({"4.4.6.1.2", "4.4.20.1.2"})
  void withoutADriverNothingIsShown(Mode mode) {
    Screen screen = Journeys.in(mode).ride.screen();

    assertThat(screen.shown()).isEmpty();
    assertThat(screen.offered()).containsExactly(DriverInput.ISOLATION);
  }

  @Test
  @Subset026({"4.4.6.1.5", "4.4.6.1.7", "4.4.6.1.8"})
  void aSleepingEngineWakesAtStandstillOrWhenItsDeskIsOpened() {
    Ride uncoupled = Journeys.in(Mode.SL).ride.runTo(200, 50).act(new Input.Sleeping(false));
    assertThat(uncoupled.runTo(250, 50).mode()).isEqualTo(Mode.SL);
    assertThat(uncoupled.halt().mode()).isEqualTo(Mode.SB);

    assertThat(Journeys.in(Mode.SL).ride.runTo(200, 50).act(new Input.DeskOpened(Cab.A)).mode())
        .isEqualTo(Mode.SB);
  }

  @Test
  @Subset026({"4.4.15.1.1.2", "4.4.15.1.1.3"})
  void nonLeadingNeedsItsSignalAndEndsOnlyAtStandstill() {
    assertThat(Journeys.in(Mode.SR).act(new DriverAction.SelectNonLeading()).ride.mode())
        .isEqualTo(Mode.SR);

    Ride ride = Journeys.in(Mode.NL).ride.runTo(200, 50).act(new Input.NonLeading(false));
    assertThat(ride.runTo(250, 50).mode()).isEqualTo(Mode.NL);
    assertThat(ride.halt().mode()).isEqualTo(Mode.SB);
  }

  @Test
  @Subset026({"3.18.4.1.3", "3.18.4.5.2", "5.10.4.1.1", "4.4.15.1.6"})
  void theDriverOfANonLeadingEngineEntersNumbersButAcknowledgesNoLevel() {
    Air air =
        Journeys.in(Mode.NL)
            .act(new DriverAction.EnterDriverId("b7"), new DriverAction.EnterRunningNumber("22"));
    Ride ride = Journeys.pass(air, levelNow(Level.L0)).ride;

    assertThat(ride.status().level()).isEqualTo(Level.L0);
    assertThat(ride.status().acknowledgement()).isEmpty();
    assertThat(ride.screen().data().driverId()).contains("b7");
    assertThat(ride.screen().data().runningNumber()).contains("22");
    assertThat(ride.screen().shown()).contains(DriverOutput.SPEED);
  }

  @Test
  @Subset026("4.4.15.1.4")
  void aNonLeadingEngineReportsAsItWasTold() {
    Air air = Air.inLevel2().say(24, packet(58, reporting(10, 32767, 2)));
    air.act(new Input.NonLeading(true), new DriverAction.SelectNonLeading())
        .forget()
        .ride
        .standFor(25);

    assertThat(air.numbers()).containsExactly(136, 136);
    assertThat(air.position().get(M_MODE)).isEqualTo(11);
  }

  @ParameterizedTest
  @EnumSource(names = {"SL", "NL"})
  void aSlavesFaultWaitsUntilItLeadsAgain(Mode mode) {
    Air air = Journeys.in(mode).act(new Input.SafetyFault());
    assertThat(air.ride.brake()).isEqualTo(BrakeCommand.NONE);

    assertThat(air.act(new Input.Sleeping(false), new Input.NonLeading(false)).ride.mode())
        .isEqualTo(Mode.SF);
  }

  @Test
  @Subset026("4.4.6.1.10")
  void aSleepingEngineCallsToReportItsModeOrAFault() {
    Air air = Air.inLevel2().act(new Input.DeskClosed()).say(24, session(Messages.RBC, false));
    assertThat(air.forget().act(new Input.Sleeping(true)).position().get(M_MODE)).isEqualTo(5);

    air.say(24, session(Messages.RBC, false)).forget();
    assertThat(air.radio().supervisor()).isEmpty();
    assertThat(air.act(new Input.SafetyFault()).errors()).containsExactly(6);
  }

  @Test
  @Subset026("4.4.6.1.13")
  void aSleepingEngineTellsOnlyTheRbcThatTheirVersionsDiffer() {
    Air air = Air.inLevel2().act(new Input.DeskClosed()).say(24, session(Messages.RBC, false));
    air.version = new SystemVersion(3, 0);

    assertThat(air.forget().act(new Input.Sleeping(true)).numbers()).contains(154);
    assertThat(air.ride.screen().shown()).isEmpty();
  }

  @Test
  @Subset026({
    "4.4.20.1.5",
    "4.4.20.1.6",
    "4.4.20.1.7",
    "4.4.20.1.8",
    "5.12.4.2.1",
    "5.12.4.2.2",
    "5.12.4.3"
  })
  void aShunterChangesCabsOnceForEachRequest() {
    Air air = Journeys.in(Mode.PS).act(new Input.DeskOpened(Cab.B));

    assertThat(air.ride.mode()).isEqualTo(Mode.SH);
    assertThat(air.ride.status().acknowledgement()).isEmpty();
    assertThat(air.ride.position().orientation()).contains(Orientation.REVERSE);
    assertThat(air.ride.position().distanceM()).isCloseTo(-30, within(0.01));
    assertThat(air.act(new Input.DeskClosed()).ride.mode()).isEqualTo(Mode.SB);
    assertThat(
            Journeys.in(Mode.SR)
                .act(new DriverAction.ContinueShunting())
                .ride
                .events(Event.ActionRefused.class))
        .hasSize(1);
  }

  @Test
  @Subset026("4.4.20.1.9")
  void aGroupAtTheYardsExitEndsShuntingWhenADeskIsOpened() {
    Air air = Journeys.pass(Journeys.in(Mode.PS), packet(135, new Values()));

    assertThat(air.ride.mode()).isEqualTo(Mode.PS);
    assertThat(air.act(new Input.DeskOpened(Cab.B)).ride.mode()).isEqualTo(Mode.SB);
  }

  @ParameterizedTest
  @EnumSource(names = {"SH", "PS"})
  @Subset026({"4.4.8.1.5", "4.4.20.1.11", "5.10.1.6.1"})
  void theLastLevelOrderWaitsUntilShuntingHasEnded(Mode mode) {
    Air air = Journeys.pass(Journeys.in(mode), levelNow(Level.NTC));
    air.ride.group(160, 3, levelNow(Level.L0)).runTo(170, 20).halt();

    assertThat(air.act(new Input.DeskOpened(Cab.A)).ride.status().level()).isEqualTo(Level.L1);
    assertThat(air.act(new DriverAction.ExitShunting()).ride.status().level()).isEqualTo(Level.L0);
  }

  @ParameterizedTest
  @EnumSource(names = {"SH", "PS"})
  @Subset026({"4.4.8.1.5.1", "4.4.20.1.12", "4.8.4.2"})
  void aShuntingEngineNotesAnRbcButDoesNotCallIt(Mode mode) {
    Air air = Journeys.pass(Journeys.in(mode), session(Messages.RBC, true));
    assertThat(air.ride.screen().data().rbc().map(Contact::peer)).contains(Messages.RBC);

    assertThat(air.act().requests(Transport.Connect.class)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"SH", "PS"})
  @Subset026({"4.4.8.1.5.2", "4.4.20.1.13"})
  void aShuntingEngineNotesTheRbcBeyondABorderButIsNotHandedOver(Mode mode) {
    Air air = Air.inLevel2().act(new DriverAction.SelectShunting()).answer(130, 28).forget();
    if (mode == Mode.PS) {
      air.act(
          new Input.PassiveShunting(true),
          new DriverAction.ContinueShunting(),
          new Input.DeskClosed());
    }

    assertThat(
            Journeys.pass(air, handover(Messages.NEXT_RBC, 0))
                .act()
                .ride
                .screen()
                .data()
                .rbc()
                .map(Contact::peer))
        .contains(Messages.NEXT_RBC);
    assertThat(air.requests(Transport.Connect.class)).isEmpty();
  }

  @Test
  @Subset026({"4.4.3.1.1", "4.4.3.1.2", "4.4.7.1.4", "4.4.13.1.6"})
  void isolationFreesTheBrakesForGood() {
    Air air = Journeys.in(Mode.TR).act(new Input.DeskClosed(), new DriverAction.Isolate());
    Journeys.pass(air, stop()).act(new Input.PowerOff(), new Input.PowerOn(ColdMovement.NONE));

    assertThat(air.ride.mode()).isEqualTo(Mode.IS);
    assertThat(air.ride.brake()).isEqualTo(BrakeCommand.NONE);
    assertThat(air.ride.status().train().isolated()).isTrue();
    assertThat(air.ride.screen().shown()).containsExactly(DriverOutput.MODE);
  }

  @ParameterizedTest
  @EnumSource(names = {"NP", "SF"})
  @Subset026({"4.4.4.1.2", "4.4.5.1.1", "4.4.5.1.2"})
  void withoutPowerOrWithAFaultTheEmergencyBrakeStaysOn(Mode mode) {
    Ride ride = Journeys.in(mode).act(new DriverAction.Acknowledge(Acknowledgement.BRAKE)).ride;

    assertThat(ride.waitFor(600).brake()).isEqualTo(BrakeCommand.EMERGENCY);
  }

  @Test
  void aFailingUnitReportsItsFaultAndThenFallsSilent() {
    Air air = Air.inLevel2(route(2000)).act(new Input.SafetyFault());

    assertThat(air.position().get(M_MODE)).isEqualTo(9);
    assertThat(air.errors()).containsExactly(6);
    assertThat(air.requests(Transport.Release.class)).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"SL", "NL", "PS"})
  @Subset026({"4.4.6.1.4", "4.4.15.1.3", "4.4.20.1.4"})
  void aSlavesRearEndIsThatOfItsEngine(Mode mode) {
    Input entry =
        new DriverAction.EnterTrainData(TrainData.PASSENGER.toBuilder().engineLengthM(20).build());
    Air air = Air.inLevel2(route(3000, packet(41, levelOrder(Level.L1, 100, 0)))).act(entry);
    air.ride.runTo(205, 30).halt();

    switch (mode) {
      case SL -> air.act(new Input.DeskClosed(), new Input.Sleeping(true));
      case NL -> air.act(new Input.NonLeading(true), new DriverAction.SelectNonLeading());
      default ->
          air.act(
              new DriverAction.SelectShunting(),
              new Input.PassiveShunting(true),
              new DriverAction.ContinueShunting(),
              new Input.DeskClosed());
    }

    // The min safe rear end leaves the RBC's area, at 200 m, with the front at 232 m.
    assertThat(air.forget().ride.runTo(231, 30).mode()).isEqualTo(mode);
    assertThat(air.numbers()).isEmpty();
    air.ride.runTo(233, 30);
    assertThat(air.position().metres(D_LRBG)).isCloseTo(132.5, within(1.0));
  }
}
