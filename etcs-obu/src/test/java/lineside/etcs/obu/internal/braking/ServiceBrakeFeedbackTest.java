package lineside.etcs.obu.internal.braking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lineside.etcs.obu.train.PressureFeedback;
import lineside.testkit.Subset026;
import org.junit.jupiter.api.Test;

class ServiceBrakeFeedbackTest {
  private final ServiceBrakeFeedback feedback = new ServiceBrakeFeedback();
  private double timeS;

  private double hold(double kpa, int seconds, boolean approaching) {
    for (int second = 0; second < seconds; second++) {
      timeS++;
      feedback.update(timeS, kpa, approaching);
    }
    return feedback.buildUpShare();
  }

  @Test
  @Subset026("A.3.10.4")
  void theBuildUpTimeShrinksWithThePressureAndThenLocks() {
    hold(500, 4, false);

    assertThat(hold(470, 1, true)).isCloseTo(0.8, within(1e-9));
    assertThat(hold(455, 1, true)).isCloseTo(0.7, within(1e-9));
    assertThat(hold(485, 1, true)).isCloseTo(1 - 14.5 / 150, within(1e-9));
    assertThat(hold(439, 1, true)).isZero();
    assertThat(hold(500, 5, true)).isZero();
    assertThat(hold(500, 1, false)).isOne();
    assertThat(hold(475, 1, true)).isOne();
  }

  @Test
  @Subset026("A.3.10.4")
  void nothingIsShortenedBeforeThePressureHasBeenStable() {
    hold(350, 10, true);
    hold(450, 3, true);
    hold(500, 3, true);

    assertThat(hold(420, 1, true)).isOne();
  }

  @Test
  @Subset026("A.3.10.4")
  void theReferencePressureFollowsSlowlyButNotWhileBraking() {
    var reference = new ReferencePressure();
    reference.update(0, 500);

    assertThat(reference.update(3, 500)).hasValue(500);
    assertThat(reference.update(4, 600)).hasValue(501.5);
    assertThat(reference.update(5, 490)).hasValue(501);
    assertThat(reference.update(6, 460)).hasValue(501);
    assertThat(reference.update(6.5, 490)).hasValue(500.75);
  }

  @Test
  @Subset026({"A.3.10.3", "3.13.2.2.7.3"})
  void aCylinderPressureStandsForADropInThePipe() {
    assertThat(new PressureFeedback.BrakeCylinder(2.5).brakePipeKpa(150)).isEqualTo(440);
  }
}
