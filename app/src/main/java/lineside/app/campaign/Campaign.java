package lineside.app.campaign;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import lineside.app.simulate.EquipmentOptions;
import lineside.app.simulate.Simulation;
import lineside.app.simulate.audit.Outcome;
import lineside.app.simulate.scenario.Line;
import lineside.app.simulate.scenario.Scenario;
import lineside.files.BadInputException;
import lineside.per.internal.reading.Networks;

/** Runs approaches on several threads. */
record Campaign(Profile profile, long seed, EquipmentOptions equipment) {
  /** Runs the approaches with these numbers. The sink is called from any thread. */
  void run(List<Integer> numbers, int threads, BiConsumer<Draft, Result> sink) {
    var next = new AtomicInteger();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Callable<Boolean>> workers =
          Collections.nCopies(threads, () -> work(numbers, next, sink));
      for (Future<Boolean> worker : pool.invokeAll(workers)) {
        worker.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the campaign was interrupted", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  private boolean work(List<Integer> numbers, AtomicInteger next, BiConsumer<Draft, Result> sink) {
    Map<Object, Line> lines = new HashMap<>();
    try (Networks networks = equipment.networks()) {
      for (int i = next.getAndIncrement(); i < numbers.size(); i = next.getAndIncrement()) {
        int number = numbers.get(i);
        Draft draft = profile.draw(seed, number);
        Scenario scenario = draft.scenario(profile == Profile.FAULTS ? lines : new HashMap<>());
        Outcome outcome;
        try (var simulation =
            new Simulation(scenario, equipment.with(networks), Simulation.Viewer.NONE)) {
          outcome = simulation.finish();
        } catch (BadInputException e) {
          throw e;
        } catch (RuntimeException e) {
          throw new IllegalStateException(
              "approach " + number + " broke down:\n" + draft.yaml(profile), e);
        }
        sink.accept(draft, Result.of(number, draft, outcome));
      }
      return true;
    } finally {
      // One worker's failure stops the others.
      next.set(numbers.size());
    }
  }
}
