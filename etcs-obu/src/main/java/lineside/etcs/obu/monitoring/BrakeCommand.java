package lineside.etcs.obu.monitoring;

/** What the on-board asks of the brakes, in rising order. */
public enum BrakeCommand {
  NONE,
  SERVICE,
  EMERGENCY
}
