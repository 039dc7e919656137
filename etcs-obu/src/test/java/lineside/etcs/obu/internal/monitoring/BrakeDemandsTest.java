package lineside.etcs.obu.internal.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import lineside.etcs.obu.internal.braking.Trains;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.monitoring.BrakeOrder;
import lineside.etcs.obu.monitoring.BrakeReason;
import lineside.etcs.obu.train.Equipment;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrakeDemandsTest {
  private final BrakeDemands brakes = new BrakeDemands();

  private BrakeOrder running() {
    return brakes.update(Equipment.STANDARD, BrakeCommand.NONE, false, false);
  }

  private BrakeOrder standing() {
    return brakes.update(Equipment.STANDARD, BrakeCommand.NONE, true, false);
  }

  @ParameterizedTest
  @CsvSource({
    "TRIP, EMERGENCY", "ROLL_AWAY, SERVICE", "REVERSE_MOVEMENT, SERVICE",
        "STANDSTILL_SUPERVISION, SERVICE",
    "REVERSING_DISTANCE, EMERGENCY", "TRAIN_DATA_CHANGED, SERVICE",
        "MOVED_DURING_DATA_ENTRY, SERVICE", "POST_TRIP_DISTANCE, SERVICE"
  })
  @Subset026({"3.14.1.3", "3.14.1.5", "3.14.1.7.2", "3.14.1.7.3", "3.14.1.7.4", "3.14.1.8"})
  void someBrakesWaitForAnAcknowledgementAtStandstill(BrakeReason reason, BrakeCommand command) {
    brakes.demand(reason);
    brakes.acknowledge();

    assertThat(running()).isEqualTo(new BrakeOrder(command, Optional.of(reason), false));
    assertThat(standing()).isEqualTo(new BrakeOrder(command, Optional.of(reason), true));
    brakes.acknowledge();
    assertThat(standing()).isEqualTo(new BrakeOrder(BrakeCommand.NONE, Optional.empty(), false));
  }

  @ParameterizedTest
  @CsvSource({"LINKING", "BALISE_MESSAGE", "RADIO_CONTACT"})
  @Subset026({"3.14.1.6", "3.14.1.7"})
  void othersEndAtStandstill(BrakeReason reason) {
    brakes.demand(reason);

    assertThat(running().command()).isEqualTo(BrakeCommand.SERVICE);
    assertThat(standing().command()).isEqualTo(BrakeCommand.NONE);
  }

  @Test
  void anUnreadTextBrakesUntilItIsAcknowledgedEvenOnTheMove() {
    brakes.demand(BrakeReason.TEXT_NOT_ACKNOWLEDGED);
    assertThat(standing().command()).isEqualTo(BrakeCommand.SERVICE);

    brakes.withdraw(BrakeReason.TEXT_NOT_ACKNOWLEDGED);
    assertThat(running().command()).isEqualTo(BrakeCommand.NONE);
  }

  @Test
  @Subset026("3.14.1.2")
  void aServiceBrakeThatFailsOrIsMissingGivesWayToTheEmergencyBrake() {
    brakes.demand(BrakeReason.LINKING);
    assertThat(brakes.update(Equipment.STANDARD, BrakeCommand.NONE, false, true).command())
        .isEqualTo(BrakeCommand.EMERGENCY);
    assertThat(running().command()).isEqualTo(BrakeCommand.EMERGENCY);
    standing();

    brakes.demand(BrakeReason.LINKING);
    assertThat(running().command()).isEqualTo(BrakeCommand.SERVICE);
    assertThat(brakes.update(Trains.BARE, BrakeCommand.NONE, false, false).command())
        .isEqualTo(BrakeCommand.EMERGENCY);
  }

  @Test
  void theStrongestDemandGivesTheReason() {
    brakes.demand(BrakeReason.LINKING);

    assertThat(brakes.update(Equipment.STANDARD, BrakeCommand.EMERGENCY, false, false).reason())
        .contains(BrakeReason.SPEED_MONITORING);
    assertThat(running().reason()).contains(BrakeReason.LINKING);
  }
}
