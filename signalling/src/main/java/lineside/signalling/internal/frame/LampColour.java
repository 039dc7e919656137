package lineside.signalling.internal.frame;

/** The colour of a signal lamp. */
public enum LampColour {
  RED,
  YELLOW,
  GREEN,
  WHITE
}
