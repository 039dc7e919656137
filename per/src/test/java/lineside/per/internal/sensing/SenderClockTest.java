package lineside.per.internal.sensing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SenderClockTest {
  private final SenderClock camera = new SenderClock(0.002);

  @Test
  void aServerThatBeginsWithItsBufferIsNotBelievedUntilThatIsEmpty() {
    for (int n = 0; n < 50; n++) {
      camera.observe(n * 0.04, 10 + n * 0.02);
      assertThat(camera.steadyForS()).isLessThan(0.1);
    }
    for (int n = 50; n < 60; n++) {
      camera.observe(n * 0.04, 9 + n * 0.04);
    }
    assertThat(camera.steadyForS()).isGreaterThan(0.25);
    assertThat(camera.timeS(0)).isCloseTo(9, within(0.001));
  }

  @Test
  void aQueueThatStaysForAnHourNeverPassesForDrift() {
    camera.observe(0, 0);
    for (int n = 1; n < 90_000; n++) {
      assertThat(camera.observe(n * 0.04, n * 0.04 + 0.6)).isFalse();
    }
    assertThat(camera.timeS(3600)).isEqualTo(3600);
  }

  @Test
  void aCameraThatStampsSlowlyIsFollowed() {
    for (int n = 0; n <= 108_000; n++) {
      assertThat(camera.observe(n / 30.0, n / 29.97)).isTrue();
    }
    assertThat(camera.timeS(3600)).isCloseTo(108_000 / 29.97, within(0.001));
  }
}
