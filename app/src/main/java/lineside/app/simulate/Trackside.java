package lineside.app.simulate;

import java.util.Optional;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.Pipeline;

/** Equipment that talks to the train, such as balises. Add more with {@link Simulation#add}. */
@FunctionalInterface
public interface Trackside {
  /**
   * Gives the train what has reached it since the last cycle.
   *
   * @param last what the train put out in that cycle; empty before the first
   */
  void step(World world, Optional<Cycle> last, Pipeline train);
}
