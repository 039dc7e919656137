package lineside.etcs.obu.internal.track;

import static lineside.etcs.language.Variable.D_AXLELOAD;
import static lineside.etcs.language.Variable.D_PBD;
import static lineside.etcs.language.Variable.D_PBDSR;
import static lineside.etcs.language.Variable.D_TRACKINIT;
import static lineside.etcs.language.Variable.G_PBDSR;
import static lineside.etcs.language.Variable.G_TSR;
import static lineside.etcs.language.Variable.L_AXLELOAD;
import static lineside.etcs.language.Variable.L_PBDSR;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_PBDSR;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.V_AXLELOAD;
import static lineside.etcs.obu.Trackside.condition;
import static lineside.etcs.obu.Trackside.gradient;
import static lineside.etcs.obu.Trackside.message;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.tsr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.internal.braking.Trains;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What trackside and the odometer say must reach the braking curves. */
class BrakingInputsTest {
  /** How far the train may run on before it is told to brake. */
  private static double freeRunM(Ride ride) {
    return ride.display().indicationDistanceM().orElseThrow();
  }

  /** The same for a train at 20 m/s that had another speed a second ago. */
  private static double freeRunM(double earlierMps, double speedErrorMps) {
    OnBoard onBoard = new OnBoard(Settings.DEFAULT);
    ScriptedDriver driver = new ScriptedDriver(TrainData.PASSENGER);
    onBoard.cycle(0, driver.startOnTheMove(Input.Odometry.exact(0, earlierMps)));
    onBoard.cycle(0, List.of(message(0, 1, false, proceed(3000))));
    Status status = onBoard.cycle(1, List.of(new Input.Odometry(20, 20, 0, 0, 0, speedErrorMps)));
    return status.supervision().orElseThrow().display().indicationDistanceM().orElseThrow();
  }

  private static Ride using(SpecialBrake brake, Packet... packets) {
    return Ride.inStaffResponsible(Trains.FITTED, Settings.DEFAULT)
        .act(new Input.BrakeState(Trains.using(brake)))
        .group(100, 1, proceed(3000, packets))
        .runTo(200, 60);
  }

  private static Packet defaultFall(int permille) {
    return packet(141, new Values().set(Q_GDIR, 0).set(G_TSR, permille));
  }

  private static Ride shortSighted(boolean serviceBrake, int fallPermille) {
    Values area = new Values().set(Q_TRACKINIT, 0).metres(D_PBD, 400).set(Q_GDIR, 0);
    area.set(G_PBDSR, fallPermille).set(Q_PBDSR, serviceBrake);
    return Ride.from(proceed(3000, packet(52, area.metres(D_PBDSR, 100).metres(L_PBDSR, 100))));
  }

  @Test
  @Subset026({"3.13.9.3.2.1", "3.13.9.3.2.8"})
  void aDoubtfulSpeedOrARisingOneBringsBrakingForwardAndAFallingOneEarnsNothing() {
    double steadyM = freeRunM(20, 0);

    assertThat(freeRunM(20, 1)).isLessThan(steadyM - 20);
    assertThat(freeRunM(19.5, 0)).isLessThan(steadyM - 20);
    assertThat(freeRunM(20.5, 0)).isEqualTo(steadyM);
  }

  @ParameterizedTest
  @CsvSource({
    "LOWER_PANTOGRAPH,                REGENERATIVE",
    "OPEN_MAIN_POWER_SWITCH,          REGENERATIVE",
    "NO_REGENERATIVE_BRAKE,           REGENERATIVE",
    "NO_EDDY_CURRENT_SERVICE_BRAKE,   EDDY_CURRENT",
    "NO_EDDY_CURRENT_EMERGENCY_BRAKE, EDDY_CURRENT",
    "NO_MAGNETIC_SHOE_BRAKE,          MAGNETIC_SHOE"
  })
  @Subset026({"3.13.2.3.4.1", "3.13.5.1", "3.13.2.2.6.2"})
  void aBrakeThatAConditionTakesAwayIsNotCountedOn(TrackCondition kind, SpecialBrake brake) {
    assertThat(freeRunM(using(brake, condition(kind, 500, 100))))
        .isLessThan(freeRunM(using(brake)) - 5);
  }

  @Test
  @Subset026({"3.11.12.6", "3.13.2.3.3.1"})
  void aDefaultGradientOutlastsItsGroupUntilAnotherComes() {
    Packet works = tsr(1, 400, 100, 10);
    double levelM = freeRunM(Ride.from().group(140, 2, works).runTo(160, 30));
    Ride kept = Ride.from(defaultFall(30)).group(140, 2, works);
    Ride replaced = Ride.from(defaultFall(30)).group(140, 2, works, defaultFall(0));

    assertThat(freeRunM(kept.runTo(160, 30))).isLessThan(levelM);
    assertThat(freeRunM(replaced.runTo(160, 30))).isEqualTo(levelM);
  }

  @Test
  @Subset026({"3.7.3.1", "3.13.2.3.3.1"})
  void aNewGradientReplacesTheOld() {
    Ride level = Ride.from(proceed(900)).group(140, 2).runTo(160, 30);
    Ride eased = Ride.from(proceed(900, gradient(-20))).group(140, 2, gradient(0));
    Ride steeper = Ride.from(proceed(900)).group(140, 2, gradient(-20));

    assertThat(freeRunM(eased.runTo(160, 30))).isCloseTo(freeRunM(level), within(1e-6));
    assertThat(freeRunM(steeper.runTo(160, 30))).isLessThan(freeRunM(level));
  }

  @Test
  @Subset026("3.11.11.2")
  void aPermittedBrakingDistanceHasItsStretchItsBrakeAndItsGradient() {
    Ride ride = shortSighted(false, 0);

    assertThat(ride.runTo(187, 30).ceilingKmh()).isEqualTo(160);
    long levelKmh = ride.runTo(189, 30).ceilingKmh();
    assertThat(ride.runTo(311, 30).ceilingKmh()).isEqualTo(levelKmh).isLessThan(80);
    assertThat(ride.runTo(313, 30).ceilingKmh()).isEqualTo(160);
    assertThat(shortSighted(true, 0).runTo(200, 30).ceilingKmh()).isLessThan(levelKmh);
    assertThat(shortSighted(false, 30).runTo(200, 30).ceilingKmh()).isLessThan(levelKmh);
  }

  @Test
  @Subset026({"3.7.3.2", "3.11.4.5"})
  void anAxleLoadRestrictionIsLiftedOnlyFromWhereTracksideSays() {
    Values bridge = new Values().set(Q_TRACKINIT, 0).metres(D_AXLELOAD, 0).metres(L_AXLELOAD, 900);
    bridge.set(Q_FRONT, 1).iteration(new Values().set(M_AXLELOADCAT, 0).kmh(V_AXLELOAD, 60));
    Ride ride = Ride.from(proceed(3000, packet(51, bridge)));
    ride.group(200, 2, packet(51, new Values().set(Q_TRACKINIT, 1).metres(D_TRACKINIT, 100)));

    assertThat(ride.runTo(311, 50).ceilingKmh()).isEqualTo(60);
    assertThat(ride.runTo(313, 50).ceilingKmh()).isEqualTo(160);
  }
}
