package lineside.training.network;

import ai.djl.engine.Engine;
import lineside.models.Offline;

/** PyTorch, started offline and on one thread, which makes a seed give the same weights again. */
final class Torch {
  private static final Engine ENGINE = start();

  private Torch() {}

  static Engine engine() {
    return ENGINE;
  }

  private static Engine start() {
    Offline.enforce();
    System.setProperty("ai.djl.pytorch.num_interop_threads", "1");
    System.getProperties().putIfAbsent("ai.djl.pytorch.num_threads", "1");
    System.setProperty("PYTORCH_FLAVOR", "cpu");
    return Engine.getEngine("PyTorch");
  }
}
