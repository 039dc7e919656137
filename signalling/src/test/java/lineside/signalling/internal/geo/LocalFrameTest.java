package lineside.signalling.internal.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import lineside.signalling.geo.GeoPoint;
import org.junit.jupiter.api.Test;

class LocalFrameTest {
  @Test
  void thousandthOfADegreeAtFortyFiveNorth() {
    // A degree there is 111,131.78 m of meridian and 78,846.84 m of parallel.
    var frame = new LocalFrame(new GeoPoint(45, 7, 0));
    assertThat(frame.toLocal(new GeoPoint(45.001, 7, 0)).y()).isCloseTo(111.132, within(0.001));
    assertThat(frame.toLocal(new GeoPoint(45, 7.001, 0)).x()).isCloseTo(78.847, within(0.001));
    assertThat(frame.toLocal(new GeoPoint(45, 7, 5)).z()).isCloseTo(5, within(1e-6));
  }

  @Test
  void roundTripHoldsAcrossTheDateLine() {
    var frame = new LocalFrame(new GeoPoint(-33, 179.99, 600));
    var far = new Vector3(40_000, -25_000, 900);
    assertThat(frame.toLocal(frame.toGeo(far)).minus(far).length()).isLessThan(1e-3);
  }
}
