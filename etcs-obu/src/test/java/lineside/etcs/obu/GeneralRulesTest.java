package lineside.etcs.obu;

import static lineside.etcs.language.Variable.D_AXLELOAD;
import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_LX;
import static lineside.etcs.language.Variable.D_REF;
import static lineside.etcs.language.Variable.L_AXLELOAD;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_LX;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_LX;
import static lineside.etcs.language.Variable.NID_MN;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.NID_XUSER;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_LXSTATUS;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.Q_STOPLX;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.V_AXLELOAD;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_LX;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_NVUNFIT;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.etcs.obu.Trackside.balise;
import static lineside.etcs.obu.Trackside.levelNow;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.message;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.tsr;
import static lineside.etcs.obu.Trackside.tsrValues;
import static lineside.etcs.obu.internal.radio.Messages.both;
import static lineside.etcs.obu.internal.radio.Messages.conditionalStop;
import static lineside.etcs.obu.internal.radio.Messages.handover;
import static lineside.etcs.obu.internal.radio.Messages.reporting;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Direction;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.diagnosis.Rejection;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.internal.radio.Messages;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.StartStep;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Rules that hold across levels and media. */
class GeneralRulesTest {
  @Test
  @Subset026({"3.6.4.2.1", "3.8.3.6", "3.8.3.9", "3.8.3.10", "3.12.1.6"})
  void anAuthorityEndsItsNominalDistanceFromItsGroupToTheDecimetre() {
    Values precise =
        new Values()
            .set(Q_SCALE, 0)
            .kmh(V_MAIN, 160)
            .kmh(V_EMA, 0)
            .set(T_EMA, 1023)
            .set(L_ENDSECTION, 12_345);

    assertThat(Ride.from(proceed(precise)).odometer(1, 0.05).runTo(500, 60).endM())
        .isEqualTo(1334.5);
    assertThat(Journeys.pass(Air.inLevel2()).sayFrom(1, 3, new Values(), route(1000)).ride.endM())
        .isEqualTo(1100);
  }

  @Test
  @Subset026("3.6.3.2.5")
  void theRbcMayShiftTheReference() {
    assertThat(Air.inLevel2().say(33, new Values().metres(D_REF, -80), route(1000)).ride.endM())
        .isEqualTo(1020);
  }

  @Test
  @Subset026({"3.6.3.1.3.1", "3.18.4.5.1"})
  void withoutAPositionOnlyWhatHoldsBothWaysIsUsed() {
    Air air = Air.standingBy().say(24, packet(140, new Values().set(NID_OPERATIONAL, 0x5FFFFFFFL)));
    assertThat(air.ride.screen().data().runningNumber()).contains("4711");

    assertThat(
            air.say(24, packet(140, both().set(NID_OPERATIONAL, 0x5FFFFFFFL)))
                .ride
                .screen()
                .data()
                .runningNumber())
        .contains("5");
  }

  @Test
  @Subset026("3.5.2.4")
  void twoSessionsAreHeldAtOnce() {
    Air air = Air.inLevel2(route(2000)).say(24, handover(Messages.NEXT_RBC, 900)).act().forget();
    air.ride.runTo(135, 10).halt();

    assertThat(List.of(air.numbersTo(Messages.RBC), air.numbersTo(Messages.NEXT_RBC)))
        .containsOnly(List.of(136));
  }

  @Test
  @Subset026("3.8.4.5.2")
  void aLimitOfAuthorityHasNoSupervisedLocationEvenWithADangerPoint() {
    Values limit =
        new Values()
            .kmh(V_MAIN, 160)
            .kmh(V_EMA, 80)
            .set(T_EMA, 1023)
            .metres(L_ENDSECTION, 500)
            .metres(D_DP, 20)
            .set(V_RELEASEDP, 0);

    assertThat(Ride.from(proceed(limit)).runTo(590, 75).events(Event.BrakeChanged.class)).isEmpty();
  }

  @Test
  @Subset026({"3.11.1.1", "3.11.1.2", "3.11.4.1", "3.11.4.5", "3.12.5.4", "3.13.2.3.2.1"})
  void eachKindOfRestrictionHoldsOverItsStretchInLevels1And2Alike() {
    Values bridge =
        new Values()
            .set(Q_TRACKINIT, 0)
            .metres(D_AXLELOAD, 300)
            .metres(L_AXLELOAD, 50)
            .set(Q_FRONT, 1)
            .iteration(new Values().set(M_AXLELOADCAT, 0).kmh(V_AXLELOAD, 70));
    Values crossing =
        new Values()
            .set(NID_LX, 1)
            .metres(D_LX, 900)
            .metres(L_LX, 50)
            .set(Q_LXSTATUS, 1)
            .kmh(V_LX, 20)
            .set(Q_STOPLX, 0);
    Packet[] more = {tsr(1, 100, 50, 50), packet(51, bridge), packet(88, crossing)};

    for (Ride ride :
        List.of(Ride.from(proceed(3000, more)), Air.inLevel2(route(3000, more)).ride)) {
      assertThat(
              IntStream.of(220, 300, 420, 500, 1060, 1065)
                  .mapToObj(placeM -> ride.runTo(placeM, 20).ceilingKmh())
                  .toList())
          .containsExactly(50L, 160L, 70L, 160L, 20L, 160L);
    }
  }

