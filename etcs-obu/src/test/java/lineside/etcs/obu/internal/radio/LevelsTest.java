package lineside.etcs.obu.internal.radio;

import static lineside.etcs.language.Variable.L_ACKLEVELTR;
import static lineside.etcs.language.Variable.M_LEVEL;
import static lineside.etcs.language.Variable.M_LEVELTR;
import static lineside.etcs.language.Variable.M_MODE;
import static lineside.etcs.language.Variable.NID_EM;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.Q_EMERGENCYSTOP;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.ma;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.internal.radio.Messages.conditionalStop;
import static lineside.etcs.obu.internal.radio.Messages.route;
import static lineside.etcs.obu.internal.radio.Messages.session;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Fitment;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.NationalSystem;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.internal.ntc.SpeedCeiling;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class LevelsTest {
  private static Values border(Level level, int nidNtc) {
    Values order = levelOrder(level, 300, 100);
    return level == Level.NTC ? order.set(NID_NTC, nidNtc) : order;
  }

  /** Under way at 150 m, in a session, with an authority where the level has them. */
  private static Air running(Level level) {
    Air air =
        level.usesRbc()
            ? new Air().startIn(level).call().depart(route(2000))
            : new Air().startIn(level).act(new DriverAction.Start());
    if (!level.usesRbc()) {
      air.ride.acknowledge().group(100, 1, proceed(ma(2000, 100), session(Messages.RBC, true)));
    }
    air.ride.runTo(150, 36);
    return air;
  }

  /** The same at 250 m, told of a border at 500 m. */
  private static Air nearing(Level from, Level to, Packet... more) {
    Air air = running(from);
    air.ride
        .group(
            200,
            2,
            Stream.concat(Stream.of(packet(41, border(to, 2))), Stream.of(more))
                .toArray(Packet[]::new))
        .runTo(250, 36);
    return air.forget();
  }

  @Test
  @Subset026({
    "5.10.2.1",
    "5.10.4.4",
    "5.10.1.5",
    "5.10.3.1.5",
    "5.10.3.2.5",
    "5.10.3.7.5",
    "3.6.5.1.8"
  })
  void everyLevelLeadsToEveryOtherAtTheBorderAndTheRbcIsTold() {
    for (Level from : Level.values()) {
      for (Level to : Level.values()) {
        if (from != to || to == Level.NTC) {
          cross(from, to);
        }
      }
    }
  }

  private static void cross(Level from, Level to) {
    String name = from + " to " + to;
    Air air = to == Level.L1 ? nearing(from, to, proceed(3000)) : nearing(from, to);
    if (to.usesRbc()) {
      air.say(3, route(3000));
    }
    Ride ride = air.ride.runTo(450, 36);
    assertThat(ride.status().acknowledgement().isPresent())
        .as(name)
        .isEqualTo(from == Level.NTC || !to.isEquipped());
    assertThat(
            ride.act(new DriverAction.Acknowledge(Acknowledgement.LEVEL))
                .runTo(498, 36)
                .status()
                .level())
        .as(name)
        .isEqualTo(from);

    air.forget().ride.runTo(502, 36);
    Mode mode = to.isEquipped() ? Mode.FS : to == Level.L0 ? Mode.UN : Mode.SN;
    assertThat(List.of(ride.status().level(), ride.mode(), ride.brake()))
        .as(name)
        .containsExactly(to, mode, BrakeCommand.NONE);
    assertThat(air.position().get(M_LEVEL) + air.position().meaning(M_MODE))
        .as(name)
        .isEqualTo(to.ordinal() + mode.name());
    if (to.isEquipped()) {
      assertThat(ride.endM()).as(name).isEqualTo(3200);
    }
  }

  @Test
  @Subset026({"5.10.3.1.3", "5.10.3.2.2", "5.10.3.7.2"})
  void trainDataGoToTheRbcBeforeTheBorder() {
    for (Level level : List.of(Level.L0, Level.NTC, Level.L1)) {
      assertThat(running(level).numbers()).contains(129);
    }
  }

  @Test
  @Subset026({"5.10.3.2.3", "5.10.3.7.3", "5.10.3.8.1", "5.10.3.4.1"})
  void anUnsupervisedTrainIsTrippedAtTheBorderWithoutAnAuthority() {
    assertThat(
            List.of(
                nearing(Level.L0, Level.L1),
                nearing(Level.L0, Level.L2),
                nearing(Level.NTC, Level.L2),
                nearing(Level.NTC, Level.L1)))
        .allSatisfy(
            air -> assertThat(air.ride.runTo(510, 36).trip()).contains(TripReason.NO_AUTHORITY));
  }

  @Test
  @Subset026({"5.10.3.1.4", "5.10.3.3.2", "3.11.6.3.1"})
  void aSupervisedTrainKeepsItsAuthorityAndSignalledSpeedUntilItGetsAnother() {
    assertThat(nearing(Level.L2, Level.L1).ride.runTo(600, 36).endM()).isEqualTo(2100);
    Air air = nearing(Level.L1, Level.L2);

    assertThat(air.ride.runTo(600, 36).endM()).isEqualTo(2100);
    assertThat(air.ride.ceilingKmh()).isEqualTo(100);
    assertThat(air.say(3, route(3000)).ride.ceilingKmh()).isEqualTo(160);
  }

  @Test
  @Subset026({
    "5.10.3.3.3",
    "5.10.3.3.5",
    "5.10.3.6.2",
    "5.10.3.6.5",
    "5.10.3.10.3",
    "5.10.3.10.6",
    "3.6.5.1.4",
    "3.5.5.1"
  })
  void theRbcIsToldWhenTheWholeTrainHasLeftAndThenGivenUp() {
    for (Level to : List.of(Level.L1, Level.L0, Level.NTC)) {
      Air air = nearing(Level.L2, to);
      air.ride.runTo(502, 36).act(new DriverAction.Acknowledge(Acknowledgement.LEVEL));
      air.forget().ride.cycleEvery(0.5).runTo(710, 36);
      assertThat(air.numbers()).isEmpty();

      air.ride.runTo(1350, 36);
      assertThat(air.numbers()).containsExactly(136, 136, 136, 136, 156);
      air.assertRepeatedAndGivenUp(136);
    }
  }

  @Test
  @Subset026({"3.18.4.2.4", "5.10.3.15.2", "5.10.3.15.3", "5.10.3.15.4", "3.5.3.4", "3.6.5.1.4"})
  void theDriverLeavesLevel2AndComesBack() {
    Air air = Air.inLevel2().act(new DriverAction.EnterLevel(Level.L1));
    air.ride.standFor(62);
    assertThat(air.numbers()).containsExactly(136, 136, 136, 136, 156);
    air.assertRepeatedAndGivenUp(136);

    assertThat(air.act(new DriverAction.EnterLevel(Level.L2)).radio().supervisor())
        .contains(Messages.RBC);
  }

  @Test
  @Subset026({"5.10.2.4", "5.10.2.4.1", "5.10.2.6"})
  void aLevelCountsOnlyIfTheTrainHasItsRadioOrNationalSystem() {
    Packet table =
        packet(
            41,
            new Values()
                .sequence(
                    List.of(
                        border(Level.L2, 0),
                        new Values().set(M_LEVELTR, 1).set(NID_NTC, 9).set(L_ACKLEVELTR, 0),
                        new Values().set(M_LEVELTR, 2).set(L_ACKLEVELTR, 0))));
    Map.of(
            Air.FITMENT,
            Level.L2,
            Fitment.NONE.withNationalSystems(9),
            Level.NTC,
            Fitment.NONE.withNationalSystems(8),
            Level.L1)
        .forEach(
            (fitment, level) -> {
              Ride ride =
                  new Air(fitment, true)
                      .startIn(Level.L0)
                      .act(new DriverAction.Start())
                      .ride
                      .acknowledge();
              assertThat(ride.group(100, 1, table).runTo(150, 40).status().announcedLevel())
                  .contains(level);
            });
  }

  @Test
  @Subset026({"5.10.3.14.1", "5.10.3.14.2", "5.10.3.14.3"})
  void aConditionalOrderTellsNationalSystemsApart() {
    Function<Integer, Packet> only =
        nid -> packet(46, new Values().set(M_LEVELTR, 1).set(NID_NTC, nid));
    Ride ride = running(Level.NTC).ride.group(200, 2, only.apply(1)).group(300, 3, only.apply(2));

    assertThat(ride.runTo(250, 36).status().acknowledgement()).isEmpty();
    assertThat(ride.runTo(320, 36).status().nationalSystem()).hasValue(2);
  }

  @Test
  @Subset026({"4.8.5.6", "4.8.5.7"})
  void aBufferedStopIsJudgedByWhereTheTrainWasWhenItCame() {
    Air air =
        nearing(Level.L1, Level.L2)
            .say(3, route(3000))
            .say(15, conditionalStop(1, 200))
            .say(3, route(4000));
    assertThat(air.numbers()).isEmpty();

    assertThat(air.ride.runTo(502, 36).trip()).contains(TripReason.END_OF_AUTHORITY);
    assertThat(air.last(147).get(Q_EMERGENCYSTOP)).isZero();
  }

  @Test
  @Subset026("4.8.5.4")
  void aBufferedAuthorityGoesWithItsSession() {
    Air air = nearing(Level.L0, Level.L2).say(3, route(3000)).say(24, session(Messages.RBC, false));

    assertThat(air.ride.runTo(510, 36).trip()).contains(TripReason.NO_AUTHORITY);
  }

  @Test
  void onlyTheNationalSystemInChargeBrakesAndItsTripCarriesOverTheBorder() {
    NationalSystem system = new SpeedCeiling(1, 40 / 3.6);
    Air air = nearing(Level.NTC, Level.L2).say(3, route(3000));
    Ride ride = air.ride;
    assertThat(
            ride.act(
                    system.react(ride.status()),
                    new Input.NationalCommand(2, BrakeCommand.SERVICE, false))
                .brake())
        .isEqualTo(BrakeCommand.NONE);

    assertThat(ride.runTo(300, 50).act(system.react(ride.status())).brake())
        .isEqualTo(BrakeCommand.EMERGENCY);
    assertThat(ride.runTo(510, 30).trip()).contains(TripReason.NATIONAL_SYSTEM);
  }

  @Test
  @Subset026("5.6.2.2")
  void shuntingIsNoWayOutOfANationalTrip() {
    Ride ride =
        running(Level.NTC)
            .ride
            .halt()
            .act(
                new Input.NationalCommand(1, BrakeCommand.EMERGENCY, true),
                new DriverAction.SelectShunting());

    assertThat(ride.trip()).contains(TripReason.NATIONAL_SYSTEM);
  }

  @Test
  @Subset026({"5.10.2.8", "5.10.3.14.4", "3.18.4.2.5"})
  void theDriverMayChooseOnlyALevelThatTheAreaSupports() {
    Ride ride = nearing(Level.L1, Level.L2).ride.runTo(550, 36).halt();
    assertThat(ride.act(new DriverAction.EnterLevel(Level.L1)).status().level())
        .isEqualTo(Level.L2);

    Packet mixed =
        packet(
            46,
            new Values()
                .sequence(List.of(new Values().set(M_LEVELTR, 3), new Values().set(M_LEVELTR, 2))));
    ride.group(600, 3, mixed).runTo(650, 36).halt();
    assertThat(ride.act(new DriverAction.EnterLevel(Level.L1)).status().level())
        .isEqualTo(Level.L1);
  }

  @Test
  @Subset026({"5.10.1.7", "5.10.1.8"})
  void anAuthorityFromTheRbcWaitsForTheBorderBeyondWhichBalisesGiveNone() {
    Ride ride = nearing(Level.L1, Level.L2).say(3, route(3000)).ride;
    assertThat(ride.runTo(490, 36).endM()).isEqualTo(2100);

    assertThat(ride.group(600, 3, proceed(5000)).runTo(650, 36).endM()).isEqualTo(3200);
  }

  @Test
  @Subset026("5.10.2.5")
  void theLevelsThatWereNotChosenAskForNothing() {
    Values fallBack = new Values().set(M_LEVELTR, 0).set(L_ACKLEVELTR, 250);
    Ride ride =
        running(Level.L1)
            .ride
            .group(
                200, 2, packet(41, new Values().sequence(List.of(border(Level.L2, 0), fallBack))));

    assertThat(ride.runTo(520, 36).status().acknowledgement()).isEmpty();
    assertThat(ride.status().level()).isEqualTo(Level.L2);
  }

  @Test
  @Subset026("5.10.4.1.2")
  void inStandByABorderIsNotAcknowledgedInAdvance() {
    Air air =
        Air.inLevel2(route(2000))
            .act(new Input.DeskClosed())
            .startIn(Level.L2)
            .say(24, packet(41, levelOrder(Level.L0, 60, 100)));

    assertThat(air.ride.status().announcedLevel()).contains(Level.L0);
    assertThat(air.ride.status().acknowledgement()).isEmpty();
  }

  @Test
  @Subset026("3.10.1.3.1")
  void aStopReplacesTheOneWithItsNumber() {
    Air hardened = nearing(Level.L0, Level.L2);
    hardened.ride.runTo(450, 36).halt().act(new DriverAction.SelectOverride());
    hardened.say(15, conditionalStop(1, 900)).say(16, new Values().set(NID_EM, 1));

    assertThat(hardened.ride.runTo(510, 20).trip()).contains(TripReason.EMERGENCY_STOP);
    assertThat(
            Air.inLevel2(route(2000))
                .say(15, conditionalStop(1, 900))
                .say(15, conditionalStop(1, 800))
                .say(18, new Values().set(NID_EM, 1))
                .ride
                .status()
                .indications())
        .doesNotContain(Status.Indication.EMERGENCY_STOP);
  }

  @Test
  @Subset026({"3.18.3.7", "5.17.2.2"})
  void anAuthorityThatWaitsForTheBorderStopsAChangedTrainAndIsDeleted() {
    Input change = new Input.TrainDataChanged(TrainData.FREIGHT, false);
    Ride ride = nearing(Level.L0, Level.L2).say(3, route(3000)).act(change).ride;

    assertThat(nearing(Level.L0, Level.L2).act(change).ride.brakeReason()).isEmpty();
    assertThat(ride.brakeReason()).contains(BrakeReason.TRAIN_DATA_CHANGED);
    assertThat(ride.halt().acknowledge().halt().runTo(510, 36).trip())
        .contains(TripReason.NO_AUTHORITY);
  }
}
