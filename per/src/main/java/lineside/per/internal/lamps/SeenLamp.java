package lineside.per.internal.lamps;

import lineside.signalling.internal.frame.LampColour;

/**
 * A lit lamp.
 *
 * @param diameterPx of the bright core as the picture shows it; glare makes it larger than the lens
 * @param score from 0 to 1, for a lit lamp of this colour being here
 * @param redScore the same for a red lamp, whichever colour leads
 * @param confident whether it passes the model's operating thresholds
 */
public record SeenLamp(
    LampColour colour,
    double x,
    double y,
    double diameterPx,
    double score,
    double redScore,
    boolean confident) {
  /** The square around the core. */
  public Box box() {
    return Box.around(x, y, diameterPx, diameterPx);
  }

  SeenLamp mapped(double scaleX, double scaleY, double shiftX, double shiftY) {
    return new SeenLamp(
        colour,
        x * scaleX + shiftX,
        y * scaleY + shiftY,
        diameterPx * Math.sqrt(Math.abs(scaleX * scaleY)),
        score,
        redScore,
        confident);
  }
}
