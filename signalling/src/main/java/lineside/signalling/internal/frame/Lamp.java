package lineside.signalling.internal.frame;

/**
 * One lamp of a frame.
 *
 * @param xM its centre, right of the frame's top-left corner
 * @param yM its centre, below that corner
 */
public record Lamp(String name, LampColour colour, double xM, double yM, double diameterM) {}
