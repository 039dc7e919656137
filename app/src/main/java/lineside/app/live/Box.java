package lineside.app.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import lineside.app.link.Count;
import lineside.app.link.LinkStatus;
import lineside.app.live.health.Condition;
import lineside.app.live.health.EventTally;
import lineside.app.live.health.Exposition;
import lineside.app.live.health.HealthWatch;
import lineside.app.live.health.Memory;
import lineside.app.live.health.Pace;
import lineside.app.live.health.Trouble;
import lineside.app.live.threads.Inbox;
import lineside.app.pipeline.RunEvent;

/**
 * What every role of the process has: the beat, the watch on its components, its events, metrics
 * and summary. Parts register while it is put together, and are closed in the reverse order.
 */
final class Box implements AutoCloseable {
  /** The work of one cycle. */
  @FunctionalInterface
  interface Work {
    /**
     * Runs a cycle, and gives its events.
     *
     * @param notes events from outside the chain, which must come out among them
     */
    List<RunEvent> cycle(List<RunEvent> notes);

    /** The fault of the program after which no cycle may follow. */
    default Optional<Throwable> crash() {
      return Optional.empty();
    }
  }

  private static final Set<String> REMARKABLE = Set.of("health", "mode", "brake", "signal_passed");

  final DoubleSupplier clock;
  final Pace pace = new Pace();
  final HealthWatch health = new HealthWatch();
  final EventTally tally = new EventTally();
  final EventLog log;

  /** The events that the operator's console is to show. */
  final Inbox<RunEvent> remarks = new Inbox<>(256);

  private final Inbox<RunEvent> notes = new Inbox<>(256);
  private final List<Consumer<Exposition>> metrics = new CopyOnWriteArrayList<>();
  private final List<Consumer<ObjectNode>> summary = new CopyOnWriteArrayList<>();
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private volatile boolean beating;

  Box(DoubleSupplier clock, EventLog log) {
    this.clock = clock;
    this.log = log;
    health.watch(pace::condition);
  }

  /** Adds an event to the next cycle's, from any thread. */
  void note(RunEvent event) {
    notes.add(event);
  }

  void measure(Consumer<Exposition> part) {
    metrics.add(part);
  }

  void summarise(Consumer<ObjectNode> part) {
    summary.add(part);
  }

  void onClose(Runnable closer) {
    closers.push(closer);
  }

  /** Watches and measures a link. */
  void link(Supplier<LinkStatus> status) {
    String purpose = status.get().purpose().label();
    String name = purpose + "_link";
    health.watch(
        nowS -> {
          LinkStatus now = status.get();
          return now.up()
              ? Condition.ok(name).withLatency(now.delayS().stream().map(s -> 1000 * s).findAny())
              : Condition.of(name, Trouble.LINK_SILENT, now.summary());
        });
    measure(
        to -> {
          LinkStatus now = status.get();
          for (Count count : Count.values()) {
            to.counter(
                "link_datagrams",
                "Datagrams of a link, by what became of them.",
                now.count(count),
                "link",
                purpose,
                "result",
                count.label());
          }
        });
    summarise(
        root -> {
          ObjectNode counts = root.withObjectProperty("links").putObject(purpose);
          status.get().counts().forEach((count, value) -> counts.put(count.label(), value));
        });
  }

  /**
   * Runs the cycle that is due, and gives its events. Those of a crash are logged before it throws.
   */
  List<RunEvent> beat(Work work) {
    double beganS = clock.getAsDouble();
    if (!beating) {
      pace.start(beganS);
      beating = true;
    }
    List<RunEvent> outside = notes.drain();
    outside.addAll(health.look(beganS));
    List<RunEvent> events = work.cycle(outside);
    for (RunEvent event : events) {
      tally.add(event);
      log.add(event);
      if (REMARKABLE.contains(event.type())) {
        remarks.add(event);
      }
    }
    pace.served(beganS, clock.getAsDouble());
    if (work.crash().isPresent()) {
      throw new IllegalStateException(
          "the chain has crashed, and supervises no more", work.crash().get());
    }
    return events;
  }

  /** How each component fares. Any thread may ask, and learns of it if the cycle is stuck. */
  List<Condition> conditions() {
    List<Condition> known = health.conditions();
    if (known.isEmpty()) {
      return List.of(Condition.of(Pace.COMPONENT, Trouble.STARTING));
    }
    Condition cycle = pace.condition(clock.getAsDouble());
    return known.stream().map(it -> it.component().equals(Pace.COMPONENT) ? cycle : it).toList();
  }

  /** The text for Prometheus. */
  String metrics() {
    var to = new Exposition();
    for (Condition condition : conditions()) {
      to.gauge(
          "component_state",
          "0 ok, 1 degraded, 2 failed.",
          switch (condition.state()) {
            case OK -> 0;
            case DEGRADED -> 1;
            case FAILED -> 2;
          },
          "component",
          condition.component());
    }
    to.histogram("cycle_delay_seconds", "From each beat to the end of its cycle.", pace.delays);
    to.counter("cycles_missed", "Beats that had no cycle of their own.", pace.missed());
    for (EventTally.Kind kind : EventTally.Kind.values()) {
      to.counter(kind.label(), kind.help, tally.count(kind));
    }
    to.counter("events_lost", "Events that could not be written.", log.lost());
    Memory.residentMb()
        .ifPresent(mb -> to.gauge("resident_bytes", "The process's memory.", mb * (1 << 20)));
    metrics.forEach(part -> part.accept(to));
    return to.toString();
  }

  /** Adds what the parts have to say to the summary. */
  void describe(ObjectNode root) {
    summary.forEach(part -> part.accept(root));
  }

  @Override
  public void close() {
    if (!closers.isEmpty()) {
      try {
        closers.pop().run();
      } finally {
        close();
      }
    }
  }
}
