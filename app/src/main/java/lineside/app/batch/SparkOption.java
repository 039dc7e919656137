package lineside.app.batch;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.BiConsumer;
import lineside.files.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --spark} option of every command that runs a {@link Job}. */
public final class SparkOption {
  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run on Apache Spark, such as spark://head:7077 or local[4] (docs/cluster.md).")
  private @Nullable String master;

  /** Whether the user named a cluster. */
  public boolean isGiven() {
    return master != null;
  }

  /** Runs the job there, or else on so many threads. The sink gets one result at a time. */
  public void run(Job job, List<String> items, int threads, BiConsumer<Integer, String> sink) {
    if (master == null) {
      Threads.run(job, items, threads, sink);
    } else if (!items.isEmpty()) {
      ServiceLoader.load(Cluster.class)
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "--spark needs the module cluster on the class path; ./lineside adds it (docs/cluster.md)"))
          .run(master, job, items, sink);
    }
  }
}
