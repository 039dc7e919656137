package lineside.localization;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lineside.localization.Brussels.Run;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;

/** Prints the table of docs/localization.md. It runs only when asked for by name. */
class BrusselsCampaign {
  @Test
  void everyWayOfRunningTheLogsKeepsToTheReferencePaths() {
    var brussels = new Brussels(SharedData.path("data/gnss/brussels"));
    for (Run run : Run.values()) {
      double ok = 0;
      double onPath = 0;
      for (String log : brussels.paths.keySet()) {
        List<Optional<Estimate>> rows = brussels.rows(log, run);
        double okShare = Brussels.okShare(rows);
        double onPathShare = brussels.onPathShare(log, rows);
        ok += okShare * rows.size();
        onPath += onPathShare * okShare * rows.size();
        System.out.printf(
            Locale.ROOT,
            "%s %s: ok %.1f %%, of those on the path %.1f %%%n",
            run,
            log,
            100 * okShare,
            100 * onPathShare);
      }
      assertThat(onPath / ok).isGreaterThanOrEqualTo(0.98);
    }
  }
}
