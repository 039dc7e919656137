package lineside.maps.engineering;

/** Where an authority ends, and its supervised location (Subset-026 3.8.4.5). */
record Ending(double endM, double supervisedM) {
  /** The one that is safe for both of two routes. */
  Ending orNearer(Ending other) {
    return new Ending(Math.min(endM, other.endM), Math.min(supervisedM, other.supervisedM));
  }
}
