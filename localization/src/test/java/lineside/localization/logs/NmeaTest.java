package lineside.localization.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lineside.localization.Fix;
import lineside.localization.FixQuality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NmeaTest {
  @TempDir Path folder;

  @Test
  void theDateAdvancesOnceWhenGgaCrossesMidnightBeforeRmc() throws IOException {
    PositionLog log =
        read(
            gga("235959"),
            rmc("235959", "311224"),
            gga("000001"),
            rmc("000001", "010125"),
            gga("000002"));

    assertThat(times(log))
        .containsExactly("2024-12-31T23:59:59Z", "2025-01-01T00:00:01Z", "2025-01-01T00:00:02Z");
  }

  @Test
  void aDateThatLagsAtMidnightDoesNotTurnTheClockBack() throws IOException {
    PositionLog log =
        read(rmc("235959", "311224"), rmc("000000", "311224"), rmc("000001", "010125"));

    assertThat(times(log))
        .containsExactly("2024-12-31T23:59:59Z", "2025-01-01T00:00:00Z", "2025-01-01T00:00:01Z");
  }

  @Test
  void fixesBeforeTheFirstDateAreDatedFromIt() throws IOException {
    assertThat(times(read(gga("235958"), gga("235959"), rmc("000000", "010125"))))
        .containsExactly("2024-12-31T23:59:58Z", "2024-12-31T23:59:59Z", "2025-01-01T00:00:00Z");
    assertThat(times(read(gga("235958"), gga("235959"), signed("GPZDA,000000,01,01,2025,00,00"))))
        .containsExactly("2024-12-31T23:59:58Z", "2024-12-31T23:59:59Z");
  }

  @Test
  void aLogWithNoDateSaysSo() throws IOException {
    PositionLog log = read(gga("235959"), gga("000000"));

    assertThat(log.dated()).isFalse();
    assertThat(times(log)).containsExactly("1970-01-01T23:59:59Z", "1970-01-02T00:00:00Z");
    assertThat(log.warnings()).singleElement().asString().contains("no date");
  }

  @Test
  void everyTalkerIsReadAndTheRestIsCounted() throws IOException {
    String place = ",A,5054.0000,N,00430.0000,E,10.0,90.0,140524,,";
    PositionLog log =
        read(
            signed("GNRMC,080000" + place),
            signed("GLRMC,080001" + place + ",A"),
            signed("GARMC,080002" + place + ",D"),
            "[08:00:03] " + signed("BDRMC,080003" + place),
            signed("PXYZ,1,2"),
            "receiver restarted",
            signed("GNRMC,080004" + place).replace("5054", "5055"),
            signed("GNRMC,080005,V,,,,,,,140524,,"),
            "$GNRMC,080006,A,5054.0000,N,00430.00");

    assertThat(log.fixes()).hasSize(4);
    assertThat(log.fixes().get(0).speedMps().orElseThrow()).isCloseTo(5.144, within(0.001));
    assertThat(log.fixes().get(2).quality()).isEqualTo(FixQuality.DIFFERENTIAL);
    assertThat(log.skipped())
        .isEqualTo(
            Map.of(
                Skipped.OTHER_SENTENCE,
                1,
                Skipped.NOT_NMEA,
                1,
                Skipped.BAD_CHECKSUM,
                1,
                Skipped.NO_FIX,
                1,
                Skipped.MALFORMED,
                1));
  }

  @Test
  void degreesNeedNoLeadingZerosAndHeightIsAboveTheEllipsoid() throws IOException {
    Fix fix = read("$GPGGA,080000,530.0000,S,312.5000,W,4,08,0.9,48.0,M,47.0,M,,").fixes().get(0);

    assertThat(fix.latitudeDeg()).isEqualTo(-5.5);
    assertThat(fix.longitudeDeg()).isCloseTo(-(3 + 12.5 / 60), within(1e-12));
    assertThat(fix.heightM()).hasValue(95.0);
    assertThat(fix.quality()).isEqualTo(FixQuality.RTK_FIXED);
  }

  @Test
  void binaryMessagesBetweenSentencesDoNoHarm() throws IOException {
    String binary = "\u00b5b\u0001\u0007\u0002\u0003".repeat(40);

    assertThat(read(binary + rmc("080000", "140524"), binary + rmc("080001", "140524")).fixes())
        .hasSize(2);
  }

  @Test
  void aReceiverThatNeverHadAFixIsRefusedWithTheCause() {
    assertThatThrownBy(() -> read(signed("GPGGA,080000,5054.0,N,00430.0,E,0,00,,,M,,M,,")))
        .hasMessageContaining("ride.txt")
        .hasMessageContaining("without a valid fix: 1");
  }

  @Test
  void aLiveFixIsGivenWithTheLastSentenceOfItsCycle() {
    NmeaDecoder decoder = NmeaDecoder.live(Instant.parse("2024-05-14T07:59:00Z"));
    decoder.accept(gga("080000"));
    decoder.accept(rmc("080000", "140524"));

    assertThat(decoder.accept(gga("080001"))).hasSize(1);
    assertThat(decoder.accept(rmc("080001", "140524")))
        .extracting(Fix::time)
        .containsExactly(Instant.parse("2024-05-14T08:00:01Z"));
    assertThat(decoder.accept(gga("080002"))).isEmpty();
  }

  @Test
  void noiseOnTheLineNeverMovesAFix() {
    var random = new Random(1);
    NmeaDecoder decoder = NmeaDecoder.live(Instant.EPOCH);
    decoder.accept(rmc("080000", "140524"));
    int fixes = 0;
    for (int i = 0; i < 3000; i++) {
      char[] line = rmc(String.valueOf(100_000 + i % 60), "140524").toCharArray();
      if (i % 2 == 0) {
        line[random.nextInt(line.length)] = (char) random.nextInt(128);
      }
      for (Fix fix : decoder.accept(new String(line))) {
        assertThat(fix.latitudeDeg()).isEqualTo(50.9);
        fixes++;
      }
    }
    assertThat(fixes).isGreaterThanOrEqualTo(1500);
  }

  private static String gga(String time) {
    return signed("GPGGA," + time + ",5054.0000,N,00430.0000,E,1,08,0.9,48.0,M,47.0,M,,");
  }

  private static String rmc(String time, String date) {
    return signed("GPRMC," + time + ",A,5054.0000,N,00430.0000,E,0.0,," + date + ",,,A");
  }

  private static String signed(String body) {
    return "$%s*%02X".formatted(body, body.chars().reduce(0, (a, b) -> a ^ b));
  }

  private static List<String> times(PositionLog log) {
    return log.fixes().stream().map(fix -> fix.time().toString()).toList();
  }

  private PositionLog read(String... lines) throws IOException {
    return PositionLog.read(
        Files.writeString(
            folder.resolve("ride.txt"), String.join("\r\n", lines), StandardCharsets.ISO_8859_1));
  }
}
