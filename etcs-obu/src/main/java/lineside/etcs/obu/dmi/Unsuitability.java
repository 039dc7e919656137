package lineside.etcs.obu.dmi;

/** What does not suit, in the order of Q_SUITABILITY. */
public enum Unsuitability {
  LOADING_GAUGE,
  AXLE_LOAD,
  TRACTION_SYSTEM
}
