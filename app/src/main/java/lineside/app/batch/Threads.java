package lineside.app.batch;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import lineside.files.BadInputException;

/** Runs a job on this machine. */
final class Threads {
  private static final int MOST = 1024;

  private Threads() {}

  static void run(Job job, List<String> items, int threads, BiConsumer<Integer, String> sink) {
    if (threads < 1 || threads > MOST) {
      throw new BadInputException("--threads must be 1 to " + MOST);
    }
    var next = new AtomicInteger();
    Callable<Boolean> work =
        () -> {
          try (Job.Worker worker = job.start()) {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
              String result = worker.process(items.get(i));
              synchronized (next) {
                sink.accept(i, result);
              }
            }
            return true;
          } finally {
            // One worker's failure stops the others.
            next.set(items.size());
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Boolean> done :
          pool.invokeAll(Collections.nCopies(Math.min(threads, items.size()), work))) {
        done.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the work was interrupted", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
