package lineside.app.simulate.trackside;

import java.util.Optional;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.Pipeline;
import lineside.app.simulate.world.World;

/** Equipment that talks to the train, such as balises. A simulation can be given more. */
@FunctionalInterface
public interface Trackside {
  /**
   * Gives the train what has reached it since the last cycle.
   *
   * @param last what the train put out in that cycle; empty before the first
   */
  void step(World world, Optional<Cycle> last, Pipeline train);
}
