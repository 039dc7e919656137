package lineside.localization.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lineside.files.BadInputException;
import lineside.localization.Fix;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GpxTest {
  @TempDir Path folder;

  @Test
  void zonesAndNineDecimalsGiveTheRightInstants() throws IOException {
    PositionLog log = read(track(point(0, "10:00:00+02:00") + point(1, "08:00:01.123456789Z")));

    assertThat(log.fixes())
        .extracting(Fix::time)
        .containsExactly(
            Instant.parse("2024-05-14T08:00:00Z"), Instant.parse("2024-05-14T08:00:01.123456789Z"));
  }

  @Test
  void tenPointsInOneSecondAreSpreadOverIt() throws IOException {
    // The log begins at 0.7 s and ends at 2.1 s.
    PositionLog log =
        read(
            track(
                IntStream.rangeClosed(7, 21)
                    .mapToObj(i -> point(i, "08:00:0" + i / 10 + "Z"))
                    .collect(Collectors.joining())));

    assertThat(log.fixes())
        .extracting(fix -> fix.time().toEpochMilli() % 60_000)
        .containsExactlyElementsOf(IntStream.rangeClosed(7, 21).mapToObj(i -> i * 100L).toList());
  }

  @Test
  void speedAndCourseAreFoundInExtensions() throws IOException {
    String extension =
        "<extensions><x:speed>12.5</x:speed><x:course>88</x:course></extensions></trkpt>";
    Fix fix = read(track(point(0, "08:00:00Z").replace("</trkpt>", extension))).fixes().get(0);

    assertThat(fix.speedMps()).hasValue(12.5);
    assertThat(fix.courseDeg()).hasValue(88);
  }

  @Test
  void aFileThatBreaksOffKeepsItsPoints() throws IOException {
    String whole = track(point(0, "08:00:00Z") + point(1, "08:00:01Z") + point(2, "08:00:02Z"));
    PositionLog log = read(whole.substring(0, whole.length() - 40));

    assertThat(log.fixes()).hasSize(2);
    assertThat(log.warnings()).singleElement().asString().contains("breaks off");
  }

  @Test
  void anExternalEntityIsNotRead() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "08:00:00Z");
    String doctype = "<!DOCTYPE gpx [<!ENTITY t SYSTEM \"" + other.toUri() + "\">]>";

    assertThatThrownBy(() -> read(doctype + track(point(0, "&t;"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not well-formed");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> read("<gpx>" + "<a>".repeat(100_000)))
        .hasMessageContaining("limit of 64");
  }

  @Test
  void realFilesAreReadOrRefusedWithTheCause() {
    Path real = SharedData.path("data/gnss/gpx");

    assertThat(PositionLog.read(real.resolve("gpxv1_0.gpx")).start())
        .isEqualTo("2015-02-06T07:36:46Z");
    assertThat(PositionLog.read(real.resolve("issue-13.gpx")).fixes())
        .extracting(Fix::time)
        .doesNotHaveDuplicates();
    assertThatThrownBy(() -> PositionLog.read(real.resolve("issue-127.gpx")))
        .hasMessageContaining("without a time: 2");
    assertThatThrownBy(() -> PositionLog.read(real.resolve("no_trkpt.gpx")))
        .hasMessageContaining("no track points");
    assertThatThrownBy(() -> PositionLog.read(real.resolve("test-only-wpt.gpx")))
        .hasMessageContaining("planned route");
  }

  private static String point(int step, String time) {
    return "<trkpt lat=\"50.9\" lon=\""
        + (4.5 + step * 1e-5)
        + "\"><time>2024-05-14T"
        + time
        + "</time></trkpt>\n";
  }

  private static String track(String points) {
    return "<gpx version=\"1.1\"><trk><trkseg>\n" + points + "</trkseg></trk></gpx>";
  }

  private PositionLog read(String text) throws IOException {
    return PositionLog.read(Files.writeString(folder.resolve("ride.dat"), text));
  }
}
