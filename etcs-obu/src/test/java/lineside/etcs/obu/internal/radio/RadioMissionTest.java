package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.D_REF;
import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.M_MODE;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.Q_DIRLRBG;
import static lineside.etcs.language.Variable.Q_DLRBG;
import static lineside.etcs.language.Variable.Q_SRSTOP;
import static lineside.etcs.language.Variable.Q_STATUS;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.modeArea;
import static lineside.etcs.obu.Trackside.onSight;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.slope;
import static lineside.etcs.obu.Trackside.step;
import static lineside.etcs.obu.internal.radio.Messages.both;
import static lineside.etcs.obu.internal.radio.Messages.radioMa;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import lineside.etcs.language.Direction;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Journeys;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Notice;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class RadioMissionTest {
  private static Packet groups(int number, int... nidBgs) {
    Values values = both();
    Arrays.stream(nidBgs).forEach(nidBg -> values.iteration(new Values().set(NID_BG, nidBg)));
    return packet(number, values);
  }

  private static Air inPostTrip() {
    Air air = Air.inLevel2(route(2000)).say(16, new Values().set(NID_EM, 1)).forget();
    air.ride.acknowledge();
    return air;
  }

  @Test
  @Subset026("5.4.3.2")
  void startWaitsForTheTrainDataToBeAcknowledgedAndThenForTheRbc() {
    Air air = new Air().startIn(Level.L2);
    air.unanswered.add(129);
    assertThat(air.call().act(new DriverAction.Start()).numbers()).doesNotContain(132);

    assertThat(air.answer(129, 8).act(new DriverAction.Start()).numbers()).contains(132);
    assertThat(air.ride.status().acknowledgement()).isEmpty();
    assertThat(air.say(2, new Values().set(D_SR, 300)).ride.acknowledge().mode())
        .isEqualTo(Mode.SR);
  }

  @Test
  @Subset026({"5.4.3.2", "3.6.3.1.1", "3.6.2.2.1", "3.6.3.2.5", "3.6.5.1.2"})
  void aTrainThatKnowsItsPlaceCallsByItselfAndLeavesTheOtherWayInFullSupervision() {
    Air air =
        Air.inLevel2(route(2000))
            .act(new Input.DeskClosed())
            .say(24, session(Messages.RBC, false))
            .forget();
    air.act(
        new Input.DeskOpened(Cab.B),
        new DriverAction.EnterDriverId("2"),
        new DriverAction.EnterTrainData(TrainData.PASSENGER),
        new DriverAction.EnterRunningNumber("2"));
    assertThat(air.last(157).get(Q_STATUS)).isEqualTo(1);
    Packet report = air.last(157).packets().get(0);
    assertThat(List.of(report.get(Q_DIRLRBG), report.get(Q_DLRBG))).containsExactly(0, 1);

    air.act(new DriverAction.Start())
        .say(
            33,
            new Values().set(D_REF, 50),
            packet(15, radioMa(1000).direction(Direction.REVERSE)),
            packet(27, step(0, 100).direction(Direction.REVERSE)),
            packet(21, slope(0, 0).direction(Direction.REVERSE)));
    assertThat(air.ride.mode()).isEqualTo(Mode.FS);
    assertThat(air.ride.status().distanceToEndM().orElseThrow()).isCloseTo(980, within(0.1));
  }

  @Test
  @Subset026("5.4.3.2")
  void aRejectedTrainHangsUpAndTellsItsDriver() {
    Air air = Air.standingBy().say(40);

    assertThat(air.numbers()).endsWith(156);
    assertThat(air.notices()).contains(Notice.TRAIN_REJECTED);
  }

  @Test
  @Subset026("5.4.3.2.2")
  void closingTheDeskDuringStartOfMissionEndsTheSession() {
    assertThat(Air.standingBy().forget().act(new Input.DeskClosed()).numbers())
        .containsExactly(156);
  }

  @Test
  @Subset026({"5.5.3.1.3", "5.5.4.1.1", "5.5.4.1.1.1"})
  void theEndOfAMissionIsReportedFourTimesBeforeTheTrainHangsUp() {
    Air air = Air.inLevel2(route(2000)).act(new Input.DeskClosed());
    air.ride.standFor(62);

    assertThat(air.numbers()).containsExactly(150, 150, 150, 150, 156);
    air.assertRepeatedAndGivenUp(150);
  }

  @Test
  @Subset026({"5.5.4.1.2", "3.5.3.4"})
  void aChangeOfModeIsWorthACallButTheEndOfAMissionIsNot() {
    Supplier<Air> alone =
        () -> Air.inLevel2(route(2000)).say(24, session(Messages.RBC, false)).forget();

    assertThat(alone.get().act(new Input.DeskClosed()).requests).isEmpty();
    assertThat(alone.get().act(new DriverAction.SelectOverride()).position().meaning(M_MODE))
        .isEqualTo("SR");
  }

  @Test
  @Subset026({"4.4.11.1.3", "4.4.11.1.3.1", "4.4.11.1.6", "4.4.11.1.6.2", "4.4.11.1.6.4"})
  void theRbcsDistanceHoldsInStaffResponsibleAndCanBeRenewed() {
    Air air = Air.standingBy().act(new DriverAction.Start()).say(2, new Values().set(D_SR, 300));
    assertThat(
            air.ride
                .acknowledge()
                .runTo(290, 20)
                .halt()
                .display()
                .target()
                .orElseThrow()
                .distanceM())
        .isLessThan(11);

    assertThat(air.forget().act(new DriverAction.Start()).numbers()).containsExactly(132);
    assertThat(air.say(2, new Values().set(D_SR, 100)).ride.runTo(385, 20).mode())
        .isEqualTo(Mode.SR);
    assertThat(air.ride.runTo(395, 20).trip()).contains(TripReason.STAFF_RESPONSIBLE_DISTANCE);
  }

  @Test
  @Subset026({"4.4.11.1.3", "4.4.11.1.6.6", "3.17.2.2"})
  void onlyListedGroupsMayBePassedInStaffResponsibleEvenIfTheySayStop() {
    Air air =
        Air.inLevel2()
            .say(2, new Values().set(D_SR, 900), groups(63, 3))
            .say(2, new Values().set(D_SR, 900), groups(63, 2));
    air.ride.group(200, 2, packet(137, new Values().set(Q_SRSTOP, 0))).group(300, 3);

    assertThat(air.ride.runTo(250, 30).mode()).isEqualTo(Mode.SR);
    assertThat(air.ride.runTo(350, 30).trip()).contains(TripReason.UNEXPECTED_GROUP);
  }

  @Test
  @Subset026({"5.11.2.2", "4.4.14.1.6", "4.8.4.2"})
  void afterATripTheRbcMustRecogniseTheExitAndRevokeItsStop() {
    Air air = inPostTrip();
    assertThat(air.position().meaning(M_MODE)).isEqualTo("PT");
    assertThat(air.say(18, new Values().set(NID_EM, 1)).say(3, route(2000)).ride.mode())
        .isEqualTo(Mode.PT);
    assertThat(air.say(6).act(new DriverAction.Start()).numbers()).doesNotContain(132);

    assertThat(air.say(18, new Values().set(NID_EM, 1)).act(new DriverAction.Start()).numbers())
        .contains(132);
    assertThat(air.say(3, route(2000, packet(80, onSight(0, 500, 50)))).ride.acknowledge().mode())
        .isEqualTo(Mode.OS);
  }

  @Test
  @Subset026({"5.11.4.1.1", "5.11.4.1.2", "5.11.4.2"})
  void anUnrecognisedExitFromTripEndsTheSessionAndLeavesOverride() {
    Air air = inPostTrip();
    air.ride.standFor(62);

    assertThat(air.numbers()).containsExactly(136, 136, 136, 136, 156);
    air.assertRepeatedAndGivenUp(136);
    assertThat(air.act(new DriverAction.SelectOverride()).ride.mode()).isEqualTo(Mode.SR);
  }

  @Test
  @Subset026({"5.6.2.2", "5.5.3.1.3"})
  void shuntingNeedsTheRbcsLeave() {
    Air air = Air.inLevel2(route(2000)).act(new DriverAction.SelectShunting()).answer(130, 27);
    assertThat(air.ride.screen().shown()).contains(DriverOutput.SHUNTING_REFUSED);
    assertThat(air.answer(130, 28).ride.mode()).as("nothing is asked any more").isEqualTo(Mode.FS);

    assertThat(air.act(new DriverAction.SelectShunting()).answer(130, 28, groups(49, 2)).numbers())
        .endsWith(150);
    assertThat(air.ride.group(200, 2).group(300, 3).runTo(250, 20).mode()).isEqualTo(Mode.SH);
    assertThat(air.ride.runTo(350, 20).trip()).contains(TripReason.UNEXPECTED_GROUP);
  }

  @Test
  @Subset026({"5.6.4.1.1", "5.6.4.1.2"})
  void anUnansweredRequestToShuntEndsTheSession() {
    Air air = Air.inLevel2(route(2000)).act(new DriverAction.SelectShunting());
    air.ride.standFor(62);

    assertThat(air.numbers()).containsExactly(130, 130, 130, 130, 156);
    air.assertRepeatedAndGivenUp(130);
    assertThat(air.ride.screen().shown()).contains(DriverOutput.SHUNTING_REQUEST_FAILED);
  }

  @Test
  @Subset026({"5.6.4.2", "5.6.4.3"})
  void shuntingWithoutAMissionIsReportedUntilTheTrainHangsUp() {
    Air air = Air.standingBy().forget().act(new DriverAction.SelectShunting()).answer(130, 28);
    air.ride.standFor(62);

    assertThat(air.numbers()).containsExactly(130, 136, 136, 136, 136, 156);
    air.assertRepeatedAndGivenUp(136);
  }

  @Test
  @Subset026({"5.4.5.3", "3.5.3.4", "3.5.3.7"})
  void withoutAnRbcTheMissionStartsInStaffResponsibleAndTheTrainKeepsCalling() {
    Air air = new Air().startIn(Level.L2);
    air.connects = false;
    assertThat(air.call().act(new DriverAction.Start()).ride.acknowledge().standFor(20).mode())
        .isEqualTo(Mode.SR);

    air.connects = true;
    assertThat(air.act().radio().supervisor()).contains(Messages.RBC);
  }

  @Test
  @Subset026({"3.18.4.3.2", "3.5.3.4", "3.18.4.3.1"})
  void theDriverChoosesAnRbcOnlyAtStandstillInLevel2Or3() {
    assertThat(Air.inLevel1().call().requests(Transport.Connect.class)).isEmpty();
    Air air = Air.inLevel2();
    Input other = new DriverAction.EnterRbc(new Contact(Messages.NEXT_RBC, 6));
    air.ride.runTo(150, 20);
    assertThat(air.act(other).radio().supervisor()).contains(Messages.RBC);

    air.ride.halt();
    assertThat(air.act(other).radio().supervisor()).contains(Messages.NEXT_RBC);
  }

  @Test
  @Subset026("4.4.11.1.6.6")
  void aNewDistanceWithoutAListDeletesTheList() {
    Air air = Air.inLevel2().say(2, new Values().set(D_SR, 900), groups(63, 3));

    assertThat(Journeys.pass(air.say(2, new Values().set(D_SR, 900))).ride.mode())
        .isEqualTo(Mode.SR);
  }

  @Test
  @Subset026({"5.4.5.1", "3.5.3.7"})
  void aSessionLostDuringStartOfMissionLeavesTheDriverFreeToGoOnWithoutIt() {
    Air air = Air.standingBy().act(new DriverAction.Start());
    air.connects = false;
    air.loseConnection().ride.standFor(310);
    assertThat(air.notices()).endsWith(Notice.SESSION_ENDED, Notice.CONNECTION_FAILED);

    assertThat(air.act(new DriverAction.Start()).ride.acknowledge().mode()).isEqualTo(Mode.SR);
  }

  @Test
  @Subset026({"5.4.3.2", "3.18.4.3.6", "3.18.6.2"})
  void anotherNetworkEndsTheSessionAndInvalidatesTheRbcButNotOnTheMove() {
    Input network = new DriverAction.EnterRadioNetwork(0x11FFFF);
    Air air = Air.standingBy().forget().act(network);
    Air moving = Air.inLevel2();
    moving.ride.runTo(140, 20);

    assertThat(air.numbers()).containsExactly(156);
    assertThat(air.ride.screen().data().rbc()).isEmpty();
    assertThat(air.act(new DriverAction.ContactLastRbc()).radio().supervisor())
        .contains(Messages.RBC);
    assertThat(moving.act(network).requests).isEmpty();
  }

  @Test
  @Subset026({"3.18.4.3.5", "3.18.4.5.5"})
  void everyIdentityOfTheRangeCanBeCalledAndAnyNumberEntered() {
    Air air = new Air().startIn(Level.L2).act(new DriverAction.EnterRunningNumber("00000017"));
    List<Contact> ends =
        List.of(
            new Contact(Peer.rbc(0, 0), 0x1FFFFFFFFFFFFFFFL),
            new Contact(Peer.rbc(1023, 16382), 0x9876543210987654L));
    ends.forEach(contact -> air.act(new DriverAction.EnterRbc(contact)));
    air.act(new DriverAction.EnterRbc(new Contact(Peer.rbc(1023, 16383), 5)));

    assertThat(air.requests(Transport.Connect.class))
        .map(Transport.Connect::contact)
        .isEqualTo(ends);
    assertThat(air.last(136).packet(5).orElseThrow().raw(NID_OPERATIONAL)).isEqualTo(0x17);
    assertThat(
            air.act(new DriverAction.EnterRunningNumber("ICE 1"))
                .ride
                .screen()
                .data()
                .runningNumber())
        .contains("ICE 1");
  }

  @Test
  @Subset026("5.6.2.2")
  void shuntingIsSelectedAtStandstillAndInLevel1NeedsNoLeave() {
    Air air = Air.inLevel2(route(2000));
    air.ride.runTo(140, 20);
    Ride ride = Ride.from(proceed(900)).act(new DriverAction.SelectShunting());

    assertThat(air.act(new DriverAction.SelectShunting()).numbers()).isEmpty();
    assertThat(ride.mode()).isEqualTo(Mode.FS);
    assertThat(ride.halt().act(new DriverAction.SelectShunting()).mode()).isEqualTo(Mode.SH);
  }

  @Test
  @Subset026("5.11.2.2")
  void aTripIsReportedAndStartWaitsForTheRbcToRecogniseItsEnd() {
    Air air = Journeys.pass(Air.inLevel2(route(2000, linking(link(3, 20, Reaction.TRIP)))));
    assertThat(air.all(136).get(0).packets().get(0).meaning(M_MODE)).isEqualTo("TR");

    air.ride.acknowledge();

    assertThat(air.act(new DriverAction.Start()).numbers()).doesNotContain(132);
    assertThat(air.say(6).act(new DriverAction.Start()).numbers()).contains(132);
  }

  @Test
  @Subset026({"4.4.11.1.6.3", "4.4.11.1.6.4"})
  void theRbcsDistanceReplacesTheDriversButLeavesTheSpeed() {
    Air air = Air.inLevel2().act(new DriverAction.EnterStaffResponsibleLimits(25 / 3.6, 10));

    assertThat(air.say(2, new Values().set(D_SR, 900)).ride.runTo(200, 20).ceilingKmh())
        .isEqualTo(25);
  }

  @Test
  @Subset026("5.6.2.2")
  void leaveWithoutAListDeletesTheListOfAnAreaAhead() {
    Air air = Air.inLevel2(route(2000, modeArea(Mode.SH, 900, 0, 0), groups(49)));

    air.act(new DriverAction.SelectShunting()).answer(130, 28);

    assertThat(Journeys.pass(air).ride.mode()).isEqualTo(Mode.SH);
  }
}
