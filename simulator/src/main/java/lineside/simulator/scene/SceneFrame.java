package lineside.simulator.scene;

import lineside.signalling.internal.frame.FrameType;

/**
 * A signal frame.
 *
 * @param signal the id of its signal
 * @param corner its top-left corner seen from the front, looking the way of the trains it is for
 */
public record SceneFrame(
    String signal, FrameType type, Placement corner, Display display, Lamps lamps) {
  /** A frame whose top-left corner is right of and above a place on a track. */
  public static SceneFrame beside(
      String signal,
      FrameType type,
      Placement onTrack,
      double rightM,
      double heightM,
      Display display) {
    Placement corner =
        Placement.level(onTrack.position(), onTrack.headingDeg()).moved(0, rightM, heightM);
    return new SceneFrame(signal, type, corner, display, Lamps.sound(type));
  }

  public SceneFrame withLamps(Lamps value) {
    return new SceneFrame(signal, type, corner, display, value);
  }

  public Placement centre() {
    return corner.moved(0, type.widthM() / 2, -type.heightM() / 2);
  }
}
