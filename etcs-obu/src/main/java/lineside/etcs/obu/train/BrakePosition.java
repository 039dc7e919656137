package lineside.etcs.obu.train;

/** The setting of the train's air brake (3.13.2.2.4.1). */
public enum BrakePosition {
  PASSENGER_P(900, OtherCategory.PASSENGER),
  FREIGHT_P(1500, OtherCategory.FREIGHT_P),
  FREIGHT_G(1500, OtherCategory.FREIGHT_G);

  private final double longestConvertibleM;
  private final OtherCategory category;

  BrakePosition(double longestConvertibleM, OtherCategory category) {
    this.longestConvertibleM = longestConvertibleM;
    this.category = category;
  }

  /** Lmax of the conversion model (3.13.3.2.1 c). */
  public double longestConvertibleM() {
    return longestConvertibleM;
  }

  /** The train category that goes with this position. */
  public OtherCategory category() {
    return category;
  }
}
