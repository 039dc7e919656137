package lineside.app.sensors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lineside.localization.Fix;
import lineside.localization.FixQuality;
import lineside.per.internal.sensing.StatusBoard;
import lineside.testkit.SharedData;
import org.junit.jupiter.api.Test;

class IntakeTest {
  private final List<Fix> fixes = new ArrayList<>();
  private final List<GnssCount> skipped = new ArrayList<>();
  private final GpsdReports gpsd = new GpsdReports();
  private final Intake intake =
      new Intake(
          new Nmea(NmeaTrain.START),
          new FixTiming(0),
          new StatusBoard<>("gnss", GnssCount.class, 3),
          (timeS, fix) -> fixes.add(fix),
          0);

  private void send(String text, double nowS) {
    intake.accept(text.getBytes(StandardCharsets.ISO_8859_1), text.length(), nowS);
  }

  private List<Fix> tpv(String fields) {
    String line = "{'class':'TPV','time':'2024-05-01T10:00:00.000Z'," + fields + "}";
    return gpsd.accept(line.replace('\'', '"'), skipped::add);
  }

  @Test
  void eachWayOfGivingNoFixHasItsOwnMendAndTheTrainComesThroughAfterwards() {
    byte[] noise = new byte[200_000];
    new Random(1).nextBytes(noise);
    intake.accept(noise, noise.length, 0);
    send("$GPRMC," + "9".repeat(100_000) + "\r\n", 0);
    assertThat(intake.problem()).contains("baud rate");

    send(NmeaTrain.sentence("GPRMC,,V,,,,,,,,,,N"), 0);
    assertThat(intake.problem()).contains("antenna");

    for (int n = 0; n < 30; n++) {
      send(NmeaTrain.epoch(n), n / 10.0);
    }
    assertThat(fixes).hasSizeGreaterThan(15);
    assertThat(fixes.get(fixes.size() - 1).time()).isEqualTo("2021-07-01T00:00:01.900Z");
  }

  @Test
  void gpsdGivesTheEllipsoidHeightAndItsErrorAsAStandardDeviation() {
    Fix fix =
        tpv("'mode':3,'status':3,'lat':50,'lon':7,'alt':48,'altHAE':95,'epx':0.98,'epy':1.96")
            .get(0);

    assertThat(fix.heightM()).hasValue(95);
    assertThat(fix.accuracyM().orElseThrow()).isCloseTo(1, within(1e-9));
    assertThat(fix.quality()).isEqualTo(FixQuality.RTK_FIXED);
    assertThat(tpv("'mode':2,'lat':50,'lon':7,'altHAE':95").get(0).heightM()).isEmpty();
    assertThat(tpv("'mode':3,'status':5,'lat':50,'lon':7").get(0).quality())
        .isEqualTo(FixQuality.ESTIMATED);
  }

  @Test
  void reportsWithoutAUsableFixAreCounted() {
    assertThat(tpv("'mode':1,'lat':50,'lon':7")).isEmpty();
    assertThat(tpv("'mode':3,'lat':95,'lon':7")).isEmpty();
    assertThat(tpv("'mode':3,'lat")).isEmpty();
    assertThat(gpsd.accept("[".repeat(10_000), skipped::add)).isEmpty();
    assertThat(skipped)
        .containsExactly(GnssCount.NO_FIX, GnssCount.DAMAGED, GnssCount.DAMAGED, GnssCount.DAMAGED);
  }

  @Test
  void aSecondReceiverIsUsedOnlyOnceTheFirstIsGone() {
    for (int n = 0; n < 50; n++) {
      assertThat(tpv("'device':'front','mode':2,'lat':50,'lon':7")).hasSize(1);
      assertThat(tpv("'device':'rear','mode':2,'lat':50.002,'lon':7")).isEmpty();
    }
    for (int n = 0; n < 50; n++) {
      fixes.addAll(tpv("'device':'rear','mode':2,'lat':50.002,'lon':7"));
    }
    assertThat(fixes).hasSizeBetween(20, 30);
  }

  @Test
  void whatGpsdReportsOfRealReceiversIsRead() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.path("data/gnss/nmea"))) {
      for (Path file : files.filter(it -> it.toString().endsWith(".chk")).toList()) {
        for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
          if (line.startsWith("{")) {
            fixes.addAll(gpsd.accept(line, skipped::add));
          }
        }
      }
    }
    assertThat(fixes).hasSizeGreaterThan(1000);
    assertThat(skipped).doesNotContain(GnssCount.DAMAGED);
  }
}
