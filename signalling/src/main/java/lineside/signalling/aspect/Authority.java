package lineside.signalling.aspect;

/** What an aspect lets a train do, from the least to the most. */
public enum Authority {
  /** The signal must not be passed. Also what a dark, unread or unknown aspect gives. */
  STOP,
  /** Shunting movements may pass; a train may not. */
  SHUNT,
  /** The train may pass, and the track beyond may be occupied. */
  ON_SIGHT,
  /** The train may pass, and the track beyond is proved free. */
  PROCEED
}
