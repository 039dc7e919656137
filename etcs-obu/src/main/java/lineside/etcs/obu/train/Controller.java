package lineside.etcs.obu.train;

/** The position of the direction controller in the active desk (3.14.2). */
public enum Controller {
  FORWARD,
  NEUTRAL,
  BACKWARD
}
