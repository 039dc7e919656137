package lineside.localization;

import static org.assertj.core.api.Assertions.assertThat;

import lineside.localization.Ride.Gives;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
  @ParameterizedTest
  @CsvSource({"NOTHING, false", "SPEED_AND_COURSE, false", "SPEED, true"})
  void theTruthLiesWithinBoundsThatAreStillOfUse(Gives gives, boolean odometer) {
    var result = BoundsCampaign.run(8, 1, gives, odometer);

    assertThat(result.within()).isGreaterThanOrEqualTo(0.999);
    assertThat(result.ok()).isGreaterThan(0.7);
    assertThat(result.medianBoundM()).isLessThan(12);
  }
}
