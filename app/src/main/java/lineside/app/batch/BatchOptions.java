package lineside.app.batch;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lineside.app.console.Progress;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that keeps a {@link ResultJournal}, and the running of its job. */
public final class BatchOptions {
  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--resume",
      description =
          "Also reuse the results of a finished run in --out. An interrupted one always resumes.")
  private boolean resume;

  @Mixin private SparkOption spark = new SparkOption();

  /** The journal of an output folder. */
  public ResultJournal journal(Path folder) {
    return new ResultJournal(folder, resume);
  }

  /**
   * Does the items whose keys the journal lacks.
   *
   * @param item makes the item of an index when it is needed
   */
  public void complete(
      ResultJournal journal,
      List<String> keys,
      Job job,
      IntFunction<String> item,
      String what,
      PrintWriter err) {
    int[] left = IntStream.range(0, keys.size()).filter(i -> !journal.has(keys.get(i))).toArray();
    if (left.length < keys.size()) {
      err.println("Resuming: " + (keys.size() - left.length) + " of " + keys.size() + " are done.");
    }
    List<String> items =
        new AbstractList<>() {
          @Override
          public String get(int index) {
            return item.apply(left[index]);
          }

          @Override
          public int size() {
            return left.length;
          }
        };
    try (var progress = Progress.start(err, what, left.length)) {
      spark.run(
          job,
          items,
          threads,
          (index, result) -> {
            journal.add(keys.get(left[index]), result);
            progress.step();
          });
    }
  }
}
