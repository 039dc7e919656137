package lineside.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import lineside.app.batch.Cluster;
import lineside.app.batch.Job;
import lineside.files.BadInputException;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import scala.reflect.ClassTag$;
import scala.runtime.BoxedUnit;

/** The driver. Each task's results reach the sink as it ends, and Spark redoes lost tasks. */
public final class SparkCluster implements Cluster {
  /** The driver holds the items of so many tasks at a time. */
  private static final int TASKS_PER_WAVE = 2000;

  /** A small job is still cut into this many tasks, so that it spreads. */
  private static final int FEWEST_TASKS = 8;

  private static final Pattern THIS_MACHINE =
      Pattern.compile("local(\\[.*])?|spark://(127\\.0\\.0\\.1|localhost):\\d+");

  @Override
  public void run(String master, Job job, List<String> items, BiConsumer<Integer, String> sink) {
    int perTask = Math.max(1, Math.min(job.itemsPerTask(), items.size() / FEWEST_TASKS));
    try (JavaSparkContext spark = connect(master)) {
      for (int from = 0; from < items.size(); from += TASKS_PER_WAVE * perTask) {
        List<Task> tasks = new ArrayList<>();
        for (int first = from;
            first < items.size() && tasks.size() < TASKS_PER_WAVE;
            first += perTask) {
          tasks.add(
              new Task(
                  job,
                  first,
                  List.copyOf(items.subList(first, Math.min(items.size(), first + perTask)))));
        }
        runWave(spark, tasks, sink);
      }
    } catch (SparkException e) {
      if (e.getCause() != null && e.getCause().getCause() instanceof BadInputException fromSink) {
        throw fromSink;
      }
      throw refusal(master, e.getCause() instanceof BadInputException fromWorker ? fromWorker : e);
    }
  }

  /** Scala throws its checked exceptions without declaring them. */
  private static void runWave(
      JavaSparkContext spark, List<Task> tasks, BiConsumer<Integer, String> sink)
      throws SparkException {
    spark
        .sc()
        .runJob(
            spark.parallelize(tasks, tasks.size()).rdd(),
            new Task.Execution(),
            (Object partition, String[] results) -> {
              for (int i = 0; i < results.length; i++) {
                sink.accept(tasks.get((Integer) partition).first() + i, results[i]);
              }
              return BoxedUnit.UNIT;
            },
            ClassTag$.MODULE$.apply(String[].class));
  }

  private static JavaSparkContext connect(String master) throws SparkException {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "Lineside")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    if (THIS_MACHINE.matcher(master).matches()) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    }
    // The launcher names the jars to send to the executors; spark-submit sets them itself.
    String jars = System.getProperty("lineside.executor.jars");
    if (jars != null && !master.matches("local(\\[.*)?")) {
      conf.setIfMissing("spark.jars", jars);
    }
    try {
      return new JavaSparkContext(conf);
    } catch (RuntimeException e) {
      // A master that does not answer stops the context while it is still being made.
      throw new SparkException("Spark did not start; is the master running? " + e.getMessage(), e);
    }
  }

  private static BadInputException refusal(String master, Exception cause) {
    return new BadInputException(
        "--spark "
            + master
            + ": "
            + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
  }
}