  @Test
  @Subset026({"4.4.10.1.2", "4.4.10.1.3", "4.5.2.1", "3.11.7.1"})
  void unfittedHasTheLowestOfTheNationalTheTrainsAndATemporarySpeed() {
    assertThat(Ride.unfitted().ceilingKmh()).isEqualTo(100);
    assertThat(
            Ride.unfitted()
                .group(100, 1, national(Map.of(V_NVUNFIT, 40)))
                .runTo(130, 30)
                .ceilingKmh())
        .isEqualTo(160);
    assertThat(Ride.unfitted().group(100, 1, tsr(1, 0, 100, 40)).runTo(130, 60).brake())
        .isEqualTo(BrakeCommand.EMERGENCY);
  }

  @Test
  @Subset026("4.4.17.1.2")
  void underANationalSystemALevelOrderIsUsedButNoAuthority() {
    Air air = Journeys.pass(Journeys.in(Mode.SN), proceed(900));
    assertThat(air.ride.status().distanceToEndM()).isEmpty();

    assertThat(air.ride.group(160, 3, levelNow(Level.L0)).runTo(170, 20).mode()).isEqualTo(Mode.UN);
  }

  @Test
  @Subset026("3.17.3.3")
  void aLaterVersionIsNotJudgedByThisOnesRules() {
    Bits later = Bits.ofBinary("10110000" + "0".repeat(202));
    Ride ride =
        Ride.unfitted().lay(100, passedS -> new Input.Balise(passedS, later)).runTo(300, 30);

    assertThat(ride.rejections()).containsExactly(Rejection.SYSTEM_VERSION);
    assertThat(ride.brake()).isEqualTo(BrakeCommand.NONE);
  }

  @Test
  @Subset026({"3.18.4.5.1", "5.4.3.2.1"})
  void startOfMissionAsksForTheRunningNumberAndEndsWithTheModeOrTheDesk() {
    Ride ride =
        new Ride(Settings.DEFAULT)
            .act(new ScriptedDriver(TrainData.PASSENGER).startOfMission().subList(0, 4));

    assertThat(ride.act(new DriverAction.Start()).status().acknowledgement()).isEmpty();
    assertThat(ride.status().startOfMission()).contains(StartStep.RUNNING_NUMBER);
    assertThat(ride.act(new Input.DeskClosed()).status().startOfMission()).isEmpty();
    assertThat(Ride.inStaffResponsible().status().startOfMission()).isEmpty();
  }

  @Test
  @Subset026({"5.10.1.2", "3.7.2.4"})
  void anAnnouncedLevelIsEnteredAtItsBorder() {
    Ride ride = Ride.from(packet(41, levelOrder(Level.L0, 200, 0)));

    assertThat(ride.runTo(299, 30).status().announcedLevel()).contains(Level.L0);
    assertThat(ride.runTo(301, 30).status().level()).isEqualTo(Level.L0);
  }

  @Test
  @Subset026({"4.9.1.3", "4.9.1.3.1"})
  void level1ForgetsWhatTheRbcAskedFor() {
    Air air =
        Air.inLevel2(route(2000)).say(24, packet(58, reporting(5, 32767, 2)), packet(64, both()));
    air.act(new DriverAction.EnterLevel(Level.L1), new DriverAction.EnterLevel(Level.L2))
        .forget()
        .ride
        .standFor(12);

    assertThat(air.numbers()).isEmpty();
    assertThat(Journeys.pass(air, tsr(1, 0, 100, 40)).ride.ceilingKmh()).isEqualTo(40);
  }

  @Test
  @Subset026("A.3.5.2")
  void aGroupThatRevokesALevelOrderComesBeforeTheBorderJustBeyondIt() {
    Ride ride =
        Ride.from(packet(41, levelOrder(Level.L0, 110, 0)))
            .group(200, 2, packet(41, levelOrder(Level.L0, 900, 0)));

    assertThat(ride.cycleEvery(10).runTo(230, 36).status().level()).isEqualTo(Level.L1);
  }

