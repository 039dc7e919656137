package lineside.localization.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import lineside.localization.Fix;
import lineside.localization.FixQuality;
import lineside.localization.OdometerSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvLogTest {
  private static final Instant START = Instant.parse("2024-05-14T08:00:00.500Z");
  private static final List<Fix> CLEAN =
      List.of(Fix.at(START, 50.5, -4.25), Fix.at(START.plusSeconds(1), 50.5, -4.25));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,latitude,longitude\n2024-05-14T08:00:00.5Z,50.5,-4.25\n2024-05-14T08:00:01.5Z,50.5,-4.25",
        "Fahrt 12\n\nZeit;Lat;lng\n14.05.2024 08:00:00,5;50,5;-4,25\n14.05.2024 08:00:01,5;50,5;-4,25",
        "\uFEFFlon\tlat\ttimestamp\n-4.25\t50.5\t1715673600500\n-4.25\t50.5\t1715673601500",
        "time,lat,lon\n1715673601.5,50.5,-4.25\n1715673600.5,50.5,-4.25",
        "time,lat,lon\n45426.33333912,50.5,-4.25\n45426.33335069,50.5,-4.25",
        "Date,Time,Lat,Lon\n5/14/2024,10:00:00.5 AM +02:00,50°30'N,4.25 W\n5/14/2024,08:00:01.5,50.5° N,W4°15'0''",
        "time,lat,lon\n1715673600.5,50.5,-4.25\n1715673601,,\n1715673601.2,0,0\n1715673601.5,50.5,-4.25\n1715673602.5,50"
      })
  void aTableAsPeopleSaveItGivesTheCleanFixes(String text) throws IOException {
    assertThat(PositionLog.read(write(text)).fixes()).isEqualTo(CLEAN);
    Files.writeString(folder.resolve("wide.csv"), text, StandardCharsets.UTF_16);
    assertThat(PositionLog.read(folder.resolve("wide.csv")).fixes()).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-05-14 10:00:00.5+0200",
        "2024/05/14 08:00:00.500 UTC",
        "20240514T080000.5Z",
        "14-May-2024 08:00:00.5",
        "May 14, 2024 8:00:00.5 am",
        "14/05/2024 09:00:00.5 GMT+1",
        "1715673600500000",
        "1715673600500000000",
        "1.7156736005e9"
      })
  void oneInstantHasManySpellings(String text) {
    assertThat(Timestamps.parse(text)).isEqualTo(START);
  }

  @Test
  void whatIsAmbiguousOrLostIsNamed() {
    assertThatThrownBy(() -> PositionLog.read(write("time,lat,lon\n01/02/2024 08:00:00,50,4")))
        .hasMessageContainingAll("line 2", "ambiguous");
    assertThatThrownBy(() -> PositionLog.read(write("time,lat,lon\n1.71567E+09,50,4")))
        .hasMessageContaining("lost its last digits");
    assertThatThrownBy(
            () ->
                PositionLog.read(
                    write(
                        "time,lat,lon\n14.05.2024 08:00,50,4\n14.05.2024 08:00,50.001,4\n14.05.2024 08:01,50.002,4")))
        .hasMessageContaining("with seconds");
    assertThatThrownBy(() -> PositionLog.read(write("time,lat,lon\n0,175808.9,162004.2")))
        .hasMessageContaining("WGS 84 degrees");
    assertThatThrownBy(() -> PositionLog.read(write("time,lat,x\n0,50,4")))
        .hasMessageContaining("no column longitude");
    assertThatThrownBy(() -> PositionLog.read(write("Dear driver,")))
        .hasMessageContaining("no position log");
  }

  @Test
  void thePositionsShowTheUnitOfASpeedThatNamesNone() throws IOException {
    var text = new StringBuilder("time,lat,lon,speed\n");
    for (int t = 0; t < 20; t++) {
      text.append(1_715_673_600 + t).append(',').append(50 + t * 20 / 111_200.0).append(",4,72\n");
    }
    PositionLog log = PositionLog.read(write(text.toString()));

    assertThat(log.fixes().get(5).speedMps().orElseThrow()).isCloseTo(20, within(1e-9));
    assertThat(log.notes()).singleElement().asString().contains("km/h");
    assertThat(PositionLog.read(write(text.toString().replace(",72", ",0"))).fixes())
        .allMatch(fix -> fix.speedMps().isEmpty());
  }

  @Test
  void aPropagatedPositionIsKnownAsAnEstimate() throws IOException {
    assertThat(
            PositionLog.read(
                    write("time,lat,lon,position_type\n1,50,4,NARROW_INT\n2,50,4,PROPAGATED"))
                .fixes())
        .extracting(Fix::quality)
        .containsExactly(FixQuality.RTK_FIXED, FixQuality.ESTIMATED);
  }

  @Test
  void aLogPastTheLimitIsRefusedUnread() throws IOException {
    Path huge = folder.resolve("huge.csv");
    try (var file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(PositionLog.MAX_BYTES + 1L);
    }
    assertThatThrownBy(() -> PositionLog.read(huge)).hasMessageContaining("limit of 256 MB");
    assertThatThrownBy(() -> PositionLog.read(write("t,lat,lon\n" + "1,5,4\n".repeat(1_100_000))))
        .hasMessageContaining("limit of 1000000 rows");
  }

  @Test
  void anOdometerLogIsPutOnTheClockOfTheRun() throws IOException {
    OdometryLog log =
        OdometryLog.read(write("time_s;distance_m\n1715673600,5;100\n1715673602,5;130"));

    assertThat(log.since(START))
        .containsExactly(new OdometerSample(0, 100, 15), new OdometerSample(2, 130, 15));
    assertThatThrownBy(() -> OdometryLog.read(write("time_s,distance_m,speed_mps\n2,0,0\n1,0,0")))
        .hasMessageContainingAll("line 3", "goes back");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("log.csv"), text);
  }
}
