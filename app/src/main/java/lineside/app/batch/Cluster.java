package lineside.app.batch;

import java.util.List;
import java.util.function.BiConsumer;

/** Runs a job on other machines. Module {@code cluster} provides it as a service. */
public interface Cluster {
  /** Gives the sink each item's index and result, once and from one thread at a time. */
  void run(String master, Job job, List<String> items, BiConsumer<Integer, String> sink);
}