  @Test
  @Subset026("4.8.2.1")
  void theNextRbcsAuthorityWaitsForTheBorderButItCannotRevokeAStopInAdvance() {
    Air air = Air.inLevel2(route(2000)).say(24, handover(Messages.NEXT_RBC, 300)).act();
    air.say(15, conditionalStop(1, 1500)).sayAs(Messages.NEXT_RBC, 18, new Values().set(NID_EM, 1));
    assertThat(air.ride.runTo(450, 40).status().indications())
        .contains(Status.Indication.EMERGENCY_STOP);

    Air other = Air.inLevel2(route(2000)).say(24, handover(Messages.NEXT_RBC, 300)).act();
    assertThat(other.sayAs(Messages.NEXT_RBC, 3, new Values(), route(3000)).ride.endM())
        .isEqualTo(2100);
    assertThat(other.ride.runTo(450, 40).endM()).isEqualTo(3100);
  }

  @Test
  @Subset026("3.6.3.1.4.1")
  void aNationalSystemGetsItsDataFromASingleBaliseWithoutADirection() {
    Packet data =
        packet(44, new Values().set(NID_XUSER, 102).set(NID_NTC, 1).otherData(Bits.ofHex("CAFE")));
    Ride ride = Ride.unfitted().balises(100, balise(1, 0, 1, data));
    List<Packet> forwarded = new ArrayList<>();
    ride.listen(inputs -> forwarded.addAll(ride.status().train().nationalData())).runTo(130, 30);

    assertThat(forwarded).containsExactly(data);
  }

  @ParameterizedTest
  @CsvSource({"3,false", "4,true"})
  @Subset026("4.8.4.2")
  void inStandByAnAuthorityNeedsValidTrainData(int entries, boolean taken) {
    List<Input> start = new ScriptedDriver(TrainData.PASSENGER).startOfMission();
    Ride ride = new Ride(Settings.DEFAULT).act(start.subList(0, entries));

    assertThat(ride.act(message(0, 1, false, proceed(900))).status().distanceToEndM().isPresent())
        .isEqualTo(taken);
  }

  @ParameterizedTest
  @CsvSource({"SL,true", "PS,true", "SH,true", "NL,false"})
  @Subset026({"3.6.3.1.3", "4.8.2.1"})
  void onlyAnEngineWithoutAFrontOfItsOwnGoesByTheDirectionOfCrossing(Mode mode, boolean taken) {
    Packet network = packet(45, new Values().direction(Direction.REVERSE).set(NID_MN, 0x22FFFF));

    Ride ride = Journeys.in(mode).ride.group(115, 2, network).runTo(105, 20);

    assertThat(ride.screen().data().radioNetwork() == 0x22FFFF).isEqualTo(taken);
  }

  @Test
  @Subset026({"3.6.3.1.3", "3.15.6.5"})
  void theRbcsDataForTheOtherDirectionAreIgnoredAndThoseForANationalSystemPassedOn() {
    Packet data =
        packet(44, new Values().set(NID_XUSER, 102).set(NID_NTC, 1).otherData(Bits.ofHex("CAFE")));
    Air air = Air.inLevel2(route(2000));
    List<Packet> forwarded = new ArrayList<>();
    air.ride.listen(inputs -> forwarded.addAll(air.ride.status().train().nationalData()));

    air.say(24, data, packet(65, tsrValues(1, 0, 900, 40).direction(Direction.REVERSE)));

    assertThat(air.ride.ceilingKmh()).isEqualTo(160);
    assertThat(forwarded).containsExactly(data);
  }

  @ParameterizedTest
  @EnumSource(names = {"L0", "NTC"})
  @Subset026("4.9.1.3.1")
  void theOtherLevelsWithoutAnRbcAlsoEndItsBanOnRestrictions(Level level) {
    Air air =
        Air.inLevel2(
            route(
                2000,
                packet(64, both()),
                packet(
                    41,
                    level == Level.L0
                        ? levelOrder(level, 40, 0)
                        : levelOrder(level, 40, 0).set(NID_NTC, 1))));
    assertThat(air.ride.unit().radio.revocableTsrsInhibited).isTrue();

    assertThat(air.ride.runTo(145, 20).unit().radio.revocableTsrsInhibited).isFalse();
  }

  @Test
  @Subset026({"4.5.2.1", "3.6.5.1.4"})
  void aNonLeadingEngineDoesNotReportStandstill() {
    Air air =
        Air.inLevel2()
            .act(new Input.NonLeading(true), new DriverAction.SelectNonLeading())
            .forget();

    air.ride.runTo(150, 20).halt();

    assertThat(air.numbers()).isEmpty();
  }

  @Test
  @Subset026("3.6.1.5")
  void withBothDesksClosedTheLastCabStaysTheFront() {
    Ride ride = Journeys.in(Mode.SR).act(new Input.DeskOpened(Cab.B), new Input.DeskClosed()).ride;

    assertThat(ride.position().distanceM()).isNegative();
  }
}
