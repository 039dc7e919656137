package lineside.etcs.obu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import org.junit.jupiter.api.Test;

/** The benchmark must measure a unit that has really taken all its data. */
class FullStoresTest {
  @Test
  void everythingIsAcceptedAndEachInfillChangesTheAuthority() {
    FullStores line = new FullStores();
    line.cycleWithInfill();

    Status status = line.cycleWithInfill();

    assertThat(line.events())
        .noneMatch(
            e -> e instanceof Event.MessageRejected || e instanceof Event.InformationRejected);
    assertThat(status.events()).singleElement().isInstanceOf(Event.AuthorityChanged.class);
    assertThat(status.distanceToEndM().orElseThrow()).isCloseTo(15_001, within(0.01));
    assertThat(line.cycle().mode()).isEqualTo(Mode.FS);
    assertThat(line.cycle().brake().command()).isEqualTo(BrakeCommand.NONE);
  }
}
