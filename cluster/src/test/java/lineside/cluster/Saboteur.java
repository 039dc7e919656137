package lineside.cluster;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;

/** Strikes once, at the executor that starts the third task: by then one task has ended. */
public final class Saboteur extends SparkListener {
  static final AtomicInteger LOST_TASKS = new AtomicInteger();
  static volatile Consumer<String> strike = executor -> {};

  private int started;

  @Override
  public void onTaskStart(SparkListenerTaskStart start) {
    if (++started == 3) {
      strike.accept(start.taskInfo().executorId());
    }
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    if (!end.taskInfo().successful()) {
      LOST_TASKS.incrementAndGet();
    }
  }
}
