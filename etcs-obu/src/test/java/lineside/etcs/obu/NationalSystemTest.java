package lineside.etcs.obu;

import static lineside.etcs.language.Variable.L_ACKLEVELTR;
import static lineside.etcs.language.Variable.M_LEVELTR;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.obu.Trackside.levelNow;
import static lineside.etcs.obu.Trackside.levelOrder;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import lineside.etcs.language.Values;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.internal.Speed;
import lineside.etcs.obu.internal.radio.Air;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

/** A level 1 train at 130 m, which national system 1 is to take over at 1000 m. */
class NationalSystemTest {
  private static final Input LIMITS =
      new Input.NationalSpeedLimits(1, Speed.mps(60), Speed.mps(40), 200);

  private static Ride announced(Level level, int nidNtc) {
    Air air = Air.inLevel1().act(new DriverAction.EnterLevel(level));
    air.ride.act(new DriverAction.Acknowledge(Acknowledgement.LEVEL));
    return air.ride
        .group(
            100, 1, proceed(3000, packet(41, levelOrder(Level.NTC, 900, 0).set(NID_NTC, nidNtc))))
        .runTo(130, 30);
  }

  @Test
  @Subset026({"3.11.1.1", "4.8.3.2"})
  void itsSystemSpeedLeadsUpToTheBorderAndItsMaxSpeedHoldsUntilItHasTakenOver() {
    Ride ride = announced(Level.L1, 1).act(LIMITS);

    assertThat(ride.runTo(786, 30).ceilingKmh()).isEqualTo(160);
    assertThat(ride.runTo(790, 30).ceilingKmh()).isEqualTo(40);
    assertThat(ride.runTo(1010, 30).acknowledge().ceilingKmh()).isEqualTo(60);
    assertThat(ride.runTo(1050, 66).brakeReason()).contains(BrakeReason.SPEED_MONITORING);
    assertThat(
            ride.act(new Input.NationalCommand(1, BrakeCommand.NONE, false)).status().supervision())
        .isEmpty();
  }

  @Test
  @Subset026("4.8.3.2")
  void speedsNeedTheirOwnAnnouncementAndGoWithIt() {
    Ride revoked =
        announced(Level.L1, 1).act(LIMITS).group(200, 2, packet(41, levelOrder(Level.L0, 900, 0)));
    revoked.group(300, 3, packet(41, levelOrder(Level.NTC, 700, 0).set(NID_NTC, 1)));

    assertThat(announced(Level.L1, 2).act(LIMITS).runTo(900, 30).ceilingKmh()).isEqualTo(160);
    assertThat(revoked.runTo(900, 30).ceilingKmh()).isEqualTo(160);
  }

  @Test
  @Subset026("4.8.3.2")
  void underAnotherSystemOnlyTheMaxSpeedIsKeptForTheBorder() {
    Ride ride =
        announced(Level.NTC, 2).act(new Input.NationalSpeedLimits(2, Speed.mps(60), 1, 200));

    assertThat(ride.runTo(900, 30).status().supervision()).isEmpty();
    assertThat(ride.runTo(1005, 30).ceilingKmh()).isEqualTo(60);
  }

  @Test
  @Subset026("5.8.3.7.1")
  void itsOwnOverrideIsNotShownButCarriesTheTrainIntoLevel1() {
    Air air = Journeys.in(Mode.SN).act(new Input.NationalOverride(1));

    assertThat(air.ride.screen().shown()).doesNotContain(DriverOutput.OVERRIDE);
    assertThat(Journeys.pass(air, levelNow(Level.L1)).ride.mode()).isEqualTo(Mode.SR);
    assertThat(
            Journeys.pass(
                    Journeys.in(Mode.SN).act(new Input.NationalOverride(2)), levelNow(Level.L1))
                .ride
                .mode())
        .isEqualTo(Mode.TR);
  }

  @Test
  @Subset026("5.10.2.4.1")
  void anIsolatedSystemIsNotChosenAndProtectsNoTrain() {
    Input isolation = new Input.NationalIsolation(Set.of(1));
    List<Values> table =
        List.of(
            levelOrder(Level.NTC, 500, 0).set(NID_NTC, 1),
            new Values().set(M_LEVELTR, 0).set(L_ACKLEVELTR, 0));
    Air air =
        Journeys.pass(
            Journeys.in(Mode.FS).act(isolation), packet(41, new Values().sequence(table)));

    assertThat(air.ride.status().announcedLevel()).contains(Level.L0);
    assertThat(Journeys.in(Mode.SN).act(isolation).ride.brakeReason())
        .contains(BrakeReason.NO_NATIONAL_SYSTEM);
  }
}
