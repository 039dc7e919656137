package lineside.app.pipeline;

import java.util.ArrayList;
import java.util.List;
import lineside.etcs.obu.Input;

/**
 * What comes for an on-board before it is up, which in a depot may be for hours. The vehicle tells
 * a state only when it changes, so the last of each kind is never given up.
 */
public final class WaitingInputs {
  private static final int MOST = 256;

  private final List<Input> inputs = new ArrayList<>();

  /** Keeps an input, unless it is from the track: with no position it has no place. */
  public void add(Input input) {
    if (input instanceof Input.TrainInterface) {
      inputs.removeIf(input.getClass()::isInstance);
    } else if (input instanceof Input.Trackside || repeatsLast(input)) {
      return;
    }
    inputs.add(input);
    if (inputs.size() > MOST) {
      inputs.stream()
          .filter(it -> !(it instanceof Input.TrainInterface))
          .findFirst()
          .ifPresent(inputs::remove);
    }
  }

  /** Gives all up, in the order in which they came. */
  public List<Input> drain() {
    List<Input> all = List.copyOf(inputs);
    inputs.clear();
    return all;
  }

  private boolean repeatsLast(Input input) {
    return !inputs.isEmpty() && inputs.get(inputs.size() - 1).equals(input);
  }
}
