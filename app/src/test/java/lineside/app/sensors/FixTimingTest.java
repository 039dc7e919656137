package lineside.app.sensors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixTimingTest {
  private static final Instant BEFORE_MIDNIGHT = Instant.parse("2016-12-31T23:59:40Z");
  private static final double LATENCY_S = 0.05;

  private record Used(double trueS, double timeS, boolean jumped) {}

  private final List<GnssCount> refused = new ArrayList<>();

  /** A receiver whose stamp and arrival are these functions of the true time. */
  private List<Used> ride(
      double seconds, double intervalS, DoubleUnaryOperator stampS, DoubleUnaryOperator arrivalS) {
    var timing = new FixTiming(LATENCY_S);
    List<Used> used = new ArrayList<>();
    for (int n = 0; n * intervalS < seconds; n++) {
      double trueS = n * intervalS;
      if (Double.isNaN(arrivalS.applyAsDouble(trueS))) {
        continue;
      }
      Instant utc = BEFORE_MIDNIGHT.plusMillis(Math.round(1000 * stampS.applyAsDouble(trueS)));
      FixTiming.Verdict verdict = timing.time(utc, arrivalS.applyAsDouble(trueS) + LATENCY_S);
      if (verdict instanceof FixTiming.Timed timed) {
        used.add(new Used(trueS, timed.timeS(), timed.jumped()));
      } else {
        refused.add(((FixTiming.Refused) verdict).why());
      }
    }
    assertThat(used).extracting(Used::timeS).isSorted().doesNotHaveDuplicates();
    return used;
  }

  private static void assertTrueTo(double toleranceS, List<Used> used) {
    assertThat(used)
        .isNotEmpty()
        .allSatisfy(it -> assertThat(it.timeS()).isCloseTo(it.trueS(), within(toleranceS)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-200e-6, 0, 200e-6})
  void jitterAndDriftLeaveTheTimesTrueForHours(double drift) {
    var random = new Random(1);
    List<Used> used = ride(7200, 0.2, s -> s * (1 + drift), s -> s + 0.15 * random.nextDouble());

    assertTrueTo(0.03, used.subList(100, used.size()));
    assertThat(refused).hasSizeLessThan(15);
    assertThat(used).noneMatch(Used::jumped);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 1, -3, 18, -3600, 1024 * 7 * 86_400.0, -1024 * 7 * 86_400.0})
  void aJumpOfTheReceiverCostsAFewFixesAndMovesNone(double jumpS) {
    for (double intervalS : new double[] {1, 0.1}) {
      List<Used> used = ride(60, intervalS, s -> s < 20 ? s : s + jumpS, s -> s);

      assertTrueTo(0.005, used);
      assertThat(used)
          .filteredOn(Used::jumped)
          .singleElement()
          .satisfies(it -> assertThat(it.trueS()).isBetween(22.5, 24.0));
    }
  }

  @Test
  void aJumpInsideATunnelIsFollowedToo() {
    List<Used> used =
        ride(400, 1, s -> s < 20 ? s : s - 2, s -> s < 20 || s > 300 ? s : Double.NaN);

    assertTrueTo(0.005, used);
    assertThat(used).filteredOn(Used::jumped).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-86_400, 86_400})
  void oneWrongDateIsForgotten(double errorS) {
    List<Used> used = ride(60, 1, s -> s == 20 ? s + errorS : s, s -> s);

    assertTrueTo(0.005, used);
    assertThat(used).hasSize(58).noneMatch(Used::jumped);
  }

  @Test
  void fixesThatWaitedInABufferNeverLookNew() {
    // Ten seconds of silence; then the buffer drains at twice the rate.
    List<Used> used = ride(80, 0.2, s -> s, s -> s < 20 ? s : Math.max(s, 30 + (s - 20) / 2));

    assertTrueTo(0.005, used);
    assertThat(used).noneMatch(Used::jumped).anyMatch(it -> it.trueS() > 79);
  }

  @Test
  void aSerialLineThatIsTooSlowIsNotTakenForAJump() {
    List<Used> used = ride(300, 1, s -> s, s -> s + Math.min(5, Math.max(0, 0.2 * (s - 20))));

    assertTrueTo(0.005, used);
    assertThat(refused).endsWith(GnssCount.LATE);
  }

  @Test
  void aLogThatIsPouredInAtOnceGivesNoFix() {
    assertThat(ride(600, 1, s -> s, s -> s / 1000)).isEmpty();
  }

  @Test
  void aReceiverWhoseTimeStandsStillGivesNoMore() {
    assertThat(ride(60, 1, s -> Math.min(s, 20), s -> s)).allMatch(it -> it.trueS() <= 20);
  }

  @Test
  void gnssChangesTheClocksUtcButNotItsTime() {
    var nanos = new AtomicLong(Long.MAX_VALUE - 1);
    var clock = new RunClock(nanos::get, Instant.EPOCH);
    nanos.addAndGet(5_000_000_000L);
    assertThat(clock.utc(5)).isEqualTo(Instant.ofEpochSecond(5));
    assertThat(clock.isTied()).isFalse();

    clock.tie(4, BEFORE_MIDNIGHT);

    assertThat(clock.nowS()).isEqualTo(5);
    assertThat(clock.utc(34)).isEqualTo("2017-01-01T00:00:10Z");
    assertThat(clock.isTied()).isTrue();
  }
}
