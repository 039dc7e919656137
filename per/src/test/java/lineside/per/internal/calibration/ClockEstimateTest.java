package lineside.per.internal.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClockEstimateTest {
  private static final DoubleUnaryOperator STRAIGHT = timeS -> 0;
  private static final DoubleUnaryOperator STEADY = timeS -> 30;

  private final Random random = new Random(5);

  /** Braking to a stop at a time, half a minute there, and away. */
  private static DoubleUnaryOperator stopAt(double stopS) {
    return timeS ->
        Math.min(30, Math.max(0, Math.max(0.7 * (stopS - timeS), 0.5 * (timeS - stopS - 30))));
  }

  /** Two minutes seen through a lens that is 10 % off, with one second in ten grossly wrong. */
  private List<Motion> video(double startS, DoubleUnaryOperator speed, DoubleUnaryOperator bend) {
    return IntStream.range(0, 120)
        .mapToObj(
            second ->
                new Motion(
                    second,
                    second % 10 == 3
                        ? 50
                        : 1.1 * speed.applyAsDouble(startS + second) + 0.3 * random.nextGaussian(),
                    bend.applyAsDouble(startS + second) / 1.21))
        .toList();
  }

  private List<Motion> log(int seconds, DoubleUnaryOperator speed, DoubleUnaryOperator bend) {
    return IntStream.range(0, seconds)
        .mapToObj(
            s ->
                new Motion(
                    s, speed.applyAsDouble(s), bend.applyAsDouble(s) + 0.1 * random.nextGaussian()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 18, 7200.25})
  void aStopPlacesTheVideoAnywhereInTheLog(double startS) {
    DoubleUnaryOperator speed = stopAt(startS + 50);
    ClockEstimate estimate =
        ClockEstimate.find(video(startS, speed, STRAIGHT), log(8000, speed, STRAIGHT))
            .orElseThrow();
    assertThat(estimate.determined()).isTrue();
    assertThat(estimate.startS()).isCloseTo(startS, within(3 * estimate.sigmaS()));
    assertThat(estimate.sigmaS()).isLessThan(0.2);
    assertThat(estimate.speedRatio()).isCloseTo(1.1, within(0.02));
  }

  @Test
  void fixesThatWanderDoNotHideAStopAndTheStatedErrorHolds() {
    DoubleUnaryOperator wander = timeS -> 0.5 * random.nextGaussian();
    int rides = 20;
    double squares = 0;
    for (int ride = 0; ride < rides; ride++) {
      double startS = 18 + ride / 7.0;
      ClockEstimate estimate =
          ClockEstimate.find(video(startS, stopAt(70), STRAIGHT), log(200, stopAt(70), wander))
              .orElseThrow();
      assertThat(estimate.determined()).isTrue();
      squares += Math.pow((estimate.startS() - startS) / estimate.sigmaS(), 2);
    }
    assertThat(Math.sqrt(squares / rides)).isBetween(0.3, 1.3);
  }

  @Test
  void atASteadySpeedCurvesPlaceIt() {
    DoubleUnaryOperator bend =
        timeS -> Math.max(0, Math.min(0.9, (20 - Math.abs(timeS - 250)) / 3));
    ClockEstimate estimate =
        ClockEstimate.find(video(200.4, STEADY, bend), log(600, STEADY, bend)).orElseThrow();
    assertThat(estimate.determined()).isTrue();
    assertThat(estimate.startS()).isCloseTo(200.4, within(0.5));

    DoubleUnaryOperator spoilt = timeS -> timeS % 7 < 4 ? 0 : 30;
    ClockEstimate byCurves =
        ClockEstimate.find(video(200.4, spoilt, bend), log(600, STEADY, bend)).orElseThrow();
    assertThat(byCurves.determined()).isTrue();
    assertThat(byCurves.startS()).isCloseTo(200.4, within(1.0));
  }

  @Test
  void aSteadyRunOnStraightTrackSettlesNothing() {
    assertThat(ClockEstimate.find(video(200, STEADY, STRAIGHT), log(600, STEADY, STRAIGHT)))
        .hasValueSatisfying(estimate -> assertThat(estimate.determined()).isFalse());
  }

  @Test
  void twoStopsThatAreAlikeSettleNothing() {
    DoubleUnaryOperator twice = timeS -> stopAt(150).applyAsDouble(timeS % 400);
    assertThat(ClockEstimate.find(video(100, twice, STRAIGHT), log(800, twice, STRAIGHT)))
        .hasValueSatisfying(estimate -> assertThat(estimate.determined()).isFalse());
  }

  @Test
  void theLogOfAnotherRideIsRecognised() {
    DoubleUnaryOperator other = timeS -> 20 + 10 * Math.sin(timeS / 9);
    assertThat(ClockEstimate.find(video(0, stopAt(50), STRAIGHT), log(600, other, STRAIGHT)))
        .hasValueSatisfying(estimate -> assertThat(estimate.matches()).isFalse());
  }
}
