package lineside.etcs.obu.monitoring;

/** The types of speed and distance monitoring (3.13.10.1.2). */
public enum Monitoring {
  CEILING,
  TARGET,
  RELEASE_SPEED
}
