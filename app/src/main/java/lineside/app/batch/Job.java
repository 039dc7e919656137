package lineside.app.batch;

import java.io.Serializable;

/**
 * Work on items that do not depend on each other. Items and results are text, so they can travel.
 */
public interface Job extends Serializable {
  /** Does items on one thread. An item may be done twice, and must then give the same result. */
  interface Worker extends AutoCloseable {
    /** The item's result. */
    String process(String item);

    @Override
    default void close() {}
  }

  /** A worker, which the caller closes. */
  Worker start();

  /** How many items are worth the start of a worker on a cluster, and may be lost with it. */
  default int itemsPerTask() {
    return 1;
  }
}
