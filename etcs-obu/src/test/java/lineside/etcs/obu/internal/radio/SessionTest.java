package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.D_RBCTR;
import static lineside.etcs.language.Variable.L_TRAIN;
import static lineside.etcs.language.Variable.M_ACK;
import static lineside.etcs.language.Variable.M_MODE;
import static lineside.etcs.language.Variable.M_NVCONTACT;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_ENGINE;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.NID_MN;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.NID_RADIO;
import static lineside.etcs.language.Variable.NID_RBC;
import static lineside.etcs.language.Variable.Q_RBC;
import static lineside.etcs.language.Variable.Q_SLEEPSESSION;
import static lineside.etcs.language.Variable.Q_STATUS;
import static lineside.etcs.language.Variable.T_NVCONTACT;
import static lineside.etcs.language.Variable.T_TRAIN;
import static lineside.etcs.language.Variable.V_MAXTRAIN;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.internal.radio.Messages.both;
import static lineside.etcs.obu.internal.radio.Messages.handover;
import static lineside.etcs.obu.internal.radio.Messages.radioHole;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Packet;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Notice;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.RadioStatus;
import lineside.etcs.obu.radio.Transport;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionTest {
  @Test
  @Subset026({"3.5.3.4", "3.5.3.7", "3.18.4.5.4", "3.6.2.2.2.1", "5.4.3.2"})
  void aMissionInLevel2BeginsWithVersionsPositionNumberAndTrainData() {
    Air air = Air.standingBy();

    assertThat(air.numbers()).containsExactly(155, 159, 157, 136, 129);
    assertThat(air.last(159).packets().get(0).sequence(M_VERSION))
        .map(v -> v.get(M_VERSION))
        .containsExactly(33, 32, 17, 16);
    assertThat(air.last(157).get(Q_STATUS)).isEqualTo(2);
    assertThat(air.position().get(NID_LRBG)).isEqualTo(0xFFFFFF);
    assertThat(air.last(136).packet(5).orElseThrow().raw(NID_OPERATIONAL)).isEqualTo(0x4711FFFFL);
    Packet train = air.last(129).packet(11).orElseThrow();
    assertThat(List.of(train.metres(L_TRAIN), train.kmh(V_MAXTRAIN))).containsExactly(200.0, 160.0);
    assertThat(train.iterations(NID_NTC)).map(s -> s.get(NID_NTC)).containsExactly(1, 2);
    assertThat(air.last(129).get(NID_ENGINE)).isEqualTo(7);
  }

  @Test
  @Subset026({"3.5.3.7", "3.5.7.1", "3.5.7.5", "5.4.3.2"})
  void startOfMissionCallsThreeTimesAndThenTellsTheDriver() {
    Air air = new Air().startIn(Level.L2);
    air.connects = false;
    air.call();

    assertThat(air.requests(Transport.Connect.class)).hasSize(3);
    assertThat(air.notices()).containsExactly(Notice.CONNECTION_FAILED);
    assertThat(air.radio().connection()).isEqualTo(RadioStatus.Connection.LOST_OR_FAILED);
  }

  @Test
  @Subset026({"3.5.3.7", "3.5.3.8", "3.5.7.2", "3.5.7.3", "3.5.7.4", "3.5.3.4", "3.5.7.5"})
  void anOrderedCallIsRepeatedUntilItIsCalledOff() {
    Air air = Air.inLevel1();
    air.connects = false;
    air.ride
        .group(100, 1, session(Messages.RBC, true))
        .group(200, 2, session(Messages.RBC, false))
        .runTo(110, 30)
        .standFor(43);
    assertThat(air.radio().connection()).isEqualTo(RadioStatus.Connection.NONE);
    air.ride.standFor(3);
    assertThat(air.radio().connection()).isEqualTo(RadioStatus.Connection.LOST_OR_FAILED);

    air.ride.runTo(210, 30);
    air.forget().ride.standFor(5);
    assertThat(air.requests).isEmpty();
    assertThat(air.radio().connection()).isEqualTo(RadioStatus.Connection.NONE);
  }

  @Test
  @Subset026({"3.5.3.4.1", "3.5.3.5.2"})
  void anOrderToCallAnotherRbcEndsThePresentSession() {
    Air air = Air.inLevel2().say(24, session(Messages.RBC, true));
    assertThat(air.requests).isEmpty();

    air.say(24, session(Messages.NEXT_RBC, true));
    assertThat(air.numbersTo(Messages.RBC)).containsExactly(156);
    assertThat(air.radio().supervisor()).contains(Messages.NEXT_RBC);
  }

  @Test
  @Subset026({"3.5.3.13", "3.5.3.13.1", "3.18.4.3.1"})
  void theLastKnownRbcIsCalledOnlyIfThereIsOne() {
    Packet lastKnown = session(Peer.ANY_RBC, true);
    Packet byOtherNumber =
        packet(
            42,
            both()
                .set(Q_RBC, 1)
                .set(NID_C, 1)
                .set(NID_RBC, 16383)
                .set(NID_RADIO, -1)
                .set(Q_SLEEPSESSION, 0));
    Air air = Air.inLevel1();
    air.ride
        .group(100, 1, lastKnown)
        .group(200, 2, session(Messages.RBC, true))
        .group(300, 3, session(Messages.RBC, false))
        .group(400, 4, lastKnown)
        .runTo(150, 40);
    assertThat(air.requests(Transport.Connect.class)).isEmpty();

    air.ride.runTo(450, 40);
    assertThat(air.requests(Transport.Connect.class))
        .map(c -> c.contact().peer())
        .containsExactly(Messages.RBC, Messages.RBC);
    assertThat(
            air.say(24, session(Messages.RBC, false))
                .forget()
                .ride
                .group(500, 5, byOtherNumber)
                .runTo(550, 40)
                .mode())
        .isEqualTo(Mode.SR);
    assertThat(air.requests(Transport.Connect.class))
        .map(c -> c.contact().number())
        .containsExactly(0x123FFFFFFFFFFFFFL);
  }

  @Test
  @Subset026({"3.5.3.11", "3.18.4.3.4"})
  void theShortNumberLeadsToWhicheverRbcAnswers() {
    Air air = Air.standingBy().forget().act(new DriverAction.UseShortNumber());
    assertThat(air.requests(Transport.Connect.class))
        .map(Transport.Connect::contact)
        .containsExactly(new Contact(Peer.ANY_RBC, Contact.SHORT_NUMBER));

    air.sayAs(Messages.NEXT_RBC, 24, new Values(), session(Messages.NEXT_RBC, false))
        .forget()
        .act(new DriverAction.ContactLastRbc());
    assertThat(air.requests(Transport.Connect.class))
        .map(Transport.Connect::contact)
        .containsExactly(new Contact(Messages.NEXT_RBC, Contact.SHORT_NUMBER));
  }

  @Test
  @Subset026({"3.5.3.7", "3.17.3.7"})
  void anRbcOfAnotherVersionIsToldSoAndLeft() {
    Air air = new Air().startIn(Level.L2);
    air.version = new SystemVersion(3, 0);

    assertThat(air.call().numbers()).containsExactly(155, 154, 156);
    assertThat(air.notices()).containsExactly(Notice.NO_COMPATIBLE_VERSION, Notice.SESSION_ENDED);
    assertThat(air.ride.screen().shown()).contains(DriverOutput.TRACKSIDE_NOT_COMPATIBLE);
  }

  @Test
  @Subset026({"3.5.4.1", "3.5.4.2", "3.5.4.3", "3.5.4.5"})
  void aLostConnectionIsSetUpAgainWithinTheSession() {
    Air air = Air.inLevel2(route(2000));
    air.connects = false;
    air.loseConnection().ride.runTo(140, 20).standFor(290);
    air.connects = true;

    assertThat(air.act().numbers())
        .as("no new session, and the report of the stop is gone")
        .isEmpty();
    assertThat(air.say(3, route(3000)).ride.endM()).isEqualTo(3100);
  }

  @Test
  @Subset026({"3.5.4.2.1", "3.5.3.4", "3.6.5.1.4", "3.18.3.4"})
  void afterFiveMinutesWithoutConnectionANewSessionIsNeeded() {
    Air air = Air.inLevel2(route(2000));
    air.connects = false;
    air.loseConnection().ride.standFor(301);
    assertThat(air.radio().supervisor()).isEmpty();

    air.connects = true;
    assertThat(air.act().numbers()).startsWith(155, 159, 136).contains(129);
  }

  @Test
  @Subset026({"3.5.4.4", "3.16.3.4.1.3", "3.5.7.5"})
  void inARadioHoleTheTrainNeitherCallsNorMindsTheSilence() {
    Air air =
        Air.inLevel2(
            route(3000, radioHole(100, 1000), national(Map.of(T_NVCONTACT, 20, M_NVCONTACT, 0))));
    air.ride.runTo(250, 60);
    air.loseConnection().ride.runTo(1150, 60);
    assertThat(air.radio().connection()).isEqualTo(RadioStatus.Connection.NONE);
    assertThat(air.requests(Transport.Connect.class)).isEmpty();

    assertThat(air.ride.runTo(1450, 60).mode()).isEqualTo(Mode.FS);
    assertThat(air.requests(Transport.Connect.class)).hasSize(1);
    assertThat(air.ride.runTo(1600, 60).trip()).contains(TripReason.RADIO_CONTACT);
  }

  @Test
  @Subset026({"3.5.5.1", "3.5.5.2"})
  void theConnectionIsReleasedOnceTheEndIsAcknowledged() {
    Air air = Air.inLevel2().say(24, session(Messages.RBC, false));

    assertThat(air.numbers()).containsExactly(156);
    assertThat(air.requests).endsWith(new Transport.Release(Messages.RBC));
  }

  @Test
  @Subset026({"3.5.5.3", "3.5.5.3.1", "3.5.5.3.2", "3.5.5.6"})
  void anUnansweredTerminationIsRepeatedThreeTimesAndNothingElseIsSaidOrHeard() {
    Air air = Air.inLevel2(route(2000));
    air.unanswered.add(156);
    air.say(24, session(Messages.RBC, false))
        .say(3, new Values().set(M_ACK, 1), route(3000))
        .deliver(Messages.RBC, Bits.ofHex("FF"), false)
        .ride
        .runTo(135, 20)
        .standFor(57);
    assertThat(air.requests(Transport.Release.class)).isEmpty();

    assertThat(air.ride.standFor(5).endM()).isEqualTo(2100);
    assertThat(air.numbers()).containsExactly(156, 156, 156, 156);
    assertThat(air.last(156).seconds(T_TRAIN) - air.all(156).get(0).seconds(T_TRAIN))
        .isBetween(45.0, 46.5);
    assertThat(air.requests(Transport.Release.class)).hasSize(1);
  }

  @Test
  @Subset026({"3.5.6.1", "3.5.6.3", "3.18.4.3.6"})
  void theTerminalsRegisterAtPowerUpAndWhenTheNetworkChanges() {
    Air air = Air.inLevel1().act(new DriverAction.EnterRadioNetwork(0x11FFFF));
    Packet network = packet(45, new Values().set(NID_MN, 0x22FFFF));
    air.ride.group(100, 1, network).group(200, 2, network).runTo(250, 40);

    assertThat(air.requests(Transport.Register.class))
        .map(Transport.Register::network)
        .containsExactly(Terminals.DEFAULT_NETWORK, 0x11FFFF, 0x22FFFF);
  }

  @Test
  @Subset026({"3.5.6.5", "3.5.6.6"})
  void aFreeTerminalChangesItsNetworkAtOnceAndOneInUseAfterTheSession() {
    Air air = Air.inLevel2().say(24, packet(45, new Values().set(NID_MN, 0x22FFFF)));
    Air single = new Air(Air.FITMENT.withTerminals(1), true).startIn(Level.L2).call().depart();

    assertThat(single.say(24, packet(45, new Values().set(NID_MN, 0x22FFFF))).requests).isEmpty();
    assertThat(air.requests).containsExactly(new Transport.Register(0x22FFFF));
    assertThat(air.forget().say(24, packet(45, new Values().set(NID_MN, 0x22FFFF))).requests)
        .isEmpty();

    assertThat(air.say(24, session(Messages.RBC, false)).requests)
        .endsWith(new Transport.Release(Messages.RBC), new Transport.Register(0x22FFFF));
  }

  @Test
  @Subset026("3.5.6.7")
  void withoutANetworkAnOrderToCallIsRejected() {
    Air air =
        new Air(Air.FITMENT, false)
            .startIn(Level.L1)
            .act(
                new DriverAction.Start(),
                new DriverAction.Acknowledge(Acknowledgement.STAFF_RESPONSIBLE));
    air.ride.group(50, 1, session(Messages.RBC, true)).runTo(80, 40);

    assertThat(
            air.act(new Input.Radio(new Transport.Registered(Terminals.DEFAULT_NETWORK)))
                .requests(Transport.Connect.class))
        .isEmpty();
  }

  @Test
  @Subset026("5.4.3.2")
  void startOfMissionWaitsFortySecondsForANetwork() {
    Air air = new Air(Air.FITMENT, false).startIn(Level.L2).call();
    air.ride.standFor(39);
    assertThat(air.notices()).isEmpty();

    air.ride.standFor(2);
    assertThat(air.notices()).containsExactly(Notice.REGISTRATION_FAILED);
    assertThat(air.ride.screen().shown()).contains(DriverOutput.REGISTRATION_FAILED);
  }

  @Test
  @Subset026({"3.5.3.5", "3.5.3.5.3", "3.5.3.15", "5.15.1.2"})
  void theNumberThatAnOrderGivesIsCalledEvenIfItIsTheShortOne() {
    Packet byShortNumber =
        packet(
            42,
            both()
                .set(Q_RBC, 1)
                .set(NID_C, 1)
                .set(NID_RBC, 3)
                .set(NID_RADIO, -1)
                .set(Q_SLEEPSESSION, 0));
    Air air =
        Air.inLevel2(route(3000)).say(24, handover(Messages.NEXT_RBC, 900)).say(24, byShortNumber);

    assertThat(air.requests(Transport.Connect.class))
        .map(Transport.Connect::contact)
        .containsExactly(
            new Contact(Messages.NEXT_RBC, 0x123FFFFFFFFFFFFFL),
            new Contact(Peer.rbc(1, 3), Contact.SHORT_NUMBER));
  }

  @Test
  @Subset026("3.16.3.3.2")
  void messagesOfOneInstantStillHaveRisingStamps() {
    Air air = Air.standingBy();

    assertThat(air.numbers())
        .map(number -> air.last(number).raw(T_TRAIN))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"42,false", "42,true", "131,false", "131,true"})
  @Subset026({"3.5.3.5", "3.5.3.5.3", "4.4.6.1.10"})
  void aSleepingEngineCallsOnlyIfTheOrderSaysSo(int number, boolean alsoSleeping) {
    Values order = both().set(NID_C, 1).set(NID_RBC, 2).set(NID_RADIO, -1);
    order
        .set(Q_SLEEPSESSION, alsoSleeping)
        .set(number == 42 ? Q_RBC : D_RBCTR, number == 42 ? 1 : 900);
    Air air = Air.inLevel2().act(new Input.DeskClosed(), new Input.Sleeping(true));
    Journeys.pass(air, packet(number, order)).act();

    assertThat(air.numbersTo(Messages.NEXT_RBC).contains(155)).isEqualTo(alsoSleeping);
  }

  @Test
  @Subset026({"3.15.1.3.3", "5.10.3.1.3", "5.10.3.2.2", "5.10.3.7.2", "3.18.3.4"})
  void aNonLeadingEngineKeepsItsTrainDataToItself() {
    Air handedOver =
        Air.inLevel2().act(new Input.NonLeading(true), new DriverAction.SelectNonLeading());

    assertThat(handedOver.say(24, handover(Messages.NEXT_RBC, 900)).numbersTo(Messages.NEXT_RBC))
        .contains(159)
        .doesNotContain(129);
    for (Level level : List.of(Level.L0, Level.NTC, Level.L1)) {
      Air air = Journeys.in(Mode.NL).act(new DriverAction.EnterLevel(level));
      assertThat(Journeys.pass(air, session(Messages.RBC, true)).act().numbers())
          .contains(159)
          .doesNotContain(129);
    }
  }

  @Test
  @Subset026({"3.5.3.4", "3.5.3.7", "3.5.3.4.1"})
  void theEndOfARadioHoleIsWorthEndlessCallsAndAChangeOfModeThree() {
    Supplier<Air> alone =
        () ->
            Air.inLevel2(route(3000, radioHole(100, 100)))
                .say(24, session(Messages.RBC, false))
                .forget();
    Air leaving = alone.get();
    Air overriding = alone.get();
    leaving.connects = false;
    overriding.connects = false;

    leaving.ride.runTo(310, 60);
    assertThat(leaving.requests).isEmpty();
    leaving.ride.runTo(340, 60);
    assertThat(leaving.requests(Transport.Connect.class)).hasSizeGreaterThan(9);
    assertThat(
            overriding
                .act(new DriverAction.SelectOverride())
                .act()
                .requests(Transport.Connect.class))
        .hasSize(3);
  }

  @Test
  @Subset026({"4.4.6.1.10", "3.5.3.4"})
  void anEngineThatWakesCallsToSaySo() {
    Air air =
        Air.inLevel2()
            .act(new Input.DeskClosed(), new Input.Sleeping(true))
            .say(24, session(Messages.RBC, false));

    assertThat(air.forget().act(new Input.Sleeping(false)).position().meaning(M_MODE))
        .isEqualTo("SB");
  }

  @Test
  @Subset026({"3.5.7.3", "3.5.7.4", "3.5.4.4"})
  void aRadioHoleStopsTheCallsAndTheirTimerWhichStartsAgainBeyondIt() {
    Air air = Air.inLevel2(route(3000, radioHole(100, 600)));
    air.connects = false;
    air.loseConnection().ride.runTo(200, 36);
    air.forget().ride.runTo(800, 36);
    assertThat(air.requests).isEmpty();

    assertThat(air.ride.runTo(1255, 36).status().radio().connection())
        .isEqualTo(RadioStatus.Connection.NONE);
    assertThat(air.ride.runTo(1270, 36).status().radio().connection())
        .isEqualTo(RadioStatus.Connection.LOST_OR_FAILED);
  }

  @Test
  @Subset026({"3.5.4.1", "3.5.4.2.1", "3.5.7.4", "3.5.7.5", "3.5.7.1"})
  void aConnectionThatIsBackStopsBothTimers() {
    Air air = Air.inLevel2(route(2000));

    air.loseConnection().ride.standFor(310);

    assertThat(air.numbers()).isEmpty();
    assertThat(air.radio().connection()).isEqualTo(RadioStatus.Connection.UP);
  }

  @Test
  @Subset026("3.5.7.5")
  void aFailedCallIsNoLongerShownAfterStartOfMission() {
    Air air = new Air().startIn(Level.L2);
    air.connects = false;

    air.call()
        .act(new DriverAction.EnterLevel(Level.L1), new DriverAction.Start())
        .ride
        .acknowledge();

    assertThat(air.radio().connection()).isEqualTo(RadioStatus.Connection.NONE);
  }

  @Test
  @Subset026("5.10.3.15.2")
  void withoutAValidRbcLevel2WaitsForTheDriversChoice() {
    Air air =
        Air.inLevel2()
            .act(
                new DriverAction.EnterLevel(Level.L1),
                new DriverAction.EnterRadioNetwork(0x11FFFF));

    assertThat(air.forget().act(new DriverAction.EnterLevel(Level.L2)).requests).isEmpty();
    assertThat(air.call().radio().supervisor()).contains(Messages.RBC);
  }
}
