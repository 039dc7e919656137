package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.D_INFILL;
import static lineside.etcs.language.Variable.D_LOOP;
import static lineside.etcs.language.Variable.D_SECTIONTIMERSTOPLOC;
import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.L_LOOP;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_ENGINE;
import static lineside.etcs.language.Variable.NID_LOOP;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.NID_RADIO;
import static lineside.etcs.language.Variable.NID_RIU;
import static lineside.etcs.language.Variable.Q_INFILL;
import static lineside.etcs.language.Variable.Q_LOOPDIR;
import static lineside.etcs.language.Variable.Q_NEWCOUNTRY;
import static lineside.etcs.language.Variable.Q_RIU;
import static lineside.etcs.language.Variable.Q_SSCODE;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.etcs.obu.Trackside.id;
import static lineside.etcs.obu.Trackside.infillFor;
import static lineside.etcs.obu.Trackside.link;
import static lineside.etcs.obu.Trackside.linking;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.LoopMessage;
import lineside.etcs.language.Packet;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Values;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Fitment;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Trackside;
import lineside.etcs.obu.diagnosis.FilterVerdict;
import lineside.etcs.obu.diagnosis.Reaction;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.RadioStatus;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class InfillDeviceTest {
  private static final Peer UNIT = Peer.infillUnit(Trackside.COUNTRY, 5);
  private static final Peer NEXT_UNIT = Peer.infillUnit(Trackside.COUNTRY, 6);

  private static Packet[] signalClears(double lengthM) {
    return Stream.concat(Stream.of(infillFor(2)), Stream.of(proceed(lengthM)))
        .toArray(Packet[]::new);
  }

  private static Packet marker(int nidLoop, boolean sameWay) {
    return packet(
        134,
        new Values()
            .set(NID_LOOP, nidLoop)
            .set(D_LOOP, 500)
            .set(L_LOOP, 10)
            .set(Q_LOOPDIR, sameWay)
            .set(Q_SSCODE, 1));
  }

  private static Input loop(int nidLoop, Packet... packets) {
    return new Input.Loop(
        LoopMessage.of(SystemVersion.V2_1, Trackside.COUNTRY, nidLoop, List.of(packets)).bits());
  }

  private static Packet area(Peer unit, boolean establish, double afterM) {
    return packet(
        133,
        new Values()
            .set(Q_RIU, establish)
            .set(NID_C, unit.nidC())
            .set(NID_RIU, unit.id())
            .set(NID_RADIO, -1)
            .metres(D_INFILL, afterM)
            .set(NID_C, Trackside.COUNTRY)
            .set(NID_BG, 2));
  }

  private static Packet nextUnit(Peer unit) {
    return packet(
        143,
        new Values()
            .set(Q_RIU, 1)
            .set(NID_C, unit.nidC())
            .set(NID_RIU, unit.id())
            .set(NID_RADIO, -1));
  }

  /** The next signal, group 2, stands at 1100 m. */
  private static Packet[] towardsSignal(Packet more) {
    return proceed(1000, linking(link(2, 1000, Reaction.NONE)), more);
  }

  private static Air inArea(Air air) {
    air.ride.group(100, 1, towardsSignal(area(UNIT, true, 200))).runTo(290, 40);
    assertThat(air.requests(Transport.Connect.class)).isEmpty();
    air.ride.runTo(320, 40);
    return air;
  }

  @Test
  @Subset026({"3.9.1.1", "3.9.2.6", "3.9.2.10", "3.9.2.12", "3.9.2.9", "3.17.3.6"})
  void onlyTheAnnouncedLoopIsHeardWhereverThatIs() {
    Ride ride = Ride.from(towardsSignal(marker(4, true)));

    assertThat(ride.act(loop(5, signalClears(800))).endM()).isEqualTo(1100);
    assertThat(ride.act(loop(4, signalClears(800))).endM()).isEqualTo(1900);
  }

  @Test
  @Subset026({"3.9.2.9", "3.6.2.3.1"})
  void aLoopThatRunsTheOtherWaySpeaksToOtherTrains() {
    assertThat(Ride.from(towardsSignal(marker(4, false))).act(loop(4, signalClears(800))).endM())
        .isEqualTo(1100);
  }

  @Test
  @Subset026("3.9.2.11")
  void aLoopIsIgnoredOnceItsSignalIsPassed() {
    Ride ride =
        Ride.from(towardsSignal(marker(4, true))).group(1100, 2, proceed(500)).runTo(1150, 40);

    assertThat(ride.act(loop(4, signalClears(800))).endM()).isEqualTo(1600);
  }

  @Test
  @Subset026("3.17.3.6")
  void aLoopOfALaterVersionIsIgnoredWithoutReaction() {
    char[] bits =
        LoopMessage.of(SystemVersion.V2_1, Trackside.COUNTRY, 4, List.of(signalClears(800)))
            .bits()
            .toBinary()
            .toCharArray();
    bits[3] = '1'; // M_VERSION 3.1
    Ride ride =
        Ride.from(towardsSignal(marker(4, true)))
            .act(new Input.Loop(Bits.ofBinary(new String(bits))));

    assertThat(ride.rejections()).containsExactly(Rejection.SYSTEM_VERSION);
    assertThat(ride.endM()).isEqualTo(1100);
  }

  @Test
  @Subset026({"4.4.11.1.3.1", "4.4.11.1.6.7", "3.6.2.4.1"})
  void aLoopGivesTheStaffResponsibleDistanceFromTheGroupThatWasPassed() {
    Input distances =
        loop(
            4,
            packet(
                13,
                new Values()
                    .set(Q_NEWCOUNTRY, 0)
                    .set(NID_BG, 2)
                    .set(Q_NEWCOUNTRY, 0)
                    .set(NID_BG, 8)
                    .set(D_SR, 50)
                    .iteration(new Values().set(D_SR, 300).set(NID_BG, 1))));
    Ride ride =
        Ride.from(marker(4, true)).act(distances).group(300, 2).runTo(350, 20).act(distances);

    assertThat(ride.runTo(395, 20).mode()).isEqualTo(Mode.SR);
    assertThat(ride.runTo(405, 20).trip()).contains(TripReason.STAFF_RESPONSIBLE_DISTANCE);
  }

  @Test
  @Subset026({
    "3.5.3.6",
    "3.9.1.1",
    "3.9.3.1",
    "3.9.3.8",
    "3.9.3.4",
    "3.9.3.5",
    "3.9.3.9",
    "3.9.3.10",
    "3.9.3.11",
    "3.9.3.15",
    "3.5.7.7",
    "3.9.3.2"
  })
  void anInfillUnitIsCalledInItsAreaAndHeardUpToTheSignal() {
    Air air = inArea(Air.inLevel1());
    assertThat(air.numbersTo(UNIT)).containsExactly(155, 159, 153);
    assertThat(air.radio().connection()).isEqualTo(RadioStatus.Connection.UP);
    assertThat(air.sayAs(UNIT, 37, new Values(), signalClears(800)).ride.endM()).isEqualTo(1900);

    air.ride.group(1100, 2, proceed(500)).runTo(1150, 40);
    assertThat(
            List.of(
                air.last(153).get(NID_C),
                air.last(153).get(NID_ENGINE),
                air.last(153).packets().get(0).get(NID_LRBG)))
        .containsExactly(1, 7, id(2).raw());
    assertThat(air.all(153))
        .map(m -> List.of(m.get(NID_BG), m.get(Q_INFILL)))
        .containsExactly(List.of(2, 0), List.of(2, 1));
    assertThat(air.sayAs(UNIT, 37, new Values(), signalClears(800)).ride.endM()).isEqualTo(1600);
    assertThat(air.ride.status().level()).isEqualTo(Level.L1);
  }

  @Test
  @Subset026({"3.9.3.10", "3.9.3.14"})
  void infillOutOfSequenceIsNotUsedAndAMissedSignalEndsTheArea() {
    Air air = inArea(Air.inLevel1());
    Bits older = air.compose(37, new Values(), signalClears(2000));
    assertThat(
            air.sayAs(UNIT, 37, new Values(), signalClears(800))
                .deliver(UNIT, older, false)
                .ride
                .endM())
        .isEqualTo(1900);

    air.ride.runTo(1150, 40);
    assertThat(air.last(153).get(Q_INFILL)).isEqualTo(1);
  }

  @Test
  @Subset026({"3.9.3.6", "3.9.3.6.1", "3.9.3.16", "3.9.3.8"})
  void theNextUnitIsCalledInAdvanceOnlyWithASecondTerminal() {
    Air two = inArea(Air.inLevel1()).sayAs(UNIT, 24, new Values(), nextUnit(NEXT_UNIT));
    assertThat(two.numbers()).containsExactly(155, 159, 153, 155, 159);

    Air one =
        inArea(
            new Air(Fitment.radio(7).withTerminals(1), true)
                .act(
                    new ScriptedDriver(TrainData.PASSENGER)
                        .startOfMission()
                        .toArray(Input[]::new)));
    one.sayAs(UNIT, 24, new Values(), nextUnit(NEXT_UNIT))
        .ride
        .group(400, 9)
        .unlinkedGroup(500, 8, area(UNIT, false, 0))
        .runTo(600, 40);
    assertThat(one.numbers()).containsExactly(155, 159, 153, 156);
  }

  @Test
  @Subset026({"3.9.3.16", "5.5.3.1.2"})
  void theSessionEndsWithLevel1OrTheMission() {
    for (Input end : List.of(new DriverAction.EnterLevel(Level.L0), new Input.DeskClosed())) {
      Air air = inArea(Air.inLevel1());
      air.ride.halt();
      assertThat(air.act(end).numbersTo(UNIT)).endsWith(156);
    }
  }

  @Test
  @Subset026({"3.9.1.3", "3.9.3.3"})
  void aTrainWithoutRadioRunsOnAsBefore() {
    Ride ride = Ride.from(towardsSignal(area(UNIT, true, 0))).runTo(400, 40);

    assertThat(ride.endM()).isEqualTo(1100);
    assertThat(ride.events(Event.InformationRejected.class))
        .map(Event.InformationRejected::reason)
        .containsExactly(FilterVerdict.NOT_SUPPORTED);
  }

  @Test
  @Subset026({"5.8.3.8", "4.8.4.2"})
  void underOverrideALoopGivesNoDistance() {
    Values distance =
        new Values()
            .set(Q_NEWCOUNTRY, 0)
            .set(NID_BG, 2)
            .set(Q_NEWCOUNTRY, 0)
            .set(NID_BG, 1)
            .set(D_SR, 50);
    Ride ride =
        Ride.from(marker(4, true))
            .halt()
            .act(new DriverAction.SelectOverride(), loop(4, packet(13, distance)));

    assertThat(ride.waitFor(70).runTo(200, 20).mode()).isEqualTo(Mode.SR);
  }

  @Test
  @Subset026({"3.8.4.6.5", "3.9.1.2"})
  void aTimerRunsFromALoopsReceptionAndFromAnInfillUnitsStamp() {
    Values timed = ma(800).set(T_SECTIONTIMER, 30).metres(D_SECTIONTIMERSTOPLOC, 10);
    Packet[] clears =
        Stream.concat(Stream.of(infillFor(2)), Stream.of(proceed(timed))).toArray(Packet[]::new);
    Ride byLoop = Ride.from(towardsSignal(marker(4, true))).standFor(40).act(loop(4, clears));
    Air air = inArea(Air.inLevel1());
    Bits slow = air.compose(37, new Values(), clears);
    air.ride.standFor(20);

    for (Ride ride : List.of(byLoop.standFor(20), air.deliver(UNIT, slow, false).ride)) {
      assertThat(ride.standFor(9).endM()).isEqualTo(1900);
      assertThat(ride.standFor(2).endM()).isEqualTo(1100);
    }
  }

  @Test
  @Subset026({"3.5.3.8", "3.5.6.7"})
  void aUnitIsNotCalledWithoutANetworkNorAnyLongerOutsideLevel1() {
    Air calling = Air.inLevel1();
    calling.unanswered.add(155);
    inArea(calling).ride.halt();
    Air unregistered =
        inArea(
            new Air(Air.FITMENT, false)
                .act(
                    new ScriptedDriver(TrainData.PASSENGER)
                        .startOfMission()
                        .toArray(Input[]::new)));

    assertThat(calling.act(new DriverAction.EnterLevel(Level.L0)).requests)
        .endsWith(new Transport.Release(UNIT));
    assertThat(
            unregistered
                .act(new Input.Radio(new Transport.Registered(Terminals.DEFAULT_NETWORK)))
                .numbers())
        .isEmpty();
  }

  @Test
  @Subset026({"3.9.3.2", "3.9.3.5", "3.9.3.6", "3.9.3.16", "3.5.3.6", "3.5.7.7", "3.5.7.5"})
  void aThirdUnitTakesThePlaceOfTheSecondAndANewAreaThatOfTheFirst() {
    Peer third = Peer.infillUnit(Trackside.COUNTRY, 7);
    Packet end =
        packet(
            143,
            new Values()
                .set(Q_RIU, 0)
                .set(NID_C, third.nidC())
                .set(NID_RIU, third.id())
                .set(NID_RADIO, -1));
    Air air = inArea(Air.inLevel1()).sayAs(UNIT, 24, new Values(), nextUnit(NEXT_UNIT)).forget();

    air.sayAs(UNIT, 24, new Values(), nextUnit(third));
    assertThat(List.of(air.numbersTo(UNIT), air.numbersTo(NEXT_UNIT), air.numbersTo(third)))
        .containsExactly(List.of(), List.of(156), List.of(155, 159));
    air.ride.unlinkedGroup(400, 8, area(third, true, 0)).runTo(450, 40);
    assertThat(air.numbersTo(UNIT)).containsExactly(156);
    assertThat(air.radio().connection()).isEqualTo(RadioStatus.Connection.UP);
    assertThat(air.sayAs(third, 24, new Values(), end).numbersTo(third)).endsWith(153, 156);
  }

  @Test
  @Subset026({"3.16.2.4.8", "3.16.2.4.9"})
  void aLoopOrAUnitMaySayThatItHasFailed() {
    Packet failed = packet(254, new Values());
    Ride byLoop = Ride.from(towardsSignal(marker(4, true))).act(loop(4, failed));
    Ride byRadio = inArea(Air.inLevel1()).sayAs(UNIT, 24, new Values(), failed).ride;

    assertThat(List.of(byLoop, byRadio))
        .allMatch(ride -> ride.screen().shown().contains(DriverOutput.TRACKSIDE_MALFUNCTION));
  }

  @Test
  @Subset026({"3.9.2.11", "3.9.3.15"})
  void infillForASignalThatWasMissedIsIgnored() {
    Air air = Air.inLevel1();
    air.ride
        .group(
            100,
            1,
            proceed(
                1500, linking(link(2, 1000, Reaction.NONE)), marker(4, true), area(UNIT, true, 0)))
        .runTo(1150, 40);

    assertThat(
            air.act(loop(4, signalClears(800)))
                .sayAs(UNIT, 37, new Values(), signalClears(800))
                .ride
                .endM())
        .isEqualTo(1600);
  }

  @Test
  @Subset026({"3.17.2.3", "3.17.2.5"})
  void aLoopOrAUnitOfALaterVersionRaisesTheOperatedOne() {
    Packet version1 = packet(2, new Values().set(M_VERSION, SystemVersion.V1_0.raw()));
    Ride byLoop = Ride.from(proceed(1000, marker(4, true), version1));
    Air air = Air.inLevel1();
    air.ride.group(100, 1, proceed(1000, area(UNIT, true, 200), version1)).runTo(290, 40);
    assertThat(List.of(byLoop, air.ride))
        .allMatch(ride -> ride.status().operatedVersion().x() == 1);

    assertThat(List.of(byLoop.act(loop(4, signalClears(800))), air.ride.runTo(320, 40)))
        .allMatch(ride -> ride.status().operatedVersion().x() == 2);
  }

  @Test
  @Subset026("3.17.3.7")
  void aUnitOfAnotherVersionIsToldSoAndLeft() {
    Air air = Air.inLevel1();
    air.version = new SystemVersion(3, 0);

    assertThat(inArea(air).numbersTo(UNIT)).containsExactly(155, 154, 156);
  }
}
