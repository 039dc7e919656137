package lineside.simulator.scene;

/** A pair of rails; the gauge is the distance between their inner edges. */
public record SceneTrack(Centreline centreline, double gaugeM) {
  public static final double STANDARD_GAUGE_M = 1.435;

  public static SceneTrack standard(Centreline centreline) {
    return new SceneTrack(centreline, STANDARD_GAUGE_M);
  }
}
