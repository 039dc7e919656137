package lineside.etcs.obu.internal.braking;

import static lineside.etcs.obu.internal.Speed.mps;
import static org.assertj.core.api.Assertions.assertThat;

import lineside.etcs.obu.internal.national.BrakingValues;
import lineside.etcs.obu.train.BrakeStatus;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermittedBrakingDistanceTest {
  @ParameterizedTest
  @CsvSource({
    // Emergency brake: v²/2 + 3 v = d at v = V + 7.5 km/h, which is 70 + 7.5 km/h for 296.3 m.
    "297, false,   0, false, false,  0, 70",
    "296, false,   0, false, false,  0, 65",
    "297, false,   0, false, false,  5, 65",
    "297, false,   0, false, true,   0, 65",
    "297, false,   0, true,  false,  0, 55", // 0.7 m/s²: v = 66.2 km/h
    "297, false, -51, false, false,  0, 45", // 0.5095 m/s²: v = 57.4 km/h, just short of 50 + 7.5
    // Service brake, SBD: v²/1.6 + 4 v = d at v = V + 5.5 km/h; 358.8 m for 70 km/h.
    "359, true,    0, false, false,  0, 70",
    "358, true,    0, false, false,  0, 65",
    // Service brake, EBD: v²/2 + 6 v = d; 67.6 m for 20 km/h.
    " 68, true,    0, false, false,  0, 20",
    " 67, true,    0, false, false,  0, 15",
    "  5, false,   0, false, false,  0,  0"
  })
  @Subset026({"3.11.11.4", "3.11.11.6", "3.11.11.7", "3.11.11.8", "3.11.11.9"})
  void theSpeedIsTheHighestMultipleOfFiveThatStopsInTime(
      double distanceM,
      boolean service,
      double permille,
      boolean slippery,
      boolean speedError,
      double antennaM,
      double expectedKmh) {
    var model =
        new BrakeModel(
            Trains.PLAIN,
            speedError ? BrakingValues.DEFAULT : Trains.EXACT_SPEED,
            BrakeStatus.NONE);
    var order = new PermittedBrakingDistance(0, 1000, distanceM, service, permille);

    assertThat(order.speedMps(model, slippery, antennaM)).isEqualTo(mps(expectedKmh));
  }

  @Test
  @Subset026("3.11.11.4")
  void theTractionCutOffIsNotCountedOn() {
    var model =
        new BrakeModel(
            Trains.PLAIN.toBuilder().tractionCutOffS(4).build(),
            Trains.EXACT_SPEED,
            BrakeStatus.NONE);

    // v²/2 + 5 v = 297 m at 71.6 km/h.
    assertThat(new PermittedBrakingDistance(0, 1000, 297, false, 0).speedMps(model, false, 0))
        .isEqualTo(mps(60));
  }
}
