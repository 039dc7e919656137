package lineside.datasets.scoring;

/** How much PER is told. */
public enum Mode {
  /** Nothing: it searches the whole picture, as {@code detect} does. */
  MAP_FREE,
  /** Where the signal is: by a displaced label, or on a ride by the map. */
  GUIDED
}
