package lineside.app.simulate.train;

import java.time.Instant;
import java.util.OptionalDouble;
import lineside.app.pipeline.Pipeline;
import lineside.app.simulate.scenario.Fault;
import lineside.app.simulate.scenario.Scenario;
import lineside.app.simulate.world.World;
import lineside.etcs.obu.train.Cab;
import lineside.localization.Fix;
import lineside.localization.FixQuality;
import lineside.localization.OdometerSample;
import lineside.simulator.scene.Placement;
import lineside.simulator.sensors.GnssFix;
import lineside.simulator.sensors.GnssReceiver;
import lineside.simulator.sensors.Odometer;
import lineside.simulator.train.Motion;

/** The GNSS receiver and the odometer. */
public final class Positioning {
  private static final Instant EPOCH = Instant.parse("2025-06-01T12:00:00Z");

  /** The sensors run this long before the scenario starts, for Localization to settle. */
  private static final int LEAD_IN_S = 3;

  private static final int CYCLES_PER_SAMPLE = 2;

  private final World world;
  private final Pipeline train;
  private final GnssReceiver receiver;
  private final Odometer odometer;
  private final double antennaM;
  private double fixDueS = -LEAD_IN_S;
  private double sampleDueS = -LEAD_IN_S;

  public Positioning(World world, Pipeline train) {
    this.world = world;
    this.train = train;
    Scenario scenario = world.scenario();
    receiver =
        new GnssReceiver(scenario.line().survey(), scenario.sensors().gnss(), scenario.seed());
    odometer = new Odometer(scenario.sensors().odometerError(), scenario.seed());
    antennaM = scenario.train().mounting(Cab.A).gnssAntennaM();
  }

  /** Measures the seconds before the start, in which the train held its speed. */
  public void leadIn() {
    Motion start = world.motion();
    for (int halves = -2 * LEAD_IN_S; halves < 0; halves++) {
      double timeS = halves / 2.0;
      double atM = start.distanceM() + start.speedMps() * timeS;
      if (atM >= antennaM) {
        measure(new Motion(timeS, atM, start.speedMps(), 0));
      }
    }
  }

  public void measure(Motion truth) {
    double timeS = truth.timeS();
    if (timeS >= sampleDueS - 1e-6) {
      sampleDueS = timeS + CYCLES_PER_SAMPLE * world.scenario().cycleS();
      Odometer.Reading reading = odometer.read(truth);
      train.odometer(new OdometerSample(timeS, reading.distanceM(), reading.speedMps()));
    }
    if (timeS < fixDueS - 1e-6) {
      return;
    }
    fixDueS = timeS + 1 / world.scenario().sensors().fixesPerS();
    double atM = truth.distanceM() - antennaM;
    if (!world.has(Fault.GNSS_LOST) && !isInTunnel(atM)) {
      Placement antenna =
          world.itinerary().centreline().placementAt(atM + world.size(Fault.GNSS_SHIFTED));
      receiver.fix(timeS, antenna, truth.speedMps()).ifPresent(it -> train.fix(timeS, logged(it)));
    }
  }

  private boolean isInTunnel(double atM) {
    return world.itinerary().route().positionAt(atM).track().properties().tunnel()
        || world.scenario().scenery().tunnels().stream()
            .anyMatch(tunnel -> atM > tunnel.fromM() && atM < tunnel.toM());
  }

  private static Fix logged(GnssFix fix) {
    return new Fix(
        EPOCH.plusMillis(Math.round(1000 * fix.timeS())),
        fix.position().latitudeDeg(),
        fix.position().longitudeDeg(),
        OptionalDouble.of(fix.position().heightM()),
        OptionalDouble.of(fix.speedMps()),
        fix.courseDeg(),
        OptionalDouble.empty(),
        OptionalDouble.of(fix.deviationM()),
        FixQuality.DIFFERENTIAL);
  }
}
