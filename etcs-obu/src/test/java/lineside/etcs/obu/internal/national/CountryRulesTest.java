package lineside.etcs.obu.internal.national;

import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.D_NVOVTRP;
import static lineside.etcs.language.Variable.D_NVPOTRP;
import static lineside.etcs.language.Variable.D_NVROLL;
import static lineside.etcs.language.Variable.D_NVSTFF;
import static lineside.etcs.language.Variable.D_VALIDNV;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.Q_NVLOCACC;
import static lineside.etcs.language.Variable.Q_NVSBTSMPERM;
import static lineside.etcs.language.Variable.T_NVOVTRP;
import static lineside.etcs.language.Variable.V_MAMODE;
import static lineside.etcs.language.Variable.V_NVLIMSUPERV;
import static lineside.etcs.language.Variable.V_NVONSIGHT;
import static lineside.etcs.language.Variable.V_NVSHUNT;
import static lineside.etcs.language.Variable.V_NVSTFF;
import static lineside.etcs.language.Variable.V_NVSUPOVTRP;
import static lineside.etcs.obu.Trackside.national;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static lineside.etcs.obu.Trackside.stop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.language.Variable;
import lineside.etcs.obu.ColdMovement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.internal.national.BrakingValues.Permission;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.mode.TripReason;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.train.Controller;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A country whose values differ from the defaults. The train has read them, and stands at 130 m.
 */
class CountryRulesTest {
  private static final Packet SLOW_MODES =
      national(Map.of(V_NVONSIGHT, 4, V_NVSHUNT, 3, V_NVLIMSUPERV, 9));

  private static Ride under(Map<Variable, Integer> values) {
    return Ride.from(national(values)).halt();
  }

  private static void assertBrakedBetween(
      Ride ride, double freeM, double brakedM, BrakeReason why) {
    assertThat(ride.runTo(freeM, 5).brakeReason()).isEmpty();
    assertThat(ride.runTo(brakedM, 5).brakeReason()).contains(why);
  }

  @ParameterizedTest
  @CsvSource({"0,127,20", "1,127,15", "2,127,45", "0,7,35", "1,7,35", "2,7,35"})
  @Subset026({"3.11.7.1", "3.11.7.1.1", "4.4.8.1.1", "3.18.2.2"})
  void aModeHasItsNationalSpeedUnlessItsAreaGivesOne(int mode, int given, int kmh) {
    Values area = new Values().metres(D_MAMODE, 0).set(M_MAMODE, mode).set(V_MAMODE, given);
    area.metres(L_MAMODE, 300).metres(L_ACKMAMODE, 0).set(Q_MAMODE, 0);

    assertThat(Ride.from(proceed(900, SLOW_MODES, packet(80, area))).ceilingKmh()).isEqualTo(kmh);
  }

  @Test
  @Subset026({"3.14.2.4", "3.14.3.2", "3.14.4.2", "3.18.2.2"})
  void everyProtectionAllowsTheNationalRollAwayDistance() {
    Map<Variable, Integer> tenMetres = Map.of(D_NVROLL, 10);
    Input neutral = new Input.ControllerMoved(Controller.NEUTRAL);

    assertBrakedBetween(under(tenMetres).act(neutral), 139, 141, BrakeReason.ROLL_AWAY);
    assertBrakedBetween(under(tenMetres), 121, 119, BrakeReason.REVERSE_MOVEMENT);
    assertBrakedBetween(
        under(tenMetres).act(new Input.DeskClosed()), 139, 141, BrakeReason.STANDSTILL_SUPERVISION);
  }

  @Test
  @Subset026({"4.4.14.1.3", "3.18.2.2"})
  void aTrippedTrainMaySetBackTheNationalDistance() {
    Ride ride = Ride.from(national(Map.of(D_NVPOTRP, 20)), stop()).halt().acknowledge();

    assertBrakedBetween(ride, 111, 109, BrakeReason.POST_TRIP_DISTANCE);
  }

  @Test
  @Subset026({"3.11.10.1", "5.8.4.1"})
  void overrideHasTheNationalSpeedTimeAndDistance() {
    Map<Variable, Integer> strict = Map.of(V_NVSUPOVTRP, 3, T_NVOVTRP, 20, D_NVOVTRP, 30);
    Ride waiting = under(strict).act(new DriverAction.SelectOverride());
    Ride running = under(strict).act(new DriverAction.SelectOverride());

    assertThat(waiting.standFor(19).ceilingKmh()).isEqualTo(15);
    assertThat(waiting.standFor(2).ceilingKmh()).isEqualTo(40);
    assertThat(running.runTo(159, 15).ceilingKmh()).isEqualTo(15);
    assertThat(running.runTo(161, 15).ceilingKmh()).isEqualTo(40);
  }

  @Test
  @Subset026("3.6.4.2.3")
  void aGroupThatWasNotAnnouncedHasTheNationalAccuracy() {
    Ride ride = under(Map.of(Q_NVLOCACC, 30)).group(200, 2).runTo(220, 30);

    assertThat(ride.position().doubtUnderM()).isCloseTo(30, within(0.01));
  }

  @Test
  @Subset026("3.18.2.9")
  void valuesThatWaitForTheirLocationDoNotOutlastPowerOff() {
    Ride ride = under(Map.of(D_VALIDNV, 100, V_NVSTFF, 12)).act(new Input.PowerOff());
    ride.act(new Input.PowerOn(ColdMovement.NONE));
    ride.act(new ScriptedDriver(TrainData.PASSENGER).startOfMission());

    assertThat(ride.runTo(300, 30).ceilingKmh()).isEqualTo(40);
  }

  @ParameterizedTest
  @CsvSource({
    "Q_NVSBTSMPERM,  SERVICE_BRAKE_TO_TARGET",
    "Q_NVEMRRLS,     EARLY_EMERGENCY_RELEASE",
    "Q_NVGUIPERM,    GUIDANCE_CURVE",
    "Q_NVSBFBPERM,   SERVICE_BRAKE_FEEDBACK",
    "Q_NVINHSMICPERM, IGNORE_SPEED_INACCURACY"
  })
  @Subset026({"3.13.2.3.7.1", "3.13.2.3.7.2", "3.13.2.3.7.3", "3.13.2.3.7.4", "3.13.2.3.7.9"})
  void eachQualifierGivesItsOwnPermissionAndNoOther(Variable qualifier, Permission permission) {
    Map<Variable, Integer> values = new HashMap<>(Map.of(Q_NVSBTSMPERM, 0));
    values.put(qualifier, 1);

    assertThat(NationalValuesPacket.read(national(values)).braking().permissions())
        .containsExactly(permission);
  }

  @Test
  @Subset026({"4.4.11.1.6.2", "4.4.11.1.3.1"})
  void theStaffResponsibleDistanceCountsFromWhereTheModeBegins() {
    Ride ride = Ride.from(national(Map.of(D_NVSTFF, 200)), stop()).halt().acknowledge();
    ride.act(new DriverAction.Start()).acknowledge();

    assertThat(ride.runTo(329, 30).mode()).isEqualTo(Mode.SR);
    assertThat(ride.runTo(331, 30).trip()).contains(TripReason.STAFF_RESPONSIBLE_DISTANCE);
  }
}
