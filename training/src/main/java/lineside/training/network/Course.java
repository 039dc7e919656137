package lineside.training.network;

import java.util.function.DoubleConsumer;

/** What one network is taught: its layers, and an endless series of lessons. */
public interface Course {
  /** The layers. */
  Architecture architecture();

  /** The weights to start from when there is no model to go on with. */
  default Weights untrained(long seed) {
    return Weights.random(architecture(), seed);
  }

  /** The gradients for the next batch. Tells the loss of each crop that is new to the network. */
  Weights teach(TorchNetwork network, DoubleConsumer lossOnNewCrop);
}
