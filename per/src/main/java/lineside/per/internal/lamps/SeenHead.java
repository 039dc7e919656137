package lineside.per.internal.lamps;

/**
 * The dark backboard of a signal that faces the camera, lit or not.
 *
 * @param score from 0 to 1
 * @param confident whether it passes the model's operating threshold
 */
public record SeenHead(Box box, double score, boolean confident) {}
