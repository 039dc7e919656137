package lineside.etcs.obu.protection;

/** The position of the direction controller in the active desk (3.14.2). */
public enum Controller {
  FORWARD,
  NEUTRAL,
  BACKWARD
}
