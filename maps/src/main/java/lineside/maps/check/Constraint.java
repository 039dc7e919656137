package lineside.maps.check;

/** What a map must satisfy. A warning is for what a source may be unable to give. */
public enum Constraint {
  FRAME_HEIGHT(
      true, "a frame's height is not its height above the signal vertex (TAURO 11.1.1.4.4)"),
  FRAME_OFFSET(
      true, "a frame's offset is not its distance from the signal vertex (TAURO 11.1.1.5.4)"),
  LINKING_USED(true, "a point is not linked (TAURO 11.1.1.6.1)"),
  VERTEX_SPACING(true, "vertices on an approach are over 20 m apart (TAURO 11.1.2.2.1)"),
  SIGNAL_VERTEX(true, "no vertex lies at the signal (TAURO 11.1.2.2.3)"),
  IDENTITY(true, "an identity is not unique, or not that of the point (TAURO 7.4.1.1.3)"),
  ASPECT_SERVED(true, "a possible aspect has no telegram (TAURO 7.4.3.1.9)"),
  TELEGRAM_SIZE(true, "a telegram is over 830 bits (Subset-036 4.3.1.2)"),
  MESSAGE_FORM(true, "an on-board would reject the message (Subset-026 3.16.2.4, 8.4)"),
  INFILL_REFERENCE(true, "infill does not refer to the main signal ahead (Subset-026 3.6.2.3.1)"),
  LINKING_DISTANCE(true, "a linked point is not where linking puts it (Subset-026 3.4.4.2.1)"),
  LINKING_REACTION(
      true, "missing a main signal's VIP would not trip the train (TAURO 9.2.4.3.5.1)"),
  COVERAGE(true, "speeds or gradients end before the supervised location (Subset-026 3.7.2.3)"),
  AUTHORITY(true, "an authority allows more than its aspect"),
  LINE_SPEED(true, "a static speed is above the line speed"),
  CONNECTION(true, "two tracks are connected where no train could pass"),
  FRAME_ACCURACY(
      false, "a frame's place is not surveyed to 1 m and 0.1 m (TAURO 11.1.1.1 to 11.1.1.5)"),
  VERTEX_ACCURACY(false, "an approach is not surveyed to 1 m (TAURO 11.1.2.3 to 11.1.2.5)"),
  RESOLUTION(false, "coordinates are coarser than 0.0000001° (TAURO 11.1.1.1.2, 11.1.2.3.2)"),
  APPROACH_LENGTH(false, "under 200 m of track lead to a signal (TAURO 11.1.2.2.2)"),
  UNKNOWN_ASPECT(false, "an aspect has no known meaning, and counts as stop"),
  SAME_PLACE(false, "two points lie within a metre, so their order is in doubt"),
  UNREAD_SIGNAL(false, "a main signal cannot be read, so every authority ends there");

  private final boolean error;
  private final String text;

  Constraint(boolean error, String text) {
    this.error = error;
    this.text = text;
  }

  /** Whether breaking it is an error, and not a warning. */
  public boolean isError() {
    return error;
  }

  /** What it means to break it, for people. */
  public String text() {
    return text;
  }
}
