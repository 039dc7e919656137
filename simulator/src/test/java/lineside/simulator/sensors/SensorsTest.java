package lineside.simulator.sensors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import lineside.signalling.geo.GeoPoint;
import lineside.simulator.scene.Placement;
import lineside.simulator.scene.Survey;
import lineside.simulator.scene.Vec3;
import lineside.simulator.train.Motion;
import org.junit.jupiter.api.Test;

class SensorsTest {
  private static final Survey SURVEY = new Survey(new GeoPoint(50, 8, 100));
  private static final Placement EASTBOUND = Placement.level(Vec3.ORIGIN, 90);

  @Test
  void gnssErrorsAreAsLargeAsTheReceiverSaysButChangeSlowly() {
    var receiver = new GnssReceiver(SURVEY, GnssErrors.OPEN_SKY, 1);
    int fixes = 20_000;
    double squares = 0;
    double stepSquares = 0;
    double lastM = 0;
    for (int second = 0; second < fixes; second++) {
      double eastM =
          SURVEY.toScene(receiver.fix(second, EASTBOUND, 0).orElseThrow().position()).x();
      squares += eastM * eastM;
      stepSquares += (eastM - lastM) * (eastM - lastM);
      lastM = eastM;
    }

    double statedM = receiver.fix(fixes, EASTBOUND, 0).orElseThrow().deviationM();
    assertThat(Math.sqrt(squares / fixes)).isCloseTo(statedM, within(0.08));
    assertThat(Math.sqrt(stepSquares / fixes)).isLessThan(statedM / 2);
  }

  @Test
  void anOutageGivesNoFixAndThenPoorOnes() {
    var receiver = new GnssReceiver(SURVEY, GnssErrors.OPEN_SKY.withOutage(10, 20), 1);

    GnssFix before = receiver.fix(9, EASTBOUND, 20).orElseThrow();

    assertThat(before.courseDeg().orElseThrow()).isCloseTo(90, within(0.5));
    assertThat(receiver.fix(15, EASTBOUND, 20)).isEmpty();
    assertThat(receiver.fix(20, EASTBOUND, 20).orElseThrow().deviationM())
        .isGreaterThan(2 * before.deviationM());
  }

  @Test
  void nmeaCarriesOverMidnightAndOverSixtyMinutes() {
    var writer = new NmeaWriter(Instant.parse("2025-12-31T23:59:59Z"));
    var fix =
        new GnssFix(1.2, new GeoPoint(-33.9999999999, -3.5, 100), 10, OptionalDouble.of(45), 0.7);

    List<String> lines = writer.fix(fix).lines().toList();

    assertThat(lines.get(0))
        .startsWith("$GNRMC,000000.20,A,3400.00000,S,00330.00000,W,19.438,45.00,010126,");
    assertThat(lines.get(1)).contains(",52.50,M,47.5,M,");
    assertThat(lines.get(2)).startsWith("$GNGST,000000.20,0.70,0.70,0.70,0.0,0.70,0.70,1.19*");
  }

  @Test
  void anOdometerWithAWornWheelReadsTooMuch() {
    var odometer = new Odometer(0.01, 1);
    odometer.read(new Motion(0, 500, 20, 0));

    Odometer.Reading reading = odometer.read(new Motion(50, 1500, 20, 0));

    assertThat(reading.distanceM()).isCloseTo(1010, within(0.03));
    assertThat(reading.speedMps()).isCloseTo(20.2, within(0.15));
  }
}
