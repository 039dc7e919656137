package lineside.app.simulate;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import lineside.app.journal.Entry;
import lineside.app.live.threads.StopSignals;
import lineside.app.pipeline.Cycle;
import lineside.app.report.Recorder;
import lineside.app.simulate.scenario.Scenario;
import lineside.app.web.Handles;
import lineside.app.web.WebOptions;
import lineside.app.web.WebPage;
import lineside.etcs.obu.DriverAction;
import lineside.per.internal.picture.Picture;
import lineside.per.internal.rtsa.Observation;

/** A simulation in real time, shown on the web page and driven from it. */
final class CabRide implements Simulation.Viewer, AutoCloseable {

  /** A machine that falls further behind runs slower, and does not rush to catch up. */
  private static final long MAX_LAG_NS = 250_000_000;

  private static final long NAP_NS = 50_000_000;

  /** Long enough for a browser to learn that the run has ended, and was not lost. */
  private static final long FAREWELL_NS = 400_000_000;

  private final Vitals vitals = new Vitals();
  private final WebPage page;
  private final StopSignals stop;
  private boolean driven;
  private boolean cutShort;

  CabRide(WebOptions options, Handles handles) {
    page = WebPage.start(options, vitals::components, vitals::metrics);
    page.offer(handles);
    stop = new StopSignals();
  }

  String url() {
    return page.url();
  }

  /** Runs until the scenario or the user ends it. */
  void run(Simulation simulation, Recorder recorder, Optional<OffsetDateTime> startTime) {
    Scenario scenario = simulation.world().scenario();
    if (startTime.isEmpty()) {
      simulation.setClock(OffsetDateTime.now(ZoneId.systemDefault()));
    }
    if (handles().driving() && scenario.start().speedMps() == 0) {
      simulation.startByHand();
    }
    long dueNs = System.nanoTime();
    Handles handles = handles();
    do {
      step(simulation, recorder, handles);
      dueNs =
          Math.max(
              dueNs + Math.round(1e9 * scenario.cycleS() / handles.timeFactor()),
              System.nanoTime() - MAX_LAG_NS);
      handles = await(dueNs);
    } while (!isStopped(handles) && !simulation.isOver());
    cutShort = !simulation.isOver();
    page.offer(new Handles(handles.driving(), handles.lever(), false, handles.timeFactor(), true));
    LockSupport.parkNanos(FAREWELL_NS);
  }

  /** Why the scenario's expectations say nothing of this run. */
  Optional<String> whyUnjudged() {
    return Optional.of(
            "The run was "
                + (driven ? "driven" : "ended")
                + " by hand, so the scenario's expectations were not checked.")
        .filter(it -> driven || cutShort);
  }

  private void step(Simulation simulation, Recorder recorder, Handles handles) {
    List<Entry> inputs = page.inputs();
    driven |= handles.driving() || !inputs.stream().allMatch(CabRide::onlyLooks);
    inputs.forEach(simulation::enter);
    simulation.drive(
        handles.driving() ? OptionalDouble.of(handles.lever()) : OptionalDouble.empty());
    recorder.route(simulation.journey());
    long beganNs = System.nanoTime();
    Cycle cycle = simulation.step();
    vitals.take(cycle, simulation.world(), (System.nanoTime() - beganNs) / 1e6);
    recorder.cycle(cycle);
    page.cycle(cycle, simulation.screen(), Optional.of(simulation.journey()));
  }

  private static boolean onlyLooks(Entry entry) {
    return entry instanceof Entry.ToOnBoard it
        && (it.input() instanceof DriverAction.Show
            || it.input() instanceof DriverAction.SelectLanguage);
  }

  /** Waits for the time, and for the end of a pause. */
  private Handles await(long dueNs) {
    while (true) {
      Handles handles = handles();
      long leftNs = handles.paused() ? NAP_NS : dueNs - System.nanoTime();
      if (leftNs <= 0 || isStopped(handles)) {
        return handles;
      }
      LockSupport.parkNanos(Math.min(leftNs, NAP_NS));
      page.standBy();
    }
  }

  private boolean isStopped(Handles handles) {
    return handles.ended() || stop.received();
  }

  private Handles handles() {
    return page.handles().orElseThrow();
  }

  @Override
  public void picture(Picture picture, Optional<Observation> seen) {
    page.picture(picture, seen);
  }

  @Override
  public boolean wantsEveryPicture() {
    return page.wantsPicture();
  }

  @Override
  public void close() {
    stop.close();
    page.close();
  }
}
