package lineside.maps;

/** What a signal governs. */
public enum SignalRole {
  /** It can show stop, and ends a movement authority. It may also announce the next one. */
  MAIN,
  /** It only announces the next main signal. */
  DISTANT,
  /** It repeats an announcement where the main signal is hard to see. */
  REPEATER
}
