package lineside.etcs.obu.internal.monitoring;

import static lineside.etcs.obu.internal.braking.CeilingMargin.EMERGENCY_BRAKE;
import static lineside.etcs.obu.internal.braking.CeilingMargin.SERVICE_BRAKE;
import static lineside.etcs.obu.internal.braking.CeilingMargin.WARNING;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import lineside.etcs.obu.internal.braking.CeilingMargin;
import lineside.etcs.obu.internal.braking.Limits;
import lineside.etcs.obu.internal.braking.Motion;
import lineside.etcs.obu.monitoring.Monitoring;
import lineside.testkit.Subset026;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@link Excess} folds Tables 8 and 9 into two comparisons. Here the rows are spelt out against it.
 */
class TriggerTablesTest {
  private static final double LINE_MPS = 20;
  private static final double SLOW_MPS = 15;

  @ParameterizedTest
  @CsvSource({"true", "false"})
  @Subset026("3.13.10.4.10")
  void whereverARowHoldsTheSameIsTriggered(boolean toStop) {
    Ride ride = new Ride().lineSpeed(LINE_MPS);
    ride.doubtM = 30;
    ride.authority =
        toStop
            ? Authority.endingAt(1000, 1020, ReleaseSpeed.fixed(SLOW_MPS))
            : Authority.limitedAt(1000, SLOW_MPS);
    Plan plan = Plan.of(ride.input(0, Motion.exact(0)), null);
    Set<Integer> rowsMet = new TreeSet<>();

    for (double speedMps = 14.01; speedMps < 24; speedMps += 0.1) {
      for (int frontM = 200; frontM < 1000; frontM += 7) {
        Situation now = Situation.of(ride.input(frontM, Motion.exact(speedMps)), plan, 1);
        List<Row> holding = rows(now, toStop).stream().filter(Row::holds).toList();
        holding.forEach(row -> rowsMet.add(row.number()));
        Excess tabled = holding.stream().map(Row::triggers).reduce(Excess.NONE, Excess::worse);

        assertThat(now.excess(Monitoring.TARGET))
            .isEqualTo(holding.isEmpty() ? Excess.over(LINE_MPS, speedMps) : tabled);
      }
    }
    assertThat(rowsMet).containsExactly(3, 4, 6, 7, 9, 10, 12, 13, 15);
  }

  private record Row(int number, boolean holds, Excess triggers) {}

  private static List<Row> rows(Situation now, boolean toStop) {
    double v = now.speedMps();
    boolean i = passed(now, Limits::indicationM);
    boolean p = passed(now, Limits::permittedM);
    boolean w = passed(now, Limits::warningM);
    boolean sbi = passed(now, Limits::serviceBrakeM);
    boolean ebi = passed(now, Limits::emergencyBrakeM);
    double lineW = WARNING.above(LINE_MPS);
    double lineSbi = SERVICE_BRAKE.above(LINE_MPS);
    double lineEbi = EMERGENCY_BRAKE.above(LINE_MPS);
    ToDoubleFunction<CeilingMargin> floor = margin -> toStop ? SLOW_MPS : margin.above(SLOW_MPS);
    return List.of(
        new Row(3, SLOW_MPS < v && v <= LINE_MPS && i && !p, Excess.INDICATION),
        new Row(4, SLOW_MPS < v && v <= LINE_MPS && p, Excess.PERMITTED),
        new Row(6, LINE_MPS < v && v <= lineW && i && !w, Excess.PERMITTED),
        new Row(7, floor.applyAsDouble(WARNING) < v && v <= lineW && w, Excess.WARNING),
        new Row(9, lineW < v && v <= lineSbi && i && !sbi, Excess.WARNING),
        new Row(
            10,
            floor.applyAsDouble(SERVICE_BRAKE) < v && v <= lineSbi && sbi,
            Excess.SERVICE_BRAKE),
        new Row(12, lineSbi < v && v <= lineEbi && i && !ebi, Excess.SERVICE_BRAKE),
        new Row(
            13,
            floor.applyAsDouble(EMERGENCY_BRAKE) < v && v <= lineEbi && ebi,
            Excess.EMERGENCY_BRAKE),
        new Row(15, v > lineEbi && i, Excess.EMERGENCY_BRAKE));
  }

  private static boolean passed(Situation now, ToDoubleFunction<Limits> limit) {
    return now.approaches().stream()
        .anyMatch(each -> each.frontM() > limit.applyAsDouble(each.limits()));
  }
}
