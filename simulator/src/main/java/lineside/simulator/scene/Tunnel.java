package lineside.simulator.scene;

/** A bore along part of a centre line, wide enough for the tracks that run beside it. */
public record Tunnel(Centreline along, double fromM, double toM) {
  /** Refuses a tunnel without length. */
  public Tunnel {
    if (!(toM > fromM)) {
      throw new IllegalArgumentException("a tunnel must end beyond its start");
    }
  }
}
