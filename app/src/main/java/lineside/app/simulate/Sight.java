package lineside.app.simulate;

import lineside.app.pipeline.PerceptionPort;

/** How the train sees signals: by rendered pictures, or by script. */
interface Sight extends AutoCloseable {
  /** PER, as the converter reaches it. */
  PerceptionPort port();

  /** Looks out while the train makes the step that the world has just taken. */
  void look();

  /** Whether the signal's head was before a working camera at the last look. */
  boolean sees(String signal);

  @Override
  void close();
}
