package lineside.etcs.obu;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.internal.cycle.Stages;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.internal.mode.Transitions;
import lineside.etcs.obu.mode.Mode;
import org.jspecify.annotations.Nullable;

/**
 * The on-board unit. It awakes in Stand By with its desks closed. Not thread-safe.
 *
 * <pre>{@code
 * OnBoard onBoard = new OnBoard(Settings.DEFAULT);
 * onBoard.cycle(0, new ScriptedDriver(TrainData.PASSENGER).startOfMission());
 * Status status = onBoard.cycle(0.1, List.of(Input.Odometry.exact(0.2, 2)));
 * }</pre>
 */
public final class OnBoard {
  private final Settings settings;
  private final Map<Class<?>, Input.Signal> signals = new LinkedHashMap<>();
  private Stages stages;
  private Retained memory = Retained.NOTHING;
  private boolean powered = true;
  private double switchedOffS = Double.NaN;
  private Input.@Nullable Odometry odometry;
  private @Nullable Status last;

  /** A unit that has just been switched on, with nothing stored. */
  public OnBoard(Settings settings) {
    this.settings = settings;
    stages = new Stages(settings, null);
  }

  /** A unit in No Power with what an earlier one kept. {@link Input.PowerOn} wakes it. */
  public static OnBoard switchedOff(Settings settings, Retained memory) {
    OnBoard onBoard = new OnBoard(settings);
    onBoard.stages.unit.mode = Mode.NP;
    onBoard.memory = memory;
    onBoard.powered = false;
    return onBoard;
  }

  /**
   * Runs one cycle: takes the inputs in their order, supervises the train, and reports.
   *
   * @param timeS on the one monotonic clock that also stamps balises and virtual messages
   * @throws IllegalArgumentException if the time is not finite or runs backwards
   */
  public Status cycle(double timeS, List<? extends Input> inputs) {
    stages.unit.begin(timeS);
    odometry = null;
    // Balises passed since the last cycle are placed between the last reading and this one.
    inputs.stream().filter(Input.Odometry.class::isInstance).findFirst().ifPresent(this::take);
    inputs.forEach(this::take);
    last = stages.finish();
    return last;
  }

  /**
   * The driver's display after the last cycle. It is put together only when asked for.
   *
   * @throws IllegalStateException before the first cycle
   */
  public Screen screen() {
    if (last == null) {
      throw new IllegalStateException("there is no display before the first cycle");
    }
    return stages.screen(last);
  }

  /** What would outlast a loss of power now (4.10), for the caller to save. */
  public Retained retained() {
    Unit unit = unit();
    if (powered) {
      return Retained.of(unit);
    }
    return Double.isNaN(switchedOffS) ? memory : memory.after(unit.timeS - switchedOffS);
  }

  Unit unit() {
    return stages.unit;
  }

  private void take(Input input) {
    Mode mode = stages.unit.mode;
    if (input instanceof Input.Odometry reading) {
      odometry = reading;
    } else if (input instanceof Input.Signal signal) {
      signals.put(
          signal instanceof Input.DeskClosed ? Input.DeskOpened.class : signal.getClass(), signal);
    } else if (input instanceof Input.PowerOff && powered) {
      memory = retained();
      powered = false;
      switchedOffS = stages.unit.timeS;
    } else if (input instanceof Input.PowerOn on
        && Transitions.next(mode, Condition.POWERED::equals).isPresent()) {
      powerUp(on.movement());
    }
    stages.take(input);
  }

  /** Starts afresh, so that nothing outlasts power-off but what {@link Retained} holds. */
  private void powerUp(ColdMovement movement) {
    Retained kept = retained();
    powered = true;
    Unit former = stages.unit;
    stages = new Stages(settings, last);
    Unit unit = stages.unit;
    unit.begin(former.timeS);
    unit.events.addAll(former.events);
    unit.clockOrigin = former.clockOrigin;
    if (odometry != null) {
      unit.measure(odometry);
    }
    kept.restore(unit, movement, odometry != null);
    signals.values().forEach(stages::take);
  }
}
