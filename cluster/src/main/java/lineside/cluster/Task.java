package lineside.cluster;

import java.io.Serializable;
import java.util.List;
import lineside.app.batch.Job;
import scala.Function1;
import scala.collection.Iterator;

/**
 * Neighbouring items that one worker does in one go.
 *
 * @param first the index of the first in the whole job
 */
record Task(Job job, int first, List<String> items) implements Serializable {
  /** Runs on an executor, on a partition of one task. */
  static final class Execution implements Function1<Iterator<Task>, String[]>, Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public String[] apply(Iterator<Task> partition) {
      Task task = partition.next();
      try (Job.Worker worker = task.job().start()) {
        return task.items().stream().map(worker::process).toArray(String[]::new);
      }
    }
  }
}
