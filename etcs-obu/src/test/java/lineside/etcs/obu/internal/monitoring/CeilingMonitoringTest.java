package lineside.etcs.obu.internal.monitoring;

import static lineside.etcs.obu.internal.Speed.kmh;
import static lineside.etcs.obu.internal.Speed.mps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import lineside.etcs.obu.internal.braking.Trains;
import lineside.etcs.obu.internal.national.Adhesion;
import lineside.etcs.obu.internal.national.BrakingValues;
import lineside.etcs.obu.internal.national.BrakingValues.Permission;
import lineside.etcs.obu.internal.national.CorrectionFactors;
import lineside.etcs.obu.monitoring.Display;
import lineside.etcs.obu.monitoring.DisplayedTarget;
import lineside.etcs.obu.monitoring.TargetKind;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CeilingMonitoringTest {
  private final Ride ride = new Ride().lineSpeed(mps(100));

  @ParameterizedTest
  @CsvSource({
    "100, NORMAL",
    "100.1, OVERSPEED",
    "103.9, OVERSPEED",
    "104.1, WARNING",
    "105.4, WARNING",
    "105.6, INTERVENTION SERVICE",
    "107.4, INTERVENTION SERVICE",
    "107.6, INTERVENTION EMERGENCY"
  })
  @Subset026({"3.13.10.3.3", "3.13.10.3.5"})
  void eachMarginTriggersItsRowOfTable5(double speedKmh, String expected) {
    assertThat(ride.says(0, mps(speedKmh))).isEqualTo("CEILING " + expected);
  }

  @Test
  @Subset026({"3.13.10.2.1", "3.13.10.3.1", "3.13.10.3.2"})
  void theDriverSeesTheSpeedAndItsLimits() {
    ride.underReadingMps = 1;
    Display display = ride.at(0, 28).display();

    assertThat(display.speedMps()).isEqualTo(28);
    assertThat(display.permittedMps()).isEqualTo(mps(100));
    assertThat(kmh(display.interventionMps())).isCloseTo(105.5, within(1e-9));
  }

  @Test
  @Subset026({"3.13.10.2.2", "3.13.10.3.3", "3.13.10.3.4"})
  void aWarningAndTheServiceBrakeHoldUntilThePermittedSpeed() {
    assertThat(
            DoubleStream.of(105, 101, 100, 106, 101, 100)
                .mapToObj(speed -> ride.says(0, mps(speed))))
        .containsExactly(
            "CEILING WARNING",
            "CEILING WARNING",
            "CEILING NORMAL",
            "CEILING INTERVENTION SERVICE",
            "CEILING INTERVENTION SERVICE",
            "CEILING NORMAL");
  }

  @Test
  @Subset026({"3.13.10.2.5", "3.13.2.3.7.2"})
  void theEmergencyBrakeHoldsUntilStandstillUnlessTheNationalValueFreesIt() {
    ride.at(0, mps(108));
    assertThat(ride.says(0, 0.1)).isEqualTo("CEILING INTERVENTION EMERGENCY");
    assertThat(ride.says(0, 0)).isEqualTo("CEILING NORMAL");

    ride.permit(Permission.EARLY_EMERGENCY_RELEASE, true).at(0, mps(108));
    assertThat(ride.says(0, mps(101))).isEqualTo("CEILING INTERVENTION EMERGENCY");
    assertThat(ride.says(0, mps(100))).isEqualTo("CEILING NORMAL");
  }

  @Test
  @Subset026({"3.13.10.2.3", "3.13.10.2.4"})
  void anEmergencyBrakeThatStandsInForTheServiceBrakeIsReleasedLikeIt() {
    ride.equip(Trains.BARE);

    assertThat(ride.says(0, mps(106))).isEqualTo("CEILING INTERVENTION EMERGENCY");
    assertThat(ride.says(0, mps(100))).isEqualTo("CEILING NORMAL");
    ride.at(0, mps(108));
    assertThat(ride.says(0, mps(100))).isEqualTo("CEILING INTERVENTION EMERGENCY");
  }

  @Test
  @Subset026("3.13.10.2.8")
  void theLowestSpeedWithinTheConfidenceIntervalApplies() {
    ride.restrict(500, 600, 10).doubtM = 20;

    assertThat(DoubleStream.of(479, 480, 619, 620).mapToObj(atM -> ride.at(atM, 5).ceilingMps()))
        .containsExactly(mps(100), 10.0, 10.0, mps(100));
  }

  @Test
  @Subset026({"3.13.10.3.8", "3.13.10.3.8.1"})
  void theFirstIndicationAheadIsShown() {
    assertThat(ride.at(0, 20).display().indicationDistanceM()).isEmpty();
    assertThat(ride.stopAt(1000, 1000, ReleaseSpeed.NONE).at(0, 20).display().indicationDistanceM())
        .hasValue(430);
    ride.doubtM = 30;
    assertThat(ride.at(0, 20).display().indicationDistanceM()).hasValue(410);
    // Below the release speed it is the start of its monitoring: SBI1 at 10 m/s.
    assertThat(
            ride.stopAt(1000, 1200, ReleaseSpeed.fixed(10))
                .at(0, 9)
                .display()
                .indicationDistanceM())
        .hasValue(907.5);
  }

  @Test
  @Subset026({"3.13.10.3.9", "3.13.10.3.9.1", "3.13.2.3.7.7", "3.13.10.3.8"})
  void aNationalValueShowsTheTargetBeforeItsIndication() {
    assertThat(ride.stopAt(1000, 1000, ReleaseSpeed.NONE).at(0, 20).display().target()).isEmpty();

    aid(Adhesion.Aid.TARGET);
    assertThat(ride.target(0, 20))
        .isEqualTo(new DisplayedTarget(TargetKind.END_OF_AUTHORITY, 0, 1000));

    ride.authority = Authority.limitedAt(1000, 21);
    assertThat(ride.at(0, 20).display().target()).isEmpty();
  }

  @Test
  @Subset026("3.13.10.3.10")
  void aNationalValueCountsDownTheLast14SecondsToTheIndication() {
    assertThat(ride.stopAt(1000, 1000, ReleaseSpeed.NONE).at(170, 20).display().timeToIndicationS())
        .isEmpty();

    aid(Adhesion.Aid.TIME_TO_INDICATION);
    assertThat(ride.at(150, 20).display().timeToIndicationS()).isEmpty();
    assertThat(ride.at(170, 20).display().timeToIndicationS()).hasValue(13);
    assertThat(ride.at(170, 0).display().timeToIndicationS()).isEmpty();
  }

  private void aid(Adhesion.Aid aid) {
    var reduced = Adhesion.Reduced.unlimited(aid);
    ride.national =
        new BrakingValues(
            ride.national.permissions(),
            new Adhesion(0, 9, reduced, reduced, reduced),
            CorrectionFactors.DEFAULT);
  }
}
