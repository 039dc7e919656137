package lineside.app.simulate.train;

import java.util.List;
import java.util.Optional;
import lineside.app.pipeline.TrainProtection;
import lineside.app.simulate.scenario.Fault;
import lineside.app.simulate.world.World;
import lineside.etcs.obu.Input;
import lineside.localization.Estimate;
import lineside.signalling.c39.ActiveCab;

/** The on-board behind a link that can lose the converter's messages. */
public record LossyOnBoard(World world, TrainProtection onBoard) implements TrainProtection {
  @Override
  public Step cycle(double timeS, Optional<Estimate> estimate, List<Input> inputs) {
    return onBoard.cycle(
        timeS,
        estimate,
        world.has(Fault.MESSAGES_LOST)
            ? inputs.stream().filter(it -> !(it instanceof Input.Virtual)).toList()
            : inputs);
  }

  @Override
  public ActiveCab activeCab() {
    return onBoard.activeCab();
  }
}
