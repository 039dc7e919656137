package lineside.etcs.language;

/** The way that a packet or radio message travels. Each has its own packet numbers (7.4.1). */
public enum Flow {
  TO_TRAIN,
  TO_TRACK
}
