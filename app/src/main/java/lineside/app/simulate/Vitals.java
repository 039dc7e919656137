package lineside.app.simulate;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lineside.app.pipeline.Cycle;
import lineside.app.simulate.scenario.Fault;
import lineside.app.simulate.world.World;
import lineside.app.web.Component;
import lineside.app.web.Component.State;
import lineside.etcs.obu.mode.Mode;
import lineside.per.Abstention;
import lineside.scv.ScvState;

/** The health of a simulated train, for the web page. One thread writes, and any reads. */
final class Vitals {

  /** The weight of the newest step in the mean time of a step. */
  private static final double SMOOTHING = 0.05;

  private volatile List<Component> components = List.of();
  private volatile double timeS;
  private volatile double stepMs;

  List<Component> components() {
    return components;
  }

  String metrics() {
    return "# TYPE lineside_simulated_seconds counter\nlineside_simulated_seconds "
        + timeS
        + "\n# TYPE lineside_simulation_step_seconds gauge\nlineside_simulation_step_seconds "
        + stepMs / 1000
        + "\n";
  }

  void take(Cycle cycle, World world, double tookMs) {
    double meanMs = stepMs;
    stepMs = meanMs + SMOOTHING * (tookMs - meanMs);
    timeS = cycle.timeS();
    ScvState converter = cycle.converter().state();
    components =
        List.of(
            localization(cycle),
            perception(cycle, world),
            new Component(
                "Converter",
                switch (converter) {
                  case OPERATIONAL -> State.OK;
                  case FAILURE -> State.FAILED;
                  default -> State.DEGRADED;
                },
                words(converter)),
            onBoard(cycle),
            simulator(world));
  }

  private static Component localization(Cycle cycle) {
    return cycle
        .estimate()
        .map(
            it ->
                new Component(
                    "Localization",
                    !it.navigation().reliable()
                        ? State.FAILED
                        : it.status() == lineside.localization.Status.OK
                            ? State.OK
                            : State.DEGRADED,
                    String.format(
                        Locale.ROOT,
                        "%s, within %.1f m",
                        words(it.status()),
                        it.navigation().uncertaintyM())))
        .orElseGet(() -> new Component("Localization", State.DEGRADED, "no position yet"));
  }

  private static Component perception(Cycle cycle, World world) {
    if (world.has(Fault.PER_DEAD)) {
      return new Component("Perception", State.FAILED, "it sends nothing");
    }
    return cycle
        .abstention()
        .filter(it -> it == Abstention.CAMERA_FROZEN)
        .map(it -> new Component("Perception", State.FAILED, it.explanation()))
        .orElseGet(
            () ->
                new Component(
                    "Perception",
                    State.OK,
                    world.scenario().camera().isPresent()
                        ? "reads rendered pictures"
                        : "scripted, with no camera"));
  }

  private static Component onBoard(Cycle cycle) {
    return cycle
        .status()
        .map(
            it ->
                new Component(
                    "On-board",
                    it.mode() == Mode.SF ? State.FAILED : State.OK,
                    "mode " + it.mode() + ", level " + it.level().label()))
        .orElseGet(() -> new Component("On-board", State.DEGRADED, "waits for a position"));
  }

  private Component simulator(World world) {
    List<String> faults = Stream.of(Fault.values()).filter(world::has).map(Vitals::words).toList();
    boolean slow = stepMs > 1000 * world.scenario().cycleS();
    String pace = slow ? "slower than real time" : "no fault injected";
    return new Component(
            "Simulator",
            faults.isEmpty() && !slow ? State.OK : State.DEGRADED,
            faults.isEmpty() ? pace : "injects " + String.join(", ", faults))
        .withLatencyMs(stepMs);
  }

  private static String words(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
