package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.M_NVCONTACT;
import static lineside.etcs.language.Variable.NID_MN;
import static lineside.etcs.language.Variable.T_NVCONTACT;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.tsr;
import static lineside.etcs.obu.internal.radio.Messages.handover;
import static lineside.etcs.obu.internal.radio.Messages.radioMa;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.Trackside;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.RadioStatus;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class HandoverTest {
  private static final Peer OLD = Messages.RBC;
  private static final Peer NEW = Messages.NEXT_RBC;

  /** The border is at 1000 m. */
  private static Air announced(Air air) {
    return air.say(3, route(3000, handover(NEW, 900)));
  }

  @Test
  @Subset026({
    "3.15.1.3.1",
    "3.15.1.3.3",
    "3.15.1.3.4",
    "3.5.3.5.2",
    "3.6.5.1.4",
    "3.15.1.3.8",
    "5.15.4.3"
  })
  void bothRbcsHearTheTrainAndTheOldOneHearsItsFrontAndRearCross() {
    Air air = announced(Air.inLevel2());
    assertThat(air.numbersTo(NEW)).containsExactly(155, 159, 136, 136, 129);
    air.forget().ride.group(300, 2).runTo(980, 60);
    assertThat(List.of(air.numbersTo(OLD), air.numbersTo(NEW))).containsOnly(List.of(136));

    air.forget().ride.runTo(995, 60);
    assertThat(air.numbersTo(OLD)).containsExactly(136);
    air.forget().ride.runTo(1205, 60);
    assertThat(air.numbersTo(OLD)).isEmpty();
    air.ride.runTo(1220, 60);
    assertThat(air.numbersTo(OLD)).containsExactly(136);
  }

  @Test
  @Subset026({"3.15.1.3.5", "3.15.1.3.6", "4.8.5.2", "4.8.5.5", "5.15.1.4"})
  void theNewRbcIsObeyedFromTheBorderAndTheOldOneMayOnlySayGoodbye() {
    Air air = announced(Air.inLevel2()).sayAs(NEW, 3, new Values(), route(5000));
    assertThat(air.ride.runTo(980, 60).endM()).isEqualTo(3100);
    assertThat(air.ride.runTo(995, 60).endM()).isEqualTo(5100);

    assertThat(air.say(3, route(7000)).ride.endM()).isEqualTo(5100);
    assertThat(air.say(24, session(OLD, false)).numbersTo(OLD)).endsWith(156);
    assertThat(air.radio().supervisor()).contains(NEW);
  }

  @Test
  @Subset026({"3.15.1.3.9", "3.15.1.3.7", "5.15.4.3", "5.15.4.4"})
  void anOldRbcThatStaysSilentIsLeftAndTheNewOneIsRemembered() {
    Air air = announced(Air.inLevel2());
    air.ride.runTo(1100, 60);
    air.forget().ride.runTo(2300, 60).halt();
    assertThat(air.numbersTo(OLD)).containsExactly(136, 136, 136, 136, 156);
    air.assertRepeatedAndGivenUp(136);

    air.sayAs(NEW, 24, new Values(), session(NEW, false)).act(new DriverAction.ContactLastRbc());
    assertThat(air.radio().supervisor()).contains(NEW);
  }

  @Test
  @Subset026({"3.15.1.3.2", "3.15.1.3.8"})
  void withOneTerminalTheNewRbcIsCalledAfterTheOldHasLetGo() {
    Air air =
        announced(new Air(Air.FITMENT.withTerminals(1), true).startIn(Level.L2).call().depart());
    air.ride.runTo(1100, 60);
    assertThat(air.loseConnection().requests(Transport.Connect.class))
        .map(c -> c.contact().peer())
        .containsExactly(OLD);

    assertThat(air.say(24, session(OLD, false)).radio().supervisor()).contains(NEW);
  }

  @Test
  @Subset026("3.15.1.3.4.1")
  void aMissionEndsWithBothRbcs() {
    Air air = announced(Air.inLevel2()).forget().act(new Input.DeskClosed());

    assertThat(List.of(air.numbersTo(OLD), air.numbersTo(NEW))).containsOnly(List.of(150));
  }

  @Test
  @Subset026("3.16.3.4.1.2")
  void beforeTheBorderOnlyTheOldRbcKeepsTheContactAlive() {
    Air air = announced(Air.inLevel2()).say(24, national(Map.of(T_NVCONTACT, 20, M_NVCONTACT, 0)));
    air.ride.standFor(15);

    assertThat(air.sayAs(NEW, 24, new Values()).ride.standFor(6).trip())
        .contains(TripReason.RADIO_CONTACT);
  }

  @Test
  @Subset026("4.8.5.4")
  void whatTheNewRbcSaidGoesWithItsSession() {
    Air air =
        announced(Air.inLevel2())
            .sayAs(NEW, 3, new Values(), route(5000))
            .say(24, session(NEW, false))
            .say(24, session(NEW, true));

    assertThat(air.ride.runTo(1100, 60).endM()).isEqualTo(3100);
    assertThat(air.radio().supervisor()).contains(NEW);
  }

  @Test
  @Subset026({"3.5.7.6", "3.5.7.3"})
  void theDriverSeesTheConnectionWithTheRbcInCharge() {
    Air air = announced(Air.inLevel2());
    air.connects = false;
    assertThat(air.loseConnection().ride.runTo(980, 60).status().radio().connection())
        .isEqualTo(RadioStatus.Connection.LOST_OR_FAILED);

    assertThat(air.ride.runTo(995, 60).status().radio().connection())
        .isEqualTo(RadioStatus.Connection.UP);
  }

  @Test
  @Subset026("5.15.1.5")
  void aNewOrderTakesThePlaceOfTheLast() {
    Peer third = Peer.rbc(Trackside.COUNTRY, 3);
    Air air = announced(Air.inLevel2()).say(24, handover(third, 1400));
    assertThat(air.ride.runTo(1400, 60).status().radio().supervisor()).contains(OLD);

    assertThat(air.ride.runTo(1510, 60).status().radio().supervisor()).contains(third);
  }

  @Test
  @Subset026("3.16.3.4.1.2")
  void beyondTheBorderOnlyTheNewRbcKeepsTheContactAlive() {
    Air air = announced(Air.inLevel2());
    air.ride.runTo(980, 60).halt();
    air.sayAs(NEW, 24, new Values()).ride.standFor(10);
    air.say(24, national(Map.of(T_NVCONTACT, 20, M_NVCONTACT, 0))).ride.runTo(1000, 36);

    assertThat(air.say(24).ride.standFor(7).mode()).isEqualTo(Mode.FS);
    assertThat(air.ride.standFor(2).trip()).contains(TripReason.RADIO_CONTACT);
  }

  @Test
  @Subset026({"3.11.5.13", "3.11.5.14"})
  void anOrderToIgnoreRestrictionsSparesThoseInForceAndEndsAtTheBorder() {
    Air air = Journeys.pass(announced(Air.inLevel2()), tsr(1, 0, 2000, 100));
    Ride ride = air.say(24, packet(64, new Values())).ride;
    ride.group(900, 3, tsr(2, 0, 900, 60)).group(1020, 4, tsr(2, 0, 900, 60));

    assertThat(ride.runTo(1010, 60).ceilingKmh()).isEqualTo(100);
    assertThat(ride.runTo(1030, 60).ceilingKmh()).isEqualTo(60);
  }

  @Test
  @Subset026({"3.5.6.5", "3.5.6.7"})
  void theNextRbcIsCalledInItsOwnNetworkWhileTheOldSessionGoesOn() {
    Air air = Air.inLevel2(route(3000));
    air.registers = false;
    air.say(24, packet(45, new Values().set(NID_MN, 0x22FFFF))).say(24, handover(NEW, 900));
    assertThat(air.numbersTo(NEW)).isEmpty();

    air.act(new Input.Radio(new Transport.Registered(0x22FFFF)));

    assertThat(air.numbersTo(NEW)).contains(159);
    assertThat(air.radio().supervisor()).contains(OLD);
  }

  @Test
  @Subset026({"3.15.1.3.7", "3.18.4.3.1", "5.15.1.1"})
  void theStoredRbcChangesAtTheBorderOrWithAnOrderForNow() {
    Ride ride = announced(Air.inLevel2()).ride;
    Ride atOnce = Journeys.pass(Air.inLevel2(route(3000)), handover(NEW, 0)).ride;

    assertThat(ride.runTo(998, 60).screen().data().rbc().map(Contact::peer)).contains(OLD);
    assertThat(List.of(ride.runTo(1002, 60), atOnce))
        .map(r -> r.screen().data().rbc().orElseThrow().peer())
        .containsOnly(NEW);
  }

  @Test
  @Subset026({"4.8.5.2", "4.8.5.5", "3.15.1.3.6", "4.8.2.1", "4.8.5.6"})
  void threeMessagesOfTheNextRbcWaitAndAreTakenInTheirOrder() {
    Air air =
        announced(Air.inLevel2()).sayAs(NEW, 3, new Values(), route(5000, tsr(1, 0, 2000, 90)));
    air.sayAs(NEW, 3, new Values(), route(7000)).sayAs(NEW, 3, new Values(), route(6000));

    assertThat(air.ride.runTo(995, 60).endM()).isEqualTo(6100);
    assertThat(air.ride.ceilingKmh()).isEqualTo(90);
  }

  @Test
  @Subset026("4.8.2.1")
  void theNextRbcMayEndItsSessionAtOnceButNotProposeAShortening() {
    Air air =
        announced(Air.inLevel2()).forget().sayAs(NEW, 9, new Values(), packet(15, radioMa(2500)));

    assertThat(air.ride.runTo(995, 60).endM()).isEqualTo(3100);
    assertThat(
            announced(Air.inLevel2())
                .sayAs(NEW, 24, new Values(), session(NEW, false))
                .numbersTo(NEW))
        .endsWith(156);
  }

  @Test
  @Subset026({"4.8.5.4", "3.18.3.7"})
  void whatTheNextRbcSaidGoesWithItsOrderOrWithTheTrainData() {
    Air redirected =
        announced(Air.inLevel2())
            .sayAs(NEW, 3, new Values(), route(5000))
            .say(24, handover(Peer.rbc(1, 3), 900));
    Air heavier = announced(Air.inLevel2()).sayAs(NEW, 3, new Values(), route(5000));
    heavier.act(new DriverAction.EnterTrainData(TrainData.FREIGHT));

    assertThat(List.of(redirected, announced(heavier)))
        .map(air -> air.ride.runTo(1010, 60).endM())
        .containsOnly(3100.0);
  }

  @Test
  @Subset026("3.5.7.6")
  void onceTheOldRbcHasLetGoTheDriverSeesThatTheNewOneIsNotReached() {
    Air air = Air.inLevel2();
    air.connects = false;
    announced(air).ride.runTo(1250, 60);
    assertThat(air.radio().connection()).isEqualTo(RadioStatus.Connection.UP);

    assertThat(air.say(24, session(OLD, false)).radio().connection())
        .isEqualTo(RadioStatus.Connection.LOST_OR_FAILED);
  }

  @Test
  @Subset026("3.5.3.5.2")
  void theOldRbcsOrderToCallTheNewLeavesItsOwnSessionAlone() {
    assertThat(announced(Air.inLevel2()).forget().say(24, session(NEW, true)).numbers()).isEmpty();
  }

  @Test
  @Subset026({"3.15.1.3.5", "5.15.1.5"})
  void theNewRbcIsToldWhenTheFrontMayHaveCrossedTheBorderThatWasNamedLast() {
    Air air = announced(Air.inLevel2()).say(24, handover(NEW, 1200)).forget();

    air.ride.runTo(1286, 60);
    assertThat(air.numbersTo(NEW)).isEmpty();
    air.ride.runTo(1290, 60);
    assertThat(air.numbersTo(NEW)).containsExactly(136);
  }

  @Test
  @Subset026("A.3.5.1")
  void rollingBackOverTheBorderDoesNotHaveItReportedAgain() {
    Air air = announced(Air.inLevel2());
    air.ride.runTo(988.5, 60);

    air.forget().ride.runTo(987.5, 5).runTo(990, 5);

    assertThat(air.numbers()).isEmpty();
  }
}
