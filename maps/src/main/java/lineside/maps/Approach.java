package lineside.maps;

/**
 * A stretch in rear of a VIP, on whichever route leads to it.
 *
 * @param startM the distance to the VIP at which a train enters it
 * @param endM the smaller distance at which the train leaves it
 */
public record Approach(double startM, double endM) {
  /** Refuses a stretch that ends before it starts. */
  public Approach {
    if (!(endM >= 0 && startM >= endM)) {
      throw new IllegalArgumentException("an area from " + startM + " m to " + endM + " m");
    }
  }

  /** Whether a train at that distance in rear of the VIP is inside. */
  public boolean contains(double distanceToVipM) {
    return distanceToVipM <= startM && distanceToVipM >= endM;
  }
}
