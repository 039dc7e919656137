package lineside.app.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import lineside.app.journal.Chain;
import lineside.app.journal.Entry;
import lineside.app.journal.Setup;
import lineside.app.link.onboard.RemoteOnBoard;
import lineside.app.live.config.StandIn;
import lineside.app.live.health.Condition;
import lineside.app.live.health.Exposition;
import lineside.app.live.health.Trouble;
import lineside.app.live.threads.Inbox;
import lineside.app.pipeline.Cycle;
import lineside.app.pipeline.PerceptionPort;
import lineside.app.pipeline.RunEvent;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.mode.Mode;
import lineside.localization.Estimate;
import lineside.localization.Fix;

/** The cycle of the whole chain: it gathers what has come, steps the chain, and hands on. */
final class ChainWork implements Box.Work {
  /** Is told of each cycle, on the cycle's thread. It must not wait. */
  @FunctionalInterface
  interface Listener {
    void cycled(List<Entry> entries, Cycle cycle);
  }

  /** Receivers give a fix at least once a second. */
  static final double GNSS_SILENCE_S = 2;

  private static final int MOST_INPUTS = 1024;
  private static final double LOSS_SHOWN_S = 5;

  private final Box box;
  private final Chain chain;
  private final PerceptionPort perception;

  /** Apart, so that a flood of fixes cannot push out what the driver has done. */
  private final Inbox<Entry> fixes = new Inbox<>(MOST_INPUTS);

  private final Inbox<Entry> actions = new Inbox<>(MOST_INPUTS);
  private final List<DoubleFunction<List<Entry>>> sources = new ArrayList<>();
  private final List<Listener> listeners = new ArrayList<>();
  private final AtomicLong fixCount = new AtomicLong();
  private Supplier<Optional<Screen>> screen;
  private Supplier<Optional<Status>> status = () -> last().flatMap(Cycle::status);
  private volatile Optional<Cycle> last = Optional.empty();
  private volatile double fixS = Double.NEGATIVE_INFINITY;
  private long lost;
  private double lostS = Double.NEGATIVE_INFINITY;

  /**
   * A chain in a box.
   *
   * @param gnssProblem what the receiver's source says of its own silence
   */
  ChainWork(Box box, Setup setup, PerceptionPort perception, Supplier<String> gnssProblem) {
    this.box = box;
    this.chain = new Chain(setup);
    this.perception = perception;
    this.screen = chain::screen;
    box.health.watch(
        nowS ->
            nowS - fixS > GNSS_SILENCE_S
                ? Condition.of("gnss", Trouble.GNSS_LOST, gnssProblem.get())
                : Condition.ok("gnss"));
    box.health.watch(nowS -> localization());
    box.health.watch(this::inputs);
    box.measure(this::measure);
  }

  /** Takes a fix from any thread. */
  void fix(double timeS, Fix fix) {
    fixes.add(new Entry.Position(timeS, fix));
    fixCount.incrementAndGet();
    fixS = timeS;
  }

  /** Takes an action of the driver from any thread. */
  void act(Entry entry) {
    actions.add(entry);
  }

  /** Adds something that is asked for its entries in each cycle. */
  void poll(DoubleFunction<List<Entry>> source) {
    sources.add(source);
  }

  void listen(Listener listener) {
    listeners.add(listener);
  }

  /** Leaves the on-board's work to one in another box. */
  void superviseBy(RemoteOnBoard onBoard) {
    poll(onBoard::poll);
    listeners.add(0, (entries, cycle) -> onBoard.send(cycle.timeS(), chain.toRemoteOnBoard()));
    screen = onBoard::screen;
    status = () -> onBoard.screen().map(Screen::status);
  }

  /** Lets a stand-in answer for the driver. */
  void answerBy(StandIn driver) {
    poll(
        timeS ->
            driver.react(
                status(), last.filter(it -> it.converter().asksTrackAheadFree()).isPresent()));
  }

  Chain chain() {
    return chain;
  }

  Optional<Cycle> last() {
    return last;
  }

  /** The driver's display, wherever the on-board runs. For the cycle's thread. */
  Optional<Screen> screen() {
    return screen.get();
  }

  /** The on-board's status, wherever it runs. For the cycle's thread. */
  Optional<Status> status() {
    return status.get();
  }

  @Override
  public List<RunEvent> cycle(List<RunEvent> notes) {
    List<Entry> entries = new ArrayList<>();
    notes.forEach(note -> entries.add(new Entry.Noted(note)));
    entries.addAll(fixes.drain());
    entries.addAll(actions.drain());
    perception.reports(box.clock.getAsDouble()).forEach(it -> entries.add(new Entry.Perceived(it)));
    // Read after the queues, so that nothing in them is newer than the cycle.
    double timeS = box.clock.getAsDouble();
    perception.abstention(timeS).ifPresent(reason -> entries.add(new Entry.Abstains(reason)));
    sources.forEach(source -> entries.addAll(source.apply(timeS)));
    Cycle cycle = chain.attempt(timeS, entries);
    last = Optional.of(cycle);
    cycle.estimate().ifPresent(estimate -> perception.locate(estimate.pose()));
    cycle.converter().toPer().forEach(message -> perception.send(timeS, message));
    listeners.forEach(listener -> listener.cycled(entries, cycle));
    return cycle.events();
  }

  @Override
  public Optional<Throwable> crash() {
    return chain.crash();
  }

  private Condition localization() {
    String name = "localization";
    return last.flatMap(Cycle::estimate)
        .map(
            estimate ->
                switch (estimate.status()) {
                  case OK -> Condition.ok(name);
                  case DEAD_RECKONING -> Condition.of(name, Trouble.DEAD_RECKONING);
                  case OFF_ROUTE -> Condition.of(name, Trouble.OFF_ROUTE);
                  case STARTING -> Condition.of(name, Trouble.DIRECTION_UNKNOWN);
                  case AMBIGUOUS -> Condition.of(name, Trouble.POSITION_AMBIGUOUS);
                  case LOST -> Condition.of(name, Trouble.POSITION_LOST);
                })
        .orElseGet(() -> Condition.of(name, Trouble.NO_POSITION));
  }

  private Condition inputs(double nowS) {
    if (fixes.lost() + actions.lost() > lost) {
      lost = fixes.lost() + actions.lost();
      lostS = nowS;
    }
    return nowS - lostS < LOSS_SHOWN_S
        ? Condition.of("inputs", Trouble.INPUTS_LOST)
        : Condition.ok("inputs");
  }

  private void measure(Exposition to) {
    to.counter("gnss_fixes", "Position fixes.", fixCount.get());
    last.flatMap(Cycle::estimate)
        .map(Estimate::navigation)
        .ifPresent(
            at -> {
              to.gauge("speed_meters_per_second", "The train's speed.", Math.abs(at.speedMps()));
              to.gauge("position_bound_meters", "The error along the track.", at.uncertaintyM());
            });
    last.flatMap(Cycle::status)
        .ifPresent(
            now -> {
              for (Mode mode : Mode.values()) {
                to.gauge(
                    "mode",
                    "1 for the ETCS mode.",
                    now.mode() == mode ? 1 : 0,
                    "mode",
                    mode.name());
              }
            });
  }
}
