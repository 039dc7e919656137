package lineside.per;

/** Why a frame has no safe aspect. */
public enum Abstention {
  NO_PICTURE("no picture of the signal arrived"),
  CAMERA_FROZEN("the picture does not change while the train moves"),
  NO_POSE("the train's position is not known"),
  UNKNOWN_FRAME_TYPE("the frame type is not in the catalogue"),
  OUT_OF_VIEW("the signal is outside the picture"),
  TOO_FAR("the signal is too small in the picture"),
  WASHED_OUT("the picture is whited out around the signal"),
  POSE_TOO_UNCERTAIN(
      "the signal's place in the picture is too uncertain to rule out the next track's"),
  NO_LAMP("no lit lamp stands where the map has the signal"),
  NEIGHBOURS_LAMP("the only lit lamp near it belongs to another signal"),
  PLACE_UNCONFIRMED("a lone light is there, but nothing shows yet that it is the signal's"),
  HIDDEN("something hides the signal"),
  AMBIGUOUS("more than one light could be the signal's, or its light could be another signal's"),
  TOO_MANY_LIGHTS("too many lights crowd the signal"),
  CONFLICTING_LAMPS("the lit lamps make no aspect of this frame type"),
  RED_SUSPECTED("the signal's red lamp may be lit"),
  COLOUR_UNCONFIRMED("the pixels do not confirm the lamp's colour"),
  LOW_SCORE("a lamp scores less than the confidence profile asks"),
  LAMPS_UNRESOLVED("a second lamp that would restrict the aspect is too small to be ruled out"),
  LAMP_MAY_BE_HIDDEN("a second lamp that would restrict the aspect may be hidden"),
  LAMP_LOST("a lamp that restricted the aspect was lit earlier and may have failed"),
  LAMP_UNPROVED("a failed lamp would give this aspect, and the frame type has no lamp proving"),
  FRAME_RATE_TOO_LOW("the frame rate is too low to tell flashing from steady"),
  FLASHING_UNDECIDED("the lamp is neither steady for long enough nor flashing at the known rate"),
  INDICATOR_UNREADABLE("the indicator cannot be read"),
  TOO_LITTLE_EVIDENCE("the aspect has not been seen for long enough");

  private final String explanation;

  Abstention(String explanation) {
    this.explanation = explanation;
  }

  /** The reason as a clause for a report. */
  public String explanation() {
    return explanation;
  }
}
