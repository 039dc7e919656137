package lineside.app.demo;

import java.util.ArrayList;
import java.util.List;
import lineside.simulator.train.CarefulDriver;
import lineside.simulator.train.Dynamics;
import lineside.simulator.train.Journey;
import lineside.simulator.train.Motion;

/**
 * The demo train's run: away from a slow start, along at 80 km/h, down to a stand at the red
 * signal, and on when it clears.
 *
 * @param clearsAtS when the red signal clears
 */
record DemoDrive(Journey journey, double clearsAtS) {
  private static final double STEP_S = 0.05;
  private static final double START_M = 250;
  private static final double END_BEYOND_SIGNAL_M = 60;

  /** The first authority ends at the first signal, so the train goes slowly until it is near. */
  private static final double STARTING_MPS = 25 / 3.6;

  private static final double SPEEDS_UP_AT_M = 290;
  private static final double CRUISING_MPS = 80 / 3.6;

  /** Gentle, since ETCS allows for some 15 s of brake build-up and reaction. */
  private static final double BRAKING_MPS2 = 0.28;

  private static final double STOPS_SHORT_M = 55;
  private static final double WAIT_S = 4;
  private static final double REACTION_S = 3.5;

  static DemoDrive drive() {
    var driver = new CarefulDriver(Dynamics.PASSENGER, BRAKING_MPS2);
    double signalM = DemoLine.signal(DemoLine.HOLDING_SIGNAL).offsetM();
    double clearsAtS = Double.POSITIVE_INFINITY;
    Motion now = Motion.starting(START_M, STARTING_MPS);
    List<Motion> steps = new ArrayList<>(List.of(now));
    while (now.distanceM() < signalM + END_BEYOND_SIGNAL_M) {
      if (now.speedMps() == 0) {
        clearsAtS = Math.min(clearsAtS, now.timeS() + WAIT_S);
      }
      double limitMps = now.distanceM() < SPEEDS_UP_AT_M ? STARTING_MPS : CRUISING_MPS;
      double stopAtM =
          now.timeS() < clearsAtS + REACTION_S ? signalM - STOPS_SHORT_M : Double.POSITIVE_INFINITY;
      double gradientPermille = 1000 * DemoLine.OWN.placementAt(now.distanceM()).ahead().z();
      now =
          Dynamics.PASSENGER.step(
              now,
              STEP_S,
              driver.demandMps2(now, limitMps, stopAtM, gradientPermille),
              gradientPermille);
      steps.add(now);
    }
    return new DemoDrive(new Journey(steps), clearsAtS);
  }
}
