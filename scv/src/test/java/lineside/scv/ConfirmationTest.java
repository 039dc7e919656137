package lineside.scv;

import static lineside.scv.Ride.CLEAR;
import static lineside.scv.Ride.DARK;
import static lineside.scv.Ride.STOP;
import static lineside.scv.Ride.UNREAD;
import static org.assertj.core.api.Assertions.assertThat;

import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.RtsaStatus;
import org.junit.jupiter.api.Test;

/** An earlier signal has let the train run past signal A, which stands at 500 m. */
class ConfirmationTest {
  private static final ScvSettings STRICT = ScvSettings.DEFAULT.withConfirmation(1, 30);

  private static Ride withAuthority(ScvSettings settings, double authorityM) {
    return new Ride(settings).give(new ScvInput.TrainStatus(ActiveCab.CAB_1, true, authorityM));
  }

  @Test
  void failedPerceptionEndsTheAuthorityAtTheSignal() {
    Ride ride = withAuthority(ScvSettings.DEFAULT, 1000);
    ride.perStatus = RtsaStatus.FAILURE;
    assertThat(ride.to(360).messages()).containsExactly("A infill " + STOP);

    ride.perStatus = RtsaStatus.AVAILABLE;
    assertThat(ride.reads(CLEAR, DARK).to(400).messages()).endsWith("A infill " + CLEAR);
  }

  @Test
  void authorityThatEndsAtTheSignalNeedsNoMessage() {
    Ride ride = withAuthority(STRICT, 150);
    ride.perStatus = RtsaStatus.FAILURE;
    assertThat(ride.to(390).messages()).isEmpty();
  }

  @Test
  void signalThatIsReadLateIsWaitedForUnlessLimitIsSet() {
    assertThat(withAuthority(ScvSettings.DEFAULT, 1000).to(490).messages()).isEmpty();
    assertThat(withAuthority(STRICT, 1000).to(360).messages()).containsExactly("A infill " + STOP);
  }

  @Test
  void limitEndsAnAspectThatIsStillValid() {
    Ride ride = withAuthority(STRICT, 1000).reads(CLEAR, DARK).to(400).reads(UNREAD, UNREAD);
    assertThat(ride.waits(0.9).messages()).containsExactly("A infill " + CLEAR);
    assertThat(ride.waits(0.3).messages()).endsWith("A infill " + STOP);
  }

  @Test
  void limitSparesTheBlindMetres() {
    Ride ride = withAuthority(STRICT, 1000).reads(CLEAR, DARK).to(475).reads(UNREAD, UNREAD);
    assertThat(ride.waits(2).to(501).messages()).endsWith("A main " + CLEAR);
  }
}
