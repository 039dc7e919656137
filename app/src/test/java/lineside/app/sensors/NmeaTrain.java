package lineside.app.sensors;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import lineside.per.internal.sensing.SourceThread;

/** A receiver on a train that runs north, replayed at 10 Hz from a night of years ago. */
final class NmeaTrain implements AutoCloseable {
  static final Instant START = Instant.parse("2021-06-30T23:59:59Z");

  interface Cable {
    void send(byte[] bytes) throws IOException;
  }

  private final SourceThread thread = new SourceThread();
  private final double startS;
  private volatile Cable cable = bytes -> {};

  NmeaTrain(RunClock clock) {
    startS = clock.nowS();
    thread.start(
        "receiver",
        () -> {
          for (int n = 0; thread.waitUntil(startS + n / 10.0, clock); n++) {
            try {
              cable.send(epoch(n).getBytes(StandardCharsets.US_ASCII));
            } catch (IOException e) {
              cable = bytes -> {};
            }
          }
        });
  }

  void plug(Cable into) {
    cable = into;
  }

  /** When the fix with this stamp was really made. */
  double trueS(Instant utc) {
    return startS + Duration.between(START, utc).toMillis() / 1000.0;
  }

  static double latitudeDeg(Instant utc) {
    return 50 + Duration.between(START, utc).toMillis() * 1e-5 / 60;
  }

  static String epoch(int n) {
    var utc = START.plusMillis(100L * n).atOffset(ZoneOffset.UTC);
    String time = DateTimeFormatter.ofPattern("HHmmss.SS").format(utc);
    String date = DateTimeFormatter.ofPattern("ddMMyy").format(utc);
    String place = String.format(Locale.ROOT, "50%07.4f,N,00700.0000,E", n * 0.001);
    return sentence("GPGGA," + time + "," + place + ",2,09,1.0,48.0,M,47.0,M,,")
        + sentence("GPRMC," + time + ",A," + place + ",36.0,0.0," + date + ",,,D");
  }

  static String sentence(String body) {
    return String.format("$%s*%02X\r\n", body, body.chars().reduce(0, (a, b) -> a ^ b));
  }

  @Override
  public void close() {
    thread.close();
  }
}
