package lineside.app.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lineside.app.alignment.Approach.Outcome;
import org.junit.jupiter.api.Test;

/** Each layout in each weather. {@code -Dalignment.pictures=N} makes it a longer campaign. */
class AlignmentHonestyTest {
  @Test
  void theSignalLiesWithinTheStatedErrorAtTheWorstLocalization() {
    int pictures = Integer.getInteger("alignment.pictures", 21);
    Map<String, List<Outcome>> groups =
        AlignmentTrial.run(Integer.getInteger("alignment.seed", 0), pictures);
    System.out.print(AlignmentTrial.table(groups));
    for (String map : List.of("SURVEYED", "SKETCHED")) {
      List<Outcome> outcomes = groups.get(map);
      assertThat(outcomes.stream().filter(Outcome::railsFound).count())
          .isGreaterThan(pictures * 9L / 10);
      assertThat(outcomes).filteredOn(Outcome::misleading).hasSizeLessThanOrEqualTo(pictures / 200);
      assertThat(AlignmentTrial.rms(outcomes, each -> each.sideM() / each.sideSigmaM()))
          .isBetween(0.15, 1.2);
      assertThat(AlignmentTrial.rms(outcomes, each -> each.upM() / each.upSigmaM()))
          .isBetween(0.15, 1.2);
    }
    assertThat(AlignmentTrial.median(groups.get("SURVEYED"), Outcome::sideSigmaM)).isLessThan(0.6);
  }
}
