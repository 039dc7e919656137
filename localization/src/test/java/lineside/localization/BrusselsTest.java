package lineside.localization;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lineside.localization.Brussels.Run;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrusselsTest {
  private static final Set<Integer> CLEAN = Set.of(28876, 32870);

  private static Brussels brussels;

  @BeforeAll
  static void readNetwork() {
    brussels = new Brussels(SharedData.path("data/gnss/brussels"));
  }

  @ParameterizedTest
  @ValueSource(ints = {28554, 28573, 28586, 28876, 29083, 31241, 31259, 32870})
  void rowsThatAreOkLieOnTheReferencePathAndAllRowsOnADrivableOne(int number) {
    String log = "log-" + number + ".csv";
    List<Fix> fixes = brussels.fixes(log, Run.RECORDED);
    List<Optional<Estimate>> rows = brussels.rows(log, Run.RECORDED);

    assertThat(brussels.onPathShare(log, rows)).isGreaterThanOrEqualTo(0.98);
    assertThat(Brussels.okShare(rows)).isGreaterThanOrEqualTo(CLEAN.contains(number) ? 0.9 : 0.2);
    for (int i = 1; i < rows.size(); i++) {
      Estimate before = rows.get(i - 1).orElseThrow();
      Estimate now = rows.get(i).orElseThrow();
      double seconds = fixes.get(i).secondsSince(fixes.get(i - 1).time());
      // All rows are on one route, so a step forward at a train's speed is a drivable one.
      assertThat(now.routeDistanceM().orElseThrow() - before.routeDistanceM().orElseThrow())
          .as("row %d", i)
          .isBetween(-1e-6, 60 * seconds);
    }
    assertThat(Journey.find(brussels.map, fixes).orElseThrow().legs()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {28586, 28876, 29083})
  void withNoHindsightRowsThatAreOkKeepToTheReferencePath(int number) {
    String log = "log-" + number + ".csv";

    assertThat(brussels.onPathShare(log, brussels.rows(log, Run.LIVE)))
        .isGreaterThanOrEqualTo(0.98);
  }
}
