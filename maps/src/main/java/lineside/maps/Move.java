package lineside.maps;

/** A train may leave one track and enter the other without reversing. */
public record Move(DirectedTrack from, DirectedTrack to) {
  /** The same passage the other way. */
  public Move reversed() {
    return new Move(to.reversed(), from.reversed());
  }
}
