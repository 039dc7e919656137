package lineside.simulator.render;

/** The light and the air. Tunnels belong to the scene. */
public enum Weather {
  DAY,
  OVERCAST,
  NIGHT,
  FOG,
  RAIN,
  /** A low sun behind the train, which shines into the lenses and makes unlit ones glow. */
  LOW_SUN_BEHIND,
  /** A low sun ahead of the train: glare, and signals in silhouette. */
  LOW_SUN_AHEAD
}
