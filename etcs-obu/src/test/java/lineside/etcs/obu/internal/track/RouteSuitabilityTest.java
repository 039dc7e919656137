package lineside.etcs.obu.internal.track;

import static lineside.etcs.language.Variable.D_SUITABILITY;
import static lineside.etcs.language.Variable.D_TRACKINIT;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_LINEGAUGE;
import static lineside.etcs.language.Variable.M_VOLTAGE;
import static lineside.etcs.language.Variable.NID_CTRACTION;
import static lineside.etcs.language.Variable.Q_SUITABILITY;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.obu.Trackside.packet;
import static lineside.etcs.obu.Trackside.proceed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Ride;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.dmi.Unsuitability;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.train.TractionSystem;
import lineside.etcs.obu.train.TrainData;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The train fits gauge G1, has axle load B2 and takes 15 kV. The route changes at 600 m. */
class RouteSuitabilityTest {
  private static final TrainData ELECTRIC =
      TrainData.PASSENGER.toBuilder().tractionSystems(List.of(new TractionSystem(2, 31))).build();

  private static Values asking(double afterM, int kind, int value) {
    Values element = new Values().metres(D_SUITABILITY, afterM).set(Q_SUITABILITY, kind);
    return switch (kind) {
      case 0 -> element.set(M_LINEGAUGE, value);
      case 1 -> element.set(M_AXLELOADCAT, value);
      default -> element.set(M_VOLTAGE, value).set(NID_CTRACTION, 31);
    };
  }

  private static Packet suitability(Values... elements) {
    return packet(70, new Values().set(Q_TRACKINIT, 0).sequence(List.of(elements)));
  }

  private static Ride towards(Values... elements) {
    return Ride.inStaffResponsible(ELECTRIC, Settings.DEFAULT)
        .group(100, 1, proceed(3000, suitability(elements)))
        .runTo(130, 30);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, FS", "0, 14, TR", "1, 3, FS", "1, 2, TR", "2, 2, FS", "2, 1, TR"})
  @Subset026({"3.12.2.2", "3.12.2.3", "3.12.2.8"})
  void anUnsuitableRouteTripsTheTrain(int kind, int value, Mode mode) {
    Ride ride = towards(asking(500, kind, value));

    assertThat(ride.runTo(610, 30).mode()).isEqualTo(Mode.FS);
    assertThat(ride.runTo(615, 30).mode()).isEqualTo(mode);
  }

  @Test
  @Subset026({"3.12.2.4", "3.6.3.2.3"})
  void theNearestIsBrakedForWithoutReleaseSpeedAndAllAreShown() {
    Ride ride = towards(asking(200, 0, 1), asking(300, 1, 0), asking(100, 2, 1)).runTo(560, 30);

    assertThat(ride.screen().planning().orElseThrow().end().distanceM())
        .isCloseTo(40, within(0.01));
    assertThat(ride.display().releaseMps()).isEmpty();
    assertThat(ride.brakeReason()).contains(BrakeReason.SPEED_MONITORING);
    assertThat(ride.screen().unsuitable())
        .containsExactly(Unsuitability.AXLE_LOAD, Unsuitability.TRACTION_SYSTEM);
  }

  @Test
  @Subset026({"3.7.3.1", "3.7.3.2", "3.12.2.10"})
  void newDataReplaceTheirOwnKindAndTheInitialStateHasNone() {
    Ride ride = towards(asking(500, 1, 0), asking(100, 2, 1));
    ride.group(140, 2, suitability(asking(900, 1, 9))).runTo(150, 30);
    assertThat(ride.screen().unsuitable()).containsExactly(Unsuitability.TRACTION_SYSTEM);

    ride.group(160, 3, packet(70, new Values().metres(D_TRACKINIT, 0))).runTo(800, 60);
    assertThat(ride.mode()).isEqualTo(Mode.FS);
  }

  @Test
  void anEngineThatNamesNoSupplyNeedsNone() {
    assertThat(Ride.from(proceed(3000, suitability(asking(500, 2, 1)))).screen().unsuitable())
        .isEmpty();
  }
}
