package lineside.signalling.internal.frame;

/** What a frame tells the train. */
public enum FrameRole {
  /** Can stop the train, and says nothing of the next signal. */
  MAIN,
  /** Can stop the train, and announces the next main signal. */
  COMBINED,
  /** Announces the next main signal, and cannot stop the train. */
  DISTANT,
  /** Repeats a distant signal. */
  REPEATER,
  /** Adds to another frame of the same signal, and may be dark. */
  INDICATOR
}
