package lineside.app.simulate.trackside;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.Pipeline;
import lineside.app.simulate.scenario.Fault;
import lineside.app.simulate.scenario.Happening;
import lineside.app.simulate.world.World;
import lineside.maps.OnRoute;
import lineside.maps.Vip;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c26.ExpectedAspect;

/** Tells REP what the signals ahead show (TAURO 11.2), or what the scenario claims they do. */
public final class OperationalExecution implements Trackside {
  /** A train may think itself before a signal that it has passed by this much. */
  private static final double BEHIND_M = 200;

  private final Map<String, SignalVector> claimed = new HashMap<>();

  public void claim(Happening.Claim claim) {
    claimed.put(claim.signal(), claim.aspect());
  }

  @Override
  public void step(World world, Optional<Cycle> last, Pipeline train) {
    if (world.has(Fault.EXPECTED_LOST)) {
      return;
    }
    for (OnRoute<Vip> at : world.itinerary().route().vips()) {
      Vip vip = at.item();
      if (vip.signal().isPresent() && at.distanceM() > world.motion().distanceM() - BEHIND_M) {
        SignalVector aspect = claimed.getOrDefault(vip.id(), world.interlocking().aspect(vip.id()));
        train.expected(new ExpectedAspect(vip.nidVip(), world.timeS(), aspect, true));
      }
    }
  }
}
