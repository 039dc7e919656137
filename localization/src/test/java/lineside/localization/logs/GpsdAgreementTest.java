package lineside.localization.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lineside.files.Node;
import lineside.files.TextFile;
import lineside.localization.Fix;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real receivers' logs against gpsd's reading of them, in both directions. */
class GpsdAgreementTest {
  /** Sentences of one instant round its position differently, by up to a thousandth of a minute. */
  private static final double SAME_PLACE_M = 2;

  private static final List<String> NEVER_HAD_A_FIX =
      List.of("skytraq", "tn200-all", "eXplorist110");

  private static final String VOID = "gpsd reports a position that the receiver marks as no fix";
  private static final String UNENDED =
      "gpsd reports a cycle at its usual last sentence, missing here";

  private record Difference(int onlyTheirs, int onlyOurs, String why) {}

  private static final Map<String, Difference> DIFFERENCES =
      Map.ofEntries(
          Map.entry(
              "garmin-geko201",
              new Difference(0, 17, "gpsd drops a demo mode's fixes; here they are estimates")),
          Map.entry("mtk-3301", new Difference(1, 0, VOID)),
          Map.entry("myguide-3100", new Difference(2, 0, VOID)),
          Map.entry("tr737A+", new Difference(1, 0, VOID)),
          Map.entry("ac12_binary", new Difference(0, 1, "gpsd reports nothing of the first cycle")),
          Map.entry("pharos-360", new Difference(0, 1, UNENDED)),
          Map.entry("tn204", new Difference(0, 1, UNENDED)),
          Map.entry("ublox-lea-4h", new Difference(0, 1, UNENDED)),
          Map.entry("ublox-lea-5h", new Difference(0, 1, UNENDED)),
          Map.entry(
              "ericsson-gru04-02-70sec",
              new Difference(2, 0, "gpsd also reads a position in the maker's own sentence")),
          Map.entry(
              "hemi", new Difference(0, 15, "gpsd drops a valid GGA that counts no satellites")),
          Map.entry(
              "hp58534a",
              new Difference(0, 2, "gpsd needs checksums, which NMEA leaves optional")));

  @TestFactory
  Stream<DynamicTest> everyReceiver() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.path("data/gnss/nmea"))) {
      return files.filter(file -> file.toString().endsWith(".log")).sorted().toList().stream()
          .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> compare(file)));
    }
  }

  private static void compare(Path file) throws IOException {
    List<Fix> theirs = gpsd(Path.of(file + ".chk"));
    String name = file.getFileName().toString().replace(".log", "");
    if (NEVER_HAD_A_FIX.contains(name)) {
      assertThat(theirs).isEmpty();
      assertThatThrownBy(() -> PositionLog.read(file)).hasMessageContaining("without a valid fix");
      return;
    }
    List<Fix> ours = PositionLog.read(file).fixes();
    Difference known = DIFFERENCES.getOrDefault(name, new Difference(0, 0, "no known reason"));

    assertThat(unmatched(theirs, ours)).as(known.why()).hasSize(known.onlyTheirs());
    assertThat(unmatched(ours, theirs)).as(known.why()).hasSize(known.onlyOurs());
  }

  private static List<Fix> unmatched(List<Fix> these, List<Fix> among) {
    return these.stream()
        .filter(fix -> among.stream().noneMatch(other -> same(fix, other)))
        .toList();
  }

  /** gpsd gives no time until it has a date; the place alone is compared then. */
  private static boolean same(Fix a, Fix b) {
    boolean untimed = a.time().equals(Instant.EPOCH) || b.time().equals(Instant.EPOCH);
    return (untimed || Math.abs(a.secondsSince(b.time())) < 0.011) && a.distanceM(b) < SAME_PLACE_M;
  }

  private static List<Fix> gpsd(Path check) throws IOException {
    List<Fix> fixes = new ArrayList<>();
    for (String line : TextFile.decode(Files.readAllBytes(check)).lines().toList()) {
      if (line.startsWith("{\"class\":\"TPV\"") && line.contains("\"lat\"")) {
        Node report = Node.json(check, line);
        Instant time = Instant.parse(report.get("time").text(Instant.EPOCH.toString()));
        fixes.add(Fix.at(time, report.get("lat").number(), report.get("lon").number()));
      }
    }
    return fixes;
  }
}
