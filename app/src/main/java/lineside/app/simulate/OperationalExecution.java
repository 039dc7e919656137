package lineside.app.simulate;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.Pipeline;
import lineside.app.simulate.scenario.Fault;
import lineside.app.simulate.scenario.Happening;
import lineside.maps.Vip;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c26.ExpectedAspect;

/** Tells REP what the target signal shows (TAURO 11.2), or what the scenario claims it does. */
final class OperationalExecution implements Trackside {
  private final Map<String, SignalVector> claimed = new HashMap<>();

  void claim(Happening.Claim claim) {
    claimed.put(claim.signal(), claim.aspect());
  }

  @Override
  public void step(World world, Optional<Cycle> last, Pipeline train) {
    Optional<Vip> target = last.flatMap(it -> it.converter().target());
    if (target.isPresent() && !world.has(Fault.EXPECTED_LOST)) {
      String id = target.get().id();
      SignalVector aspect = claimed.getOrDefault(id, world.interlocking().aspect(id));
      train.expected(new ExpectedAspect(target.get().nidVip(), world.timeS(), aspect, true));
    }
  }
}
