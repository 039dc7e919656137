package lineside.app.sensors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import lineside.files.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GnssSourceTest {
  private static GnssSource parse(String text) {
    return GnssSource.parse(text, Path.of("/rides"));
  }

  @ParameterizedTest
  @CsvSource({
    "/dev/ttyUSB0, /dev/ttyUSB0?baud=9600",
    "serial:///dev/ttyACM0?baud=115200, /dev/ttyACM0?baud=115200",
    "COM3?baud=4800, COM3?baud=4800",
    "TCP://localhost:10110, tcp://localhost:10110",
    "udp://10110, udp://127.0.0.1:10110",
    "udp://:10110, udp://127.0.0.1:10110",
    "link://4704, link://127.0.0.1:4704",
    "gpsd, gpsd://127.0.0.1:2947",
    "gpsd://localhost, gpsd://localhost:2947",
    "gpsd://[::1], gpsd://[::1]:2947",
    "monday.nmea, /rides/monday.nmea",
    "ride_08:15.nmea, /rides/ride_08:15.nmea"
  })
  void eachKindIsKnownByItsSpelling(String text, String meant) {
    assertThat(parse(text)).hasToString(meant);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "tcp://localhost", "ntrip://me:s3cret@localhost", "/dev/ttyS0?baud=fast"})
  void aMistakeIsRefused(String text) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageNotContaining("s3cret");
  }

  @Test
  void nothingListensBeyondLoopbackWithoutTheKey() {
    assertThatThrownBy(() -> parse("udp://0.0.0.0:10110")).hasMessageContaining("link://");
    GnssSource link = parse("link://0.0.0.0:0");
    assertThatThrownBy(
            () -> GnssReceiver.start(link, GnssOptions.DEFAULT, RunClock.start(), (s, fix) -> {}))
        .hasMessageContaining("needs a key");
  }
}
