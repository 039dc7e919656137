package lineside.app.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lineside.app.alignment.Approach.Outcome;
import org.junit.jupiter.api.Test;

/** Every layout and every weather; the {@code alignment.*} properties make it a campaign. */
class AlignmentHonestyTest {
  @Test
  void theSignalLiesWithinTheStatedErrorAtTheWorstLocalization() {
    int approaches = Integer.getInteger("alignment.approaches", 12);
    int each = Integer.getInteger("alignment.pictures", 2);
    int pictures = approaches * each;
    Map<String, List<Outcome>> groups =
        AlignmentTrial.run(Integer.getInteger("alignment.seed", 0), approaches, each);
    System.out.print(AlignmentTrial.table(groups));
    for (String map : List.of("SURVEYED", "SKETCHED")) {
      List<Outcome> outcomes = groups.get(map);
      assertThat(outcomes.stream().filter(Outcome::railsFound).count())
          .isGreaterThan(pictures * 9L / 10);
      assertThat(outcomes).filteredOn(Outcome::misleading).hasSizeLessThanOrEqualTo(pictures / 200);
      assertThat(AlignmentTrial.rms(outcomes, one -> one.sideM() / one.sideSigmaM()))
          .isBetween(0.15, 1.2);
      assertThat(AlignmentTrial.rms(outcomes, one -> one.upM() / one.upSigmaM()))
          .isBetween(0.15, 1.2);
    }
    assertThat(AlignmentTrial.median(groups.get("SURVEYED"), Outcome::sideSigmaM)).isLessThan(0.6);
  }
}
