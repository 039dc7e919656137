package lineside.simulator.scene;

/**
 * Something by the line that is no signal. Most can be mistaken for one, or hide one.
 *
 * @param foot where it stands, looking the way of the trains that see its front
 */
public record Fixture(Kind kind, Placement foot) {
  /** What it is. */
  public enum Kind {
    ROAD_LIGHT_RED,
    ROAD_LIGHT_YELLOW,
    ROAD_LIGHT_GREEN,
    STREET_LAMP,
    /** A track worker whose vest shines in the headlight. */
    WORKER_ORANGE,
    WORKER_YELLOW,
    /** A broad mast, to be put in a line of sight. */
    MAST,
    /** A hoarding 3 m wide and 10 m high, which hides a whole signal. */
    HOARDING,
    /** A Eurobalise; its foot is on the centre line. */
    BALISE
  }
}
