package lineside.datasets.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lineside.datasets.metrics.Certification.Verdict;
import lineside.datasets.scoring.Judged;
import lineside.datasets.scoring.Outcome;
import lineside.datasets.scoring.Reading;
import lineside.per.internal.lamps.Box;
import org.junit.jupiter.api.Test;

class CertificationTest {
  private final ReadingFigures figures = new ReadingFigures();

  @Test
  void theBoundIsClopperAndPearsons() {
    assertThat(Binomial.upperBound(0, 299)).isCloseTo(1 - Math.pow(0.05, 1 / 299.0), within(1e-9));
    double p = Binomial.upperBound(1, 10);
    assertThat(Math.pow(1 - p, 10) + 10 * p * Math.pow(1 - p, 9)).isCloseTo(0.05, within(1e-9));
    assertThat(Binomial.upperBound(0, 0)).isEqualTo(1);
    assertThat(Binomial.trialsNeeded(0, 0.01)).isEqualTo(299);
    assertThat(Binomial.trialsNeeded(1, 0.01)).isEqualTo(473);
    assertThat((double) Binomial.trialsNeeded(0, 1e-9))
        .isCloseTo(-Math.log(0.05) * 1e9, within(1e4));
    assertThat(Binomial.signTest(5, 0)).isCloseTo(2 / 32.0, within(1e-9));
  }

  @Test
  void aThousandPicturesOfOneSignalAreOneTrialAndAGreenIsNone() {
    IntStream.range(0, 1000).forEach(i -> add("red", true, Outcome.RIGHT, 1));
    add("green", false, Outcome.RIGHT, 0.9);
    assertThat(figures.total().bound()).isCloseTo(0.95, within(1e-9));
  }

  @Test
  void theLowestThresholdThatRemovesTheErrorsIsCertified() {
    rightApproaches(29, 0.95);
    add("first 0", true, Outcome.WRONG_SIDE, 0.705);
    Certification result = certify();
    assertThat(result.verdict()).isEqualTo(Verdict.CERTIFIED);
    assertThat(result.threshold()).isEqualTo(0.71);
    assertThat(figures.curve())
        .extracting(ReadingFigures.Point::threshold, it -> it.risk().wrong())
        .containsExactly(tuple(0.0, 1L), tuple(0.71, 0L), tuple(0.96, 0L));
  }

  @Test
  void theSecondHalfHasNoSayInTheThreshold() {
    rightApproaches(29, 0.95);
    add("second 0", true, Outcome.WRONG_SIDE, 0.705);
    assertThat(certify().verdict()).isEqualTo(Verdict.FAILED_CHECK);
    assertThat(certify().lacking()).isEqualTo(46 - 29);
  }

  @Test
  void tooFewApproachesCertifyNothingAndSayHowManyAreLacking() {
    rightApproaches(20, 0.95);
    assertThat(certify().verdict()).isEqualTo(Verdict.TOO_LITTLE_DATA);
    assertThat(certify().lacking()).isEqualTo(2 * 9);
  }

  @Test
  void aThresholdThatWithholdsEveryProceedIsNoAnswer() {
    rightApproaches(29, 0.8);
    add("first 0", true, Outcome.WRONG_SIDE, 0.9);
    assertThat(certify().verdict()).isEqualTo(Verdict.NOTHING_AVAILABLE);
    add("first 1", true, Outcome.WRONG_SIDE, 0.999);
    assertThat(certify().verdict()).isEqualTo(Verdict.NO_THRESHOLD);
  }

  private Certification certify() {
    Set<String> first =
        figures.approaches().keySet().stream()
            .filter(it -> it.startsWith("first"))
            .collect(Collectors.toSet());
    return Certification.of(figures.approaches(), first, 0.1);
  }

  private void rightApproaches(int perHalf, double score) {
    for (int i = 0; i < perHalf; i++) {
      add("first " + i, true, Outcome.RIGHT, score);
      add("second " + i, true, Outcome.RIGHT, score);
    }
  }

  private void add(String approach, boolean exposed, Outcome outcome, double score) {
    figures.add(
        new Judged(approach, "yellow", new Box(0, 0, 1, 1), exposed, Map.of(), Map.of()),
        new Reading(outcome, "", score));
  }
}
